//! Which states have ever been queued.

use super::states::States;
use crate::reserve::{JunctionId, Reserve};
use crate::search::state::State;

/// For each junction, before and after the bird box: a bit for each of its exits.
#[derive(Default)]
pub struct Queued(Vec<[u64; 2]>);

impl Queued {
    pub fn clear(&mut self, reserve: &Reserve) {
        // Flat, this is one bulk instruction in wasm too.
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

    /// A word of a junction's entry, to read it into the cache.
    #[inline]
    pub(super) fn touch(&self, junction: JunctionId) -> u32 {
        self.0[junction.index()][0] as u32
    }
}

fn bit(reserve: &Reserve, state: State) -> u64 {
    1 << (reserve.exit_number(state.exit()) - 1)
}
