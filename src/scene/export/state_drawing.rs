//! The public API for drawing a map's state graph, which the command line also uses.

use super::frame::{Answer, Frame};
use super::legend::Symbol;
use crate::layout::Layout;
use crate::reserve::{JunctionId, Reserve, Timed};
use crate::scene::content::Progress;
use crate::scene::paint::Palette;
use crate::scene::state_graph::{Emphasis, Layers, Part, StateGraph};
use crate::scene::view::{Style, Viewport};
use crate::search::{State, Trace, Trip, best_trip};
use kurbo::Point;
use serde::Serialize;

/// A drawing of the graph that the search runs on, with each state's best time and the best trip. If the map has more
/// than 14 junctions or 22 roads, the drawing shows only the part around the bird box.
///
/// ```
/// let reserve = biotrip::read("2 2 90 180  1 2 10 0  1 1 15 180")?.reserve;
/// assert!(biotrip::StateDrawing::new(&reserve, None).svg().contains("after the bird box"));
/// # Ok::<(), biotrip::Diagnostic>(())
/// ```
pub struct StateDrawing<'a> {
    reserve: &'a Reserve,
    layout: Layout,
    trace: Trace,
    trip: Option<Trip>,
}

#[derive(Serialize)]
struct Graph {
    around: Option<JunctionId>,
    states: Vec<Node>,
    #[serde(rename = "arcs")]
    edges: Vec<Edge>,
}

#[derive(Serialize)]
struct Node {
    from: JunctionId,
    exit: u32,
    to: JunctionId,
    after_box: bool,
    #[serde(flatten)]
    time: Timed<Option<u64>>,
    x: f64,
    y: f64,
}

/// An edge, whose ends are indices into the list of states. The start is not in that list, so its index is `None`.
#[derive(Serialize)]
struct Edge {
    from: Option<usize>,
    to: Option<usize>,
    #[serde(flatten)]
    time: Timed<u64>,
}

impl<'a> StateDrawing<'a> {
    /// Searches every reachable state, and lays out the graph. A small map uses `positions` in the same way as
    /// [`Drawing`](crate::Drawing).
    pub fn new(reserve: &'a Reserve, positions: Option<&[[f64; 2]]>) -> Self {
        let layout = if Part::is_whole(reserve) && Style::of(reserve).graph_uses_map_layout {
            Layout::of_map(reserve, positions)
        } else {
            Layout::of_excerpt(reserve, Part::excerpt(reserve, reserve.bird_box()))
        };
        Self { reserve, layout, trace: Trace::exhaustive(reserve), trip: best_trip(reserve) }
    }

    fn graph(&self) -> StateGraph<'_> {
        let Self { reserve, layout, .. } = self;
        let part = Part::new(reserve, layout, reserve.bird_box());
        let (layers, whole) = (Layers::for_print(&part), Progress::finished(&self.trace));
        let bold = self.trip.iter().flat_map(|trip| &trip.legs).map(|leg| leg.state).collect();
        let (style, camera) = (Style::of_layout(reserve, layout), layers.fitted);
        let map = Viewport { reserve, layout, style, camera, palette: &Palette::LIGHT, is_export: true };
        StateGraph {
            part,
            map,
            layers,
            whole,
            emphasis: Emphasis { progress: Some(whole), bold, ..Emphasis::default() },
        }
    }

    /// Returns an SVG document of both layers, with the answer and a legend below them.
    pub fn svg(&self) -> String {
        let (graph, minutes) = (self.graph(), self.trip.as_ref().map(|trip| trip.minutes));
        let mut legend = vec![Symbol::TimedState, Symbol::NeverReached];
        legend.extend(minutes.map(|_| Symbol::BestTrip));
        let answer = Some(Answer::new(self.reserve, minutes));
        Frame::new(graph.map.camera.size, graph.map.palette, answer, &legend, Vec::new())
            .svg(&[graph.scene()])
    }

    /// Returns the states and the edges as JSON. Each state has its pixel position in the SVG. The edges are in the
    /// field `arcs`.
    #[expect(clippy::missing_panics_doc, reason = "plain numbers always serialise")]
    pub fn json(&self) -> String {
        let (graph, reserve) = (self.graph(), self.reserve);
        let states = graph.states();
        let index_of = |wanted: State| states.iter().position(|&(state, _)| state == wanted);
        let nodes = states.iter().map(|&(state, Point { x, y })| Node {
            from: reserve.origin(state.exit()),
            exit: reserve.exit_number(state.exit()),
            to: state.junction(reserve),
            after_box: state.homeward(),
            time: Timed(reserve.unit(), graph.whole.minutes(state)),
            x,
            y,
        });
        let edges = graph.connections().into_iter().map(|(from, edge)| Edge {
            from: index_of(from),
            to: index_of(edge.to),
            time: Timed(reserve.unit(), edge.minutes),
        });
        let listed = Graph { around: graph.part.centre, states: nodes.collect(), edges: edges.collect() };
        serde_json::to_string(&listed).expect("plain data")
    }
}
