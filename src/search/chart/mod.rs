//! Computes the chart: the answer for every pair of limits.
//!
//! One search for each of the 180 × 180 cells would be too slow. So `sweep` gives each cell a lower bound from its
//! wider neighbours and an upper bound from the trips found so far, and searches only where the bounds differ.
//! `narrowing` splits that search into the way out and the way home (`half`), which meet at the bird box. Most searches
//! for a half stay in a `corridor`: they skip every road that cannot lead to the goal within a guessed time, and the
//! guess is raised if the search fails.

mod corridor;
mod draft;
mod half;
mod narrower;
mod narrowing;
mod sweep;
mod threads;

use crate::reserve::{Limits, Reserve};

/// The number of cells along each side of the chart.
const SIDE: usize = Limits::WIDEST as usize;
/// The time stored where there is no trip.
const IMPOSSIBLE: u64 = u64::MAX;
/// The number of exits from which a map counts as large. The chart of a smaller map is finished so quickly that it
/// needs neither threads nor drafts.
const LARGE_FROM_EXITS: usize = 20_000;

/// The time of the best trip for each pair of left and right limits from 1° to 180°.
///
/// ```
/// use biotrip::{Chart, Limits};
/// let chart = Chart::new(&biotrip::read("2 2 90 90  1 2 10 0  1 1 15 180")?.reserve);
/// assert_eq!(chart.minutes(Limits { left: 1, right: 180 }), Some(25));
/// assert_eq!(chart.minutes(Limits { left: 179, right: 179 }), None);
/// # Ok::<(), biotrip::Diagnostic>(())
/// ```
pub struct Chart {
    /// The times, with one row per left limit. A cell is `u64::MAX` if there is no trip.
    pub(crate) cells: Vec<u64>,
}

impl Chart {
    /// Computes the exact chart. Each different trip in the chart costs a small fraction of a full search. A large map
    /// is shared among the processor's cores.
    pub fn new(reserve: &Reserve) -> Self {
        Self::on_threads(reserve, threads::thread_count(reserve))
    }

    fn on_threads(reserve: &Reserve, threads: usize) -> Self {
        let mut cells = vec![0; SIDE * SIDE];
        for (limits, minutes) in threads::solve(reserve, threads) {
            cells[cell_index(limits)] = minutes;
        }
        Self { cells }
    }

    /// Returns the time of the best trip at these limits, or `None` if there is no trip. Takes O(1) time.
    ///
    /// # Panics
    /// If a limit is outside 1 to 180.
    pub fn minutes(&self, limits: Limits) -> Option<u64> {
        Some(self.cells[cell_index(limits)]).filter(|&minutes| minutes != IMPOSSIBLE)
    }
}

/// Returns the index in [`Chart::cells`] of the cell for these limits.
fn cell_index(limits: Limits) -> usize {
    let index = |limit: u8| {
        assert!((1..=Limits::WIDEST).contains(&limit), "the chart covers limits of 1 to 180");
        usize::from(limit) - 1
    };
    index(limits.left) * SIDE + index(limits.right)
}
