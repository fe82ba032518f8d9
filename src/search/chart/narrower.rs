//! Lets the same code fill the chart on both sides of its diagonal.

use crate::reserve::Limits;

/// Which of the two limits is the narrower. A sweep always stores the narrower limit in `left`, so it works on a mirror
/// image of the chart when the right limit is the narrower.
#[derive(Clone, Copy)]
pub(super) enum Narrower {
    Left,
    Right,
}

impl Narrower {
    pub const BOTH: [Self; 2] = [Self::Left, Self::Right];

    pub fn opposite(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }

    /// Converts a sweep's limits to the tractor's real limits, or the reverse.
    pub fn orient(self, limits: Limits) -> Limits {
        match self {
            Self::Left => limits,
            Self::Right => limits.swapped(),
        }
    }
}
