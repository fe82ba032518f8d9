//! The selected junction's exits, for editing by number.

use crate::reserve::{ExitId, JunctionId};
use crate::studio::solved::Solved;
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct JunctionDetails {
    pub junction: JunctionId,
    pub exits: Vec<ExitDetails>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ExitDetails {
    pub exit: ExitId,
    pub twin: ExitId,
    pub to: JunctionId,
    pub degrees: u16,
    pub minutes: u32,
    pub minutes_back: u32,
}

pub fn origin(solved: &Solved, exit: ExitId) -> Option<JunctionId> {
    let reserve = solved.reserve();
    reserve.has_exit(exit).then(|| reserve.origin(exit))
}

pub fn junction(solved: &Solved, junction: JunctionId) -> Option<JunctionDetails> {
    let reserve = solved.reserve();
    let exits = reserve.exits_of(reserve.known_junction(junction).ok()?).map(|(id, exit)| ExitDetails {
        exit: id,
        twin: exit.twin,
        to: exit.to,
        degrees: exit.angle.degrees(),
        minutes: exit.minutes,
        minutes_back: reserve.exit(exit.twin).minutes,
    });
    Some(JunctionDetails { junction, exits: exits.collect() })
}
