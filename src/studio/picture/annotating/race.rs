//! One side of a race between a wrong method and the right one.

use crate::layout::Layout;
use crate::reserve::Reserve;
use crate::scene::{Annotations, Wedge};
use crate::search::Slip;
use crate::studio::race::Race;

pub fn annotate(
    annotations: &mut Annotations,
    reserve: &Reserve,
    layout: &Layout,
    race: &Race<'_>,
    step: Option<f64>,
    right: bool,
) {
    let runner = if right { &race.right } else { &race.wrong };
    // The road, and the turn from it, that the slip is about as this side meets it.
    let (arrival, chosen) = match race.slip {
        None | Some(Slip::Slower) => (None, None),
        Some(Slip::IllegalTurn { .. }) if right => (None, None),
        Some(Slip::ThrownAway { kept, exit, .. }) if !right => (Some(kept), Some(exit)),
        Some(
            Slip::IllegalTurn { arrival, exit }
            | Slip::RefusedTurn { arrival, exit }
            | Slip::ThrownAway { arrival, exit, .. },
        ) => (Some(arrival), Some(exit)),
        Some(Slip::DrivenBefore { road } | Slip::Mistimed { road, .. }) => (Some(road), None),
    };
    annotations.lit.extend(arrival.into_iter().chain(chosen));
    runner.trip.inspect(|trip| annotations.add_trip(trip));
    match (step, runner.trip) {
        (Some(step), Some(trip)) => annotations.drive(reserve, layout, trip, runner.timeline.moment(step)),
        (Some(_), None) => annotations.wait_at(reserve, layout, Wedge { arrival: None, chosen: None }),
        (None, _) if chosen.is_some() => annotations.wait_at(reserve, layout, Wedge { arrival, chosen }),
        (None, _) => {}
    }
}
