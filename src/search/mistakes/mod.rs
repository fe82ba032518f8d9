//! Searches that are wrong on purpose, to imitate the known mistakes of contest programs.

mod attempt;
mod catalogue;
mod faulty_rules;
mod method;
mod running;

pub(crate) use attempt::{Attempt, Slip};
pub use catalogue::Mistake;
pub(crate) use catalogue::{CATALOGUE, CONTEST_CATALOGUE};
pub(crate) use method::Method;
