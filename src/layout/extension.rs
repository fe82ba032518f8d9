//! Adds roads to the layout of part of a map, without moving the junctions that are already placed.

use super::{BoxIndex, Excerpt, GOLDEN_ANGLE, Layout};
use crate::reserve::{ExitId, JunctionId, Reserve};
use kurbo::{Point, Rect, Vec2};
use std::collections::BTreeMap;

/// The length of each half of a new road, in spacings. One half follows the exit's angle, and the other the heading
/// on arrival.
const HALF_ROAD_LENGTH: f64 = 0.6;
/// How many points are tried in the search for a free position.
const SPIRAL_POINTS: i32 = 10_000;
/// The distance of the first of those points from the ideal position, in spacings.
const SPIRAL_SCALE: f64 = 0.2;

/// The smallest distance from a new junction to any other, in spacings.
const CLEARANCE: f64 = 0.75;

impl Layout {
    /// Returns this layout with the roads of `drive` added. `drive` is a sequence of connected roads. It is ignored
    /// unless it starts at a junction of this layout.
    pub fn extended(&self, reserve: &Reserve, drive: &[ExitId]) -> Self {
        let mut placed: BTreeMap<JunctionId, Point> = self.placed().collect();
        let mut taken = BoxIndex::of_points(&self.positions);
        let mut roads = self.roads.clone();
        for (index, &road) in drive.iter().enumerate() {
            let Some(&from) = placed.get(&reserve.origin(road)) else { break };
            roads.push(road);
            if !placed.contains_key(&reserve.exit(road).to) {
                let at =
                    self.free_position(&taken, self.ideal_position(reserve, &placed, from, &drive[index..]));
                taken.add(Rect::from_points(at, at));
                placed.insert(reserve.exit(road).to, at);
            }
        }
        let mut excerpt = Excerpt::of_roads(reserve, self.junctions[0], roads);
        excerpt.junctions = placed.keys().copied().collect();
        Self::new(reserve, excerpt, placed.into_values().collect(), Some((self.spacing, self.radius)))
    }

    /// Returns the ideal position for the far end of the first road in `onward`, following that road's angles. If
    /// the drive later reaches a junction that is already placed, the error at that junction is shared equally
    /// among the roads that lead to it.
    fn ideal_position(
        &self,
        reserve: &Reserve,
        placed: &BTreeMap<JunctionId, Point>,
        from: Point,
        onward: &[ExitId],
    ) -> Point {
        let displacement = |road: ExitId| {
            HALF_ROAD_LENGTH
                * self.spacing
                * (reserve.exit(road).angle.unit() + reserve.exit(road).heading.unit())
        };
        let mut end = from;
        let mut correction = Vec2::ZERO;
        for (&road, count) in onward.iter().zip(1..) {
            end += displacement(road);
            if let Some(&target) = placed.get(&reserve.exit(road).to) {
                correction = (target - end) / f64::from(count);
                break;
            }
        }
        from + displacement(onward[0]) + correction
    }

    /// Returns the first position on a spiral around `wanted` that is clear of other junctions.
    fn free_position(&self, taken: &BoxIndex, wanted: Point) -> Point {
        let side = 2.0 * CLEARANCE * self.spacing;
        let mut spiral = (0..SPIRAL_POINTS).map(f64::from).map(|turn| {
            wanted + SPIRAL_SCALE * self.spacing * turn.sqrt() * Vec2::from_angle(GOLDEN_ANGLE * turn)
        });
        spiral
            .find(|&at| taken.touching(Rect::from_center_size(at, (side, side))).next().is_none())
            .unwrap_or(wanted)
    }
}
