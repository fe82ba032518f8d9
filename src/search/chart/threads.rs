//! Divides the chart's lines among threads. A line is the part of a row or column from the border to the diagonal.
//! Every cell is exact, so the result does not depend on which thread computes it.

use super::narrower::Narrower;
use super::sweep::Sweep;
use super::{LARGE_FROM_EXITS, SIDE};
use crate::reserve::{Limits, Reserve};
use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{panic, thread};

/// The limit on threads × exits. Each thread needs about 100 bytes per exit, so together they stay within 2 GB.
const MAX_EXITS_OF_ALL_THREADS: usize = 20_000_000;

/// Returns the number of threads to use for this map.
pub(super) fn thread_count(reserve: &Reserve) -> usize {
    if reserve.exit_count() < LARGE_FROM_EXITS {
        return 1;
    }
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    (MAX_EXITS_OF_ALL_THREADS / reserve.exit_count()).clamp(1, cores)
}

/// Returns the limits and the time of every cell, in no particular order.
pub(super) fn solve(reserve: &Reserve, threads: usize) -> Vec<(Limits, u64)> {
    let reversed = reserve.reversed();
    let lines_taken = [AtomicUsize::new(0), AtomicUsize::new(0)];
    // A sweep reuses the results of its earlier lines, so a thread stays on one side of the diagonal until that side
    // has no lines left.
    let work = |first: Narrower| {
        let mut cells = Vec::new();
        for narrower in [first, first.opposite()] {
            let mut sweep = Sweep::new(reserve, &reversed, narrower);
            while let taken @ ..SIDE = lines_taken[narrower as usize].fetch_add(1, Ordering::Relaxed) {
                cells.extend(sweep.line((SIDE - taken) as u8, 1));
            }
        }
        cells
    };
    thread::scope(|scope| {
        // If a thread cannot be started, the others take its lines.
        let start =
            |nth: usize| thread::Builder::new().spawn_scoped(scope, move || work(Narrower::BOTH[nth % 2]));
        let others: Vec<_> = (1..threads).flat_map(start).collect();
        let mut cells = work(Narrower::Left);
        for other in others {
            cells.extend(other.join().unwrap_or_else(|cause| panic::resume_unwind(cause)));
        }
        cells
    })
}

#[cfg(test)]
mod tests {
    use crate::generate::{Kind, generate};
    use crate::search::Chart;

    #[test]
    fn the_number_of_threads_changes_nothing() {
        let reserve = generate(Kind::Reserve, 400, 1);
        let [one, two, seven] = [1, 2, 7].map(|threads| Chart::on_threads(&reserve, threads).cells);
        assert!(one == two && one == seven);
    }
}
