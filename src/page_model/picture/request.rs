//! The state of the page's view, which the page sends with every request to paint or to hit-test.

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
    /// How far the map is opened into its state graph: 0 for the map, 1 for one layer and 2 for both. Fractions occur
    /// during the animation.
    pub layers: f64,
    pub aim: Aim,
    pub overlay: Overlay,
    pub selected: Option<JunctionId>,
    pub hovered: Option<Target>,
    /// The target that is being dragged. The layout does not change during the drag, even if the trip does.
    pub held: Option<Target>,
    /// The pixel at the loose end of a new road that is being drawn from the held junction.
    pub sketch: Option<[f64; 2]>,
    /// The ring around the selected junction, which shows the answer for each angle of one of its exits.
    pub ring: Option<Ring>,
    /// Whether an export must omit the answer, because a lesson has not revealed it yet.
    #[serde(default)]
    pub hides_answer: bool,
    #[serde(skip)]
    pub is_export: bool,
}

/// Where the camera points. If no scale is given, it zooms in far enough for the turns to be read.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Aim {
    #[default]
    Fit,
    /// Fits a rectangle of the map, given as `[min_x, min_y, max_x, max_y]`.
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
    /// A close-up of the junction that has the wedge, in a square that is `side` pixels wide.
    CloseUp {
        side: u32,
    },
    Overview {
        side: u32,
    },
}
