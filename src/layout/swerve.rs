//! On a small map, bends each road away from junctions that it does not end at and from roads that it would hide.

use super::curve::{Curve, End, Shape};
use kurbo::Point;

pub(super) const MOST_JUNCTIONS: usize = 80;
pub(super) const MOST_ROADS: usize = 120;

/// In spacings: how far a road should keep from a junction, and from a road with the same ends.
const JUNCTION_ROOM: f64 = 0.26;
const ROAD_ROOM: f64 = 0.2;

pub(super) fn curves(roads: &[[End; 2]], junctions: &[Point], spacing: f64) -> Vec<Curve> {
    let bows =
        [0.2, 0.35, 0.5, 0.75].into_iter().flat_map(|bow| [bow, -bow]).map(|bow| Shape { bow, width: 1.0 });
    let widths = [0.75, 1.3, 1.7].map(|width| Shape { bow: 0.0, width });
    let shapes: Vec<Shape> = widths.into_iter().chain(bows).collect();
    let mut curves: Vec<Curve> = Vec::with_capacity(roads.len());
    for &ends in roads {
        let is_end = |point: Point| ends.iter().any(|end| end.at == point);
        let same_ends = |other: &[End; 2]| {
            other.iter().all(|end| is_end(end.at))
                && (other[0].at == other[1].at) == (ends[0].at == ends[1].at)
        };
        let siblings: Vec<&Curve> =
            roads.iter().zip(&curves).filter(|(other, _)| same_ends(other)).map(|(_, curve)| curve).collect();
        let intrusion = |curve: &Curve| {
            let near = curve.bounds().inflate(JUNCTION_ROOM * spacing, JUNCTION_ROOM * spacing);
            let shortfall = |distance: f64, room: f64| (1.0 - distance / (room * spacing)).max(0.0).powi(2);
            let passed = junctions.iter().filter(|&&junction| near.contains(junction) && !is_end(junction));
            let hidden =
                siblings.iter().map(|sibling| shortfall(sibling.distance(curve.along(0.5).0), ROAD_ROOM));
            passed
                .map(|&junction| 4.0 * shortfall(curve.distance(junction), JUNCTION_ROOM))
                .chain(hidden)
                .sum::<f64>()
        };
        let plain = Curve::new(ends, Shape::PLAIN, spacing);
        let mut best = (intrusion(&plain), plain);
        for &shape in &shapes {
            let oddness = 0.1 + 0.3 * shape.bow.abs();
            if oddness < best.0 {
                let curve = Curve::new(ends, shape, spacing);
                let cost = oddness + intrusion(&curve);
                if cost < best.0 {
                    best = (cost, curve);
                }
            }
        }
        curves.push(best.1);
    }
    curves
}
