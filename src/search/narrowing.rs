//! Searches one reserve for ever narrower limits, letting each full search speed up the ones after it.
//!
//! A full search runs backwards, and so finds the least minutes that remain from each state. Those stay lower
//! bounds for all narrower limits, and keep a later search to a corridor round the best trips.

use super::dijkstra::{Observer, Rules};
use super::{Search, State};
use crate::reserve::{Exit, JunctionId, Limits, Reserve};

/// Each set of bounds costs four bytes a state.
const MOST_BOUNDS: usize = 16;

pub(super) struct NarrowingSearch<'a> {
    reserve: &'a Reserve,
    reversed: Reserve,
    search: Search,
    bounds: Vec<Bounds>,
}

struct Bounds {
    right_limit: u8,
    /// The best trip's minutes at the limits that these were found for.
    best: u64,
    remaining: Remaining,
}

/// For each state of the reversed reserve. Saturating keeps a bound true.
struct Remaining(Vec<u32>);

impl Observer for Remaining {
    #[inline]
    fn settled(&mut self, arrival: State, minutes: u64) {
        self.0[arrival.index()] = minutes.min(u32::MAX.into()) as u32;
    }
}

struct Corridor<'a> {
    bounds: &'a Bounds,
    limits: Limits,
    most: u64,
}

impl Rules for Corridor<'_> {
    #[inline]
    fn limits_at(&self, junction: JunctionId) -> Limits {
        self.limits.at(junction)
    }

    #[inline]
    fn admits(&self, state: State, road: &Exit, minutes: u64) -> bool {
        let backwards = |past_box| self.bounds.remaining.0[State::new(road.twin, past_box).index()];
        // On the way out the box is still to come; on the way back it may or may not come again.
        let remaining = backwards(true).min(if state.homeward() { backwards(false) } else { u32::MAX });
        // What the backward search never settled is at least as far as where it stopped.
        minutes + u64::from(remaining).min(self.bounds.best) <= self.most
    }
}

impl<'a> NarrowingSearch<'a> {
    pub fn new(reserve: &'a Reserve) -> Self {
        Self { reserve, reversed: reserve.reversed(), search: Search::default(), bounds: Vec::new() }
    }

    /// The best trip's sharpest turns and minutes, if it is quicker than `known`. It takes `at_least` so many.
    ///
    /// The left limit must never be wider than on the call before.
    pub fn quicker(&mut self, limits: Limits, at_least: u64, known: u64) -> Option<(Limits, u64)> {
        let usable = self.bounds.iter().filter(|bounds| bounds.right_limit >= limits.right);
        if let Some(bounds) = usable.max_by_key(|bounds| bounds.best) {
            // A corridor with over a tenth to spare is about as slow as no corridor.
            let guesses = [at_least + at_least / 50 + 1, at_least + at_least / 16 + 2]
                .map(|guess| guess.min(known - 1));
            for most in guesses.into_iter().take_while(|&most| most <= bounds.best + at_least / 10) {
                let trip = self.search.run(
                    self.reserve,
                    State::START,
                    &mut Corridor { bounds, limits, most },
                    &mut (),
                );
                let trip = trip.filter(|trip| trip.minutes <= most);
                if trip.is_some() || most == known - 1 {
                    return trip.map(|trip| (trip.sharpest_turns(), trip.minutes));
                }
            }
        }
        let mut remaining = Remaining(vec![u32::MAX; State::count(self.reserve)]);
        let trip = self.search.run(&self.reversed, State::START, &mut limits.swapped(), &mut remaining)?;
        self.bounds.retain(|old| old.right_limit > limits.right || old.best > trip.minutes);
        if self.bounds.len() == MOST_BOUNDS {
            self.bounds.remove(0);
        }
        self.bounds.push(Bounds { right_limit: limits.right, best: trip.minutes, remaining });
        (trip.minutes < known).then(|| (trip.sharpest_turns().swapped(), trip.minutes))
    }
}
