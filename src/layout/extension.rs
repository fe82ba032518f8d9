//! Adds roads to a layout of part of a map, and moves nothing that is there.

use super::{BoxIndex, Excerpt, Layout};
use crate::reserve::{ExitId, JunctionId, Reserve};
use kurbo::{Point, Rect, Vec2};
use std::collections::BTreeMap;

/// In spacings: how far a new junction keeps from the others.
const CLEARANCE: f64 = 0.75;

impl Layout {
    /// `drive` is roads one after another. It is left out unless it starts at a junction that is placed.
    pub fn extended(&self, reserve: &Reserve, drive: &[ExitId]) -> Self {
        let mut placed: BTreeMap<JunctionId, Point> = self.placed().collect();
        let mut taken = BoxIndex::of_points(&self.positions);
        let mut roads = self.roads.clone();
        for (index, &road) in drive.iter().enumerate() {
            let Some(&from) = placed.get(&reserve.origin(road)) else { break };
            roads.push(road);
            if !placed.contains_key(&reserve.exit(road).to) {
                let at = self.free_place(&taken, self.next_stop(reserve, &placed, from, &drive[index..]));
                taken.add(Rect::from_points(at, at));
                placed.insert(reserve.exit(road).to, at);
            }
        }
        let mut excerpt = Excerpt::of_roads(reserve, self.junctions[0], roads);
        excerpt.junctions = placed.keys().copied().collect();
        Self::new(reserve, excerpt, placed.into_values().collect(), Some((self.spacing, self.radius)))
    }

    /// Follows the first road's angles, bent by its share of what it takes to meet the next placed junction.
    fn next_stop(
        &self,
        reserve: &Reserve,
        placed: &BTreeMap<JunctionId, Point>,
        from: Point,
        onward: &[ExitId],
    ) -> Point {
        let stride = |road: ExitId| {
            0.6 * self.spacing * (reserve.exit(road).angle.unit() + reserve.exit(road).heading.unit())
        };
        let mut end = from;
        let correction = onward.iter().zip(1..).find_map(|(&road, count)| {
            end += stride(road);
            Some((*placed.get(&reserve.exit(road).to)? - end) / f64::from(count))
        });
        from + stride(onward[0]) + correction.unwrap_or_default()
    }

    /// The first clear place on a spiral round the wanted one.
    fn free_place(&self, taken: &BoxIndex, wanted: Point) -> Point {
        const GOLDEN_ANGLE: f64 = 2.399_963;
        let side = 2.0 * CLEARANCE * self.spacing;
        let mut spiral = (0..10_000)
            .map(f64::from)
            .map(|turn| wanted + 0.2 * self.spacing * turn.sqrt() * Vec2::from_angle(GOLDEN_ANGLE * turn));
        spiral
            .find(|&at| taken.touching(Rect::from_center_size(at, (side, side))).next().is_none())
            .unwrap_or(wanted)
    }
}
