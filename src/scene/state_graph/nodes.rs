//! Draws the nodes of the state graph (the states and the start), and the discs and numbers of the junctions.

use super::edges::{UNREACHABLE_OPACITY, along};
use super::graph::StateGraph;
use super::placement::{clearest, directions, is_free, text_extent};
use super::shapes::{Shapes, number_size};
use crate::scene::content::Shade;
use crate::scene::paint::Scene;
use crate::scene::parts::state_tag;
use crate::scene::view::{Label, Labels};
use crate::search::State;
use kurbo::{Circle, Point, Rect, Vec2};

impl StateGraph<'_> {
    pub(super) fn shade(&self, state: State) -> Shade {
        self.emphasis.progress.map_or(Shade::Unseen, |progress| progress.shade(state))
    }

    /// Draws each junction's disc. The border is dashed if some of the junction's roads are not in the picture.
    pub(super) fn discs(&self, layer: &Shapes) -> Scene {
        let (mut scene, palette, reserve) = (Scene::default(), self.map.palette, self.part.reserve);
        let growth = self.layers.phase(0.0, 0.55) as f32;
        for (&junction, &disc) in &layer.discs {
            scene.fill(disc, palette.paper);
            scene.fill(
                disc,
                if junction == reserve.bird_box() {
                    palette.wedge.faded(0.26 * growth)
                } else {
                    palette.tree.faded(0.45 * growth)
                },
            );
            let has_hidden_roads = reserve.originals(junction).any(|exit| !layer.lanes.contains_key(&exit));
            scene.dashed(
                disc,
                palette.faint_ink.faded(1.0 - 0.7 * growth),
                1.0,
                has_hidden_roads.then_some([3.0, 5.0]),
            );
        }
        scene
    }

    /// Writes each junction's number in its disc, as far from the turns as possible.
    pub(super) fn junction_numbers(&self, layer: &Shapes, labels: &mut Labels) -> Scene {
        let mut scene = Scene::default();
        let turns = self
            .turns(layer)
            .into_iter()
            .filter(|turn| self.is_reachable(turn.0) && !self.is_early_return(turn.0));
        let mut obstacles: Vec<Point> = turns
            .flat_map(|(.., turn)| (0..=8).map(move |eighth| along(&turn, f64::from(eighth) / 8.0).0))
            .collect();
        let corners = |Rect { x0, y0, x1, y1 }| [(x0, y0), (x1, y0), (x0, y1), (x1, y1)].map(Point::from);
        obstacles
            .extend(layer.nodes.iter().filter(|node| node.is_reachable).flat_map(|node| corners(node.area)));
        obstacles.extend(
            layer
                .start()
                .into_iter()
                .flat_map(|area| directions().map(move |away| area.center() + 0.6 * area.height() * away)),
        );
        for (&junction, disc) in &layer.discs {
            let Circle { center: centre, radius } = *disc;
            let (text, size) = (junction.to_string(), number_size(junction, disc));
            let extent = text_extent(&text, size);
            let ring = |share: f64| {
                directions().map(move |away| centre + share * (radius - 0.5 * extent.width) * away)
            };
            let fits = |&at: &Point| is_free(labels, at, extent);
            let near: Vec<Point> =
                obstacles.iter().copied().filter(|at| at.distance(centre) < 1.3 * radius).collect();
            let inside = [centre].into_iter().chain([0.4, 0.75, 1.0].into_iter().flat_map(ring));
            // The start's tag can fill a small disc, so the number may have to go outside.
            let mut outside = (5..20).flat_map(|fourths| ring(f64::from(fourths) / 4.0));
            let at = clearest(inside.filter(fits), &near, 0.62 * size)
                .or_else(|| outside.find(fits))
                .unwrap_or(centre);
            let at = centre.lerp(at, self.layers.phase(0.4, 0.9));
            labels.keep_clear(Rect::from_center_size(at, extent));
            scene.text(at, text, size, self.map.palette.ink);
        }
        scene
    }

    /// Draws each state's tag, a best time that has just been replaced, and the label of the state that is pointed
    /// at.
    pub(super) fn nodes(&self, layer: &Shapes, labels: &mut Labels) -> Scene {
        let (mut scene, palette) = (Scene::default(), self.map.palette);
        if let Some(area) = layer.start() {
            state_tag::draw(&mut scene, palette, area, palette.out, Shade::Settled, Some(0));
        }
        let mut nodes: Vec<_> = layer.nodes.iter().collect();
        nodes.sort_by_key(|node| (node.is_reachable, self.shade(node.state)));
        for node in nodes {
            let (mut tag, state, margin) = (Scene::default(), node.state, 0.2 * layer.tag_height);
            let (color, ring) =
                (state_tag::layer_color(palette, state.homeward()), node.area.inflate(margin, margin));
            if self.emphasis.pointed.as_ref().is_some_and(|pointed| pointed.0 == state) {
                scene.fill(ring.inflate(2.0, 2.0).to_rounded_rect(2.0 * margin), palette.glow.faded(0.55));
            }
            let minutes = self.emphasis.progress.and_then(|progress| progress.minutes(state));
            let shrunk = if node.is_reachable { 0.0 } else { -0.12 * layer.tag_height };
            state_tag::draw(
                &mut tag,
                palette,
                node.area.inflate(shrunk, shrunk),
                color,
                self.shade(state),
                minutes,
            );
            scene.append(tag.faded(if node.is_reachable {
                1.0
            } else {
                2.0 * f64::from(UNREACHABLE_OPACITY)
            }));
        }
        if let Some((state, beaten)) = self.emphasis.progress.and_then(|progress| progress.improved())
            && let Some(node) = layer.node(state)
        {
            // Keep the old time away from the lane's outer side, where the road's time is written.
            let outer = layer.lane_to(node).last().map_or(Vec2::ZERO, |(_, onward)| onward.turn_90());
            state_tag::draw_old_time(&mut scene, palette, node.area, outer, beaten.minutes, labels);
        }
        if let Some((node, name)) =
            self.emphasis.pointed.as_ref().and_then(|(state, name)| Some((layer.node(*state)?, name)))
        {
            let label =
                Label::new(name.clone(), (0.6 * layer.tag_height).max(12.0), palette.paper, palette.ink);
            let ring = |distance: f64| {
                directions().map(move |away| (node.area.center() + distance * layer.tag_height * away, away))
            };
            labels.place_or_overlap(label, [0.9, 1.4, 2.0, 2.8, 3.8, 5.0].into_iter().flat_map(ring));
        }
        scene
    }
}
