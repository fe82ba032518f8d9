//! The arrow from the first sheet to the second.

use super::edges::line_width;
use super::graph::StateGraph;
use super::room::is_free;
use super::shapes::Shapes;
use crate::scene::paint::{Scene, arrowhead, polygon};
use crate::scene::view::Labels;
use crate::search::State;
use kurbo::{CubicBez, ParamCurve, ParamCurveArclen, Point, Size, Vec2};

impl StateGraph<'_> {
    /// From an arrival at the bird box to where its turns begin, when the trip or the search passes through it.
    pub(super) fn crossings(&self, first: &Shapes, second: &Shapes, rooms: &[Labels]) -> Scene {
        let (mut scene, color) = (Scene::default(), self.map.palette.back);
        let pointed = self.emphasis.pointed.as_ref().map(|pointed| pointed.0);
        let current = self.emphasis.progress.and_then(|progress| progress.current);
        // Once the search is on the second sheet, the arrow shows how it got there.
        let earlier = |state: &State| {
            let progress = self.emphasis.progress.filter(|_| state.homeward())?;
            Some(progress.trace.candidate(*state, progress.step).came_from)
        };
        let before_current = std::iter::successors(current, earlier);
        let mut states: Vec<State> =
            self.emphasis.bold.iter().copied().chain(pointed).chain(before_current).collect();
        states.retain(|state| !state.homeward() && state.leaves_homeward(self.part.reserve));
        states.sort_unstable();
        states.dedup();
        for state in states {
            let (Some(node), Some(landing)) = (first.node(state), second.landing(state)) else { continue };
            let curve = clearest_curve(state, [node.area.center(), landing], [first, second], rooms);
            let length = curve.arclen(0.1).max(2.0 * first.tag_height);
            let curve = curve.subsegment(0.6 * first.tag_height / length..1.0);
            let width = line_width(first) * if self.emphasis.bold.contains(&state) { 2.6 } else { 1.3 };
            scene.stroke(curve, color, width);
            // The arc goes on past the landing, where a head would seem to point at the nearest square.
            let half = curve.subsegment(0.0..0.55);
            let head = arrowhead(half.p3, (half.p3 - half.p2).normalize(), 0.3 * first.tag_height + width);
            scene.fill(polygon(head), color);
        }
        scene
    }
}

fn clearest_curve(state: State, [from, to]: [Point; 2], layers: [&Shapes; 2], rooms: &[Labels]) -> CubicBez {
    // Each end leans from the straight line by so many radians.
    const LEANS: [f64; 7] = [0.0, 0.45, -0.45, 0.9, -0.9, 1.35, -1.35];
    let handle = |lean: f64| 0.3 * from.distance(to) * Vec2::from_angle((to - from).atan2() + lean);
    let curves =
        LEANS.map(|out| LEANS.map(|back| CubicBez::new(from, from + handle(out), to - handle(back), to)));
    let paper = layers[0].outline.union(layers[1].outline).inset(-8.0);
    let clash = |at: Point| {
        let nodes = layers.iter().flat_map(|layer| &layer.nodes);
        let mut others = nodes.filter(|node| node.is_reachable && node.state != state);
        if others.any(|node| node.area.inflate(5.0, 5.0).contains(at)) {
            return 30;
        }
        let is_on_label = !rooms.iter().any(|room| is_free(room, at, Size::new(4.0, 4.0)));
        4 * usize::from(is_on_label || !paper.contains(at))
    };
    let cost = |curve: &CubicBez| {
        let clashes: usize = (4..48).map(|step| clash(curve.eval(f64::from(step) / 50.0))).sum();
        clashes + (10.0 * curve.arclen(1.0) / from.distance(to).max(1.0)) as usize
    };
    curves.into_iter().flatten().min_by_key(cost).unwrap_or(curves[0][0])
}
