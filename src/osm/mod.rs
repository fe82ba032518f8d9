//! OpenStreetMap files into reserves.

mod bounds;
mod elements;
mod error;

pub(crate) use bounds::ImportBounds;
pub use error::ImportError;
