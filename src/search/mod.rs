//! The best trip, its trace, the tempting wrong methods and the steering chart.

mod blame;
mod chart;
mod dijkstra;
mod edge;
mod frontier;
mod mistakes;
mod obstacle;
mod plain;
mod rules;
mod state;
mod table;
mod trace;
mod trip;
mod widening;

pub(crate) use blame::signs_in_the_way;
pub use chart::Chart;
pub use dijkstra::Search;
pub use mistakes::Mistake;
pub(crate) use mistakes::{Attempt, CATALOGUE, Method, Slip};
pub use obstacle::Barrier;
pub(crate) use obstacle::Obstacle;
pub(crate) use plain::plain_rounds;
pub(crate) use state::{State, legal_path};
pub use table::StateTable;
pub(crate) use trace::{Event, Status, Trace};
pub use trip::{Leg, Trip};
pub(crate) use widening::smallest_widening;

use crate::reserve::Reserve;

/// The quickest trip from the biostation to the bird box and back, or `None` if there is none.
///
/// O(exits × exits of a junction) while roads take under 64 minutes, with at most a factor of log(exits) beyond.
/// Ties break the same way on every platform.
///
/// ```
/// let reserve = biotrip::read("2 2 90 180  1 2 10 0  1 1 15 180")?.reserve;
/// assert_eq!(biotrip::best_trip(&reserve).map(|trip| trip.minutes), Some(25));
/// # Ok::<(), biotrip::Diagnostic>(())
/// ```
pub fn best_trip(reserve: &Reserve) -> Option<Trip> {
    Search::default().best_trip(reserve)
}
