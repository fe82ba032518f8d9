//! Pictures as files.

mod animation;
mod drawing;
mod state_drawing;
mod svg;

pub(crate) use animation::animated_svg;
pub use drawing::Drawing;
pub(crate) use drawing::title;
pub use state_drawing::StateDrawing;
pub(crate) use svg::svg;
