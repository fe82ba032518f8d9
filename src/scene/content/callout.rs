//! Callouts: marks and short labels that draw attention to one place on the map.

use crate::reserve::{ExitId, JunctionId};

/// The status of a time that plain Dijkstra has found for a junction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TimeStatus {
    Tentative,
    Settled,
    ThrownAway,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Callout {
    /// The tractor has reached the bird box. A circle expands from the junction as `spread` goes from 0 to 1.
    Visit { junction: JunctionId, spread: f64 },
    /// The tractor is making a turn that takes time. A dial around it fills as `waited` goes from 0 to 1.
    Wait { junction: JunctionId, minutes: u32, waited: f64 },
    /// A ring around a junction that a lesson's text mentions.
    Ring(JunctionId),
    /// The angle of an exit, measured from east.
    Angle(ExitId),
    /// A time that plain Dijkstra has found for a junction. `minutes` is `None` if the junction has not been reached.
    BestTime { junction: JunctionId, minutes: Option<u64>, time_status: TimeStatus },
}
