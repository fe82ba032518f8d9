//! Plain Dijkstra on its way to the bird box: the search, keeping one label for each junction.

use super::dijkstra::{Dijkstra, Event, Rules};
use super::state::State;
use crate::reserve::{ExitId, Reserve};

/// A time for the junction at the end of a road.
#[derive(Clone, Copy)]
pub(crate) struct Candidate {
    pub road: ExitId,
    pub minutes: u64,
}

/// One junction settled, and what it offers its neighbours.
pub(crate) struct Round {
    /// `None` at the biostation.
    pub settled: Option<Candidate>,
    pub candidates: Vec<Candidate>,
}

/// For each junction, the first arrival.
struct OneLabel(Vec<Option<State>>);

impl Rules for OneLabel {
    fn ends_with(&self, reserve: &Reserve, state: State) -> bool {
        state.junction(reserve) == reserve.bird_box()
    }

    fn keeps(&mut self, reserve: &Reserve, state: State) -> bool {
        let at = state.junction(reserve);
        at != reserve.biostation() && *self.0[at.index()].get_or_insert(state) == state
    }
}

/// The biostation's round first and, if the search gets there, the bird box's last.
pub(crate) fn plain_rounds(reserve: &Reserve) -> Vec<Round> {
    let mut search = Dijkstra::new(reserve, OneLabel(vec![None; reserve.junction_count()]));
    let mut rounds = vec![Round { settled: None, candidates: Vec::new() }];
    while let Some(event) = search.next() {
        let candidate =
            |state: State| Candidate { road: state.exit(), minutes: search.minutes[state.index()] };
        let takes_label = |state: State| {
            search.rules.ends_with(reserve, state)
                || search.rules.0[state.junction(reserve).index()] == Some(state)
        };
        match (event, rounds.last_mut()) {
            (Event::Queued(state), Some(round)) => round.candidates.push(candidate(state)),
            (Event::Settled(state), _) if takes_label(state) => {
                rounds.push(Round { settled: Some(candidate(state)), candidates: Vec::new() });
            }
            _ => {}
        }
    }
    rounds
}
