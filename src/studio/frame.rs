//! What the page is looking at. It comes with every request to paint or to hit-test.

use super::{Overlay, SavedCamera, Target};
use crate::format::View;
use crate::reserve::JunctionId;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Frame {
    pub width: f64,
    pub height: f64,
    pub dark: bool,
    pub view: View,
    pub aim: Aim,
    pub overlay: Overlay,
    pub selected: Option<JunctionId>,
    pub hovered: Option<Target>,
    /// What is being dragged. It stays where it is, whatever becomes of the trip.
    pub held: Option<Target>,
    /// The pixel that a new road from the held junction has been drawn to.
    pub sketch: Option<[f64; 2]>,
}

/// Where the camera points. Without a scale it comes close enough to read the turns.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Aim {
    #[default]
    Fit,
    Follow {
        scale: Option<f64>,
    },
    Junction {
        junction: JunctionId,
    },
    Free {
        camera: SavedCamera,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Pane {
    Map,
    /// The wedge's junction alone, in a square of this many pixels.
    CloseUp {
        side: u32,
    },
    Overview {
        side: u32,
    },
}

/// What a picture turned out to show.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Sight {
    pub camera: SavedCamera,
    /// The scales between which zooming makes sense.
    pub scales: [f64; 2],
    pub wants_close_up: bool,
    /// The corner where a close-up hides least of the trip, counted clockwise from the top left.
    pub free_corner: u8,
    pub wants_overview: bool,
    /// Whether junctions are large enough to be dragged.
    pub is_close: bool,
}
