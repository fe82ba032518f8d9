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
    // The turn that the slip is about, as this side meets it.
    let turn = race.slip.and_then(|slip| match slip {
        Slip::IllegalTurn { .. } if right => None,
        Slip::ThrownAway { kept, exit, .. } if !right => Some((kept, exit)),
        _ => Some(slip.turn()),
    });
    annotations.lit.extend(turn.into_iter().flat_map(<[_; 2]>::from));
    runner.trip.inspect(|trip| annotations.add_trip(trip));
    match (step, runner.trip, turn) {
        (Some(step), Some(trip), _) => annotations.drive(reserve, layout, trip, runner.timeline.moment(step)),
        (Some(_), None, _) => annotations.wait_at(reserve, layout, Wedge { arrival: None, chosen: None }),
        (None, _, Some((arrival, exit))) => {
            annotations.wait_at(reserve, layout, Wedge { arrival: Some(arrival), chosen: Some(exit) });
        }
        (None, _, None) => {}
    }
}
