//! The parts of the command line. The library does not know them.

pub mod answer;
pub mod arguments;
mod cache;
pub mod check;
mod destination;
mod file;
pub mod input;
mod likely_command;
pub mod page;
// Compiled into the command too, since it is not worth a place in the public API.
#[path = "../format/plural.rs"]
mod plural;
mod program;
pub mod real_map;
pub mod report;
pub mod source;
pub mod test_set;

/// An answer as the judge expects it.
pub fn judged(minutes: Option<u64>) -> String {
    minutes.map_or("impossible".into(), |minutes| minutes.to_string())
}
