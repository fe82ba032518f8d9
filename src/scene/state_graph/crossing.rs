//! Draws the arrows that cross from layer 1 to layer 2 at the bird box.

use super::edges::{BOLD, line_width};
use super::graph::StateGraph;
use super::placement::is_free;
use super::shapes::Shapes;
use crate::scene::paint::{Scene, arrowhead, polygon};
use crate::scene::view::Labels;
use crate::search::State;
use kurbo::{CubicBez, ParamCurve, ParamCurveArclen, Point, Size, Vec2};

/// The cost of a point of an arrow that covers another state. This is the worst fault, because the arrow would seem
/// to belong to that state.
const STATE_COST: usize = 30;
/// The cost of a point that covers a label or is outside the layers.
const LABEL_COST: usize = 4;
/// The cost of an arrow's length, per straight distance between its ends.
const LENGTH_COST: f64 = 10.0;

impl StateGraph<'_> {
    /// Draws an arrow from a state at the bird box in layer 1 to the start of its turns in layer 2. A state gets an
    /// arrow if it is on the trip, on the path to the search's current state, or pointed at.
    pub(super) fn crossings(&self, first: &Shapes, second: &Shapes, labels_by_layer: &[Labels]) -> Scene {
        let (mut scene, color) = (Scene::default(), self.map.palette.back);
        let pointed = self.emphasis.pointed.as_ref().map(|pointed| pointed.0);
        let current = self.emphasis.progress.and_then(|progress| progress.current);
        // When the current state is in layer 2, follow its parents back to the state where the path left layer 1.
        let parent = |state: &State| {
            let progress = self.emphasis.progress.filter(|_| state.homeward())?;
            Some(progress.trace.candidate(*state, progress.step).came_from)
        };
        let before_current = std::iter::successors(current, parent);
        let mut states: Vec<State> =
            self.emphasis.bold.iter().copied().chain(pointed).chain(before_current).collect();
        states.retain(|state| !state.homeward() && state.leaves_homeward(self.part.reserve));
        states.sort_unstable();
        states.dedup();
        for state in states {
            let (Some(node), Some(landing)) = (first.node(state), second.landing(state)) else { continue };
            let curve =
                clearest_curve(state, [node.area.center(), landing], [first, second], labels_by_layer);
            let length = curve.arclen(0.1).max(2.0 * first.tag_height);
            let curve = curve.subsegment(0.6 * first.tag_height / length..1.0);
            let width = line_width(first) * if self.emphasis.bold.contains(&state) { BOLD } else { 1.3 };
            scene.stroke(curve, color, width);
            // The arrowhead is near the middle. At the end it would seem to point at the nearest state, but the edge
            // continues past that point.
            let half = curve.subsegment(0.0..0.55);
            let head = arrowhead(half.p3, (half.p3 - half.p2).normalize(), 0.3 * first.tag_height + width);
            scene.fill(polygon(head), color);
        }
        scene
    }
}

/// Tries several curves between two points, and returns the one with the lowest cost.
fn clearest_curve(
    state: State,
    [from, to]: [Point; 2],
    layers: [&Shapes; 2],
    labels_by_layer: &[Labels],
) -> CubicBez {
    // The angles to try between each end of the curve and the straight line, in radians.
    const END_ANGLES: [f64; 7] = [0.0, 0.45, -0.45, 0.9, -0.9, 1.35, -1.35];
    let handle = |lean: f64| 0.3 * from.distance(to) * Vec2::from_angle((to - from).atan2() + lean);
    let curves = END_ANGLES
        .map(|out| END_ANGLES.map(|back| CubicBez::new(from, from + handle(out), to - handle(back), to)));
    let paper = layers[0].outline.union(layers[1].outline).inset(-8.0);
    let point_cost = |at: Point| {
        let nodes = layers.iter().flat_map(|layer| &layer.nodes);
        let mut others = nodes.filter(|node| node.is_reachable && node.state != state);
        if others.any(|node| node.area.inflate(5.0, 5.0).contains(at)) {
            return STATE_COST;
        }
        let is_on_label = !labels_by_layer.iter().any(|room| is_free(room, at, Size::new(4.0, 4.0)));
        LABEL_COST * usize::from(is_on_label || !paper.contains(at))
    };
    let cost = |curve: &CubicBez| {
        // The points near the two ends are skipped, because every curve passes close to them.
        let overlap_cost: usize = (4..48).map(|step| point_cost(curve.eval(f64::from(step) / 50.0))).sum();
        overlap_cost + (LENGTH_COST * curve.arclen(1.0) / from.distance(to).max(1.0)) as usize
    };
    curves.into_iter().flatten().min_by_key(cost).unwrap_or(curves[0][0])
}
