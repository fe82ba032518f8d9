//! The modules of the `biotrip` command. They are not part of the library.

pub mod answer;
pub mod arguments;
mod cache;
pub mod check;
mod destination;
mod file;
pub mod input;
mod likely_command;
pub mod page;
// This library file is compiled into the command as well, to keep it out of the public API.
#[path = "../format/plural.rs"]
mod plural;
mod program;
pub mod real_map;
pub mod report;
pub mod source;
pub mod test_set;

/// Formats an answer as the contest's judge expects it: a number or "impossible".
pub fn format_answer(minutes: Option<u64>) -> String {
    minutes.map_or("impossible".into(), |minutes| minutes.to_string())
}
