//! Text that several panels share: the names of junctions and roads, verdicts on turns, and directions.

mod directions;
pub mod finding;
mod naming;
mod wording;

pub use directions::{Itinerary, LegRow};
pub use naming::naming;
pub use wording::Wording;
pub(crate) use wording::wording;

use crate::reserve::{Angle, ExitId, JunctionId, Refusal, Reserve, Sign};
use crate::search::Edge;
use std::fmt::Display;

/// Returns the answer as the contest prints it: a number, or "impossible".
pub fn answer(minutes: Option<u64>) -> String {
    minutes.map_or("impossible".into(), |minutes| minutes.to_string())
}

/// Returns the nearest compass point, such as "north-east". The degrees follow unless the angle is exactly that point.
pub fn compass(angle: Angle) -> String {
    let point = angle.compass_point();
    if angle.degrees().is_multiple_of(45) { point.into() } else { format!("{point} ({}°)", angle.degrees()) }
}

/// Returns a junction's name, such as "junction 3".
pub fn junction(junction: JunctionId) -> String {
    Wording::from(junction).to_string()
}

/// Returns a road's name, such as "1 → 3". The exit's number follows if several roads join the two junctions.
pub fn road(reserve: &Reserve, exit: ExitId) -> String {
    let (from, to) = (reserve.origin(exit), reserve.exit(exit).to);
    match reserve.exits_of(from).filter(|(_, other)| other.to == to).count() {
        1 => format!("{from} → {to}"),
        _ => format!("{from} → {to} (exit {})", reserve.exit_number(exit)),
    }
}

/// Returns "allowed", or a few words that say why a turn is not allowed. They can follow "The turn is".
pub fn short_verdict(refusal: Option<Refusal>) -> &'static str {
    match refusal {
        None => "allowed",
        Some(Refusal::TooSharp { .. } | Refusal::NoUTurn { .. }) => "too sharp",
        Some(Refusal::Banned) => "banned by a sign",
        Some(Refusal::WrongWay) => "the wrong way into a one-way road",
        Some(Refusal::Closed) => "into a closed road",
    }
}

/// Says whether a turn is allowed and why, such as "the road to junction 4 needs 135° right; the limit is 90°".
/// `arrival` is `None` at the start of the trip.
pub fn verdict(reserve: &Reserve, arrival: impl Into<Option<ExitId>>, exit: ExitId) -> Wording {
    verdict_on(naming(reserve).way(exit), reserve, arrival.into(), exit)
}

/// Returns a whole sentence that says where a turn is, and why it is not allowed.
pub fn blocked_turn(reserve: &Reserve, arrival: ExitId, exit: ExitId) -> Wording {
    let names = naming(reserve);
    let verdict = verdict_on(names.branch(exit), reserve, Some(arrival), exit);
    names.arriving(arrival, exit).clause(",", verdict).then(".")
}

/// Words the verdict on a turn, using `road` as the name of `exit`.
fn verdict_on(road: Wording, reserve: &Reserve, arrival: Option<ExitId>, exit: ExitId) -> Wording {
    let at = reserve.origin(exit);
    let turn = arrival.map(|arrival| reserve.turn(arrival, exit));
    let steering: String = turn
        .map(|turn| if turn.degrees == 0 { "is straight on".into() } else { format!("needs {turn}") })
        .unwrap_or_default();
    let road = road.then(" ");
    let minutes = reserve.turn_minutes(arrival, exit);
    match reserve.refusal(arrival, exit) {
        None if minutes > 0 => {
            road.then(steering).clause(",", format!("which takes {}", reserve.duration(minutes)))
        }
        None if at == reserve.biostation() => {
            road.then("is open").clause(",", "since the biostation allows any turn")
        }
        None if reserve.steers_freely(at) => {
            road.then("is open").clause(",", "since the tractor may turn at a dead end")
        }
        None if turn.is_some_and(|turn| turn.degrees == 0) => road.then(steering),
        None => road.then(steering).clause(",", "which is allowed"),
        Some(Refusal::NoUTurn { .. }) => road.then(steering).clause(";", "only a limit of 180° allows that"),
        Some(Refusal::TooSharp { limit }) => {
            road.then(steering).clause(";", format!("the limit is {limit}°"))
        }
        Some(Refusal::Banned) => road.then(steering).clause(",", "which a sign bans"),
        Some(Refusal::WrongWay) => road.then("is one-way").clause(",", "the other way"),
        Some(Refusal::Closed) => road.then("is closed"),
    }
}

/// Returns the label of a button that removes a sign, such as "Remove the ban on 1 → 2 → 3".
pub fn sign_removal_label(reserve: &Reserve, sign: Sign) -> String {
    match sign {
        Sign::OneWay { from, to } if reserve.roads_named(from, to).all(|road| reserve.is_closed(road)) => {
            format!("Reopen the closed road as one-way {} → {from}", to.junction)
        }
        Sign::OneWay { from, to }
            if let Some(name) = reserve.roads_named(from, to).find_map(|road| reserve.street(road)?.name) =>
        {
            format!("Remove a one-way sign on {name}")
        }
        Sign::OneWay { from, to } => format!("Remove the one-way sign on {from} → {to}"),
        Sign::Ban { from, via, to } => format!("Remove {}", naming(reserve).ban(from, via, to)),
        Sign::TurnAtDeadEnds => format!("Remove the line “{sign}”"),
    }
}

/// Turns a note into a sentence by adding a capital letter and a full stop.
pub fn sentence(note: &(impl Display + ?Sized)) -> String {
    let note = note.to_string();
    let mut characters = note.chars();
    characters
        .next()
        .map(|first| format!("{}{}.", first.to_ascii_uppercase(), characters.as_str()))
        .unwrap_or_default()
}

/// Returns a sum such as "4 + 2": the time so far, the turn's time if turns take time, and the road's time.
pub fn sum(reserve: &Reserve, (before, edge): (u64, Edge)) -> String {
    let turn = reserve.turn_times().is_given().then_some(edge.turn_minutes.into());
    let parts = [Some(before), turn, Some(edge.lane_minutes().into())].into_iter().flatten();
    parts.map(|part| reserve.duration(part).headline().0).collect::<Vec<_>>().join(" + ")
}

/// Returns text such as " (3 min)" to put after a turn's name, or an empty string if the turn takes no time.
pub fn turn_time(reserve: &Reserve, minutes: u32) -> String {
    if minutes == 0 { String::new() } else { format!(" ({})", reserve.duration(minutes)) }
}
