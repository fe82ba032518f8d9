//! The parts of a street map. Real roads vary greatly in length, so each road's own length on the screen decides
//! which details it gets.

pub mod arrows;
pub mod crossings;
pub mod footer;
pub mod names;
pub mod pins;
pub mod roads;
mod roadway;
