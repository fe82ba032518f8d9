//! Chooses the curves of a small map. Each road is bent away from the junctions that it passes and from parallel
//! roads.

use super::curve::{Curve, End, Shape};
use kurbo::Point;

/// The size of the largest layout whose roads are bent. Each road is compared with every junction and every other
/// road, which is too slow for more.
pub(super) const MAX_JUNCTIONS: usize = 80;
pub(super) const MAX_ROADS: usize = 120;

/// The distance that a road should keep from a junction that it passes, in spacings.
const JUNCTION_CLEARANCE: f64 = 0.26;
/// The distance that a road should keep from another road with the same ends, in spacings.
const ROAD_CLEARANCE: f64 = 0.2;
/// The cost of running through a junction. Lying exactly on another road costs 1.
const JUNCTION_COST: f64 = 4.0;
/// The cost of any shape but the plain one, so that a road changes shape only for a clear gain.
const RESHAPING_COST: f64 = 0.1;
/// The extra cost for each unit of [`Shape::bow`].
const BOW_COST: f64 = 0.3;

/// The values of [`Shape::bow`] that are tried, to each side.
const BOWS: [f64; 4] = [0.2, 0.35, 0.5, 0.75];
/// The values of [`Shape::width`] that are tried.
const WIDTHS: [f64; 3] = [0.75, 1.3, 1.7];

/// Returns a curve for each road. The roads are handled in order, and each gets the shape with the lowest cost.
pub(super) fn curves(roads: &[[End; 2]], junctions: &[Point], spacing: f64) -> Vec<Curve> {
    let bows = BOWS.into_iter().flat_map(|bow| [bow, -bow]).map(|bow| Shape { bow, width: 1.0 });
    let widths = WIDTHS.map(|width| Shape { bow: 0.0, width });
    let shapes: Vec<Shape> = widths.into_iter().chain(bows).collect();
    let mut curves: Vec<Curve> = Vec::with_capacity(roads.len());
    for &ends in roads {
        let is_end = |point: Point| ends.iter().any(|end| end.at == point);
        let same_ends = |other: &[End; 2]| {
            other.iter().all(|end| is_end(end.at))
                && (other[0].at == other[1].at) == (ends[0].at == ends[1].at)
        };
        let parallel_roads: Vec<&Curve> =
            roads.iter().zip(&curves).filter(|(other, _)| same_ends(other)).map(|(_, curve)| curve).collect();
        let overlap_cost = |curve: &Curve| {
            let near = curve.bounds().inflate(JUNCTION_CLEARANCE * spacing, JUNCTION_CLEARANCE * spacing);
            let penalty =
                |distance: f64, clearance: f64| (1.0 - distance / (clearance * spacing)).max(0.0).powi(2);
            let passed = junctions.iter().filter(|&&junction| near.contains(junction) && !is_end(junction));
            let hidden = parallel_roads
                .iter()
                .map(|other| penalty(other.distance(curve.along(0.5).0), ROAD_CLEARANCE));
            passed
                .map(|&junction| JUNCTION_COST * penalty(curve.distance(junction), JUNCTION_CLEARANCE))
                .chain(hidden)
                .sum::<f64>()
        };
        let plain = Curve::new(ends, Shape::PLAIN, spacing);
        let mut best = (overlap_cost(&plain), plain);
        for &shape in &shapes {
            let shape_cost = RESHAPING_COST + BOW_COST * shape.bow.abs();
            if shape_cost < best.0 {
                let curve = Curve::new(ends, shape, spacing);
                let cost = shape_cost + overlap_cost(&curve);
                if cost < best.0 {
                    best = (cost, curve);
                }
            }
        }
        curves.push(best.1);
    }
    curves
}
