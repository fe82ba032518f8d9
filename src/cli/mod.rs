//! The parts of the command line. The library does not know them.

pub mod arguments;
pub mod check;
pub mod input;
mod program;
pub mod report;
pub mod test_set;

/// An answer as the judge expects it.
pub fn judged(minutes: Option<u64>) -> String {
    minutes.map_or("impossible".into(), |minutes| minutes.to_string())
}
