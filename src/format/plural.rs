//! Writes a number followed by a singular or plural noun.

use std::fmt::Display;

/// Returns text such as "1 road" or "2 roads". The count may already be formatted, as in "1,200".
pub(crate) fn counted(count: impl Display, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}
