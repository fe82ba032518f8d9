//! What a picture is to show besides the map, as plain data.

mod annotations;
mod shade;
mod target;
mod timeline;

pub(crate) use annotations::{Annotations, Lane, Tone, Wedge};
pub(crate) use shade::{Shade, Shading};
pub use target::{Side, Target};
pub(crate) use timeline::Timeline;
