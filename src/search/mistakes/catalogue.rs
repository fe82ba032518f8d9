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
}
