//! From a frame to a picture: which layout, through which camera, with what on it.

use super::aiming::{WIDEST_SPACING, aimed, free_corner};
use super::model::Model;
use super::{Camera, Frame, Framed, Overlay, Palette, Pane, SavedCamera, Scene, Sight, Studio, Target};
use crate::format::View;
use crate::layout::{Excerpt, Layout};
use crate::scene::{self, Shading, Sheet, Steering, Story};
use kurbo::{Point, Rect, Size};

/// With the camera, this decides what the ground looks like, so a painter can tell when to paint it again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Content {
    ground_revision: u32,
    view: View,
    dark: bool,
    /// The revision and step that the ground is shaded for.
    shaded: Option<(u32, Option<usize>)>,
}

pub struct Shot<'a> {
    pub(super) sheet: Sheet<'a>,
    pub(super) story: Story,
    shading: Option<Shading<'a>>,
    /// For the overview, what the map pane sees.
    seen: Option<Rect>,
    /// `None` if the ground is not worth keeping.
    pub content: Option<Content>,
    pub sight: Sight,
}

impl Shot<'_> {
    pub fn camera(&self) -> Camera {
        self.sheet.camera
    }

    /// The lower layer, and whether it is too heavy to paint on every frame.
    pub fn ground(&self) -> (Scene, bool) {
        let (mut scene, heavy) = scene::ground(&self.sheet, self.shading.as_ref());
        if self.seen.is_some() {
            scene.append(scene::miniature(&self.sheet, &self.story.lanes));
        }
        (scene, heavy)
    }

    pub fn figures(&self) -> Scene {
        self.seen.map_or_else(
            || scene::figures(&self.sheet, &self.story),
            |seen| scene::viewfinder(&self.sheet, seen),
        )
    }

    pub fn hit(&self, pixel: Point, slack: f64) -> Option<Target> {
        self.sheet.hit(&self.story, pixel, slack)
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
        let mut story = story(model, layout, frame);
        let fitted = Camera::fitting(layout, *bounds, Size::new(frame.width, frame.height));
        let mut sheet =
            Sheet { reserve, layout, camera: aimed(model, layout, &story, frame, fitted), palette };
        let mut sight = Sight {
            camera: saved(sheet.camera),
            scales: [0.4 * fitted.scale, WIDEST_SPACING / layout.spacing],
            wants_close_up: story.steering.is_some()
                && !sheet.labels_turns()
                && layout.junctions().len() > 12,
            free_corner: free_corner(model, layout, fitted),
            wants_overview: sheet.camera.scale > 1.6 * fitted.scale && layout.junctions().len() > 12,
            is_close: sheet.labels_turns(),
        };
        let mut shading = model.shading(&frame.overlay);
        let step = if let Overlay::Search { step } = frame.overlay { Some(step) } else { None };
        let shaded = shading.is_some().then_some((self.revision, step));
        let mut content = Some(Content {
            ground_revision: self.ground_revision,
            view: frame.view,
            dark: frame.dark,
            shaded,
        });
        let mut seen = None;
        match pane {
            Pane::Map => {}
            Pane::Overview { side } => {
                seen = Some(sheet.camera.area(0.0));
                let scale = (f64::from(side) - 24.0) / bounds.size().max_side();
                sheet.camera =
                    Camera { centre: bounds.center(), scale, size: Size::new(side.into(), side.into()) };
                sight.camera = saved(sheet.camera);
                content = content.map(|content| Content {
                    shaded: Some((self.revision, Some(story.lanes.len()))),
                    ..content
                });
                shading = None;
            }
            Pane::CloseUp { side } => {
                let steering = story.steering?;
                let alone =
                    Layout::of_excerpt(reserve, Excerpt::of_roads(reserve, steering.junction(reserve), []));
                sheet.layout = self.close_up.insert(alone);
                let (size, scale) =
                    (Size::new(side.into(), side.into()), f64::from(side) * 0.056 / sheet.layout.radius);
                sheet.camera = Camera { centre: sheet.layout.positions()[0], scale, size };
                story = Story {
                    keyed: story.keyed,
                    lit: steering.chosen.into_iter().collect(),
                    ..Story::empty(story.limits)
                };
                story.wait_at(reserve, sheet.layout, steering);
                (shading, content) = (None, None);
            }
        }
        Some(Shot { sheet, story, shading, seen, content, sight })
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
            self.ground_revision += 1;
        }
    }
}

fn saved(camera: Camera) -> SavedCamera {
    SavedCamera { x: camera.centre.x, y: camera.centre.y, scale: camera.scale }
}

/// The overlay's story, with what the pointer is doing. The page's ids may be older than the map.
fn story(model: &Model, layout: &Layout, frame: &Frame) -> Story {
    let reserve = model.reserve();
    let exists = |target: &Target| match *target {
        Target::Junction { junction } => reserve.has_junction(junction),
        Target::Exit { exit } | Target::Angle { exit } | Target::Edge { arrival: exit, .. } => {
            reserve.has_exit(exit)
        }
    };
    let mut story = model.story(&frame.overlay, layout);
    story.selected = frame.selected.filter(|&junction| reserve.has_junction(junction));
    story.hovered = frame.hovered.or(frame.held).filter(exists);
    match (frame.held.filter(exists), frame.sketch) {
        (Some(Target::Edge { arrival, .. }), _) => {
            story.wait_at(reserve, layout, Steering { arrival: Some(arrival), chosen: None });
        }
        (Some(Target::Junction { junction }), Some([x, y])) => {
            story.sketch = Some((junction, Point::new(x, y)));
        }
        _ => {}
    }
    story
}
