//! Finds the best trips for a series of narrowing limits, by joining a way out to a way home at the bird box.
//!
//! Narrowing a limit seldom affects both halves of a trip, so usually only one half must be searched again.

use super::half::{Drive, Half};
use super::narrower::Narrower;
use crate::reserve::{Limits, Reserve, Turn};

pub(super) struct NarrowingSearch<'a> {
    reserve: &'a Reserve,
    narrower: Narrower,
    out: Half<'a>,
    home: Half<'a>,
}

/// The indices of a way out and a way home, with the turn between them at the bird box and their lower bounds.
struct Pair {
    ways: [usize; 2],
    turn: Turn,
    turn_minutes: u64,
    at_least: [u64; 2],
}

impl<'a> NarrowingSearch<'a> {
    pub fn new(reserve: &'a Reserve, reversed: &'a Reserve, narrower: Narrower) -> Self {
        // On the reversed map, left turns become right turns.
        let out = Half::new(reversed, reserve, narrower.opposite());
        Self { reserve, narrower, out, home: Half::new(reserve, reversed, narrower) }
    }

    /// Returns the best trip at `limits`, if it takes less time than `known`. The left limit must not be wider than in
    /// the previous call.
    pub fn quicker(&mut self, limits: Limits, known: u64) -> Option<Drive> {
        if self.reserve.bird_box() == self.reserve.biostation() {
            return Some(Drive { sharpest: Limits::STRAIGHT, minutes: 0 });
        }
        // When both lower bounds of the most promising pair are known to be exact, no other pair can be quicker.
        loop {
            let Pair { ways, turn, turn_minutes, at_least } = self.most_promising(limits, known)?;
            let for_both = known - turn_minutes;
            if let Some(out) = self.out.best_or_search(ways[0], limits, for_both - at_least[1])
                && let Some(home) = self.home.best_or_search(ways[1], limits, for_both - at_least[0])
            {
                let steered =
                    if self.reserve.steers_freely(self.reserve.bird_box()) { 0 } else { turn.degrees };
                let at_box = self.narrower.orient(Limits::STRAIGHT.widened_for(steered));
                let sharpest = out.sharpest.union(home.sharpest).union(at_box);
                return Some(Drive { sharpest, minutes: out.minutes + turn_minutes + home.minutes });
            }
        }
    }

    /// Returns the pair with the smallest lower bound, among those whose turn is allowed and whose bound is below
    /// `to_beat`.
    fn most_promising(&self, limits: Limits, mut to_beat: u64) -> Option<Pair> {
        let mut best = None;
        for (out_index, out) in self.out.ways.iter().enumerate() {
            let arrival = self.reserve.exit(out.exit).twin;
            for (home_index, home) in self.home.ways.iter().enumerate() {
                let at_least = [out.at_least(limits), home.at_least(limits)];
                let turn_minutes = self.reserve.turn_minutes(arrival, home.exit).into();
                let sum = at_least[0].saturating_add(turn_minutes).saturating_add(at_least[1]);
                if sum < to_beat {
                    let turn = self.reserve.turn_with(self.narrower.orient(limits), arrival, home.exit);
                    if turn.is_allowed() {
                        (to_beat, best) =
                            (sum, Some(Pair { ways: [out_index, home_index], turn, turn_minutes, at_least }));
                    }
                }
            }
        }
        best
    }
}
