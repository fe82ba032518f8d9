//! The wrong methods, and their names.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Mistake {
    IgnoreLimits,
    OneLabel,
    FreeTurnAtBox,
    FastestThere,
    SwapSides,
}

impl Mistake {
    pub(crate) const ALL: [Self; 5] =
        [Self::IgnoreLimits, Self::OneLabel, Self::FreeTurnAtBox, Self::FastestThere, Self::SwapSides];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::IgnoreLimits => "Ignore the limits",
            Self::OneLabel => "One label for each junction",
            Self::FreeTurnAtBox => "Turn freely at the box",
            Self::FastestThere => "Fastest there, then fastest back",
            Self::SwapSides => "Swap left and right",
        }
    }

    /// What the method does, in a line.
    pub(crate) fn definition(self) -> &'static str {
        match self {
            Self::IgnoreLimits => "It runs plain Dijkstra and allows every turn.",
            Self::OneLabel => "It checks turns, but keeps only the earliest arrival at each junction.",
            Self::FreeTurnAtBox => "It starts the way back afresh, so any turn is allowed at the bird box.",
            Self::FastestThere => {
                "It keeps only the earliest arrival at the bird box, and drives home from that."
            }
            Self::SwapSides => "It uses the left limit for right turns, and the right limit for left turns.",
        }
    }
}
