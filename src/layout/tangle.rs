//! Tells whether a whole map is too tangled to follow.

use super::Layout;
use crate::reserve::Reserve;
use kurbo::Line;

/// Up to this many junctions, a map with crossings is still taken in at a glance.
const GLANCE: usize = 8;
const MOST_PAIRS: usize = 300_000;

impl Layout {
    /// True when the average road is crossed more than once, judged from the chords of a sample.
    pub(super) fn crosses_often(&self, reserve: &Reserve) -> bool {
        let chords: Vec<Line> = self
            .roads
            .iter()
            .filter_map(|&road| self.chord(reserve, road))
            .map(|[from, to]| Line::new(from, to))
            .collect();
        let stride = (chords.len() / (MOST_PAIRS / chords.len().max(1)).max(16)).max(1);
        let sample = chords.iter().step_by(stride);
        let crossings: usize =
            sample.clone().map(|&ours| chords.iter().filter(|&&theirs| cross(ours, theirs)).count()).sum();
        self.junctions.len() > GLANCE && crossings > sample.len()
    }
}

/// Meeting at an end is no crossing.
#[inline]
pub(super) fn cross(a: Line, b: Line) -> bool {
    let straddles = |line: Line, piece: Line| {
        let along = line.p1 - line.p0;
        along.cross(piece.p0 - line.p0) * along.cross(piece.p1 - line.p0) < -1e-12
    };
    straddles(a, b) && straddles(b, a)
}
