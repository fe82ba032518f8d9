//! What the page is looking at. It comes with every request to paint or to hit-test.

use crate::format::{SavedCamera, View};
use crate::page_model::overlay::Overlay;
use crate::reserve::JunctionId;
use crate::scene::{Ring, Target};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct PictureRequest {
    pub width: f64,
    pub height: f64,
    pub dark: bool,
    pub view: View,
    /// How far the map is opened into its state graph: not at all at 0, to one sheet at 1, to both at 2.
    pub layers: f64,
    pub aim: Aim,
    pub overlay: Overlay,
    pub selected: Option<JunctionId>,
    pub hovered: Option<Target>,
    /// What is being dragged. It stays where it is, whatever becomes of the trip.
    pub held: Option<Target>,
    /// The pixel that a new road from the held junction has been drawn to.
    pub sketch: Option<[f64; 2]>,
    /// The answers round the selected junction, for the angle of one of its exits.
    pub ring: Option<Ring>,
    /// Keeps the answer out of an export, while a lesson has not yet told it.
    #[serde(default)]
    pub hides_answer: bool,
    #[serde(skip)]
    pub is_export: bool,
}

/// Where the camera points. Without a scale it comes close enough to read the turns.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Aim {
    #[default]
    Fit,
    /// Fits a part of the map, given as its least x and y and then its greatest.
    Area {
        area: [f64; 4],
    },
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
