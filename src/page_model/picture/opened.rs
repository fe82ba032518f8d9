//! The main picture while the map is opened up into its state graph.

use super::canvas::{Picture, PictureInfo};
use super::request::{Aim, PictureRequest};
use crate::layout::Layout;
use crate::page_model::layouts::FittedLayout;
use crate::page_model::overlay::Overlay;
use crate::page_model::solved::Solved;
use crate::page_model::words;
use crate::reserve::JunctionId;
use crate::scene::{
    Camera, Emphasis, ForegroundPart, Layers, NeededLayers, Palette, Part, Progress, Scene, StateGraph,
    Style, Target, Viewport,
};
use crate::search::{State, legal_path};
use kurbo::{Point, Size};

/// The radius of a junction's disc, in pixels, at which the times inside it are easy to read.
const READABLE_DISC: f64 = 60.0;
/// The radius of a junction's disc, in pixels, at which zooming in stops.
const LARGEST_DISC: f64 = 260.0;
/// The height in pixels of the line that credits the source of a real place.
const CREDIT_HEIGHT: f64 = 18.0;
/// The height in pixels of the page's legend.
const LEGEND_HEIGHT: f64 = 42.0;
/// The width in pixels below which the legend wraps onto more lines.
const NARROW_WIDTH: f64 = 540.0;
/// The height in pixels of the wrapped legend.
const NARROW_LEGEND_HEIGHT: f64 = 58.0;
/// The smallest scale that the user can zoom out to, relative to the scale that fits the graph.
const MIN_ZOOM: f64 = 0.6;

pub struct StateGraphPicture<'a>(pub StateGraph<'a>);

impl<'a> StateGraphPicture<'a> {
    pub fn new(
        solved: &'a Solved,
        FittedLayout { layout, bounds }: &'a FittedLayout,
        request: &PictureRequest,
    ) -> Self {
        let (reserve, emphasis) = (solved.reserve(), emphasis(solved, request));
        let focus = focus(&emphasis);
        let part = Part::new(reserve, layout, centre(solved, request));
        let size = Size::new(request.width, request.height);
        // Leave room for the page's legend at the bottom. An export has its legend outside the picture.
        let footer = match request.aim {
            Aim::Fit | Aim::Area { .. } if request.is_export => 0.0,
            _ if size.width < NARROW_WIDTH => NARROW_LEGEND_HEIGHT,
            _ => LEGEND_HEIGHT,
        };
        let (style, palette) = (Style::of_layout(reserve, layout), Palette::new(request.dark));
        let footer = footer + if style.draws(ForegroundPart::Credit) { CREDIT_HEIGHT } else { 0.0 };
        let closed = (style.fitted)(layout, *bounds, size);
        let layers =
            Layers::new(&part, request.layers.min(2.0), closed, footer, needed(solved, request, &emphasis));
        let (camera, is_export) = (layers.fitted, request.is_export);
        let map = Viewport { reserve, layout, style, camera, palette, is_export };
        let whole = Progress::finished(solved.exhaustive_trace());
        let mut graph = StateGraph { part, map, layers, whole, emphasis };
        graph.map.camera = aimed(&graph, layout, request.aim, focus);
        Self(graph)
    }
}

/// Returns the junction around which a large map's state graph is drawn.
pub fn centre(solved: &Solved, request: &PictureRequest) -> JunctionId {
    let reserve = solved.reserve();
    let selected = request.selected.filter(|&junction| reserve.has_junction(junction));
    selected.unwrap_or_else(|| focus(&emphasis(solved, request)).junction(reserve))
}

/// Returns the current state of the search or of the tractor.
fn focus(emphasis: &Emphasis<'_>) -> State {
    let driven =
        emphasis.tractor.and_then(|moment| (moment.leg + usize::from(moment.driven > 0.5)).checked_sub(1));
    let current = emphasis.progress.and_then(|progress| progress.current);
    current.or(driven.and_then(|leg| emphasis.bold.get(leg).copied())).unwrap_or(State::START)
}

/// Returns which layers the picture must show.
fn needed(solved: &Solved, request: &PictureRequest, emphasis: &Emphasis<'_>) -> NeededLayers {
    let reserve = solved.reserve();
    if let Overlay::Search { step, .. } = request.overlay
        && solved.trace().box_first_reached(reserve).is_none_or(|reached| step < reached)
    {
        return NeededLayers::First;
    }
    let driven = emphasis.tractor.and_then(|moment| emphasis.bold.get(moment.edge()?));
    let current = emphasis.progress.and_then(|progress| progress.current);
    let busy = driven.map(|state| state.homeward()).or(current.map(|state| state.leaves_homeward(reserve)));
    let Some(busy) = busy.filter(|_| !request.is_export) else { return NeededLayers::Both };
    // The turns from an arrival at the bird box are in layer 2, so pointing at that arrival must not switch layers.
    let pointed = emphasis.pointed.as_ref().map(|pointed| pointed.0);
    let elsewhere = pointed.filter(|state| state.homeward() == state.leaves_homeward(reserve));
    NeededLayers::Preferring { homeward: elsewhere.map_or(busy, State::homeward) }
}

fn aimed(graph: &StateGraph<'_>, layout: &Layout, aim: Aim, focus: State) -> Camera {
    let fitted = graph.layers.fitted;
    let readable = fitted.scale.max(READABLE_DISC / graph.part.disc_radius);
    let (centre, scale) = match aim {
        Aim::Free { camera } => (Some(Point::new(camera.x, camera.y)), camera.scale),
        Aim::Follow { scale: Some(scale) } => (graph.position(focus), scale),
        // A partial graph is already centred on the junction of interest.
        _ if graph.part.centre.is_some() => return fitted,
        Aim::Fit | Aim::Area { .. } => return fitted,
        Aim::Junction { junction } => (layout.position(junction), readable),
        Aim::Follow { scale: None } => (graph.position(focus), readable),
    };
    centre.map_or(fitted, |centre| Camera { centre, scale, ..fitted })
}

fn emphasis<'a>(solved: &'a Solved, request: &PictureRequest) -> Emphasis<'a> {
    let reserve = solved.reserve();
    let whole = Progress::finished(solved.exhaustive_trace());
    let mut emphasis = Emphasis { hovered: request.hovered, ..Emphasis::default() };
    match request.overlay {
        Overlay::Trip { step } => {
            emphasis.progress = Some(whole);
            emphasis.bold = solved.legs().iter().map(|leg| leg.state).collect();
            emphasis.tractor = Some(solved.timeline.moment(step));
        }
        Overlay::Search { step, quiet } => {
            let progress = Progress::at(solved.trace(), step);
            emphasis.progress = Some(progress);
            emphasis.bold = progress.trace.traced(step).to_vec();
            if let Some(next) = progress.trace.event(step).tried() {
                emphasis.tried = progress.current.filter(|_| !quiet).map(|current| (current, next));
            }
        }
        Overlay::Arrival { exit, homeward, next } if reserve.has_exit(exit) => {
            let state = State::new(exit, homeward);
            emphasis.progress = Some(Progress {
                current: Some(state).filter(|&state| whole.minutes(state).is_some()),
                ..whole
            });
            emphasis.tried =
                next.filter(|&next| reserve.has_exit(next)).map(|next| (state, state.then(reserve, next)));
            emphasis.pointed = Some((state, words::road(reserve, exit))).filter(|_| next.is_none());
        }
        Overlay::Drive { ref exits, .. } => {
            emphasis.bold = legal_path(reserve, exits);
            emphasis.progress = Some(whole);
        }
        _ => {}
    }
    if let Some(Target::State { exit, homeward }) = request.hovered
        && reserve.has_exit(exit)
    {
        let (state, road) = (State::new(exit, homeward), words::road(reserve, exit));
        let name = match emphasis.progress.and_then(|progress| progress.minutes(state)) {
            Some(minutes) => format!("{road}, after {}", reserve.duration(minutes)),
            None if whole.minutes(state).is_none() => format!("{road}, never reached"),
            None => road,
        };
        emphasis.pointed = Some((state, name));
    }
    emphasis
}

impl Picture for StateGraphPicture<'_> {
    fn camera(&self) -> Camera {
        self.0.map.camera
    }

    fn background(&self) -> (Scene, bool) {
        (Scene::default(), false)
    }

    fn foreground(&self) -> Scene {
        self.0.scene()
    }

    fn hit(&self, pixel: Point, slack: f64) -> Option<Target> {
        self.0.hit(pixel, slack)
    }

    fn info(&self) -> PictureInfo {
        let fitted = self.0.layers.fitted.scale;
        PictureInfo {
            scales: [MIN_ZOOM * fitted, fitted.max(LARGEST_DISC / self.0.part.disc_radius)],
            is_close: true,
            part_round: self.0.part.centre,
            ..PictureInfo::fixed(self.camera())
        }
    }
}
