//! From the map to the screen: where things are, how large, and where a label fits.

mod camera;
mod labels;
mod viewport;

pub use camera::{Camera, flip, towards};
pub use labels::{Label, Labels, text_width};
pub(crate) use viewport::Viewport;
