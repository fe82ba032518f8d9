//! The tempting wrong methods.

mod attempt;
mod catalogue;

pub(crate) use attempt::{Attempt, Slip};
pub use catalogue::Mistake;
