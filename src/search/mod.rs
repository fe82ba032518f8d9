//! The searches for the best trip, and everything that is computed with them.
//!
//! `state` defines the graph. `dijkstra` searches it as a textbook does, and `trace` records that search step by step.
//! `fast` finds the same trip more quickly. `mistakes` imitates wrong programs, `no_trip` explains why a map has no
//! trip, and `chart` and `sweeps` show how the answer depends on the limits and angles.

mod chart;
mod custom_state;
mod dijkstra;
mod fast;
mod mistakes;
mod no_trip;
mod one_label;
mod state;
mod sweeps;
mod table;
mod trace;
mod trip;

pub use chart::Chart;
pub(crate) use custom_state::{Arrival, Experiment, Past};
pub use custom_state::{Memory, Task};
pub use dijkstra::{CodeRow, Line};
pub(crate) use dijkstra::{Event, pseudocode};
pub use fast::Search;
pub use mistakes::Mistake;
pub(crate) use mistakes::{Attempt, CATALOGUE, CONTEST_CATALOGUE, Method, Slip};
pub use no_trip::NoTripReason;
pub(crate) use no_trip::{Obstacle, signs_in_the_way, smallest_widening};
pub(crate) use one_label::plain_rounds;
pub(crate) use state::{Edge, State, legal_path, minutes_along};
pub use sweeps::Stretch;
pub(crate) use sweeps::{along_limit, round_angle};
pub use table::StateTable;
pub(crate) use trace::{Candidate, Status, Trace};
pub use trip::{Leg, Trip};

use crate::reserve::Reserve;

/// Returns the quickest trip from the biostation to the bird box and back, or `None` if there is none.
///
/// Takes O(exits × exits per junction) time if every road takes under 64 minutes. Longer roads add at most a factor of
/// log(exits). Ties go to the state that was queued first.
///
/// ```
/// let reserve = biotrip::read("2 2 90 180  1 2 10 0  1 1 15 180")?.reserve;
/// assert_eq!(biotrip::best_trip(&reserve).map(|trip| trip.minutes), Some(25));
/// # Ok::<(), biotrip::Diagnostic>(())
/// ```
pub fn best_trip(reserve: &Reserve) -> Option<Trip> {
    Search::default().best_trip(reserve)
}
