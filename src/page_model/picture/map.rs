//! The main picture of the map, in either the "Map" view or the "Trip only" view.

use super::camera::{WIDEST_SPACING, aimed, free_corner};
use super::canvas::{BackgroundKey, Picture, PictureInfo};
use super::request::PictureRequest;
use crate::layout::Layout;
use crate::page_model::layouts::{FittedLayout, LayoutKey};
use crate::page_model::overlay::Overlay;
use crate::page_model::solved::Solved;
use crate::scene::{
    self, Annotations, BackgroundPart, Camera, ForegroundPart, Lane, Palette, Progress, Scene, Shading,
    Style, Target, Tone, Viewport, Wedge,
};
use kurbo::{Point, Rect, Size};

/// A map with at most this many junctions needs no insets.
const SMALL_MAP: usize = 12;
/// The smallest scale that the user can zoom out to, relative to the scale that fits the map.
const MIN_ZOOM: f64 = 0.4;
/// Above this multiple of the fitted scale, so much of the map is hidden that the overview is shown.
const OVERVIEW_ZOOM: f64 = 1.6;

pub struct MapPicture<'a> {
    pub solved: &'a Solved,
    pub viewport: Viewport<'a>,
    pub annotations: Annotations,
    pub key: BackgroundKey,
    /// The rectangle that the `fitted` camera shows.
    pub bounds: Rect,
    fitted: Camera,
    shading: Option<Shading<'a>>,
    progress: Option<Progress<'a>>,
}

impl<'a> MapPicture<'a> {
    pub fn new(
        solved: &'a Solved,
        (FittedLayout { layout, bounds }, layout_key): (&'a FittedLayout, LayoutKey),
        request: &PictureRequest,
    ) -> Self {
        let style = Style::of_layout(solved.reserve(), layout);
        let annotations = annotations(solved, layout, style, request);
        let fitted = (style.fitted)(layout, *bounds, Size::new(request.width, request.height));
        let camera = aimed(solved, layout, &annotations, request, fitted);
        let (reserve, palette) = (solved.reserve(), Palette::new(request.dark));
        let viewport = Viewport { reserve, layout, style, camera, palette, is_export: request.is_export };
        let shading = solved
            .shading(&request.overlay)
            .filter(|_| annotations.lanes.is_empty() || !viewport.is_excerpt());
        let step = if let Overlay::Search { step, .. } = request.overlay { Some(step) } else { None };
        let coloured = shading.is_some().then_some((solved.revision, step));
        let progress = step.filter(|_| shading.is_some()).map(|step| Progress::at(solved.trace(), step));
        let signs =
            if style.background.contains(&BackgroundPart::StreetArrows) { solved.sign_revision } else { 0 };
        let key = BackgroundKey { layout: layout_key, dark: request.dark, coloured, signs };
        Self { solved, viewport, annotations, key, bounds: *bounds, fitted, shading, progress }
    }
}

impl Picture for MapPicture<'_> {
    fn camera(&self) -> Camera {
        self.viewport.camera
    }

    fn background(&self) -> (Scene, bool) {
        scene::background(&self.viewport, self.shading.as_ref())
    }

    fn background_key(&self) -> Option<BackgroundKey> {
        Some(self.key)
    }

    fn background_since(&self, earlier: BackgroundKey) -> Option<Scene> {
        let (progress, (revision, step)) = (self.progress.as_ref()?, earlier.coloured?);
        let is_same_search = revision == self.solved.revision
            && BackgroundKey { coloured: self.key.coloured, ..earlier } == self.key;
        let step = step.filter(|&step| is_same_search && step <= progress.step)?;
        Some(scene::spread(&self.viewport, self.shading.as_ref()?, progress, step))
    }

    fn foreground(&self) -> Scene {
        scene::foreground(&self.viewport, &self.annotations, self.progress.as_ref())
    }

    fn hit(&self, pixel: Point, slack: f64) -> Option<Target> {
        self.viewport.hit(&self.annotations, || self.foreground(), pixel, slack)
    }

    fn info(&self) -> PictureInfo {
        let Viewport { layout, style, camera, .. } = self.viewport;
        let (is_close, is_large) = (self.viewport.labels_turns(), layout.junctions().len() > SMALL_MAP);
        let is_worth_a_look =
            |wedge: Wedge| style.close_up_at_start || wedge.arrival.is_some() || self.annotations.keyed;
        PictureInfo {
            scales: [MIN_ZOOM * self.fitted.scale, WIDEST_SPACING / layout.spacing],
            wants_close_up: is_large && !is_close && self.annotations.wedge.is_some_and(is_worth_a_look),
            free_corner: free_corner(self.solved, layout, self.fitted),
            wants_overview: is_large && camera.scale > OVERVIEW_ZOOM * self.fitted.scale,
            is_close: is_close && style.draws(ForegroundPart::Junctions),
            ..PictureInfo::fixed(camera)
        }
    }
}

/// Returns the overlay's annotations, plus those for the selection and the pointer. The request may have been made
/// before the latest edit, so its ids are checked against the map.
fn annotations(solved: &Solved, layout: &Layout, style: &Style, request: &PictureRequest) -> Annotations {
    let reserve = solved.reserve();
    let exists = |target: &Target| match *target {
        Target::Landmark { .. } => true,
        Target::Junction { junction } => reserve.has_junction(junction),
        Target::Turn { arrival, exit, .. } => reserve.has_exit(arrival) && reserve.has_exit(exit),
        Target::Exit { exit }
        | Target::State { exit, .. }
        | Target::Angle { exit }
        | Target::Edge { arrival: exit, .. } => reserve.has_exit(exit),
    };
    let mut annotations = solved.annotations(&request.overlay, layout);
    let hides_handles = !style.handles_in_search && matches!(request.overlay, Overlay::Search { .. });
    annotations.selected = request
        .selected
        .filter(|&junction| reserve.has_junction(junction) && !request.is_export && !hides_handles);
    annotations.ring = request.ring.clone().filter(|ring| {
        reserve.has_exit(ring.exit) && Some(reserve.origin(ring.exit)) == annotations.selected
    });
    if let (Overlay::Trip { .. }, Some(explained), false) =
        (&request.overlay, solved.explanation(), request.is_export)
    {
        annotations.ghost = explained.ghost.iter().map(|&road| Lane::new(road, Tone::Ghost)).collect();
        annotations.marked = explained.turn;
        annotations.lit.extend(explained.road);
    }
    annotations.hovered = request.hovered.or(request.held).filter(exists);
    match (request.held.filter(exists), request.sketch) {
        (Some(Target::Edge { arrival, .. }), _) => {
            annotations.wait_at(reserve, layout, Wedge { arrival: Some(arrival), chosen: None });
        }
        (Some(Target::Junction { junction }), Some([x, y])) => {
            annotations.sketch = Some((junction, Point::new(x, y)));
        }
        _ => {}
    }
    annotations
}
