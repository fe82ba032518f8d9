//! What waits in the queue.

use super::states::States;
use crate::reserve::{Angle, Exit, JunctionId, Limits, Reserve};
use crate::search::state::State;

/// A state, with copies of what settling it needs: looking those up again would be a trip to memory.
#[derive(Clone, Copy)]
pub struct Arrival {
    pub state: State,
    /// The entry, among the settled states, of the one that it came from.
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

    /// The states that it may turn into. From the bird box on, they are homeward.
    #[expect(clippy::inline_always, reason = "the wasm build, which is made for size, would call it")]
    #[inline(always)]
    pub fn allowed_exits<const HAS_SIGNS: bool>(&self, reserve: &Reserve, limits: Limits) -> States {
        let homeward = self.state.homeward() | (self.at == reserve.bird_box());
        let (first, bits) =
            reserve.allowed_exits::<HAS_SIGNS>(limits, self.state.exit(), self.at, self.heading);
        States { first: State::new(first, homeward), bits }
    }
}
