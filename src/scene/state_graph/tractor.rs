//! Draws the tractor on the state graph. It drives along the trip's edges, and stops beside each state.

use super::edges::along;
use super::graph::StateGraph;
use super::placement::{beside, directions, is_free};
use super::shapes::Shapes;
use crate::scene::paint::{Scene, sprites};
use crate::scene::view::Labels;
use crate::search::State;
use kurbo::{Point, Rect, Size, Vec2};
use std::collections::BTreeMap;

/// The fraction of an edge over which the tractor moves between the edge and a stop beside it.
const APPROACH_FRACTION: f64 = 0.3;
/// The fractions of an edge that the tractor covers while it turns, and while it drives along the road.
const TURN_FRACTION: f64 = 0.3;
const ROAD_FRACTION: f64 = 0.7;
/// The number of distances from a state at which to look for a stop.
const STOP_DISTANCES: u8 = 16;

impl StateGraph<'_> {
    pub(super) fn tractor(&self, layer: &Shapes, labels: &mut Labels) -> Option<Scene> {
        let (bold, size) = (&self.emphasis.bold, 1.3 * layer.tag_height);
        let moment = self.emphasis.tractor?;
        let leg = moment.edge()?;
        // Reserve every stop of the trip, so that no label moves while the tractor drives.
        let extent = Size::new(1.15 * size, 1.15 * size);
        let stops: BTreeMap<_, _> = (bold.iter().enumerate())
            .filter_map(|(leg, &state)| Some((leg, stop(layer, labels, state, extent)?)))
            .collect();
        for &at in stops.values() {
            labels.keep_clear(Rect::from_center_size(at, extent));
        }
        let before = leg.checked_sub(1);
        let share = if leg < moment.leg {
            1.0
        } else {
            TURN_FRACTION * moment.turned + ROAD_FRACTION * moment.driven
        };
        let (mut at, facing) =
            along(&layer.edge(before.map_or(State::START, |leg| bold[leg]), *bold.get(leg)?)?, share);
        for (leg, distance) in [(before, share), (Some(leg), 1.0 - share)] {
            if let Some(&stop) = leg.and_then(|leg| stops.get(&leg)) {
                at = stop.lerp(at, (distance / APPROACH_FRACTION).min(1.0));
            }
        }
        Some(sprites::placed(sprites::tractor(), at, facing, size))
    }
}

/// Returns the free place nearest to a state where the tractor can stop. Places ahead of the state are preferred.
fn stop(layer: &Shapes, labels: &Labels, state: State, extent: Size) -> Option<Point> {
    let node = layer.node(state)?;
    let heading = layer.lane_to(node).last()?.1;
    let mut sides: Vec<Vec2> = directions().collect();
    sides.sort_by(|a, b| b.dot(heading).total_cmp(&a.dot(heading)));
    let both = extent + node.footprint.size();
    let ring = |gap: u8| {
        let gap = 1.0 + f64::from(gap) * 0.3 * layer.tag_height;
        sides.iter().map(move |&away| beside(node.area.center() + gap * away, away, both))
    };
    (0..STOP_DISTANCES).flat_map(ring).find(|&at| is_free(labels, at, extent))
}
