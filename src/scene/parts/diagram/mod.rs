//! The parts of a diagram, which is a map whose positions are computed from its angles.

pub mod junctions;
pub mod minutes;
pub mod roads;
pub mod scenery;
pub mod stubs;
