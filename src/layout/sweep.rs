//! The way round for a road whose angles point away from its other end: turn, run straight, turn.
//!
//! This is a Dubins path. It never bends more tightly than its radius, so it cannot have a cusp.

use kurbo::{Arc, CubicBez, Point, Vec2};
use std::f64::consts::{FRAC_PI_2, TAU};

/// `lead` is the straight stretch at each end, which lets the angle be seen outside the junction's disc.
pub(super) fn round(start: (Point, Vec2), finish: (Point, Vec2), lead: f64, radius: f64) -> Vec<CubicBez> {
    let (first, last) = (start.0 + lead * start.1, finish.0 - lead * finish.1);
    let headings = [start.1.atan2(), finish.1.atan2()];
    let route = |sides: [f64; 2]| {
        let centres =
            [first + sides[0] * radius * start.1.turn_90(), last + sides[1] * radius * finish.1.turn_90()];
        let (between, sideways) = (centres[1] - centres[0], (sides[0] - sides[1]) * radius);
        let straight = Some(between.hypot2() - sideways * sideways).filter(|&squared| squared >= 0.0)?.sqrt();
        let course = between.atan2() + sideways.atan2(straight);
        let arc = |end: usize, from: f64, to: f64| {
            // The allowance keeps a turn of nothing from rounding up to a full circle.
            let turned = (sides[end] * (to - from) + 1e-9).rem_euclid(TAU);
            Arc::new(centres[end], (radius, radius), from - sides[end] * FRAC_PI_2, sides[end] * turned, 0.0)
        };
        let arcs = [arc(0, headings[0], course), arc(1, course, headings[1])];
        Some((straight + radius * (arcs[0].sweep_angle.abs() + arcs[1].sweep_angle.abs()), arcs))
    };
    let routes = [[1.0, 1.0], [-1.0, -1.0], [1.0, -1.0], [-1.0, 1.0]].into_iter().filter_map(route);
    let (_, arcs) = routes.min_by(|a, b| a.0.total_cmp(&b.0)).expect("two turns to the same side always fit");

    let line =
        |from: Point, to: Point| CubicBez::new(from, from.lerp(to, 1.0 / 3.0), from.lerp(to, 2.0 / 3.0), to);
    let mut cubics = Vec::with_capacity(7);
    let mut pen = start.0;
    for arc in arcs {
        let begin = arc.center + radius * Vec2::from_angle(arc.start_angle);
        if pen.distance(begin) > 1e-6 * radius {
            cubics.push(line(pen, begin));
            pen = begin;
        }
        if arc.sweep_angle.abs() > 1e-6 {
            arc.to_cubic_beziers(0.01 * radius, |p1, p2, p3| {
                cubics.push(CubicBez::new(std::mem::replace(&mut pen, p3), p1, p2, p3));
            });
        }
    }
    cubics.push(line(pen, finish.0));
    cubics
}
