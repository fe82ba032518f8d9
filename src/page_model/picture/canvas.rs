//! The interface between the pictures and the canvas that they are painted on.

use crate::format::SavedCamera;
use crate::page_model::layouts::LayoutKey;
use crate::reserve::JunctionId;
use crate::scene::{Camera, Scene, Target};
use kurbo::Point;
use serde::Serialize;

pub trait Picture {
    fn camera(&self) -> Camera;

    /// Returns the background, and whether it is too slow to paint on every frame.
    fn background(&self) -> (Scene, bool);

    /// Returns the background's cache key, or `None` if the background is not worth caching.
    fn background_key(&self) -> Option<BackgroundKey> {
        None
    }

    /// Returns a patch that turns the background of `earlier` into nearly this one when painted over it. Returns `None`
    /// if the whole background must be painted again.
    fn background_since(&self, _earlier: BackgroundKey) -> Option<Scene> {
        None
    }

    fn foreground(&self) -> Scene;

    /// Returns the target at a pixel. The pointer may miss a target by `slack` pixels.
    fn hit(&self, _pixel: Point, _slack: f64) -> Option<Target> {
        None
    }

    fn info(&self) -> PictureInfo {
        PictureInfo::fixed(self.camera())
    }
}

/// A cache key for a background. The background must be painted again only if this key or the camera changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BackgroundKey {
    pub(super) layout: LayoutKey,
    pub(super) dark: bool,
    /// The revision of the signs. It matters on a street map, whose one-way arrows are part of the background.
    pub(super) signs: u32,
    /// The map's revision and the search step, if any. This is set only while a search or a trip colours the roads.
    pub(super) coloured: Option<(u32, Option<usize>)>,
}

/// Facts about a painted picture, which the page needs for its controls and insets.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct PictureInfo {
    pub camera: SavedCamera,
    /// The smallest and largest scales that the user can zoom to.
    pub scales: [f64; 2],
    pub wants_close_up: bool,
    /// The corner where a close-up hides the least of the trip, counted clockwise from the top left.
    pub free_corner: u8,
    pub wants_overview: bool,
    /// Whether the junctions are drawn large enough to be dragged.
    pub is_close: bool,
    /// The junction at the centre of the picture, if only part of a large map's state graph is drawn.
    pub part_round: Option<JunctionId>,
}

impl PictureInfo {
    /// Returns the info for a picture that cannot be zoomed and has no insets.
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
