//! Pictures as files.

mod animation;
mod drawing;
mod svg;

pub(crate) use animation::animated_svg;
pub use drawing::Drawing;
pub(crate) use drawing::title;
pub(crate) use svg::svg;
