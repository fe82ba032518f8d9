//! The answer for every pair of limits.

mod corridor;
mod half;
mod narrowing;

use crate::reserve::{Limits, Reserve};
use half::Drive;
use narrowing::NarrowingSearch;

const SIDE: usize = Limits::WIDEST as usize;
const IMPOSSIBLE: u64 = u64::MAX;

/// The best trip's minutes for each left and right limit from 1 to 180.
///
/// ```
/// use biotrip::{Chart, Limits};
/// let chart = Chart::new(&biotrip::read("2 2 90 90  1 2 10 0  1 1 15 180")?.reserve);
/// assert_eq!(chart.minutes(Limits { left: 1, right: 180 }), Some(25));
/// assert_eq!(chart.minutes(Limits { left: 179, right: 179 }), None);
/// # Ok::<(), biotrip::Diagnostic>(())
/// ```
pub struct Chart {
    cells: Vec<u64>,
}

impl Chart {
    /// Exact, at the cost of a small part of a search for each different trip in the chart.
    pub fn new(reserve: &Reserve) -> Self {
        let reversed = reserve.reversed();
        let mut solver = NarrowingSearch::new(reserve, &reversed);
        let mut cells = vec![0; SIDE * SIDE];
        let mut known: Vec<Drive> = Vec::new();
        for left in (1..=Limits::WIDEST).rev() {
            let row = (usize::from(left) - 1) * SIDE;
            // For each right limit, the quickest known trip that fits it and this left limit.
            let mut at_most = [IMPOSSIBLE; SIDE + 1];
            known.retain(|trip| trip.sharpest.left <= left);
            for &Drive { sharpest, minutes } in &known {
                at_most[usize::from(sharpest.right)] = minutes.min(at_most[usize::from(sharpest.right)]);
            }
            for right in 1..=SIDE {
                at_most[right] = at_most[right].min(at_most[right - 1]);
            }
            // Narrower limits never give a quicker trip, so the wider neighbours bound a cell from below.
            let mut at_least = 0;
            for right in (1..=SIDE).rev() {
                at_least = at_least.max(cells.get(row + SIDE + right - 1).copied().unwrap_or(0));
                if at_least < at_most[right] {
                    let found = solver.quicker(Limits { left, right: right as u8 }, at_most[right]);
                    if let Some(trip) = found {
                        known.push(trip);
                        at_most[usize::from(trip.sharpest.right)..=right].fill(trip.minutes);
                    }
                    at_least = at_most[right];
                }
                cells[row + right - 1] = at_least;
            }
        }
        Self { cells }
    }

    /// The minutes at these limits, or `None` where the trip is impossible. O(1).
    ///
    /// # Panics
    /// If a limit is outside 1 to 180.
    pub fn minutes(&self, limits: Limits) -> Option<u64> {
        let index = |limit: u8| {
            assert!((1..=Limits::WIDEST).contains(&limit), "the chart covers limits of 1 to 180");
            usize::from(limit) - 1
        };
        Some(self.cells[index(limits.left) * SIDE + index(limits.right)])
            .filter(|&minutes| minutes != IMPOSSIBLE)
    }
}
