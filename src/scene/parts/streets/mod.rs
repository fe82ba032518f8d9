//! What only a real place has. Sizes go by the zoom; whether a road gets a detail goes by its own length on the screen.

pub mod arrows;
pub mod crossings;
pub mod footer;
pub mod names;
pub mod pins;
pub mod roads;
mod roadway;
