//! A junction's states as one word.

use crate::search::state::State;

/// Some of the states that leave one junction, all before the bird box or all after it.
#[derive(Clone, Copy, Default)]
pub struct States {
    /// The state of the junction's first exit, whether or not it is in the set.
    pub first: State,
    /// A bit for each exit, the first exit lowest.
    pub bits: u64,
}

impl States {
    /// Takes the first state out of a set that is not empty.
    #[inline]
    pub fn pop(&mut self) -> State {
        let state = self.first.along(self.bits.trailing_zeros());
        self.bits &= self.bits - 1;
        state
    }
}
