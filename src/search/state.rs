//! What the search tells apart.

use crate::reserve::{ExitId, JunctionId, Reserve};

/// The tractor at the end of a directed road, and whether it had been to the bird box when it took that road.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct State(u32);

impl State {
    /// Stands before the first leg.
    pub const START: Self = Self(u32::MAX);

    #[inline]
    pub fn new(exit: ExitId, homeward: bool) -> Self {
        Self(exit.0 << 1 | u32::from(homeward))
    }

    pub fn count(reserve: &Reserve) -> usize {
        2 * reserve.exit_count()
    }

    pub fn at(index: usize) -> Self {
        Self(index as u32)
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    pub fn exit(self) -> ExitId {
        ExitId(self.0 >> 1)
    }

    #[inline]
    pub fn homeward(self) -> bool {
        self.0 & 1 == 1
    }

    /// The same layer, so many exits further along the junction's line.
    #[inline]
    pub fn along(self, exits: u32) -> Self {
        Self(self.0 + 2 * exits)
    }

    /// Whether the next road is driven after the bird box.
    #[inline]
    pub fn leaves_homeward(self, reserve: &Reserve) -> bool {
        self.homeward() || reserve.exit(self.exit()).to == reserve.bird_box()
    }

    /// The state after taking `exit` from this one.
    pub fn then(self, reserve: &Reserve, exit: ExitId) -> Self {
        Self::new(exit, self != Self::START && self.leaves_homeward(reserve))
    }

    #[inline]
    pub fn is_home(self, reserve: &Reserve) -> bool {
        self.homeward() && reserve.exit(self.exit()).to == JunctionId::BIOSTATION
    }
}
