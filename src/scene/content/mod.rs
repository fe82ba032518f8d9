//! Plain data that describes what a picture shows on top of the map.

mod annotations;
mod callout;
mod shade;
mod target;
mod timeline;

pub(crate) use annotations::{Annotations, Lane, Square, Tone, Wedge};
pub use annotations::{MarkedTurn, Ring, TurnChange};
pub(crate) use callout::{Callout, TimeStatus};
pub(crate) use shade::{Progress, Shade, Shading, TimeBands};
pub use target::{Landmark, Target};
pub(crate) use timeline::{Moment, Timeline};
