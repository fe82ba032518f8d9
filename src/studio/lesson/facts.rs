//! The little language in which a lesson asks the solver for a fact, such as `turn 1 3 2`.

use crate::reserve::{ExitId, JunctionId, Limits, Reserve};
use crate::search::{Mistake, Search, Trip, best_trip};
use crate::studio::overlay::Overlay;
use crate::studio::words;
use serde::Deserialize;
use serde::de::value::{Error, StrDeserializer};

fn mistake(name: &str) -> Option<Mistake> {
    Mistake::deserialize(StrDeserializer::<Error>::new(name)).ok()
}

/// The roads that join these junctions, one after another.
fn roads(reserve: &Reserve, junctions: &[&str]) -> Option<Vec<ExitId>> {
    let junction = |word: &str| reserve.known_junction(JunctionId(word.parse().ok()?)).ok();
    let road = |pair: &[&str]| {
        let to = junction(pair[1])?;
        reserve.exits_of(junction(pair[0])?).find(|(_, exit)| exit.to == to).map(|(id, _)| id)
    };
    junctions.windows(2).map(road).collect()
}

/// `None` if the fact is unknown or names something that is not on the map.
pub fn value(reserve: &Reserve, fact: &str) -> Option<String> {
    let answer = |trip: Option<Trip>| words::answer(trip.map(|trip| trip.minutes));
    Some(match fact.split_whitespace().collect::<Vec<_>>()[..] {
        ["junctions"] => reserve.junction_count().to_string(),
        ["box"] => reserve.bird_box().to_string(),
        ["left"] => format!("{}°", reserve.limits().left),
        ["right"] => format!("{}°", reserve.limits().right),
        ["minutes"] => answer(best_trip(reserve)),
        ["minutes", left, right] => answer(
            Search::default()
                .with_limits(reserve, Limits { left: left.parse().ok()?, right: right.parse().ok()? }),
        ),
        ["route"] => words::route(&best_trip(reserve)?),
        ["mistake", name] => answer(mistake(name)?.attempt(reserve, None).trip),
        ["mistake-route", name] => words::route(&mistake(name)?.attempt(reserve, None).trip?),
        [about, ref junctions @ ..] => match (about, &roads(reserve, junctions)?[..]) {
            ("time", roads @ [_, ..]) => {
                roads.iter().map(|&road| u64::from(reserve.exit(road).minutes)).sum::<u64>().to_string()
            }
            ("angle", &[road]) => format!("{}°", reserve.exit(road).angle.degrees()),
            ("leaves", &[road]) => words::compass(reserve.exit(road).angle),
            ("heading", &[road]) => words::compass(reserve.exit(road).heading),
            ("turn", &[arrival, exit]) => reserve.turn(arrival, exit).to_string(),
            ("verdict", &[arrival, exit]) => {
                if reserve.turn(arrival, exit).is_allowed() { "allowed" } else { "refused" }.into()
            }
            _ => return None,
        },
        [] => return None,
    })
}

/// What a lesson's `show` puts on the map.
pub fn overlay(reserve: &Reserve, show: &str) -> Option<Overlay> {
    Some(match show.split_whitespace().collect::<Vec<_>>()[..] {
        [] | ["map"] => Overlay::Bare,
        ["trip"] => Overlay::Trip { step: 0.0 },
        ["mistake", name] => Overlay::Mistake { mistake: mistake(name)?, step: None, right: false },
        ["arrival", ref junctions @ ..] => {
            let roads = roads(reserve, junctions)?;
            Overlay::Arrival { exit: *roads.first()?, homeward: false, next: roads.get(1).copied() }
        }
        _ => return None,
    })
}
