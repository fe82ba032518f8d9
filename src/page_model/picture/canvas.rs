//! What every kind of picture gives to the canvas that it is painted on.

use crate::format::SavedCamera;
use crate::page_model::layouts::LayoutKey;
use crate::reserve::JunctionId;
use crate::scene::{Camera, Scene, Target};
use kurbo::Point;
use serde::Serialize;

pub trait Picture {
    fn camera(&self) -> Camera;

    /// The lower layer, and whether it is too heavy to paint on every frame.
    fn background(&self) -> (Scene, bool);

    /// `None` if the background is not worth keeping.
    fn background_key(&self) -> Option<BackgroundKey> {
        None
    }

    /// What to paint over the background of `earlier` to get nearly this one, if that is all that differs.
    fn background_since(&self, _earlier: BackgroundKey) -> Option<Scene> {
        None
    }

    fn foreground(&self) -> Scene;

    /// `slack` is how many pixels a pointer may miss by.
    fn hit(&self, _pixel: Point, _slack: f64) -> Option<Target> {
        None
    }

    fn info(&self) -> PictureInfo {
        PictureInfo::fixed(self.camera())
    }
}

/// With the camera, this decides what the background looks like, so a painter can tell when to paint it again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BackgroundKey {
    pub(super) layout: LayoutKey,
    pub(super) dark: bool,
    /// A street map has its one-way arrows in the background.
    pub(super) signs: u32,
    /// If the roads are coloured by a search or a trip: the work's revision, and how far that has got.
    pub(super) coloured: Option<(u32, Option<usize>)>,
}

/// What a picture turned out to show.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct PictureInfo {
    pub camera: SavedCamera,
    /// The scales between which zooming makes sense.
    pub scales: [f64; 2],
    pub wants_close_up: bool,
    /// The corner where a close-up hides least of the trip, counted clockwise from the top left.
    pub free_corner: u8,
    pub wants_overview: bool,
    /// Whether junctions are large enough to be dragged.
    pub is_close: bool,
    /// The junction round which a large map's state graph is drawn.
    pub part_round: Option<JunctionId>,
}

impl PictureInfo {
    /// For a picture that cannot be zoomed and has no insets.
    pub(super) fn fixed(Camera { centre, scale, .. }: Camera) -> Self {
        Self {
            camera: SavedCamera { x: centre.x, y: centre.y, scale },
            scales: [scale; 2],
            wants_close_up: false,
            free_corner: 0,
            wants_overview: false,
            is_close: false,
            part_round: None,
        }
    }
}
