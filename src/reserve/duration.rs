//! The one place that writes a length of time for people to read.

use super::Reserve;
use std::fmt;

/// Displays as "7 min" or, on a map that counts seconds, as "12 min 5 s".
#[derive(Clone, Copy)]
pub(crate) enum Duration {
    Minutes(u64),
    Seconds(u64),
}

impl Reserve {
    /// `amount` is in this reserve's unit.
    pub(crate) fn duration(&self, amount: impl Into<u64>) -> Duration {
        if self.counts_seconds() {
            Duration::Seconds(amount.into())
        } else {
            Duration::Minutes(amount.into())
        }
    }

    /// The word for its times, in headings and as a key.
    pub(crate) fn unit(&self) -> &'static str {
        if self.counts_seconds() { "seconds" } else { "minutes" }
    }
}

impl Duration {
    /// "7 minutes", for a title or a headline.
    pub fn spelled_out(self) -> String {
        match self {
            Self::Minutes(1) => "1 minute".into(),
            Self::Minutes(minutes) => format!("{minutes} minutes"),
            Self::Seconds(_) => self.to_string(),
        }
    }
}

impl fmt::Display for Duration {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Minutes(minutes) => write!(formatter, "{minutes} min"),
            Self::Seconds(seconds @ ..60) => write!(formatter, "{seconds} s"),
            Self::Seconds(seconds) if seconds % 60 == 0 => write!(formatter, "{} min", seconds / 60),
            Self::Seconds(seconds) => write!(formatter, "{} min {} s", seconds / 60, seconds % 60),
        }
    }
}
