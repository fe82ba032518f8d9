//! The whole picture, sheet by sheet.

use super::layers::Layers;
use super::part::Part;
use super::shapes::Shapes;
use crate::scene::background::background;
use crate::scene::content::{Moment, Progress, Target};
use crate::scene::paint::Scene;
use crate::scene::parts::streets::footer;
use crate::scene::view::Viewport;
use crate::search::{Edge, State};
use kurbo::{Point, Shape, Vec2};

/// What is brought out on the bare graph.
#[derive(Default)]
pub(crate) struct Emphasis<'a> {
    /// The search whose minutes and arcs are shown.
    pub progress: Option<Progress<'a>>,
    /// Consecutive states of a trip.
    pub bold: Vec<State>,
    /// Where the tractor is among those.
    pub tractor: Option<Moment>,
    /// A state and a possible next one, whose turn is shown with its verdict.
    pub tried: Option<(State, State)>,
    /// A state that is named in words, and has its arcs lit.
    pub pointed: Option<(State, String)>,
    pub hovered: Option<Target>,
}

pub(crate) struct StateGraph<'a> {
    pub part: Part<'a>,
    /// The closed map, through the camera of the first sheet.
    pub map: Viewport<'a>,
    pub layers: Layers,
    /// A finished, exhaustive search, which tells what can be reached.
    pub whole: Progress<'a>,
    pub emphasis: Emphasis<'a>,
}

impl StateGraph<'_> {
    /// The sheets that are out and open, the lowest first.
    fn shapes(&self) -> Vec<Shapes> {
        let out = [true, false].into_iter().filter(|&homeward| !homeward || self.layers.count > 1.0);
        let out = out.filter(|&homeward| self.layers.folded.is_none_or(|folded| folded.homeward != homeward));
        out.map(|homeward| Shapes::new(&self.part, &self.map, &self.layers, &self.whole, homeward)).collect()
    }

    pub fn scene(&self) -> Scene {
        let (mut scene, layers) = (Scene::default(), self.shapes());
        if let Some(folded) = self.layers.folded {
            scene.append(self.strip(folded).faded(self.layers.phase(1.4, 2.0)));
        }
        let mut rooms = Vec::new();
        for layer in &layers {
            scene.append(self.paper(layer).faded(self.layers.phase(0.1, 0.7)));
            if self.layers.count < 0.7 {
                scene.append(background(&self.map, None).0.faded(1.0 - self.layers.phase(0.1, 0.7)));
            }
            let mut labels = layer.room(self.map.camera.size);
            scene.append(self.discs(layer));
            scene.append(self.edges(layer));
            let mut details = self.signs(layer, &mut labels);
            scene.append(self.junction_numbers(layer, &mut labels));
            details.append(self.landmarks(layer, &mut labels));
            details.append(self.tractor(layer, &mut labels).unwrap_or_default());
            details.append(self.nodes(layer, &mut labels));
            details.append(self.verdict(layer, &mut labels));
            details.append(self.turn_weights(layer, &mut labels));
            details.append(self.weights(layer, &mut labels));
            self.street_names(layer, &mut labels);
            details.append(labels.finish());
            scene.append(details.faded(self.layers.phase(0.7, 1.0)));
            rooms.push(labels);
        }
        if let [second, first] = &layers[..] {
            scene.append(self.crossings(first, second, &rooms).faded(self.layers.phase(1.7, 2.0)));
        }
        footer::credit(&mut scene, &self.map);
        scene
    }

    /// `slack` is how many pixels a pointer may miss by.
    pub fn hit(&self, pixel: Point, slack: f64) -> Option<Target> {
        let layer = self.shapes().into_iter().rfind(|layer| layer.outline.contains(pixel))?;
        let near = layer.nodes.iter().filter(|node| node.area.inflate(slack, slack).contains(pixel));
        let state = near
            .min_by_key(|node| (!node.is_reachable, node.area.center().distance(pixel) as u32))
            .map(|node| node.state);
        state
            .map(|state| Target::State { exit: state.exit(), homeward: state.homeward() })
            .or_else(|| self.turn_at(&layer, pixel, slack))
            .or_else(|| {
                let (&junction, _) = layer.discs.iter().find(|(_, disc)| disc.contains(pixel))?;
                Some(Target::Junction { junction })
            })
    }

    /// Where a state is drawn, in map units.
    pub fn position(&self, state: State) -> Option<Point> {
        let shift = if state != State::START && state.homeward() { self.layers.shift } else { Vec2::ZERO };
        Some(self.part.layout.position(state.junction(self.part.reserve))? + shift)
    }

    /// Every state that is drawn, with its pixel.
    pub fn states(&self) -> Vec<(State, Point)> {
        let nodes = self.shapes().into_iter().rev().flat_map(|layer| layer.nodes);
        nodes.map(|node| (node.state, node.area.center())).collect()
    }

    /// Every arc that is drawn, with the state that it leaves.
    pub fn connections(&self) -> Vec<(State, Edge)> {
        self.shapes()
            .iter()
            .rev()
            .flat_map(|layer| self.turns(layer))
            .map(|(from, edge, _)| (from, edge))
            .collect()
    }
}
