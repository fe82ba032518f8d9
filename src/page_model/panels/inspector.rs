//! The selected junction's exits and turns, for editing by keyboard.

use crate::page_model::solved::Solved;
use crate::page_model::words::naming;
use crate::reserve::{Angle, Closed, ExitId, JunctionId, Reserve};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct JunctionDetails {
    pub junction: JunctionId,
    pub exits: Vec<ExitDetails>,
    /// None at the biostation, which allows every turn.
    pub turns: Option<TurnTable>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ExitDetails {
    pub exit: ExitId,
    pub twin: ExitId,
    pub to: JunctionId,
    /// On a real place: its street, and the point of the compass that it leaves towards and its opposite.
    pub street: Option<(String, [&'static str; 2])>,
    pub degrees: u16,
    pub minutes: u32,
    pub minutes_back: u32,
    pub closed: Closed,
}

/// A row for each road that may be driven in by, and a column for each that may be driven out by.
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
    /// Left is positive.
    pub degrees: i16,
    /// "90° left".
    pub label: String,
    pub verdict: TurnVerdict,
    /// On a map with turn times, of a turn that is allowed: "3 min".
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
    let turn = reserve.turn(arrival, reserve.as_taken(Some(arrival), exit));
    let verdict = match turn.refusal {
        None => TurnVerdict::Allowed,
        Some(refusal) if refusal.sign().is_some() => TurnVerdict::Banned,
        Some(_) => TurnVerdict::TooSharp,
    };
    let is_timed = reserve.turn_times().is_given() && turn.is_allowed();
    let time = is_timed.then(|| reserve.duration(reserve.turn_minutes(arrival, exit)).to_string());
    TurnCell { exit, degrees: turn.degrees, label: turn.label(), verdict, time }
}
