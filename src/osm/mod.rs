//! OpenStreetMap files into reserves.

mod bounds;
mod elements;
mod error;
mod read;

pub(crate) use bounds::ImportBounds;
pub use error::ImportError;
pub use read::is_osm;
