//! The result of a search: a trip and its legs.

use super::state::State;
use crate::reserve::{ExitId, JunctionId, Limits, Reserve};
use serde::Serialize;

/// A drive from the biostation to the bird box and back.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Trip {
    /// The total time of all the roads and turns.
    pub minutes: u64,
    /// The legs in driving order. Empty when the bird box is at the biostation.
    pub legs: Vec<Leg>,
}

/// One road of a trip.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Leg {
    /// The junction where the leg starts.
    pub from: JunctionId,
    /// The junction where the leg ends.
    pub to: JunctionId,
    /// The exit of `from` that the leg takes, counted from 1.
    pub exit: u32,
    /// The time of the road, without the turn.
    pub minutes: u32,
    /// The turn made at `from`, in degrees. Left turns are positive. The first leg has no turn.
    pub turn: Option<i16>,
    /// The time of the turn made at `from`.
    #[serde(skip_serializing_if = "is_zero")]
    pub turn_minutes: u32,
    #[serde(skip)]
    pub(crate) state: State,
}

#[expect(clippy::trivially_copy_pass_by_ref, reason = "serde passes a reference")]
fn is_zero(minutes: &u32) -> bool {
    *minutes == 0
}

impl Leg {
    /// Returns the time of the turn plus the road.
    pub(crate) fn whole_minutes(&self) -> u64 {
        (self.turn_minutes + self.minutes).into()
    }

    pub(crate) fn road(&self) -> ExitId {
        self.state.exit()
    }
}

impl Trip {
    /// Builds the trip that passes through the states of `path`. Its turns are measured for a tractor with `limits`,
    /// which decide whether a U-turn counts as left or right.
    pub(super) fn along(reserve: &Reserve, path: &[State], limits: Limits) -> Self {
        let legs = [State::START].iter().chain(path).zip(path).map(|(before, &state)| {
            let edge = before.edge_by(reserve, state.exit());
            Leg {
                from: reserve.origin(state.exit()),
                to: state.junction(reserve),
                exit: reserve.exit_number(state.exit()),
                minutes: edge.lane_minutes(),
                turn: before
                    .arrival()
                    .map(|arrival| reserve.turn_with(limits, arrival, state.exit()).degrees),
                turn_minutes: edge.turn_minutes,
                state,
            }
        });
        Self::of_legs(legs.collect())
    }

    pub(crate) fn of_legs(legs: Vec<Leg>) -> Self {
        Self { minutes: legs.iter().map(Leg::whole_minutes).sum(), legs }
    }

    /// Returns the trip's junctions as text, such as "1 → 3 → 1". The middle of a long trip is left out.
    pub(crate) fn route(&self) -> String {
        const SHOWN_AT_EACH_END: usize = 8;
        let mut stops: Vec<String> =
            ["1".into()].into_iter().chain(self.legs.iter().map(|leg| leg.to.to_string())).collect();
        if stops.len() > 3 * SHOWN_AT_EACH_END {
            stops.splice(SHOWN_AT_EACH_END..stops.len() - SHOWN_AT_EACH_END, ["…".into()]);
        }
        stops.join(" → ")
    }

    /// Returns the narrowest limits that allow every turn of this trip.
    pub(crate) fn sharpest_turns(&self, reserve: &Reserve) -> Limits {
        let turns =
            self.legs.iter().filter(|leg| !reserve.steers_freely(leg.from)).filter_map(|leg| leg.turn);
        turns.fold(Limits::STRAIGHT, Limits::widened_for)
    }
}
