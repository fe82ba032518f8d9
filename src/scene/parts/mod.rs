//! The drawn things, one to a file. The background and the foreground put them together.

pub mod callouts;
pub mod glow;
pub mod handles;
pub mod junctions;
pub mod lanes;
pub mod minutes;
pub mod scenery;
pub mod shading;
pub mod signs;
pub mod state_tag;
pub mod streets;
pub mod stubs;
pub mod tractor;
pub mod wedge;
