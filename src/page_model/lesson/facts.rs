//! The little language in which a lesson asks the solver for a fact, such as `turn 1 3 2`.

use super::input::{Cell, roads};
use crate::page_model::solved::Solved;
use crate::page_model::words;
use crate::reserve::{ExitId, JunctionId, Limits};
use crate::search::{Mistake, Search, State, Status, Trip, minutes_along, plain_rounds};
use serde::Deserialize;
use serde::de::value::{Error, StrDeserializer};

pub fn mistake(name: &str) -> Option<Mistake> {
    Mistake::deserialize(StrDeserializer::<Error>::new(name)).ok()
}

pub fn value(solved: &Solved, fact: &str) -> Result<String, String> {
    look_up(solved, fact).ok_or_else(|| format!("“{fact}” is not a fact about this map"))
}

fn look_up(solved: &Solved, fact: &str) -> Option<String> {
    let reserve = solved.reserve();
    if let Some(cell) = Cell::of(reserve, fact) {
        let unit = if matches!(cell, Cell::Left | Cell::Right | Cell::Angle(_)) { "°" } else { "" };
        return Some(format!("{}{unit}", cell.value(reserve)));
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
        [about, ref junctions @ ..] => along(solved, about, &roads(reserve, junctions)?)?,
        [] => return None,
    })
}

fn along(solved: &Solved, about: &str, roads: &[ExitId]) -> Option<String> {
    let reserve = solved.reserve();
    Some(match (about, roads) {
        ("time", [_, ..]) => minutes_along(reserve, roads).to_string(),
        ("leaves", &[road]) => words::compass(reserve.exit(road).angle),
        ("heading", &[road]) => words::compass(reserve.exit(road).heading),
        ("turn", &[arrival, exit]) => reserve.turn(arrival, exit).to_string(),
        ("turn-time", &[arrival, exit]) => reserve.turn_minutes(arrival, exit).to_string(),
        ("number", &[road]) => road.0.to_string(),
        ("number-before" | "number-after", &[road]) => {
            State::new(road, about == "number-after").index().to_string()
        }
        ("verdict", &[arrival, exit]) => {
            if reserve.turn(arrival, exit).is_allowed() { "allowed" } else { "refused" }.into()
        }
        ("arcs", &[road]) => {
            let exits = reserve.exits_of(reserve.exit(road).to);
            exits.filter(|&(exit, _)| reserve.turn(road, exit).is_allowed()).count().to_string()
        }
        ("before" | "after", &[road]) => {
            let (trace, state) = (solved.trace(), State::new(road, about == "after"));
            (trace.status(state, trace.last_step()) != Status::Unseen)
                .then(|| trace.minutes(state))?
                .to_string()
        }
        _ => return None,
    })
}
