//! The parts of the command line. The library does not know them.

pub mod arguments;
pub mod input;
pub mod report;
