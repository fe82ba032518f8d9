//! Why there is no trip.

use super::dijkstra::Search;
use super::state::State;
use crate::reserve::{ExitId, Limits, Reserve};
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Barrier {
    NoRoad,
    CannotReach,
    CannotReturn,
}

pub(crate) struct Obstacle {
    pub barrier: Barrier,
    /// Refused turns (arrival, exit) into roads that the tractor never gets to, the nearest misses first.
    pub blocking_turns: Vec<(ExitId, ExitId)>,
    search: Search,
}

impl Obstacle {
    /// For a reserve that has no trip.
    pub fn new(reserve: &Reserve) -> Self {
        let mut search = Search::default();
        let connected = search.with_limits(reserve, Limits::FREE).is_some();
        search.best_trip(reserve);
        let arrives = reserve
            .exits_of(reserve.bird_box())
            .any(|(_, exit)| search.reached(reserve, State::new(exit.twin, false)));
        let barrier = match (connected, arrives) {
            (false, _) => Barrier::NoRoad,
            (true, false) => Barrier::CannotReach,
            (true, true) => Barrier::CannotReturn,
        };
        let stuck = (0..State::count(reserve)).map(State::at).filter(|&state| {
            connected && search.reached(reserve, state) && state.leaves_homeward(reserve) == arrives
        });
        let mut blocking_turns = Vec::new();
        for arrival in stuck {
            let exits = reserve.exits_of(reserve.exit(arrival.exit()).to).map(|(exit, _)| exit);
            blocking_turns.extend(
                exits
                    .filter(|&exit| !search.reached(reserve, arrival.then(reserve, exit)))
                    .map(|exit| (arrival.exit(), exit)),
            );
        }
        blocking_turns.sort_unstable_by_key(|&(arrival, exit)| {
            (reserve.turn(arrival, exit).shortfall(), arrival, exit)
        });
        blocking_turns.dedup();
        Self { barrier, blocking_turns, search }
    }

    pub fn reached(&self, reserve: &Reserve, state: State) -> bool {
        self.search.reached(reserve, state)
    }
}
