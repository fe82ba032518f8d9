//! The set of states that the fast search has queued at any time, including those already settled.

use super::states::States;
use crate::reserve::{JunctionId, Reserve};
use crate::search::state::State;

/// A bit set with two words per junction, one for each layer. Each word has one bit per exit of the junction.
#[derive(Default)]
pub struct Queued(Vec<[u64; 2]>);

impl Queued {
    pub fn clear(&mut self, reserve: &Reserve) {
        // Filling the flattened slice compiles to a single bulk instruction, even in wasm.
        self.0.as_flattened_mut().fill(0);
        self.0.resize(reserve.junction_count(), [0; 2]);
    }

    /// Adds states that leave `junction`, and returns those of them that are new.
    #[inline]
    pub fn add(&mut self, junction: JunctionId, states: States) -> States {
        let known = &mut self.0[junction.index()][usize::from(states.first.homeward())];
        let new = states.bits & !*known;
        *known |= new;
        States { bits: new, ..states }
    }

    pub fn insert(&mut self, reserve: &Reserve, state: State) {
        self.0[reserve.origin(state.exit()).index()][usize::from(state.homeward())] |= bit(reserve, state);
    }

    pub fn contains(&self, reserve: &Reserve, state: State) -> bool {
        self.0[reserve.origin(state.exit()).index()][usize::from(state.homeward())] & bit(reserve, state) != 0
    }

    /// Reads part of a junction's entry in order to load it into the cache. The value has no meaning.
    #[inline]
    pub(super) fn touch(&self, junction: JunctionId) -> u32 {
        self.0[junction.index()][0] as u32
    }
}

fn bit(reserve: &Reserve, state: State) -> u64 {
    1 << (reserve.exit_number(state.exit()) - 1)
}
