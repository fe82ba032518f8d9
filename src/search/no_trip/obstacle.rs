//! Why there is no trip.

use crate::reserve::{ExitId, JunctionId, Limits, Reserve};
use crate::search::fast::Visitor;
use crate::search::{Leg, Search, State};
use serde::Serialize;
use std::collections::VecDeque;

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
    /// Whether wide enough limits make a trip with the signs as they are.
    pub widening_helps: bool,
    /// Refused turns (arrival, exit) into roads that the tractor never gets to. Those that lead nearest to
    /// its goal (the bird box, or else home) come first, and of those the narrowest misses.
    pub blocking_turns: Vec<(ExitId, ExitId)>,
    /// The quickest drive to the first blocking turn.
    pub approach: Vec<Leg>,
    /// The fewest roads from that turn to the goal, starting with the refused one.
    pub beyond: Vec<ExitId>,
    search: Search,
}

impl Obstacle {
    /// For a reserve that has no trip.
    pub fn new(reserve: &Reserve) -> Self {
        let mut search = Search::default();
        let connected = roads_to(reserve, reserve.bird_box())[0] != u32::MAX;
        let widening_helps = search.with_limits(reserve, Limits::FREE).is_some();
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
            blocking_turns.extend(
                reserve
                    .choices(Some(arrival.exit()))
                    .filter(|&exit| !search.reached(reserve, arrival.then(reserve, exit)))
                    .map(|exit| (arrival.exit(), exit)),
            );
        }
        let distances = roads_to(reserve, if arrives { reserve.biostation() } else { reserve.bird_box() });
        let left_after = |exit: ExitId| distances[reserve.exit(exit).to.index()];
        blocking_turns.sort_by_cached_key(|&(arrival, exit)| {
            (left_after(exit), reserve.turn(arrival, exit).shortfall(), arrival, exit)
        });
        blocking_turns.dedup();

        let stuck = blocking_turns.first();
        let approach = stuck.and_then(|&(arrival, _)| {
            let mut visitor = DriveTo { reserve, arrival, past_box: arrives };
            Search::default().run(reserve, State::START, reserve.limits(), &mut visitor)
        });
        let beyond = std::iter::successors(stuck.map(|turn| turn.1), |&road| {
            let mut exits = reserve.exits_of(reserve.exit(road).to).map(|(exit, _)| exit);
            exits.find(|&exit| left_after(exit) < left_after(road))
        });
        let (approach, beyond) = (approach.unwrap_or_default().legs, beyond.collect());
        Self { barrier, widening_helps, blocking_turns, approach, beyond, search }
    }

    /// The few blocking turns that are listed and marked.
    pub fn nearest_turns(&self) -> &[(ExitId, ExitId)] {
        &self.blocking_turns[..self.blocking_turns.len().min(5)]
    }

    pub fn reached(&self, reserve: &Reserve, state: State) -> bool {
        self.search.reached(reserve, state)
    }
}

/// For each junction, the fewest roads between it and `goal`, whatever the limits and the signs.
fn roads_to(reserve: &Reserve, goal: JunctionId) -> Vec<u32> {
    let mut distances = vec![u32::MAX; reserve.junction_count()];
    distances[goal.index()] = 0;
    let mut queue = VecDeque::from([goal]);
    while let Some(junction) = queue.pop_front() {
        for (_, exit) in reserve.exits_of(junction) {
            if distances[exit.to.index()] == u32::MAX {
                distances[exit.to.index()] = distances[junction.index()] + 1;
                queue.push_back(exit.to);
            }
        }
    }
    distances
}

/// A drive that ends with a given road.
struct DriveTo<'a> {
    reserve: &'a Reserve,
    arrival: ExitId,
    past_box: bool,
}

impl Visitor for DriveTo<'_> {
    fn ends_with(&mut self, arrival: State, _is_home: bool, _minutes: u64) -> bool {
        arrival.exit() == self.arrival && arrival.leaves_homeward(self.reserve) == self.past_box
    }
}
