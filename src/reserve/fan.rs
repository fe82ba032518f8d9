//! A junction's angles packed side by side into one word, so that the turn rule can test five at once.
//!
//! The search spends most of its time on that test.

use super::{Angle, Limits};

const LANE_BITS: usize = 12;
/// The lowest bit of each lane.
const EACH: u64 = 0x001_001_001_001_001;

/// Up to five angles, which is all the exits that a contest's junction can have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fan(u64);

impl Fan {
    pub const LANES: usize = 5;

    /// A lane that is in use has its top bit set.
    #[inline]
    pub fn new(angles: impl Iterator<Item = Angle>) -> Self {
        let lanes = angles.take(Self::LANES).enumerate();
        Self(
            lanes.fold(0, |word, (lane, angle)| {
                word | (2048 + u64::from(angle.degrees())) << (LANE_BITS * lane)
            }),
        )
    }

    /// A bit for each angle that lies in the wedge, which runs counter-clockwise from the right limit to the left.
    #[inline]
    pub fn within(self, limits: Limits, heading: Angle) -> u64 {
        let right_edge = u64::from(heading.degrees()) + 360 - u64::from(limits.right);
        let right_edge = right_edge.min(right_edge.wrapping_sub(360));
        let width = u64::from(limits.left) + u64::from(limits.right);
        // Taking n from a lane leaves its top bit set exactly when its angle is n or more.
        let from_edge = (self.0 | (2048 * EACH)) - right_edge * EACH;
        let past_wedge = from_edge - (width + 1) * EACH;
        // A wedge may run on through 360°, where it meets the angles again.
        let past_wedge_next_lap = past_wedge + 360 * EACH;
        let top_bits = (from_edge & !past_wedge | !past_wedge_next_lap) & self.0 & (2048 * EACH);
        // One multiplication gathers the five top bits at the top of the word.
        top_bits.wrapping_mul(1 << 48 | 1 << 37 | 1 << 26 | 1 << 15 | 1 << 4) >> 59
    }
}
