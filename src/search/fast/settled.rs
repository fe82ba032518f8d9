//! The list of settled states, from which the fast search rebuilds the trip.

use super::arrival::Arrival;
use crate::search::state::State;

/// The settled states in order. Each entry holds a state and the index of the previous state's entry.
#[derive(Default)]
pub struct Settled(Vec<(State, u32)>);

impl Settled {
    /// The index stored for a trip's first state, which has no previous state.
    pub const NO_PREVIOUS: u32 = u32::MAX;

    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Records the arrivals, and returns each one with the index of its entry.
    #[inline]
    pub fn add<'a>(&mut self, arrivals: &'a [Arrival]) -> impl Iterator<Item = (Arrival, u32)> + use<'a> {
        let entries = self.0.len() as u32..;
        self.0.extend(arrivals.iter().map(|arrival| (arrival.state, arrival.previous)));
        arrivals.iter().copied().zip(entries)
    }

    /// Returns the states on the path from the start to the entry `last`.
    pub fn path_to(&self, last: u32) -> Vec<State> {
        let entry = |index: u32| self.0.get(index as usize);
        let mut path: Vec<State> =
            std::iter::successors(entry(last), |later| entry(later.1)).map(|entry| entry.0).collect();
        path.reverse();
        path
    }
}
