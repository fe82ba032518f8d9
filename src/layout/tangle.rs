//! Tells whether a whole map is too tangled to follow.

use super::Layout;
use crate::reserve::Reserve;
use kurbo::{Line, Point};

/// Up to this many junctions, a map with crossings is still taken in at a glance.
const GLANCE: usize = 8;
const MOST_CURVES: usize = 120;
const MOST_PAIRS: usize = 300_000;

impl Layout {
    /// True when the average road is crossed more than once. A large map is judged by a sample of its chords.
    pub(super) fn crosses_often(&self, reserve: &Reserve) -> bool {
        let mut pieces: Vec<Line> = Vec::new();
        for &road in &self.roads {
            if self.roads.len() > MOST_CURVES {
                pieces.extend(self.chord(reserve, road).map(|[from, to]| Line::new(from, to)));
            } else if let Some(curve) = self.road_curve(reserve, road) {
                let points: Vec<Point> = curve.samples(0.6 * self.spacing).map(|(point, _)| point).collect();
                pieces.extend(points.windows(2).map(|pair| Line::new(pair[0], pair[1])));
            }
        }
        let stride = (pieces.len() / (MOST_PAIRS / pieces.len().max(1)).max(16)).max(1);
        let crossed = |&ours: &Line| pieces.iter().filter(|&&theirs| cross(ours, theirs)).count();
        stride * pieces.iter().step_by(stride).map(crossed).sum::<usize>() > self.roads.len()
            && self.junctions.len() > GLANCE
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
