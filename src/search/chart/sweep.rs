//! Fills the chart on one side of its diagonal, one line at a time, from the widest limits to the narrowest.
//!
//! Along a line, the narrower limit is fixed and the wider limit changes. The wider limit affects the answer much less,
//! so the bounds found at the start of a line stay useful for the rest of it.

use super::half::Drive;
use super::narrower::Narrower;
use super::narrowing::NarrowingSearch;
use super::{IMPOSSIBLE, SIDE};
use crate::reserve::{Limits, Reserve};

pub(super) struct Sweep<'a> {
    narrower: Narrower,
    solver: NarrowingSearch<'a>,
    /// The trips found so far, which give upper bounds.
    known: Vec<Drive>,
    /// The times on the previous line, indexed by the right limit.
    previous_line: [u64; SIDE + 1],
}

impl<'a> Sweep<'a> {
    pub fn new(reserve: &'a Reserve, reversed: &'a Reserve, narrower: Narrower) -> Self {
        let solver = NarrowingSearch::new(reserve, reversed, narrower);
        Self { narrower, solver, known: Vec::new(), previous_line: [0; _] }
    }

    /// Returns the limits and the time of every `stride`th cell on one line, from the chart's border to its diagonal.
    /// Lines may be skipped, but `left` must be smaller than in the previous call.
    pub fn line(&mut self, left: u8, stride: usize) -> Vec<(Limits, u64)> {
        let mut at_most = self.quickest_known(left);
        // Narrower limits never give a quicker trip, so a cell's wider neighbours are lower bounds for it.
        let mut at_least = 0;
        let mut cells = Vec::new();
        for right in (usize::from(left)..=SIDE).rev().step_by(stride) {
            let limits = Limits { left, right: right as u8 };
            at_least = at_least.max(self.previous_line[right]);
            if at_least < at_most[right] {
                if let Some(trip) = self.solver.quicker(limits, at_most[right]) {
                    self.known.push(trip);
                    at_most[usize::from(trip.sharpest.right)..=right].fill(trip.minutes);
                }
                at_least = at_most[right];
            }
            self.previous_line[right] = at_least;
            cells.push((self.narrower.orient(limits), at_least));
        }
        cells
    }

    /// Returns, for each right limit, the time of the quickest known trip that is allowed with this left limit.
    fn quickest_known(&mut self, left: u8) -> [u64; SIDE + 1] {
        let mut at_most = [IMPOSSIBLE; SIDE + 1];
        self.known.retain(|trip| trip.sharpest.left <= left);
        for &Drive { sharpest, minutes } in &self.known {
            at_most[usize::from(sharpest.right)] = minutes.min(at_most[usize::from(sharpest.right)]);
        }
        for right in 1..=SIDE {
            at_most[right] = at_most[right].min(at_most[right - 1]);
        }
        at_most
    }
}
