//! What a panel or a lesson asks to have shown on the map.

use crate::reserve::{ExitId, JunctionId, Limits};
use crate::search::{Memory, Mistake, Task};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Overlay {
    /// The map alone, which gives nothing away.
    #[default]
    Bare,
    /// The best trip at a step or, if there is none, how far the tractor gets.
    Trip {
        step: f64,
    },
    /// A `quiet` step leaves out the turn that it tries.
    Search {
        step: usize,
        quiet: bool,
    },
    /// One state, and perhaps one turn from it.
    Arrival {
        exit: ExitId,
        homeward: bool,
        next: Option<ExitId>,
    },
    /// What a lesson's words name, with no verdict on it. The tractor stands at the end of `arrival`.
    Pointing {
        roads: Vec<ExitId>,
        junctions: Vec<JunctionId>,
        angles: Vec<ExitId>,
        arrival: Option<ExitId>,
    },
    /// Plain Dijkstra, when it has settled so many junctions after the biostation.
    Labels {
        round: usize,
    },
    /// The states of a search that remembers only these things, the way that it finds, and any arrival that it loses.
    CustomState {
        task: Task,
        memory: Vec<Memory>,
    },
    /// One of two pictures side by side: a wrong method's trip, or the `right` one. With no step, at the slip.
    Mistake {
        mistake: Mistake,
        step: Option<f64>,
        right: bool,
    },
    Preview {
        limits: Limits,
    },
    /// The student's own exits so far; `driven` is the share of the last road that is behind the tractor.
    Drive {
        exits: Vec<ExitId>,
        driven: f64,
        hint: Option<ExitId>,
    },
}
