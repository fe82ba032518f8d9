//! The building blocks of a picture: marks, colours, paths and a few fixed drawings.

mod mark;
mod palette;
mod paths;
pub mod road_signs;
pub mod sprites;

pub use mark::{Color, FONT, Mark, Scene};
pub use palette::Palette;
pub use paths::{ROADS_PER_PATH, TOLERANCE, add_polyline, add_shape, arrowhead, polygon, polyline};
