//! "Check my route": follows a typed list of junctions until it ends or breaks a rule.

use crate::page_model::solved::Solved;
use crate::page_model::words;
use crate::reserve::{ExitId, JunctionId, Reserve};
use crate::search::State;
use serde::Serialize;

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct CheckedRoute {
    /// The roads of the route, as far as it can be driven.
    pub exits: Vec<ExitId>,
    /// The next road of the route, if the tractor is not allowed to take it.
    pub refused: Option<ExitId>,
    pub is_trip: bool,
    pub sentence: String,
}

/// One way to drive the route so far. There can be several if two junctions are joined by more than one road.
#[derive(Clone, Copy)]
struct Way {
    state: State,
    minutes: u64,
    /// The index of the way that this one extends, in the list for the previous junction.
    previous: usize,
}

/// Checks a typed route. Returns an error unless the text lists junctions of this map, starting with the biostation.
pub fn check_route(solved: &Solved, typed: &str) -> Result<CheckedRoute, String> {
    let reserve = solved.reserve();
    let listed = junctions(reserve, typed)?;
    let stops = until_home(reserve, &listed);
    let mut ways = vec![vec![Way { state: State::START, minutes: 0, previous: 0 }]];
    for &stop in &stops[1..] {
        let next = onward(reserve, &ways[ways.len() - 1], stop);
        if next.is_empty() {
            break;
        }
        ways.push(next);
    }
    let quickest =
        *ways[ways.len() - 1].iter().min_by_key(|way| way.minutes).expect("no stop is left without a way");
    let (mut exits, mut way) = (Vec::new(), quickest);
    for earlier in ways[..ways.len() - 1].iter().rev() {
        exits.push(way.state.exit());
        way = earlier[way.previous];
    }
    exits.reverse();
    let (here, unreached) = (stops[exits.len()], stops.get(exits.len() + 1).copied());
    let refused =
        unreached.and_then(|to| reserve.exits_of(here).find(|(_, exit)| exit.to == to)).map(|(exit, _)| exit);
    let has_visited = stops[..=exits.len()].contains(&reserve.bird_box());
    let (place, time) = (words::junction(here), reserve.duration(quickest.minutes));
    let is_trip = unreached.is_none() && has_visited && here == reserve.biostation();
    let mut sentence = match (unreached, refused) {
        (_, Some(exit)) => {
            format!(
                "Illegal turn at {place}, after {time}: {}.",
                words::verdict(reserve, exits.last().copied(), exit)
            )
        }
        (Some(to), None) => format!("No road leads from {place} to {}.", words::junction(to)),
        _ if !has_visited => format!(
            "Every turn is legal, but the route misses the bird box at {}.",
            words::junction(reserve.bird_box())
        ),
        _ if here != reserve.biostation() => {
            format!("Every turn is legal, but the route ends at {place}, not at the biostation.")
        }
        _ if Some(quickest.minutes) == solved.minutes() => {
            format!("The route is legal and takes {time}. No trip is quicker.")
        }
        _ => format!(
            "The route is legal and takes {time}. The best trip takes {}.",
            reserve.duration(solved.minutes().unwrap_or(0))
        ),
    };
    if is_trip && stops.len() < listed.len() {
        sentence =
            format!("The trip ends at stop {}, so the later stops are ignored. {sentence}", stops.len());
    }
    Ok(CheckedRoute { exits, refused, is_trip, sentence })
}

/// Returns the stops up to the end of the trip. A trip ends when it first reaches the biostation after the bird box.
fn until_home<'a>(reserve: &Reserve, stops: &'a [JunctionId]) -> &'a [JunctionId] {
    let mut from_bird_box = stops.iter().enumerate().skip_while(|&(_, &stop)| stop != reserve.bird_box());
    from_bird_box.find(|&(_, &stop)| stop == reserve.biostation()).map_or(stops, |(home, _)| &stops[..=home])
}

/// Extends `ways` to `stop`. Returns the quickest legal way along each road that leads there.
fn onward(reserve: &Reserve, ways: &[Way], stop: JunctionId) -> Vec<Way> {
    let roads = reserve.exits_of(ways[0].state.junction(reserve)).filter(|(_, road)| road.to == stop);
    let quickest_onto = |(exit, _)| {
        let legal = ways.iter().enumerate().filter(|(_, way)| way.state.may_take(reserve, exit));
        let onward = legal.map(|(previous, way)| {
            let edge = way.state.edge_by(reserve, exit);
            Way { state: edge.to, minutes: way.minutes + edge.minutes, previous }
        });
        onward.min_by_key(|way| way.minutes)
    };
    roads.filter_map(quickest_onto).collect()
}

fn junctions(reserve: &Reserve, typed: &str) -> Result<Vec<JunctionId>, String> {
    /// The most characters of an invalid word that the error message quotes.
    const LONGEST_SHOWN: usize = 20;
    let words =
        typed.split(|c: char| c.is_whitespace() || ",;->→[]()".contains(c)).filter(|word| !word.is_empty());
    let junction = |(word, place): (&str, usize)| {
        word.parse().ok().map(JunctionId).filter(|&junction| reserve.has_junction(junction)).ok_or_else(
            || {
                let word: String = word.chars().take(LONGEST_SHOWN).collect();
                format!(
                    "Stop {place}, “{word}”, is not a junction. Junctions are numbered 1 to {}.",
                    reserve.junction_count()
                )
            },
        )
    };
    let stops: Vec<JunctionId> = words.zip(1..).map(junction).collect::<Result<_, _>>()?;
    if stops.first() == Some(&reserve.biostation()) {
        Ok(stops)
    } else {
        Err("A route starts at the biostation, junction 1. List its junctions in order.".into())
    }
}
