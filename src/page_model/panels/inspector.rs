//! The inspector, which lists the selected junction's exits and turns so that they can be edited with the keyboard.

use crate::page_model::solved::Solved;
use crate::page_model::words::naming;
use crate::reserve::{Angle, Closed, ExitId, JunctionId, Reserve};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct JunctionDetails {
    pub junction: JunctionId,
    pub exits: Vec<ExitDetails>,
    /// The junction's turns. This is `None` at the biostation, which allows every turn.
    pub turns: Option<TurnTable>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ExitDetails {
    pub exit: ExitId,
    pub twin: ExitId,
    pub to: JunctionId,
    /// For a real place: the street's name, the compass direction in which the exit leaves, and the opposite direction.
    pub street: Option<(String, [&'static str; 2])>,
    pub degrees: u16,
    pub minutes: u32,
    pub minutes_back: u32,
    pub closed: Closed,
}

/// The turns at a junction, with a row for each open road into it and a column for each open road out of it.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct TurnTable {
    pub columns: Vec<ExitId>,
    pub rows: Vec<TurnRow>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct TurnRow {
    pub arrival: ExitId,
    pub cells: Vec<TurnCell>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct TurnCell {
    pub exit: ExitId,
    /// The angle of the turn. Left turns are positive.
    pub degrees: i16,
    /// The turn in words, such as "90° left".
    pub label: String,
    pub verdict: TurnVerdict,
    /// The turn's time, such as "3 min". It is given only for an allowed turn on a map with turn times.
    pub time: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum TurnVerdict {
    Allowed,
    TooSharp,
    Banned,
}

pub fn origin(solved: &Solved, exit: ExitId) -> Option<JunctionId> {
    let reserve = solved.reserve();
    reserve.has_exit(exit).then(|| reserve.origin(exit))
}

pub fn junction(solved: &Solved, junction: JunctionId) -> Option<JunctionDetails> {
    let reserve = solved.reserve();
    let roads = reserve.originals(reserve.known_junction(junction).ok()?);
    let exits = roads.map(|id| (id, reserve.exit(id))).map(|(id, exit)| ExitDetails {
        street: reserve.streets().map(|_| {
            (
                naming(reserve).way(id).to_string(),
                [exit.angle, exit.angle.opposite()].map(Angle::compass_point),
            )
        }),
        exit: id,
        twin: exit.twin,
        to: exit.to,
        degrees: exit.angle.degrees(),
        minutes: exit.minutes,
        minutes_back: reserve.exit(exit.twin).minutes,
        closed: Closed::new(reserve.is_closed(id), reserve.is_closed(exit.twin)),
    });
    let turns = (junction != reserve.biostation()).then(|| turn_table(reserve, junction));
    Some(JunctionDetails { junction, exits: exits.collect(), turns })
}

fn turn_table(reserve: &Reserve, junction: JunctionId) -> TurnTable {
    let is_open = |&exit: &ExitId| !reserve.is_closed(exit);
    let columns: Vec<ExitId> = reserve.originals(junction).filter(is_open).collect();
    let arrivals = reserve.originals(junction).map(|exit| reserve.exit(exit).twin).filter(is_open);
    let row = |arrival| TurnRow {
        arrival,
        cells: columns.iter().map(|&exit| turn_cell(reserve, arrival, exit)).collect(),
    };
    TurnTable { rows: arrivals.map(row).collect(), columns }
}

fn turn_cell(reserve: &Reserve, arrival: ExitId, exit: ExitId) -> TurnCell {
    let turn = reserve.turn(arrival, reserve.version_taken(Some(arrival), exit));
    let verdict = match turn.refusal {
        None => TurnVerdict::Allowed,
        Some(refusal) if refusal.sign().is_some() => TurnVerdict::Banned,
        Some(_) => TurnVerdict::TooSharp,
    };
    let is_timed = reserve.turn_times().is_given() && turn.is_allowed();
    let time = is_timed.then(|| reserve.duration(reserve.turn_minutes(arrival, exit)).to_string());
    TurnCell { exit, degrees: turn.degrees, label: turn.label(), verdict, time }
}
