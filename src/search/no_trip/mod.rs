//! Why there is no trip, and what would make one.

mod blame;
mod obstacle;
mod rim;
mod widening;

pub(crate) use blame::signs_in_the_way;
pub use obstacle::Barrier;
pub(crate) use obstacle::Obstacle;
pub(crate) use widening::smallest_widening;
