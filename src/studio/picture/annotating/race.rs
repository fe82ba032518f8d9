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
    let (runner, step) = (if right { &race.right } else { &race.wrong }, race.step(step));
    match runner.trip {
        Some(trip) => {
            annotations.add_trip(trip);
            annotations.drive(reserve, layout, trip, runner.timeline.moment(step));
        }
        None => annotations.wait_at(reserve, layout, Wedge { arrival: None, chosen: None }),
    }
    // The turn that the slip is about, as this side meets it.
    let (arrival, exit) = match race.slip {
        None => return,
        Some(Slip::IllegalTurn { .. }) if right => return,
        Some(Slip::ThrownAway { kept, exit, .. }) if !right => (kept, exit),
        Some(slip) => slip.turn(),
    };
    annotations.lit.extend([arrival, exit]);
    if race.slip_step().is_some_and(|slip| (step - slip as f64).abs() < 1e-9) {
        annotations.wait_at(reserve, layout, Wedge { arrival: Some(arrival), chosen: Some(exit) });
    }
}
