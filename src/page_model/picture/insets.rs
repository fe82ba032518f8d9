//! The two insets, which are small pictures on top of the map: the overview and the close-up.

use super::canvas::{BackgroundKey, Picture};
use super::map::MapPicture;
use crate::layout::{Excerpt, Layout};
use crate::reserve::Reserve;
use crate::scene::{self, Annotations, Camera, Lane, Palette, Scene, Style, Viewport};
use kurbo::{Rect, Size};

/// The empty space on each side of the overview, in pixels.
const OVERVIEW_MARGIN: f64 = 12.0;
/// The junction's radius as a fraction of the close-up's side. The rest is room for the wedge and the turns' labels.
const CLOSE_UP_RADIUS_SHARE: f64 = 0.056;

/// An inset of the whole layout, with an outline of the part that the main picture shows.
pub struct Overview<'a> {
    viewport: Viewport<'a>,
    lanes: Vec<Lane>,
    on_stage: Rect,
    key: BackgroundKey,
}

impl<'a> Overview<'a> {
    pub fn of(map: MapPicture<'a>, side: f64) -> Self {
        let scale = (side - 2.0 * OVERVIEW_MARGIN) / map.bounds.size().max_side();
        let camera = Camera { centre: map.bounds.center(), scale, size: Size::new(side, side) };
        Self {
            on_stage: map.viewport.camera.area(0.0),
            viewport: Viewport { camera, ..map.viewport },
            key: BackgroundKey { coloured: None, signs: 0, ..map.key },
            lanes: map.annotations.lanes,
        }
    }
}

impl Picture for Overview<'_> {
    fn camera(&self) -> Camera {
        self.viewport.camera
    }

    fn background(&self) -> (Scene, bool) {
        scene::background(&self.viewport, None)
    }

    fn background_key(&self) -> Option<BackgroundKey> {
        Some(self.key)
    }

    fn foreground(&self) -> Scene {
        scene::overview(&self.viewport, &self.lanes, self.on_stage)
    }
}

/// An inset of only the junction that has the wedge, drawn large enough to read.
pub struct CloseUp<'a> {
    reserve: &'a Reserve,
    layout: Layout,
    annotations: Annotations,
    palette: &'static Palette,
    side: f64,
}

impl<'a> CloseUp<'a> {
    /// Returns the close-up for a picture, or `None` if the picture shows no wedge.
    pub fn of(map: &MapPicture<'a>, side: f64) -> Option<Self> {
        let (Viewport { reserve, palette, .. }, wedge) = (&map.viewport, map.annotations.wedge?);
        let layout = Layout::of_excerpt(reserve, Excerpt::of_roads(reserve, wedge.junction(reserve), []));
        let mut annotations = Annotations {
            keyed: map.annotations.keyed,
            lit: wedge.chosen.into_iter().collect(),
            ..Annotations::empty(map.annotations.limits)
        };
        annotations.wait_at(reserve, &layout, wedge);
        Some(Self { reserve, layout, annotations, palette, side })
    }

    fn viewport(&self) -> Viewport<'_> {
        let Self { reserve, ref layout, palette, .. } = *self;
        let style = Style::of_layout(reserve, layout);
        Viewport { reserve, layout, style, camera: self.camera(), palette, is_export: false }
    }
}

impl Picture for CloseUp<'_> {
    fn camera(&self) -> Camera {
        let scale = self.side * CLOSE_UP_RADIUS_SHARE / self.layout.radius;
        Camera { centre: self.layout.positions()[0], scale, size: Size::new(self.side, self.side) }
    }

    fn background(&self) -> (Scene, bool) {
        scene::background(&self.viewport(), None)
    }

    fn foreground(&self) -> Scene {
        scene::foreground(&self.viewport(), &self.annotations, None)
    }
}
