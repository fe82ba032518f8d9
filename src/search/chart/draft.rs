//! Computes the chart from coarse to fine, so that the page can show drafts while the user waits.

use super::narrower::Narrower;
use super::sweep::Sweep;
use super::{Chart, IMPOSSIBLE, LARGE_FROM_EXITS, SIDE, cell_index};
use crate::reserve::{Limits, Reserve};

/// The spacing, in degrees, of the cells that each pass computes.
const STRIDES: [usize; 3] = [30, 10, 1];
const LINES_BETWEEN_DRAFTS: usize = 6;

/// An unfinished chart: a lower and an upper bound for every cell, in the order of [`Chart::cells`]. A cell is exact
/// when its bounds are equal.
pub(crate) struct Draft {
    pub at_least: Vec<u64>,
    pub at_most: Vec<u64>,
}

impl Draft {
    /// Propagates the bounds. Wider limits never make the best trip slower, so a cell's lower bound also holds for its
    /// narrower neighbours, and its upper bound for its wider ones.
    fn propagate_bounds(&mut self) {
        let neighbours = |narrower: usize| {
            let (left, right) = (narrower / SIDE + 1, narrower % SIDE + 1);
            [narrower + if left < SIDE { SIDE } else { 0 }, narrower + usize::from(right < SIDE)]
        };
        for narrower in (0..SIDE * SIDE).rev() {
            for wider in neighbours(narrower) {
                self.at_least[narrower] = self.at_least[narrower].max(self.at_least[wider]);
            }
        }
        for narrower in 0..SIDE * SIDE {
            for wider in neighbours(narrower) {
                self.at_most[wider] = self.at_most[wider].min(self.at_most[narrower]);
            }
        }
    }
}

impl Chart {
    /// Computes the same chart as [`Chart::new`], on one thread. For a large map, it calls `show` with more and more
    /// accurate drafts as it works.
    pub(crate) fn with_drafts(reserve: &Reserve, show: &mut dyn FnMut(&Draft)) -> Self {
        let strides = if reserve.exit_count() < LARGE_FROM_EXITS { &[1] } else { &STRIDES[..] };
        Self::in_passes(reserve, strides, show)
    }

    fn in_passes(reserve: &Reserve, strides: &[usize], show: &mut dyn FnMut(&Draft)) -> Self {
        let reversed = reserve.reversed();
        let mut draft = Draft { at_least: vec![0; SIDE * SIDE], at_most: vec![IMPOSSIBLE; SIDE * SIDE] };
        for &stride in strides {
            let mut sweeps = Narrower::BOTH.map(|narrower| Sweep::new(reserve, &reversed, narrower));
            for (done, line) in (1..).zip((1..=Limits::WIDEST).rev().step_by(stride)) {
                for sweep in &mut sweeps {
                    for (limits, minutes) in sweep.line(line, stride) {
                        (draft.at_least[cell_index(limits)], draft.at_most[cell_index(limits)]) =
                            (minutes, minutes);
                    }
                }
                if strides.len() > 1 && line > 1 && done % LINES_BETWEEN_DRAFTS == 0 {
                    draft.propagate_bounds();
                    show(&draft);
                }
            }
        }
        Self { cells: draft.at_least }
    }
}

#[cfg(test)]
mod tests {
    use super::{Chart, STRIDES};
    use crate::generate::{Kind, generate};

    #[test]
    fn drafts_bound_every_cell_and_get_tighter() {
        let reserve = generate(Kind::Reserve, 400, 1);
        let (exact, mut unsure) = (Chart::new(&reserve).cells, Vec::new());
        let chart = Chart::in_passes(&reserve, &STRIDES, &mut |draft| {
            let bounds = draft.at_least.iter().zip(&draft.at_most);
            assert!(bounds.clone().zip(&exact).all(|((least, most), cell)| least <= cell && cell <= most));
            unsure.push(bounds.filter(|(least, most)| least != most).count());
        });
        assert!(chart.cells == exact);
        assert!(unsure.is_sorted_by(|earlier, later| earlier >= later) && unsure.last() < unsure.first());
    }

    #[test]
    fn a_small_map_has_no_drafts() {
        let reserve = generate(Kind::Reserve, 400, 1);
        let chart = Chart::with_drafts(&reserve, &mut |_| panic!("a draft"));
        assert!(chart.cells == Chart::new(&reserve).cells);
    }
}
