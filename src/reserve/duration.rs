//! The unit of a map's times, and the formatting of durations for people to read.

use super::Reserve;
use serde::{Serialize, Serializer};
use std::fmt;

/// The unit of a map's times. It displays as "minutes" or "seconds". The line `seconds` in a map's text selects
/// seconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Unit {
    Minutes,
    Seconds,
}

impl fmt::Display for Unit {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(formatter)
    }
}

/// A time that is serialised with its unit as the key, such as `"minutes": 7`. Use it with `#[serde(flatten)]`.
pub(crate) struct Timed<T>(pub Unit, pub T);

impl<T: Serialize> Serialize for Timed<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map([(self.0, &self.1)])
    }
}

/// A length of time. It displays as "7 min" or, if the map's unit is seconds, as "1 h 12 min 5 s".
#[derive(Clone, Copy)]
pub(crate) enum Duration {
    Minutes(u64),
    Seconds(u64),
}

impl Reserve {
    /// Returns whether the map's times are in seconds. If so, every field called `minutes` holds seconds.
    pub fn counts_seconds(&self) -> bool {
        self.unit == Unit::Seconds
    }

    pub(crate) fn unit(&self) -> Unit {
        self.unit
    }

    pub(crate) fn set_unit(&mut self, unit: Unit) {
        self.unit = unit;
    }

    /// Returns `amount`, which is in this map's unit, as a duration that can be displayed.
    pub(crate) fn duration(&self, amount: impl Into<u64>) -> Duration {
        match self.unit {
            Unit::Minutes => Duration::Minutes(amount.into()),
            Unit::Seconds => Duration::Seconds(amount.into()),
        }
    }
}

impl Duration {
    /// Returns the value and its unit separately, such as "7" and "minutes". A time in seconds has no separate
    /// unit, because its text already includes units.
    pub fn headline(self) -> (String, Option<&'static str>) {
        match self {
            Self::Minutes(minutes) => {
                (minutes.to_string(), Some(if minutes == 1 { "minute" } else { "minutes" }))
            }
            Self::Seconds(_) => (self.to_string(), None),
        }
    }

    /// Returns the duration with "minutes" written in full, such as "7 minutes". A time in seconds is written as
    /// usual.
    pub fn spelled_out(self) -> String {
        let (value, word) = self.headline();
        word.map_or_else(|| value.clone(), |word| format!("{value} {word}"))
    }
}

impl fmt::Display for Duration {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Minutes(minutes) => write!(formatter, "{minutes} min"),
            Self::Seconds(0) => formatter.write_str("0 s"),
            Self::Seconds(seconds) => {
                let parts = [(seconds / 3600, "h"), (seconds / 60 % 60, "min"), (seconds % 60, "s")];
                let parts =
                    parts.iter().filter(|part| part.0 > 0).map(|(count, unit)| format!("{count} {unit}"));
                formatter.write_str(&parts.collect::<Vec<_>>().join(" "))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Duration;

    #[test]
    fn seconds_are_split_into_hours_and_minutes_but_minutes_are_not() {
        let written =
            [0, 59, 60, 3599, 3600, 3605, 14_772].map(|seconds| Duration::Seconds(seconds).to_string());
        assert_eq!(written, ["0 s", "59 s", "1 min", "59 min 59 s", "1 h", "1 h 5 s", "4 h 6 min 12 s"]);
        assert_eq!(Duration::Minutes(246).to_string(), "246 min");
    }
}
