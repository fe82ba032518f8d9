//! The curve of a road, which leaves each end at exactly the angle that the map gives.
//!
//! If the two ends point roughly at each other, the curve is one cubic Bézier. Otherwise it is a turn, a straight
//! line and another turn, because a single cubic could form a cusp (a sharp point).

use super::dubins;
use crate::reserve::Angle;
use kurbo::{
    CubicBez, ParamCurve, ParamCurveArclen, ParamCurveDeriv, ParamCurveExtrema, ParamCurveNearest, Point,
    Rect, Vec2,
};

/// The greatest distance from the end of a cubic to its control point, in spacings. It keeps a long road near the
/// straight line between its ends.
const MAX_HANDLE: f64 = 8.0;
/// Two ends that are closer than this, in spacings, are joined by a loop.
const SAME_POINT: f64 = 1e-6;

/// The tolerance for lengths and distances, in map units. It is well under a pixel at any useful zoom.
const ACCURACY: f64 = 2e-4;

/// One end of a road.
#[derive(Clone, Copy)]
pub(super) struct End {
    pub at: Point,
    /// The direction in which the road leaves the junction.
    pub angle: Angle,
}

/// The parameters that choose among the curves with the same two ends.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    /// How far the middle of the curve is moved to the left, in units of the layout's spacing.
    pub bow: f64,
    /// A scale factor for the size of the curve's turns. The normal value is 1.
    pub width: f64,
}

impl Shape {
    pub const PLAIN: Self = Self { bow: 0.0, width: 1.0 };

    /// Returns the shape for a road that would otherwise lie exactly on top of `others` earlier roads. Such roads
    /// bow to the left and right in turn, each pair further out.
    pub fn beside_others(others: usize) -> Self {
        // The bow of the first pair, in spacings.
        const FIRST_BOW: f64 = 0.3;
        let side = if others % 2 == 1 { 1.0 } else { -1.0 };
        Self { bow: side * FIRST_BOW * (others.div_ceil(2) as f64).sqrt(), width: 1.0 }
    }
}

/// The path of a road, as a sequence of cubic Bézier curves.
#[derive(Clone)]
pub(crate) struct Curve(Vec<CubicBez>);

/// Returns a box that contains the road's curve for any angles at its ends.
pub(super) fn max_bounds([from, to]: [End; 2], spacing: f64) -> Rect {
    // How far a single cubic can bulge, as a fraction of the distance between its ends.
    const MAX_BULGE: f64 = 0.6;
    // The extra room for loops, bows and turns, in spacings.
    const TURNING_ROOM: f64 = 1.5;
    let margin = (MAX_BULGE * from.at.distance(to.at)).min(MAX_HANDLE * spacing) + TURNING_ROOM * spacing;
    Rect::from_points(from.at, to.at).inflate(margin, margin)
}

impl Curve {
    pub(super) fn new([from, to]: [End; 2], shape: Shape, spacing: f64) -> Self {
        // How far a plain loop road reaches from its junction, in spacings.
        const LOOP_SIZE: f64 = 0.6;
        if from.at.distance(to.at) < SAME_POINT * spacing {
            return Self::loop_road([from, to], spacing * LOOP_SIZE * shape.width * (1.0 + shape.bow.abs()));
        }
        let (start, finish) = ((from.at, from.angle.unit()), (to.at, -to.angle.unit()));
        let plain = Self(join(start, finish, shape.width, spacing));
        if shape.bow == 0.0 {
            return plain;
        }
        let (middle, direction) = plain.along(0.5);
        let waypoint = (middle + shape.bow * spacing * direction.turn_90(), direction);
        Self(
            [join(start, waypoint, shape.width, spacing), join(waypoint, finish, shape.width, spacing)]
                .concat(),
        )
    }

    /// Returns a curve that goes straight from each point to the next.
    pub(super) fn through(points: &[Point]) -> Self {
        let straight = |from: Point, to: Point| {
            CubicBez::new(from, from.lerp(to, 1.0 / 3.0), to.lerp(from, 1.0 / 3.0), to)
        };
        Self(points.windows(2).map(|pair| straight(pair[0], pair[1])).collect())
    }

    /// Returns the curve of a road from a junction to itself. It goes out to a tip midway between its two angles,
    /// at a distance of `size`, and comes back.
    fn loop_road([from, to]: [End; 2], size: f64) -> Self {
        // The distances to the control points at the junction and at the tip, as fractions of `size`. They grow as
        // the two angles move apart, to keep the loop round.
        const END_HANDLE: f64 = 0.55;
        const END_HANDLE_GROWTH: f64 = 0.12;
        const TIP_HANDLE: f64 = 0.42;
        const TIP_HANDLE_GROWTH: f64 = 0.25;
        let opening = f64::from(from.angle.to(to.angle));
        let outward = Vec2::from_angle(from.angle.radians() + opening.to_radians() / 2.0);
        let openness = opening.abs() / 180.0;
        let handle = size * (END_HANDLE + END_HANDLE_GROWTH * openness);
        let (tip, across) = (
            from.at + size * outward,
            size * (TIP_HANDLE + TIP_HANDLE_GROWTH * openness) * outward.turn_90() * opening.signum(),
        );
        Self(vec![
            CubicBez::new(from.at, from.at + handle * from.angle.unit(), tip - across, tip),
            CubicBez::new(tip, tip + across, to.at + handle * to.angle.unit(), to.at),
        ])
    }

    pub fn cubics(&self) -> &[CubicBez] {
        &self.0
    }

    pub fn reversed(&self) -> Self {
        Self(self.0.iter().rev().map(|cubic| CubicBez::new(cubic.p3, cubic.p2, cubic.p1, cubic.p0)).collect())
    }

    pub fn length(&self) -> f64 {
        self.0.iter().map(|cubic| cubic.arclen(ACCURACY)).sum()
    }

    /// Returns the point at the fraction `share` of the curve's length, and the unit direction there.
    pub fn along(&self, share: f64) -> (Point, Vec2) {
        let mut remaining = share * self.length();
        let last = self.0.len() - 1;
        let mut cubic = &self.0[last];
        for earlier in &self.0[..last] {
            let length = earlier.arclen(ACCURACY);
            if remaining <= length {
                cubic = earlier;
                break;
            }
            remaining -= length;
        }
        let t = cubic.inv_arclen(remaining, ACCURACY);
        (cubic.eval(t), cubic.deriv().eval(t).to_vec2().normalize())
    }

    pub fn bounds(&self) -> Rect {
        self.0
            .iter()
            .map(ParamCurveExtrema::bounding_box)
            .reduce(|all, next| all.union(next))
            .unwrap_or_default()
    }

    /// Returns the bounding box of the control points. It may be larger than [`Self::bounds`], but is much faster
    /// to compute.
    pub fn rough_bounds(&self) -> Rect {
        let start = Rect::from_points(self.0[0].p0, self.0[0].p0);
        self.0.iter().fold(start, |all, cubic| all.union_pt(cubic.p1).union_pt(cubic.p2).union_pt(cubic.p3))
    }

    /// Returns the distance from a point to the nearest point of the curve.
    pub fn distance(&self, point: Point) -> f64 {
        self.0
            .iter()
            .map(|cubic| cubic.nearest(point, ACCURACY).distance_sq)
            .fold(f64::INFINITY, f64::min)
            .sqrt()
    }

    /// Returns points about `step` apart along the whole curve, each with the unit direction there.
    pub fn samples(&self, step: f64) -> impl Iterator<Item = (Point, Vec2)> {
        const MAX_SAMPLES_PER_CUBIC: f64 = 64.0;
        let pieces = self.0.iter().enumerate().flat_map(move |(index, cubic)| {
            let rough_length: f64 = [cubic.p1 - cubic.p0, cubic.p2 - cubic.p1, cubic.p3 - cubic.p2]
                .iter()
                .map(|side| side.hypot2().sqrt())
                .sum();
            let count = (rough_length / step).ceil().clamp(1.0, MAX_SAMPLES_PER_CUBIC);
            (u32::from(index > 0)..=count as u32).map(move |sample| (cubic, f64::from(sample) / count))
        });
        pieces.map(|(cubic, t)| {
            let velocity = cubic.deriv().eval(t).to_vec2();
            (cubic.eval(t), velocity / velocity.hypot2().sqrt())
        })
    }
}

/// Returns a smooth path between two points. Each point comes with a unit direction of travel.
fn join(start: (Point, Vec2), finish: (Point, Vec2), width: f64, spacing: f64) -> Vec<CubicBez> {
    // If an end points much more than 90° away from the other end, a single cubic forms a hook or a cusp.
    const MIN_COSINE: f64 = -0.1;
    // The greatest distance to a control point, as a fraction of the distance between the ends.
    const MAX_HANDLE_SHARE: f64 = 0.8;
    // The straight part at each end of a Dubins path, and the usual radius of its turns, in spacings.
    const LEAD: f64 = 0.17;
    const TURN_RADIUS: f64 = 0.25;
    // The range of the factor by which a longer road gets wider turns.
    const MIN_RADIUS_SCALE: f64 = 0.9;
    const MAX_RADIUS_SCALE: f64 = 1.7;

    let chord = finish.0 - start.0;
    let length = chord.hypot2().sqrt();
    let cosines = [start.1.dot(chord) / length, finish.1.dot(chord) / length];
    if cosines.iter().all(|&cosine| cosine > MIN_COSINE) {
        // This distance to the control points approximates a circular arc. It is a third of the chord for a
        // straight road, and two thirds for a turn of 180°.
        let handle = (width * length / (1.5 + 0.75 * (cosines[0] + cosines[1])))
            .min(MAX_HANDLE_SHARE * length)
            .min(MAX_HANDLE * spacing);
        return vec![CubicBez::new(
            start.0,
            start.0 + handle * start.1,
            finish.0 - handle * finish.1,
            finish.0,
        )];
    }
    let radius =
        TURN_RADIUS * spacing * width * (length / spacing).sqrt().clamp(MIN_RADIUS_SCALE, MAX_RADIUS_SCALE);
    dubins::path(start, finish, LEAD * spacing, radius)
}
