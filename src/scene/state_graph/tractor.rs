//! The tractor on the state graph. It drives along the arcs, and waits beside each state.

use super::edges::along;
use super::graph::StateGraph;
use super::room::{beside, directions, is_free};
use super::shapes::Shapes;
use crate::scene::paint::{Scene, sprites};
use crate::scene::view::Labels;
use crate::search::State;
use kurbo::{Point, Rect, Size, Vec2};
use std::collections::BTreeMap;

/// The share of an arc over which it leaves a stop, or pulls in to one.
const PULLING_IN: f64 = 0.3;

impl StateGraph<'_> {
    pub(super) fn tractor(&self, layer: &Shapes, labels: &mut Labels) -> Option<Scene> {
        let (bold, size) = (&self.emphasis.bold, 1.3 * layer.tag_height);
        let moment = self.emphasis.tractor?;
        let leg = moment.edge()?;
        // All are kept clear, so that no label moves while it drives.
        let extent = Size::new(1.15 * size, 1.15 * size);
        let stops: BTreeMap<_, _> = (bold.iter().enumerate())
            .filter_map(|(leg, &state)| Some((leg, stop(layer, labels, state, extent)?)))
            .collect();
        for &at in stops.values() {
            labels.keep_clear(Rect::from_center_size(at, extent));
        }
        let before = leg.checked_sub(1);
        let share = if leg < moment.leg { 1.0 } else { 0.3 * moment.turned + 0.7 * moment.driven };
        let (mut at, facing) =
            along(&layer.edge(before.map_or(State::START, |leg| bold[leg]), *bold.get(leg)?)?, share);
        for (leg, distance) in [(before, share), (Some(leg), 1.0 - share)] {
            if let Some(&stop) = leg.and_then(|leg| stops.get(&leg)) {
                at = stop.lerp(at, (distance / PULLING_IN).min(1.0));
            }
        }
        Some(sprites::placed(sprites::tractor(), at, facing, size))
    }
}

/// The nearest free place, ahead of the state if it can be.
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
    (0..16).flat_map(ring).find(|&at| is_free(labels, at, extent))
}
