//! Explains why a map has no trip, and finds changes that would allow one.

mod blame;
mod obstacle;
mod rim;
mod widening;

pub(crate) use blame::signs_in_the_way;
pub use obstacle::NoTripReason;
pub(crate) use obstacle::Obstacle;
pub(crate) use widening::smallest_widening;
