//! Exports pictures as SVG documents, and their geometry as JSON.

mod animation;
mod drawing;
mod frame;
mod legend;
mod map;
mod state_drawing;
mod svg;
mod thumbnail;

pub(crate) use animation::animated_svg;
pub use drawing::Drawing;
pub(crate) use frame::{Answer, Frame, Heading};
pub(crate) use legend::Symbol;
pub use state_drawing::StateDrawing;
pub(crate) use thumbnail::thumbnail;
