//! Looks up the facts that a lesson file can ask the solver for, such as `turn 1 3 2`. `docs/teaching.md` lists them.

use super::input::{Cell, roads};
use crate::page_model::solved::Solved;
use crate::page_model::words;
use crate::reserve::{ExitId, JunctionId, Limits};
use crate::search::{Mistake, Search, State, Status, Trip, minutes_along, plain_rounds};
use serde::Deserialize;
use serde::de::value::{Error, StrDeserializer};

/// The value of the fact `verdict` for a turn that is not allowed, whatever the reason.
const NOT_ALLOWED: &str = "not allowed";

/// Returns the mistake with this id, such as `one-label`.
pub fn mistake(id: &str) -> Option<Mistake> {
    Mistake::deserialize(StrDeserializer::<Error>::new(id)).ok()
}

/// Returns whether a teacher's claim or choice states a fact's `value`. A file may write "refused" for "not allowed".
pub fn agrees(claim: &str, value: &str) -> bool {
    claim == value || (claim, value) == ("refused", NOT_ALLOWED)
}

/// Returns the value of a fact as text, or an error if this map has no such fact.
pub fn value(solved: &Solved, fact: &str) -> Result<String, String> {
    look_up(solved, fact).ok_or_else(|| format!("“{fact}” is not a fact about this map"))
}

fn look_up(solved: &Solved, fact: &str) -> Option<String> {
    let reserve = solved.reserve();
    if let Some(cell) = Cell::named(reserve, fact) {
        return Some(cell.text(reserve));
    }
    let answer = |trip: Option<&Trip>| words::answer(trip.map(|trip| trip.minutes));
    Some(match fact.split_whitespace().collect::<Vec<_>>()[..] {
        ["minutes"] => words::answer(solved.minutes()),
        ["minutes", left, right] => {
            let limits = Limits { left: left.parse().ok()?, right: right.parse().ok()? };
            answer(Search::default().with_limits(reserve, limits).as_ref())
        }
        ["route"] => solved.trip.as_ref()?.route(),
        ["mistake", name] => answer(solved.attempt(mistake(name)?).trip.as_ref()),
        ["mistake-route", name] => solved.attempt(mistake(name)?).trip.as_ref()?.route(),
        ["label", junction] => {
            let junction = JunctionId(junction.parse().ok()?);
            let mut settled = plain_rounds(reserve).into_iter().filter_map(|round| round.settled);
            settled.find(|candidate| reserve.exit(candidate.road).to == junction)?.minutes.to_string()
        }
        [name, ref junctions @ ..] => look_up_for_roads(solved, name, &roads(reserve, junctions)?)?,
        [] => return None,
    })
}

/// Looks up a fact about a sequence of roads. `name` is the first word of the fact.
fn look_up_for_roads(solved: &Solved, name: &str, roads: &[ExitId]) -> Option<String> {
    let reserve = solved.reserve();
    Some(match (name, roads) {
        ("time", [_, ..]) => minutes_along(reserve, roads).to_string(),
        ("leaves", &[road]) => words::compass(reserve.exit(road).angle),
        ("heading", &[road]) => words::compass(reserve.exit(road).heading),
        ("turn", &[arrival, exit]) => reserve.turn(arrival, exit).to_string(),
        ("turn-time", &[arrival, exit]) => reserve.turn_minutes(arrival, exit).to_string(),
        ("number", &[road]) => road.0.to_string(),
        ("number-before" | "number-after", &[road]) => {
            State::new(road, name == "number-after").index().to_string()
        }
        ("verdict", &[arrival, exit]) => {
            if reserve.turn(arrival, exit).is_allowed() { "allowed" } else { NOT_ALLOWED }.into()
        }
        ("arcs", &[road]) => {
            let exits = reserve.exits_of(reserve.exit(road).to);
            exits.filter(|&(exit, _)| reserve.turn(road, exit).is_allowed()).count().to_string()
        }
        ("before" | "after", &[road]) => {
            let (trace, state) = (solved.trace(), State::new(road, name == "after"));
            (trace.status(state, trace.last_step()) != Status::Unseen)
                .then(|| trace.minutes(state))?
                .to_string()
        }
        _ => return None,
    })
}
