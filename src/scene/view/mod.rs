//! The mapping from the map to the screen: the camera, the style, the sizes of things and the placement of labels.

mod camera;
mod labels;
mod style;
mod viewport;

pub use camera::{Camera, flip, towards, trial_angles};
pub use labels::{Label, Labels, text_width};
pub(crate) use style::{BackgroundPart, ForegroundPart, Style};
pub(crate) use viewport::Viewport;
