//! The states taken from the queue, from which a trip is traced back.

use super::arrival::Arrival;
use crate::search::state::State;

/// Each entry is a state, and the index of the entry that it came from.
#[derive(Default)]
pub struct Settled(Vec<(State, u32)>);

impl Settled {
    /// What a trip's first state came from.
    pub const NOTHING: u32 = u32::MAX;

    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Notes the arrivals, and hands each back with the index of its entry.
    #[inline]
    pub fn add<'a>(&mut self, arrivals: &'a [Arrival]) -> impl Iterator<Item = (Arrival, u32)> + use<'a> {
        let entries = self.0.len() as u32..;
        self.0.extend(arrivals.iter().map(|arrival| (arrival.state, arrival.previous)));
        arrivals.iter().copied().zip(entries)
    }

    /// The states from the start to the entry `last`.
    pub fn path_to(&self, last: u32) -> Vec<State> {
        let entry = |index: u32| self.0.get(index as usize);
        let mut path: Vec<State> =
            std::iter::successors(entry(last), |later| entry(later.1)).map(|entry| entry.0).collect();
        path.reverse();
        path
    }
}
