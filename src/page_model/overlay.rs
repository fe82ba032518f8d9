//! Overlays, which name what a panel or a lesson wants to have drawn over the map.

use crate::reserve::{ExitId, JunctionId, Limits};
use crate::search::{Memory, Mistake, Task};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Overlay {
    /// Only the map, with nothing that reveals the answer.
    #[default]
    Bare,
    /// The best trip at `step`. If there is no trip, this shows how far the tractor can get.
    Trip { step: f64 },
    /// One step of the search. If `quiet` is set, the turn that the step tries is not shown.
    Search { step: usize, quiet: bool },
    /// One state, and optionally the turn from it onto the exit `next`.
    Arrival { exit: ExitId, homeward: bool, next: Option<ExitId> },
    /// Highlights what a lesson's text refers to, without showing which turns are allowed. The tractor stands at the
    /// end of `arrival`.
    Pointing { roads: Vec<ExitId>, junctions: Vec<JunctionId>, angles: Vec<ExitId>, arrival: Option<ExitId> },
    /// Plain Dijkstra's best times, after it has settled `round` junctions besides the biostation.
    Labels { round: usize },
    /// A search whose states hold only the facts in `memory`. This shows its states, the path that it finds, and any
    /// arrival that it wrongly discards.
    CustomState { task: Task, memory: Vec<Memory> },
    /// One of the two pictures in Compare: a wrong method's trip, or the best trip if `right` is set. Without a `step`,
    /// it shows where the method goes wrong.
    Mistake { mistake: Mistake, step: Option<f64>, right: bool },
    /// The best trip under different limits.
    Preview { limits: Limits },
    /// The exits that the student has driven so far. `driven` is the fraction of the last road that the tractor has
    /// covered.
    Drive { exits: Vec<ExitId>, driven: f64, hint: Option<ExitId> },
}
