//! The graph that is really searched: a node for each directed road in each layer, an arc for each allowed turn.

use crate::reserve::{ExitId, JunctionId, Reserve};
use crate::search::State;
use crate::studio::solved::Solved;
use crate::studio::words;
use serde::Serialize;

/// A map with more directed roads shows only those at one junction.
const MOST_ROWS: usize = 26;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct StateGraph {
    /// The junction that a partial graph is round.
    pub centre: Option<JunctionId>,
    pub rows: Vec<StateRow>,
    pub arcs: Vec<StateArc>,
}

/// A directed road: two nodes, before the bird box and after it.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct StateRow {
    pub exit: ExitId,
    pub twin: ExitId,
    pub from: JunctionId,
    pub to: JunctionId,
    pub name: String,
    pub minutes: u32,
    pub on_trip: [bool; 2],
}

#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct StateArc {
    pub from: StateNode,
    pub to: StateNode,
    pub on_trip: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct StateNode {
    pub row: usize,
    pub homeward: bool,
}

fn exits_at(reserve: &Reserve, junction: JunctionId) -> Vec<ExitId> {
    let leaving = reserve.exits_of(junction).filter(|(_, exit)| exit.to != junction).map(|(id, _)| id);
    reserve.exits_of(junction).map(|(_, exit)| exit.twin).chain(leaving).collect()
}

pub fn state_graph(solved: &Solved, selected: Option<JunctionId>) -> StateGraph {
    let reserve = solved.reserve();
    let centre = (reserve.exit_count() > MOST_ROWS)
        .then(|| selected.filter(|&junction| reserve.has_junction(junction)).unwrap_or(reserve.bird_box()));
    let exits = centre.map_or_else(
        || (0..reserve.exit_count() as u32).map(ExitId).collect(),
        |centre| exits_at(reserve, centre),
    );
    let trip: Vec<State> = solved.legs().iter().map(|leg| leg.state).collect();

    let mut arcs = Vec::new();
    for (row, &exit) in exits.iter().enumerate() {
        let junction = reserve.exit(exit).to;
        let onward = exits
            .iter()
            .enumerate()
            .filter(|&(_, &next)| reserve.origin(next) == junction && reserve.turn(exit, next).is_allowed());
        for (next_row, &next) in onward.filter(|_| centre.is_none_or(|centre| centre == junction)) {
            for from in [false, true]
                .map(|homeward| State::new(exit, homeward))
                .into_iter()
                .filter(|state| !state.is_home(reserve))
            {
                let to = from.then(reserve, next);
                arcs.push(StateArc {
                    from: StateNode { row, homeward: from.homeward() },
                    to: StateNode { row: next_row, homeward: to.homeward() },
                    on_trip: trip.windows(2).any(|pair| pair == [from, to]),
                });
            }
        }
    }
    let rows = exits.iter().map(|&exit| {
        let crate::reserve::Exit { to, twin, minutes, .. } = *reserve.exit(exit);
        let on_trip = [false, true].map(|homeward| trip.contains(&State::new(exit, homeward)));
        StateRow {
            exit,
            twin,
            from: reserve.origin(exit),
            to,
            name: words::road(reserve, exit),
            minutes,
            on_trip,
        }
    });
    StateGraph { centre, rows: rows.collect(), arcs }
}
