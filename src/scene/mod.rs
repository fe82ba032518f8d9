//! What to draw, as plain data; hit tests; the tractor's pose at a time; SVG out.
//!
//! A picture has two layers. The background changes only with the map and the camera, so a painter can keep it.
//! The foreground changes with every frame. The map's [`Style`] lists the parts of each.
//!
//! Each folder uses only those before it: `paint`, `view`, `content`, `parts`, the files here, `state_graph`, `export`.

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
    Annotations, Callout, Lane, Moment, Progress, Shade, Shading, Square, Standing, TimeBands, Timeline,
    Tone, Wedge,
};
pub use content::{Fate, Landmark, MarkedTurn, Ring, Target};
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
pub(crate) use state_graph::{Emphasis, Layers, Needed, Part, StateGraph};
pub use view::Camera;
pub(crate) use view::{BackgroundPart, ForegroundPart, Style, Viewport};
