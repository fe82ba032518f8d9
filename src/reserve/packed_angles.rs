//! Packs a junction's angles into one `u64`, so that the turn rule can test five exits at once.
//!
//! The search spends most of its time on this test.

use super::{Angle, Limits};

/// The width of the bit field for one angle. Five fields fit in a `u64`.
const FIELD_BITS: usize = 12;
/// The lowest bit of each field. Multiplying a number by this repeats the number in all five fields.
const EACH_FIELD: u64 = 0x001_001_001_001_001;
/// The highest bit of one field.
const TOP_BIT: u64 = 1 << (FIELD_BITS - 1);

/// Up to five angles, which is enough for any junction that the contest allows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PackedAngles(u64);

impl PackedAngles {
    pub const CAPACITY: usize = 5;

    /// Packs the first five angles. The top bit of a field is set if the field is in use.
    #[inline]
    pub fn new(angles: impl Iterator<Item = Angle>) -> Self {
        let fields = angles.take(Self::CAPACITY).enumerate();
        Self(fields.fold(0, |word, (field, angle)| {
            word | (TOP_BIT + u64::from(angle.degrees())) << (FIELD_BITS * field)
        }))
    }

    /// Returns a mask in which bit i is set if angle i lies in the wedge. The wedge runs anticlockwise from the
    /// right limit to the left limit.
    #[inline]
    pub fn within(self, limits: Limits, heading: Angle) -> u64 {
        let right_edge = u64::from(heading.degrees()) + 360 - u64::from(limits.right);
        // Reduce modulo 360 without a division: a subtraction that wraps gives a huge number, which `min` discards.
        let right_edge = right_edge.min(right_edge.wrapping_sub(360));
        let width = u64::from(limits.left) + u64::from(limits.right);
        // After n is subtracted from a field, its top bit is still set exactly when its angle is n or more.
        let from_edge = (self.0 | (TOP_BIT * EACH_FIELD)) - right_edge * EACH_FIELD;
        let past_wedge = from_edge - (width + 1) * EACH_FIELD;
        // The wedge may extend past 360°, so test each angle plus 360° too.
        let past_wedge_next_lap = past_wedge + 360 * EACH_FIELD;
        let top_bits = (from_edge & !past_wedge | !past_wedge_next_lap) & self.0 & (TOP_BIT * EACH_FIELD);
        // The multiplication moves the five top bits to bits 59 to 63, and the shift moves them to bits 0 to 4.
        top_bits.wrapping_mul(1 << 48 | 1 << 37 | 1 << 26 | 1 << 15 | 1 << 4) >> 59
    }
}
