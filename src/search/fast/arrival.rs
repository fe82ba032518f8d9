//! The item that the fast search keeps in its queue.

use super::states::States;
use crate::reserve::{Angle, Exit, JunctionId, Limits, Reserve};
use crate::search::state::State;

/// A queued state, with copies of the data needed to settle it. Looking that data up later would often miss the cache.
#[derive(Clone, Copy)]
pub struct Arrival {
    pub state: State,
    /// The index of the previous state in the list of settled states.
    pub previous: u32,
    pub at: JunctionId,
    pub heading: Angle,
}

impl Arrival {
    #[inline]
    pub fn new(state: State, road: &Exit, previous: u32) -> Self {
        Self { state, previous, at: road.to, heading: road.heading }
    }

    #[inline]
    pub fn is_home(&self, reserve: &Reserve) -> bool {
        self.at == reserve.biostation() && self.state.homeward()
    }

    /// Returns the states that allowed turns lead to. They are in layer 2 once the tractor has reached the bird box.
    #[expect(clippy::inline_always, reason = "the wasm build optimises for size and would not inline it")]
    #[inline(always)]
    pub fn allowed_exits<const HAS_SIGNS: bool>(&self, reserve: &Reserve, limits: Limits) -> States {
        let homeward = self.state.homeward() | (self.at == reserve.bird_box());
        let (first, bits) =
            reserve.allowed_exits::<HAS_SIGNS>(limits, self.state.exit(), self.at, self.heading);
        States { first: State::new(first, homeward), bits }
    }
}
