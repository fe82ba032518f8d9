//! Turns a map into a [`Scene`], which is a list of fills, strokes and text for a canvas or an SVG file to paint.
//! This module also finds what is under the pointer.
//!
//! A picture consists of two scenes. The background rarely changes, so a painter can cache it. The foreground changes
//! in every frame. The map's [`Style`] lists the parts of each.
//!
//! The submodules are ordered, and each imports only from earlier ones:
//! `paint`, `view`, `content`, `parts`, the files in this
//! folder, `state_graph`, `export`.

mod background;
mod content;
mod export;
mod foreground;
mod hit;
mod overview;
mod paint;
mod parts;
mod state_graph;
mod view;

pub(crate) use background::{background, spread};
pub(crate) use content::{
    Annotations, Callout, Lane, Moment, Progress, Shade, Shading, Square, TimeBands, TimeStatus, Timeline,
    Tone, Wedge,
};
pub use content::{Landmark, MarkedTurn, Ring, Target, TurnChange};
pub(crate) use export::{Answer, Frame, Heading, Symbol, animated_svg, thumbnail};
pub use export::{Drawing, StateDrawing};
pub(crate) use foreground::foreground;
pub(crate) use overview::overview;
#[cfg(any(target_arch = "wasm32", test))]
pub use paint::Mark;
#[cfg(target_arch = "wasm32")]
pub use paint::{Color, FONT};
pub use paint::{Palette, Scene};
pub(crate) use parts::streets::pins::TO_TIP as PIN_TO_TIP;
pub(crate) use state_graph::{Emphasis, Layers, NeededLayers, Part, StateGraph};
pub use view::Camera;
pub(crate) use view::{BackgroundPart, ForegroundPart, Style, Viewport};
