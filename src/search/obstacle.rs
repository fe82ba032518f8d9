//! Why there is no trip, and the least that would make one.

use super::{Search, State};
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

/// The limits that allow a trip for the fewest degrees added to the two sides together.
pub(crate) fn smallest_widening(reserve: &Reserve) -> Option<Limits> {
    let own = reserve.limits();
    let mut search = Search::default();
    let mut needed = |limits| Some(search.with_limits(reserve, limits)?.sharpest_turns().union(own));
    let total = |limits: Limits| i32::from(limits.left) + i32::from(limits.right);
    let mut best = needed(Limits::FREE)?;
    // Wider limits never lose a trip, so one search at its widest corner can rule out a range of left limits.
    let mut ranges = vec![(own.left, Limits::WIDEST)];
    while let Some((low, high)) = ranges.pop() {
        let right = (total(best) - 1 - i32::from(low)).min(Limits::WIDEST.into());
        if right < own.right.into() {
            continue;
        }
        let left = (total(best) - 1 - i32::from(own.right)).min(high.into()) as u8;
        match needed(Limits { left, right: right as u8 }) {
            Some(found) if total(found) < total(best) => {
                best = found;
                ranges.push((low, left));
            }
            Some(_) => ranges.extend([(low, low.midpoint(left)), (low.midpoint(left) + 1, left)]),
            None => {}
        }
    }
    Some(best)
}
