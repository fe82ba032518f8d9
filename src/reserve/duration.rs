//! The one place that writes a length of time for people to read.

use std::fmt;

/// Displays as "7 min".
#[derive(Clone, Copy)]
pub(crate) struct Duration(u64);

impl Duration {
    pub fn new(minutes: impl Into<u64>) -> Self {
        Self(minutes.into())
    }

    /// "7 minutes", for a title or a headline.
    pub fn spelled_out(self) -> String {
        format!("{} minute{}", self.0, if self.0 == 1 { "" } else { "s" })
    }
}

impl fmt::Display for Duration {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} min", self.0)
    }
}
