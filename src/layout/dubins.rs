//! Builds the curve for a road that leaves one end pointing away from the other: a turn, a straight line and a
//! turn.
//!
//! This is a Dubins path. It never bends more tightly than a given radius, so it cannot have a cusp (a sharp
//! point).

use kurbo::{Arc, CubicBez, Point, Vec2};
use std::f64::consts::{FRAC_PI_2, TAU};

/// An angle in radians that is added to each turn, so that a rounding error cannot change a turn of 0° into 360°.
const ROUNDING_ALLOWANCE: f64 = 1e-9;
/// A line that is shorter than this many radii is left out, and so is an arc of fewer radians.
const NEGLIGIBLE: f64 = 1e-6;
/// How closely the cubics must follow an arc, as a fraction of its radius.
const ARC_TOLERANCE: f64 = 0.01;

/// Returns the shortest such path between two points, each with a unit direction of travel. `lead` is the length of
/// a straight part at each end, which makes the road's angle visible outside the junction's circle.
pub(super) fn path(start: (Point, Vec2), finish: (Point, Vec2), lead: f64, radius: f64) -> Vec<CubicBez> {
    let (first, last) = (start.0 + lead * start.1, finish.0 - lead * finish.1);
    let headings = [start.1.atan2(), finish.1.atan2()];
    // Returns the length and the two arcs of the path that turns to these sides (1 is left, -1 is right), if it
    // exists.
    let candidate = |sides: [f64; 2]| {
        let centres =
            [first + sides[0] * radius * start.1.turn_90(), last + sides[1] * radius * finish.1.turn_90()];
        let (between, sideways) = (centres[1] - centres[0], (sides[0] - sides[1]) * radius);
        let straight = Some(between.hypot2() - sideways * sideways).filter(|&squared| squared >= 0.0)?.sqrt();
        let course = between.atan2() + sideways.atan2(straight);
        let arc = |end: usize, from: f64, to: f64| {
            let turned = (sides[end] * (to - from) + ROUNDING_ALLOWANCE).rem_euclid(TAU);
            Arc::new(centres[end], (radius, radius), from - sides[end] * FRAC_PI_2, sides[end] * turned, 0.0)
        };
        let arcs = [arc(0, headings[0], course), arc(1, course, headings[1])];
        Some((straight + radius * (arcs[0].sweep_angle.abs() + arcs[1].sweep_angle.abs()), arcs))
    };
    let candidates = [[1.0, 1.0], [-1.0, -1.0], [1.0, -1.0], [-1.0, 1.0]].into_iter().filter_map(candidate);
    let (_, arcs) =
        candidates.min_by(|a, b| a.0.total_cmp(&b.0)).expect("two turns to the same side always fit");

    let line =
        |from: Point, to: Point| CubicBez::new(from, from.lerp(to, 1.0 / 3.0), from.lerp(to, 2.0 / 3.0), to);
    let mut cubics = Vec::with_capacity(7);
    let mut pen = start.0;
    for arc in arcs {
        let begin = arc.center + radius * Vec2::from_angle(arc.start_angle);
        if pen.distance(begin) > NEGLIGIBLE * radius {
            cubics.push(line(pen, begin));
            pen = begin;
        }
        if arc.sweep_angle.abs() > NEGLIGIBLE {
            arc.to_cubic_beziers(ARC_TOLERANCE * radius, |p1, p2, p3| {
                cubics.push(CubicBez::new(std::mem::replace(&mut pen, p3), p1, p2, p3));
            });
        }
    }
    cubics.push(line(pen, finish.0));
    cubics
}
