//! A valid text and everything derived from it. The best trip is found immediately, and the rest on first use.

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
    /// The page model's revision when this map last changed.
    pub revision: u32,
    /// The revision at which anything other than the limits last changed.
    pub course_revision: u32,
    /// The revision at which the signs last changed.
    pub sign_revision: u32,
    pub trip: Option<Trip>,
    pub timeline: Timeline,
    /// The limits that were last previewed, and the best trip under them.
    pub preview: Option<(Limits, Option<Trip>)>,
    /// The map and its trip at the start of the gesture that produced this map.
    pub start: Option<Rc<Start>>,
    outline: OnceCell<Outline>,
    cache: Cache,
}

pub struct Start {
    reserve: Reserve,
    trip: Option<Trip>,
}

/// Results that are computed on first use, and kept until the map changes.
#[derive(Default)]
struct Cache {
    explanation: OnceCell<Option<Explanation>>,
    itinerary: OnceCell<Option<Itinerary>>,
    trace: OnceCell<Trace>,
    exhaustive_trace: OnceCell<Trace>,
    obstacle: OnceCell<Obstacle>,
    /// The output of the user's program, if it was reported separately from the text.
    printed: Option<Answer>,
    attempts: [OnceCell<Attempt>; CATALOGUE.len()],
}

impl Solved {
    pub fn new(text: String, reading: Reading, revision: u32, before: Option<&Self>) -> Self {
        let same_course = before.filter(|before| before.reserve().same_except_for_limits(&reading.reserve));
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
            cache: Cache::default(),
        };
        solved.solve();
        solved
    }

    /// Changes the bird box or the limits, both in the map and in its text.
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

    pub fn drag_biostation(&mut self, junction: JunctionId, revision: u32) -> Result<(), EditError> {
        self.reading.reserve.apply(&Change::DragBiostation(junction))?;
        (self.revision, self.course_revision) = (revision, revision);
        self.solve();
        Ok(())
    }

    fn solve(&mut self) {
        self.trip = best_trip(self.reserve());
        self.timeline = Timeline::new(self.trip.as_ref().unwrap_or(&Trip::default()));
        (self.preview, self.cache) = Default::default();
    }

    pub fn reserve(&self) -> &Reserve {
        &self.reading.reserve
    }

    pub fn minutes(&self) -> Option<u64> {
        self.trip.as_ref().map(|trip| trip.minutes)
    }

    /// Returns the legs of the best trip. The slice is empty if there is no trip.
    pub fn legs(&self) -> &[Leg] {
        self.trip.as_ref().map_or(&[], |trip| &trip.legs)
    }

    pub fn outline(&self) -> &Outline {
        self.outline.get_or_init(|| Outline::new(&self.text, self.reading.start))
    }

    /// Returns directions by street, or `None` if the map is not a real place.
    pub fn itinerary(&self) -> Option<&Itinerary> {
        self.cache.itinerary.get_or_init(|| naming(self.reserve()).itinerary(self.legs())).as_ref()
    }

    pub fn as_start(&self) -> Start {
        Start { reserve: self.reserve().clone(), trip: self.trip.clone() }
    }

    /// Explains how the latest gesture changed the best trip.
    pub fn explanation(&self) -> Option<&Explanation> {
        let Start { reserve, trip } = self.start.as_deref()?;
        let old = Solution { reserve, trip: trip.as_ref() };
        let new = Solution { reserve: self.reserve(), trip: self.trip.as_ref() };
        self.cache.explanation.get_or_init(|| explain(&old, &new)).as_ref()
    }

    pub fn trace(&self) -> &Trace {
        self.cache.trace.get_or_init(|| Trace::new(self.reserve()))
    }

    pub fn exhaustive_trace(&self) -> &Trace {
        self.cache.exhaustive_trace.get_or_init(|| Trace::exhaustive(self.reserve()))
    }

    /// Returns what blocks the tractor, or `None` if there is a trip.
    pub fn obstacle(&self) -> Option<&Obstacle> {
        self.trip.is_none().then(|| self.cache.obstacle.get_or_init(|| Obstacle::new(self.reserve())))
    }

    /// Returns the result of a search that makes `mistake` on this map.
    ///
    /// A mistake can be coded in several ways, and each is a [`Method`]. This uses the method that matches the output
    /// of the user's program, or the usual method if none does.
    pub fn attempt(&self, mistake: Mistake) -> &Attempt {
        self.cache.attempts[mistake as usize].get_or_init(|| {
            let printed = self.cache.printed.or(self.reading.printed.map(|printed| printed.minutes));
            let run = |method: Method| method.attempt(self.reserve(), self.trip.as_ref());
            let fits = |attempt: &Attempt| {
                printed.is_none_or(|printed| attempt.trip.as_ref().map(|trip| trip.minutes) == printed)
            };
            let usual = run(Method::usual(mistake));
            if fits(&usual) {
                return usual;
            }
            let others =
                Method::all().filter(|&method| method.mistake == mistake && method != Method::usual(mistake));
            others.map(run).find(fits).unwrap_or(usual)
        })
    }

    /// Records the output of the user's program on this map, so that [`Self::attempt`] can choose methods that match
    /// it.
    pub fn note_printed(&mut self, printed: &str) {
        (self.cache.printed, self.cache.attempts) = (Suspects::read(printed), Default::default());
    }

    /// Computes [`Self::attempt`] for one mistake that is not cached yet. Returns `false` if all were already cached.
    pub fn attempt_another(&self) -> bool {
        let waiting = Mistake::all().find(|&mistake| self.cache.attempts[mistake as usize].get().is_none());
        if let Some(mistake) = waiting {
            self.attempt(mistake);
        }
        waiting.is_some()
    }

    pub fn prepare_preview(&mut self, limits: Limits) {
        if self.preview.as_ref().is_none_or(|preview| preview.0 != limits) {
            self.preview = Some((limits, Search::default().with_limits(self.reserve(), limits)));
        }
    }
}
