//! A valid text and what follows from it. All but the answer is worked out when first asked for.

use super::explanation::{Explanation, Solution, explain};
use super::words::{Itinerary, naming};
use crate::check::{Answer, Suspects};
use crate::format::{Outline, Reading};
use crate::reserve::{Change, EditError, JunctionId, Limits, Reserve};
use crate::scene::Timeline;
use crate::search::{Attempt, CATALOGUE, Leg, Method, Mistake, Obstacle, Search, Trace, Trip, best_trip};
use std::cell::OnceCell;
use std::rc::Rc;

pub struct Solved {
    pub text: String,
    pub reading: Reading,
    /// The studio's revision when this was read, when more than the limits last changed, and when the signs did.
    pub revision: u32,
    pub course_revision: u32,
    pub sign_revision: u32,
    pub trip: Option<Trip>,
    pub timeline: Timeline,
    /// The trip for other limits that was last asked for.
    pub preview: Option<(Limits, Option<Trip>)>,
    /// How things stood as the gesture that led here began.
    pub start: Option<Rc<Start>>,
    outline: OnceCell<Outline>,
    asked: Asked,
}

pub struct Start {
    reserve: Reserve,
    trip: Option<Trip>,
}

/// What follows from the trip, kept from when it is first asked for.
#[derive(Default)]
struct Asked {
    explanation: OnceCell<Option<Explanation>>,
    itinerary: OnceCell<Option<Itinerary>>,
    trace: OnceCell<Trace>,
    exhaustive_trace: OnceCell<Trace>,
    obstacle: OnceCell<Obstacle>,
    /// By the user's program, where the text does not say so itself.
    printed: Option<Answer>,
    attempts: [OnceCell<Attempt>; CATALOGUE.len()],
}

impl Solved {
    pub fn new(text: String, reading: Reading, revision: u32, before: Option<&Self>) -> Self {
        let same_course = before.filter(|before| before.reserve().same_but_for_limits(&reading.reserve));
        let course_revision = same_course.map_or(revision, |before| before.course_revision);
        let same_signs = before.filter(|before| before.reserve().signs() == reading.reserve.signs());
        let sign_revision = same_signs.map_or(revision, |before| before.sign_revision);
        let mut solved = Self {
            text,
            reading,
            revision,
            course_revision,
            sign_revision,
            trip: None,
            timeline: Timeline::new(&Trip::default()),
            preview: None,
            start: None,
            outline: OnceCell::new(),
            asked: Asked::default(),
        };
        solved.solve();
        solved
    }

    /// Changes the bird box or the limits, here and in the text.
    pub fn change_header(&mut self, change: &Change, revision: u32) -> Result<(), EditError> {
        let bird_box = self.reserve().bird_box();
        let mut outline = self.outline.take().unwrap_or_else(|| Outline::new(&self.text, self.reading.start));
        self.reading.change_header(&mut self.text, &mut outline, change)?;
        (self.outline, self.revision) = (outline.into(), revision);
        if self.reserve().bird_box() != bird_box {
            self.course_revision = revision;
        }
        self.solve();
        Ok(())
    }

    pub fn carry_biostation(&mut self, junction: JunctionId, revision: u32) -> Result<(), EditError> {
        self.reading.reserve.apply(&Change::CarryBiostation(junction))?;
        (self.revision, self.course_revision) = (revision, revision);
        self.solve();
        Ok(())
    }

    fn solve(&mut self) {
        self.trip = best_trip(self.reserve());
        self.timeline = Timeline::new(self.trip.as_ref().unwrap_or(&Trip::default()));
        (self.preview, self.asked) = Default::default();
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

    /// `None` where the trip is told leg by leg.
    pub fn itinerary(&self) -> Option<&Itinerary> {
        self.asked.itinerary.get_or_init(|| naming(self.reserve()).itinerary(self.legs())).as_ref()
    }

    pub fn as_start(&self) -> Start {
        Start { reserve: self.reserve().clone(), trip: self.trip.clone() }
    }

    /// Of the gesture that led here.
    pub fn explanation(&self) -> Option<&Explanation> {
        let Start { reserve, trip } = self.start.as_deref()?;
        let old = Solution { reserve, trip: trip.as_ref() };
        let new = Solution { reserve: self.reserve(), trip: self.trip.as_ref() };
        self.asked.explanation.get_or_init(|| explain(&old, &new)).as_ref()
    }

    pub fn trace(&self) -> &Trace {
        self.asked.trace.get_or_init(|| Trace::new(self.reserve()))
    }

    pub fn exhaustive_trace(&self) -> &Trace {
        self.asked.exhaustive_trace.get_or_init(|| Trace::exhaustive(self.reserve()))
    }

    /// `None` when there is a trip.
    pub fn obstacle(&self) -> Option<&Obstacle> {
        self.trip.is_none().then(|| self.asked.obstacle.get_or_init(|| Obstacle::new(self.reserve())))
    }

    /// In the way of writing it that prints what the user's program did, or else in the usual way.
    pub fn attempt(&self, mistake: Mistake) -> &Attempt {
        self.asked.attempts[mistake as usize].get_or_init(|| {
            let printed = self.asked.printed.or(self.reading.printed.map(|printed| printed.minutes));
            let run = |method: Method| method.attempt(self.reserve(), self.trip.as_ref());
            let fits = |attempt: &Attempt| {
                printed.is_none_or(|printed| attempt.trip.as_ref().map(|trip| trip.minutes) == printed)
            };
            let usual = run(Method::usual(mistake));
            if fits(&usual) {
                return usual;
            }
            let others = Method::all().filter(|&way| way.mistake == mistake && way != Method::usual(mistake));
            others.map(run).find(fits).unwrap_or(usual)
        })
    }

    /// Takes what the user's program printed on this map, so that each mistake is shown as that program may make it.
    pub fn note_printed(&mut self, printed: &str) {
        (self.asked.printed, self.asked.attempts) = (Suspects::read(printed), Default::default());
    }

    /// Runs one wrong method that has not been run yet. Returns whether there was one.
    pub fn attempt_another(&self) -> bool {
        let waiting = Mistake::all().find(|&mistake| self.asked.attempts[mistake as usize].get().is_none());
        waiting.map(|mistake| self.attempt(mistake)).is_some()
    }

    pub fn prepare_preview(&mut self, limits: Limits) {
        if self.preview.as_ref().is_none_or(|preview| preview.0 != limits) {
            self.preview = Some((limits, Search::default().with_limits(self.reserve(), limits)));
        }
    }
}
