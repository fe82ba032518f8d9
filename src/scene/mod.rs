//! What to draw, as plain data; hit tests; the tractor's pose at a time; SVG out.
//!
//! A picture has two layers. The ground changes only with the map and the camera, so a painter can keep it.
//! The figures on it change with every frame.

mod animation;
mod camera;
mod drawing;
mod figures;
mod ground;
mod handles;
mod hit;
mod junctions;
mod labels;
mod lanes;
mod mark;
mod palette;
mod scenery;
mod shading;
mod sheet;
mod sprites;
mod steering;
mod story;
mod stubs;
mod svg;
mod timeline;

pub(crate) use animation::animated_svg;
pub use camera::Camera;
pub use drawing::Drawing;
pub(crate) use drawing::title;
pub(crate) use figures::{figures, miniature, viewfinder};
pub(crate) use ground::ground;
pub use hit::{Side, Target};
pub use mark::{Color, FONT, Mark, Scene};
pub use palette::Palette;
pub(crate) use shading::{Shade, Shading};
pub(crate) use sheet::Sheet;
pub(crate) use story::{Lane, Steering, Story, Tone};
pub(crate) use svg::svg;
pub(crate) use timeline::{Moment, Timeline};
