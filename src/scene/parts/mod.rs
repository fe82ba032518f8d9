//! The parts of a picture, one per file. A style lists which parts a map has, and in what order.
//!
//! Lengths are in pixels. Thresholds and limits have named constants. The numbers inside drawing calls are line
//! widths, opacities and proportions, which affect only how a part looks.

pub mod callouts;
pub mod diagram;
pub mod glow;
pub mod handles;
pub mod lanes;
pub mod marked_turn;
pub mod ring;
pub mod shading;
pub mod signs;
pub mod squares;
pub mod state_tag;
pub mod streets;
pub mod tractor;
pub mod wedge;
