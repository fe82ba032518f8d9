//! Assembles the picture of the state graph, one layer at a time, and finds what is under the pointer.

use super::layers::Layers;
use super::part::Part;
use super::shapes::Shapes;
use crate::scene::background::background;
use crate::scene::content::{Moment, Progress, Target};
use crate::scene::paint::Scene;
use crate::scene::parts::streets::footer;
use crate::scene::view::{ForegroundPart, Viewport};
use crate::search::{Edge, State};
use kurbo::{Point, Rect, Shape, Vec2};

/// The things to highlight on the state graph.
#[derive(Default)]
pub(crate) struct Emphasis<'a> {
    /// The search whose best times and edges are shown.
    pub progress: Option<Progress<'a>>,
    /// The states of a trip, in order. Their edges are drawn bold.
    pub bold: Vec<State>,
    /// The tractor's progress along `bold`.
    pub tractor: Option<Moment>,
    /// A state and a possible next one, whose turn is shown with its verdict.
    pub tried: Option<(State, State)>,
    /// The state that is pointed at, and the text of its label. The edges that leave this state are highlighted.
    pub pointed: Option<(State, String)>,
    pub hovered: Option<Target>,
}

pub(crate) struct StateGraph<'a> {
    pub part: Part<'a>,
    /// The ordinary map, seen through the camera of layer 1.
    pub map: Viewport<'a>,
    pub layers: Layers,
    /// A finished search of the whole graph, which shows which states are reachable.
    pub whole: Progress<'a>,
    pub emphasis: Emphasis<'a>,
}

impl StateGraph<'_> {
    /// Returns the shapes of the layers that are shown and not folded, in painting order: layer 2 and then layer 1.
    fn shapes(&self) -> Vec<Shapes> {
        let shown = [true, false].into_iter().filter(|&homeward| !homeward || self.layers.count > 1.0);
        let shown =
            shown.filter(|&homeward| self.layers.folded.is_none_or(|folded| folded.homeward != homeward));
        shown
            .map(|homeward| Shapes::new(&self.part, &self.map, &self.layers, &self.whole, homeward))
            .collect()
    }

    pub fn scene(&self) -> Scene {
        let (mut scene, layers) = (Scene::default(), self.shapes());
        if let Some(folded) = self.layers.folded {
            scene.append(self.strip(folded).faded(self.layers.phase(1.4, 2.0)));
        }
        let mut labels_by_layer = Vec::new();
        for layer in &layers {
            scene.append(self.paper(layer).faded(self.layers.phase(0.1, 0.7)));
            // The ordinary map fades out while the layer fades in.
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
            // The street names and the arrows between the layers avoid the discs.
            for disc in layer.discs.values() {
                labels
                    .keep_clear(Rect::from_center_size(disc.center, (1.5 * disc.radius, 1.5 * disc.radius)));
            }
            if self.map.style.names_streets_in_graph {
                self.street_names(layer, &mut labels);
            }
            details.append(labels.finish());
            scene.append(details.faded(self.layers.phase(0.7, 1.0)));
            labels_by_layer.push(labels);
        }
        if let [second, first] = &layers[..] {
            scene.append(self.crossings(first, second, &labels_by_layer).faded(self.layers.phase(1.7, 2.0)));
        }
        if self.map.style.draws(ForegroundPart::Credit) {
            footer::credit(&mut scene, &self.map);
        }
        scene
    }

    /// Returns the state, turn or junction at `pixel`. `slack` is the number of pixels by which the pointer may miss.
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

    /// Returns the position of a state's junction in the state's layer, in map units.
    pub fn position(&self, state: State) -> Option<Point> {
        let shift = if state != State::START && state.homeward() { self.layers.shift } else { Vec2::ZERO };
        Some(self.part.layout.position(state.junction(self.part.reserve))? + shift)
    }

    /// Returns every state that is drawn, with its pixel.
    pub fn states(&self) -> Vec<(State, Point)> {
        let nodes = self.shapes().into_iter().rev().flat_map(|layer| layer.nodes);
        nodes.map(|node| (node.state, node.area.center())).collect()
    }

    /// Returns every edge in the picture, with the state that it leaves.
    pub fn connections(&self) -> Vec<(State, Edge)> {
        self.shapes()
            .iter()
            .rev()
            .flat_map(|layer| self.turns(layer))
            .map(|(from, edge, _)| (from, edge))
            .collect()
    }
}
