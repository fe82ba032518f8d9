//! From a frame to a picture: which layout, through which camera, with what on it.

use super::aiming::{WIDEST_SPACING, aimed, free_corner};
use super::model::Model;
use super::{Camera, Frame, Framed, Overlay, Palette, Pane, SavedCamera, Scene, Sight, Studio, Target};
use crate::format::View;
use crate::layout::{Excerpt, Layout};
use crate::scene::{self, Annotations, Shading, Viewport, Wedge};
use kurbo::{Point, Rect, Size};

/// With the camera, this decides what the background looks like, so a painter can tell when to paint it again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Content {
    background_revision: u32,
    view: View,
    dark: bool,
    /// The revision and step that the background is shaded for.
    shaded: Option<(u32, Option<usize>)>,
}

pub struct Shot<'a> {
    pub(super) viewport: Viewport<'a>,
    pub(super) annotations: Annotations,
    shading: Option<Shading<'a>>,
    /// For the overview, what the map pane sees.
    seen: Option<Rect>,
    /// `None` if the background is not worth keeping.
    pub content: Option<Content>,
    pub sight: Sight,
}

impl Shot<'_> {
    pub fn camera(&self) -> Camera {
        self.viewport.camera
    }

    /// The lower layer, and whether it is too heavy to paint on every frame.
    pub fn background(&self) -> (Scene, bool) {
        let (mut scene, heavy) = scene::background(&self.viewport, self.shading.as_ref());
        if self.seen.is_some() {
            scene.append(scene::miniature(&self.viewport, &self.annotations.lanes));
        }
        (scene, heavy)
    }

    pub fn foreground(&self) -> Scene {
        self.seen.map_or_else(
            || scene::foreground(&self.viewport, &self.annotations),
            |seen| scene::viewfinder(&self.viewport, seen),
        )
    }

    pub fn hit(&self, pixel: Point, slack: f64) -> Option<Target> {
        self.viewport.hit(&self.annotations, pixel, slack)
    }
}

impl Studio {
    /// `None` when there is nothing to show in that pane.
    pub fn shot(&mut self, frame: &Frame, pane: Pane) -> Option<Shot<'_>> {
        self.prepare(frame);
        let model = self.model.as_ref()?;
        let Framed { layout, bounds } =
            if frame.view == View::Map { self.map.as_ref()? } else { &self.route.as_ref()?.1 };
        let (reserve, palette) = (model.reserve(), Palette::new(frame.dark));
        let mut annotations = annotations(model, layout, frame);
        let fitted = Camera::fitting(layout, *bounds, Size::new(frame.width, frame.height));
        let mut viewport =
            Viewport { reserve, layout, camera: aimed(model, layout, &annotations, frame, fitted), palette };
        let mut sight = Sight {
            camera: saved(viewport.camera),
            scales: [0.4 * fitted.scale, WIDEST_SPACING / layout.spacing],
            wants_close_up: annotations.wedge.is_some()
                && !viewport.labels_turns()
                && layout.junctions().len() > 12,
            free_corner: free_corner(model, layout, fitted),
            wants_overview: viewport.camera.scale > 1.6 * fitted.scale && layout.junctions().len() > 12,
            is_close: viewport.labels_turns(),
        };
        let mut shading = model.shading(&frame.overlay);
        let step = if let Overlay::Search { step } = frame.overlay { Some(step) } else { None };
        let shaded = shading.is_some().then_some((self.revision, step));
        let mut content = Some(Content {
            background_revision: self.background_revision,
            view: frame.view,
            dark: frame.dark,
            shaded,
        });
        let mut seen = None;
        match pane {
            Pane::Map => {}
            Pane::Overview { side } => {
                seen = Some(viewport.camera.area(0.0));
                let scale = (f64::from(side) - 24.0) / bounds.size().max_side();
                viewport.camera =
                    Camera { centre: bounds.center(), scale, size: Size::new(side.into(), side.into()) };
                sight.camera = saved(viewport.camera);
                content = content.map(|content| Content {
                    shaded: Some((self.revision, Some(annotations.lanes.len()))),
                    ..content
                });
                shading = None;
            }
            Pane::CloseUp { side } => {
                let wedge = annotations.wedge?;
                let alone =
                    Layout::of_excerpt(reserve, Excerpt::of_roads(reserve, wedge.junction(reserve), []));
                viewport.layout = self.close_up.insert(alone);
                let (size, scale) =
                    (Size::new(side.into(), side.into()), f64::from(side) * 0.056 / viewport.layout.radius);
                viewport.camera = Camera { centre: viewport.layout.positions()[0], scale, size };
                annotations = Annotations {
                    keyed: annotations.keyed,
                    lit: wedge.chosen.into_iter().collect(),
                    ..Annotations::empty(annotations.limits)
                };
                annotations.wait_at(reserve, viewport.layout, wedge);
                (shading, content) = (None, None);
            }
        }
        Some(Shot { viewport, annotations, shading, seen, content, sight })
    }

    /// Brings the previewed trip and the route view up to date with a frame.
    fn prepare(&mut self, frame: &Frame) {
        let Some(model) = &mut self.model else { return };
        if let Overlay::Preview { limits } = frame.overlay {
            model.prepare_preview(limits);
        }
        if frame.view == View::Map || (frame.held.is_some() && self.route.is_some()) {
            return;
        }
        let reserve = model.reserve();
        let excerpt =
            model.excerpt(&frame.overlay, frame.selected.filter(|&junction| reserve.has_junction(junction)));
        if self.route.as_ref().is_none_or(|(shown, _)| *shown != excerpt) {
            self.route = Some((excerpt.clone(), Framed::new(reserve, Layout::of_excerpt(reserve, excerpt))));
            self.background_revision += 1;
        }
    }
}

fn saved(camera: Camera) -> SavedCamera {
    SavedCamera { x: camera.centre.x, y: camera.centre.y, scale: camera.scale }
}

/// The overlay's annotations, with what the pointer is doing. The page's ids may be older than the map.
fn annotations(model: &Model, layout: &Layout, frame: &Frame) -> Annotations {
    let reserve = model.reserve();
    let exists = |target: &Target| match *target {
        Target::Junction { junction } => reserve.has_junction(junction),
        Target::Exit { exit } | Target::Angle { exit } | Target::Edge { arrival: exit, .. } => {
            reserve.has_exit(exit)
        }
    };
    let mut annotations = model.annotations(&frame.overlay, layout);
    annotations.selected = frame.selected.filter(|&junction| reserve.has_junction(junction));
    annotations.hovered = frame.hovered.or(frame.held).filter(exists);
    match (frame.held.filter(exists), frame.sketch) {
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
