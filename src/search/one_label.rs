//! Plain Dijkstra from the biostation to the bird box, keeping one best time per junction. Lessons show it round by
//! round to explain why it fails.

use super::dijkstra::{Dijkstra, Event, Rules};
use super::state::State;
use crate::reserve::{ExitId, Reserve};

/// A time of arrival at the junction at the end of `road`.
#[derive(Clone, Copy)]
pub(crate) struct Candidate {
    pub road: ExitId,
    pub minutes: u64,
}

/// One round of the search: a junction is settled, and new times are found for its neighbours.
pub(crate) struct Round {
    /// The arrival that is settled, or `None` in the first round, which starts at the biostation.
    pub settled: Option<Candidate>,
    pub candidates: Vec<Candidate>,
}

/// Rules that continue only from the first arrival at each junction. The vector holds those arrivals.
struct OneTimePerJunction(Vec<Option<State>>);

impl Rules for OneTimePerJunction {
    fn ends_with(&self, reserve: &Reserve, state: State) -> bool {
        state.junction(reserve) == reserve.bird_box()
    }

    fn expands(&mut self, reserve: &Reserve, state: State) -> bool {
        let at = state.junction(reserve);
        at != reserve.biostation() && *self.0[at.index()].get_or_insert(state) == state
    }
}

/// Returns the rounds in order. The first is at the biostation. The last is at the bird box, if the search reaches it.
pub(crate) fn plain_rounds(reserve: &Reserve) -> Vec<Round> {
    let mut search = Dijkstra::new(reserve, OneTimePerJunction(vec![None; reserve.junction_count()]));
    let mut rounds = vec![Round { settled: None, candidates: Vec::new() }];
    while let Some(event) = search.next() {
        let candidate =
            |state: State| Candidate { road: state.exit(), minutes: search.minutes[state.index()] };
        let is_first_at_junction = |state: State| {
            search.rules.ends_with(reserve, state)
                || search.rules.0[state.junction(reserve).index()] == Some(state)
        };
        match (event, rounds.last_mut()) {
            (Event::Queued(state), Some(round)) => round.candidates.push(candidate(state)),
            (Event::Settled(state), _) if is_first_at_junction(state) => {
                rounds.push(Round { settled: Some(candidate(state)), candidates: Vec::new() });
            }
            _ => {}
        }
    }
    rounds
}
