//! Decides whether the roads of a map cross too often for a reader to follow them.

use super::Layout;
use crate::reserve::Reserve;
use kurbo::{Line, Point};

/// A map with up to this many junctions is easy to read even if its roads cross.
const MAX_ALWAYS_READABLE: usize = 8;
/// On a map with more roads than this, each road is treated as a straight line, which is faster.
const MAX_CURVES: usize = 120;
/// The rough number of pairs of line segments to test. If there are more, only a sample is tested.
const MAX_PAIRS: usize = 300_000;
/// The smallest sample of segments. Each of them is tested against all the segments.
const MIN_SAMPLE: usize = 16;
/// The length of the segments that approximate a curve, in spacings.
const SEGMENT_LENGTH: f64 = 0.6;

impl Layout {
    /// Returns whether the average road is crossed more than once. For a large map this is estimated from a sample.
    pub(super) fn crosses_often(&self, reserve: &Reserve) -> bool {
        let mut segments: Vec<Line> = Vec::new();
        for &road in &self.roads {
            if self.roads.len() > MAX_CURVES {
                segments.extend(self.chord(reserve, road).map(|[from, to]| Line::new(from, to)));
            } else if let Some(curve) = self.road_curve(reserve, road) {
                let points: Vec<Point> =
                    curve.samples(SEGMENT_LENGTH * self.spacing).map(|(point, _)| point).collect();
                segments.extend(points.windows(2).map(|pair| Line::new(pair[0], pair[1])));
            }
        }
        let stride = (segments.len() / (MAX_PAIRS / segments.len().max(1)).max(MIN_SAMPLE)).max(1);
        let crossed = |&one: &Line| segments.iter().filter(|&&other| cross(one, other)).count();
        stride * segments.iter().step_by(stride).map(crossed).sum::<usize>() > self.roads.len()
            && self.junctions.len() > MAX_ALWAYS_READABLE
    }
}

/// Returns whether two line segments cross. Segments that only meet at an end do not cross.
#[inline]
pub(super) fn cross(a: Line, b: Line) -> bool {
    // The tolerance stops a rounding error at a shared end from counting as a crossing.
    const TOLERANCE: f64 = 1e-12;
    let straddles = |line: Line, segment: Line| {
        let along = line.p1 - line.p0;
        along.cross(segment.p0 - line.p0) * along.cross(segment.p1 - line.p0) < -TOLERANCE
    };
    straddles(a, b) && straddles(b, a)
}
