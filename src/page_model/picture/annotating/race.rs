//! Draws one side of a race between a wrong method and the right one.

use crate::layout::Layout;
use crate::page_model::race::Race;
use crate::reserve::Reserve;
use crate::scene::{Annotations, Wedge};
use crate::search::Slip;

pub fn annotate(
    annotations: &mut Annotations,
    reserve: &Reserve,
    layout: &Layout,
    race: &Race,
    step: Option<f64>,
    right: bool,
) {
    let runner = if right { &race.right } else { &race.wrong };
    // Find the road and the turn to highlight on this side, at the place where the method goes wrong.
    let (arrival, chosen) = match race.slip {
        None | Some(Slip::Slower) => (None, None),
        Some(Slip::IllegalTurn { .. }) if right => (None, None),
        Some(Slip::ThrownAway { kept, exit, .. } | Slip::Unimproved { kept, exit, .. }) if !right => {
            (Some(kept), Some(exit))
        }
        Some(
            Slip::IllegalTurn { arrival, exit }
            | Slip::RefusedTurn { arrival, exit }
            | Slip::MistimedTurn { arrival, exit, .. }
            | Slip::Unimproved { arrival, exit, .. }
            | Slip::ThrownAway { arrival, exit, .. },
        ) => (Some(arrival), Some(exit)),
        Some(Slip::DrivenBefore { road } | Slip::Mistimed { road, .. }) => (Some(road), None),
    };
    annotations.lit.extend(arrival.into_iter().chain(chosen));
    annotations.add_trip(&runner.drive);
    match step {
        Some(step) => annotations.drive(reserve, layout, &runner.drive, race.moment(runner, step)),
        None if chosen.is_some() => annotations.wait_at(reserve, layout, Wedge { arrival, chosen }),
        None => {}
    }
    let is_at_slip = annotations.wedge.is_some_and(|wedge| wedge.arrival == arrival);
    if matches!(race.slip, Some(Slip::RefusedTurn { .. })) && is_at_slip && !right {
        annotations.wrongly_rejected = chosen;
        annotations.limits = race.mistake.believed(annotations.limits);
    }
}
