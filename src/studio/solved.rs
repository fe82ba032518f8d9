//! A valid text and what follows from it. All but the answer is worked out when first asked for.

use crate::format::{Outline, Reading};
use crate::reserve::{Limits, Reserve};
use crate::scene::Timeline;
use crate::search::{Attempt, CATALOGUE, Leg, Mistake, Obstacle, Search, Trace, Trip, best_trip};
use std::cell::OnceCell;

pub struct Solved {
    pub text: String,
    pub reading: Reading,
    /// The studio's revision when this was read, and when more than the limits last changed.
    pub revision: u32,
    pub course_revision: u32,
    pub trip: Option<Trip>,
    pub timeline: Timeline,
    /// The trip for other limits that was last asked for.
    pub preview: Option<(Limits, Option<Trip>)>,
    outline: OnceCell<Outline>,
    trace: OnceCell<Trace>,
    exhaustive_trace: OnceCell<Trace>,
    obstacle: OnceCell<Obstacle>,
    attempts: [OnceCell<Attempt>; CATALOGUE.len()],
}

impl Solved {
    pub fn new(text: String, reading: Reading, revision: u32, before: Option<&Self>) -> Self {
        let same_course = before.filter(|before| before.reserve().same_but_for_limits(&reading.reserve));
        let course_revision = same_course.map_or(revision, |before| before.course_revision);
        let trip = best_trip(&reading.reserve);
        let timeline = Timeline::new(trip.as_ref().unwrap_or(&Trip::default()));
        let (outline, trace, exhaustive_trace, obstacle, attempts) = Default::default();
        Self {
            text,
            reading,
            revision,
            course_revision,
            trip,
            timeline,
            preview: None,
            outline,
            trace,
            exhaustive_trace,
            obstacle,
            attempts,
        }
    }

    pub fn reserve(&self) -> &Reserve {
        &self.reading.reserve
    }

    pub fn minutes(&self) -> Option<u64> {
        self.trip.as_ref().map(|trip| trip.minutes)
    }

    /// Of the best trip; none if there is no trip.
    pub fn legs(&self) -> &[Leg] {
        self.trip.as_ref().map_or(&[], |trip| &trip.legs)
    }

    pub fn outline(&self) -> &Outline {
        self.outline.get_or_init(|| Outline::new(&self.text, self.reading.start))
    }

    pub fn trace(&self) -> &Trace {
        self.trace.get_or_init(|| Trace::new(self.reserve()))
    }

    pub fn exhaustive_trace(&self) -> &Trace {
        self.exhaustive_trace.get_or_init(|| Trace::exhaustive(self.reserve()))
    }

    /// `None` when there is a trip.
    pub fn obstacle(&self) -> Option<&Obstacle> {
        self.trip.is_none().then(|| self.obstacle.get_or_init(|| Obstacle::new(self.reserve())))
    }

    pub fn attempt(&self, mistake: Mistake) -> &Attempt {
        self.attempts[mistake as usize].get_or_init(|| mistake.attempt(self.reserve(), self.trip.as_ref()))
    }

    pub fn prepare_preview(&mut self, limits: Limits) {
        if self.preview.as_ref().is_none_or(|preview| preview.0 != limits) {
            self.preview = Some((limits, Search::default().with_limits(self.reserve(), limits)));
        }
    }
}
