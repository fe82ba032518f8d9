//! A set of states that leave one junction, stored as the bits of one word.

use crate::search::state::State;

/// Some of the states that leave one junction, all before the bird box or all after it.
#[derive(Clone, Copy, Default)]
pub struct States {
    /// The state of the junction's first exit, whether or not it is in the set.
    pub first: State,
    /// One bit per exit. The lowest bit is the junction's first exit.
    pub bits: u64,
}

impl States {
    /// Removes and returns the first state. The set must not be empty.
    #[inline]
    pub fn pop(&mut self) -> State {
        let state = self.first.along(self.bits.trailing_zeros());
        self.bits &= self.bits - 1;
        state
    }
}
