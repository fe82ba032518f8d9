//! Finds where the tractor gets stuck on a map that has no trip.

use crate::reserve::{ExitId, JunctionId, Limits, Reserve};
use crate::search::fast::Visitor;
use crate::search::{Leg, Search, State};
use serde::Serialize;
use std::collections::VecDeque;

/// The reason why there is no trip.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum NoTripReason {
    /// No roads connect the biostation to the bird box.
    NoRoad,
    /// Roads lead to the bird box, but the limits or the signs stop the tractor from reaching it.
    CannotReach,
    /// The tractor can reach the bird box, but cannot get back.
    CannotReturn,
}

/// What stops the tractor from reaching its goal. The goal is the bird box, or the biostation if the box is reachable.
pub(crate) struct Obstacle {
    pub barrier: NoTripReason,
    /// Whether wider limits would allow a trip without any change to the signs.
    pub widening_helps: bool,
    /// The turns (arrival, exit) that are not allowed and that lead to states the tractor never reaches. They are
    /// sorted by the number of roads left to the goal, and then by how far they exceed the limit.
    pub blocking_turns: Vec<(ExitId, ExitId)>,
    /// The quickest drive to the first blocking turn.
    pub approach: Vec<Leg>,
    /// The path with the fewest roads from the first blocking turn to the goal, starting with that turn's exit.
    pub beyond: Vec<ExitId>,
    /// The failed search, which records the states that are reachable.
    search: Search,
}

impl Obstacle {
    /// Analyses a map, which must have no trip.
    pub fn new(reserve: &Reserve) -> Self {
        let mut search = Search::default();
        let connected = distances_to(reserve, reserve.bird_box())[reserve.biostation().index()] != u32::MAX;
        let widening_helps = search.with_limits(reserve, Limits::FREE).is_some();
        search.best_trip(reserve);
        let reaches_box = reserve
            .exits_of(reserve.bird_box())
            .any(|(_, exit)| search.reached(reserve, State::new(exit.twin, false)));
        let barrier = match (connected, reaches_box) {
            (false, _) => NoTripReason::NoRoad,
            (true, false) => NoTripReason::CannotReach,
            (true, true) => NoTripReason::CannotReturn,
        };
        let reached_states = (0..State::count(reserve)).map(State::at).filter(|&state| {
            connected && search.reached(reserve, state) && state.leaves_homeward(reserve) == reaches_box
        });
        let mut blocking_turns = Vec::new();
        for arrival in reached_states {
            blocking_turns.extend(
                reserve
                    .choices(Some(arrival.exit()))
                    .filter(|&exit| !search.reached(reserve, arrival.then(reserve, exit)))
                    .map(|exit| (arrival.exit(), exit)),
            );
        }
        let distances =
            distances_to(reserve, if reaches_box { reserve.biostation() } else { reserve.bird_box() });
        let roads_left_after = |exit: ExitId| distances[reserve.exit(exit).to.index()];
        blocking_turns.sort_by_cached_key(|&(arrival, exit)| {
            (roads_left_after(exit), reserve.turn(arrival, exit).degrees_over_limit(), arrival, exit)
        });
        blocking_turns.dedup();

        let first_blocking_turn = blocking_turns.first();
        let approach = first_blocking_turn.and_then(|&(arrival, _)| {
            let mut visitor = DriveTo { reserve, arrival, past_box: reaches_box };
            Search::default().run(reserve, State::START, reserve.limits(), &mut visitor)
        });
        let beyond = std::iter::successors(first_blocking_turn.map(|&(_, exit)| exit), |&road| {
            let mut exits = reserve.exits_of(reserve.exit(road).to).map(|(exit, _)| exit);
            exits.find(|&exit| roads_left_after(exit) < roads_left_after(road))
        });
        let (approach, beyond) = (approach.unwrap_or_default().legs, beyond.collect());
        Self { barrier, widening_helps, blocking_turns, approach, beyond, search }
    }

    /// Returns the first few blocking turns, which the page lists and marks on the map.
    pub fn nearest_turns(&self) -> &[(ExitId, ExitId)] {
        const MAX_SHOWN: usize = 5;
        &self.blocking_turns[..self.blocking_turns.len().min(MAX_SHOWN)]
    }

    pub fn reached(&self, reserve: &Reserve, state: State) -> bool {
        self.search.reached(reserve, state)
    }
}

/// Returns each junction's distance to `goal`, counted in roads and ignoring the limits and the signs. A junction that
/// is not connected to `goal` gets `u32::MAX`.
fn distances_to(reserve: &Reserve, goal: JunctionId) -> Vec<u32> {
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

/// A visitor that stops the search at the end of the road `arrival`. If `past_box` is true, the tractor must have
/// reached the bird box by then. If it is false, the tractor must not have. A road that ends at the box reaches it.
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
