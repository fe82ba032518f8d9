//! What an edit did to the best trip, and why.

use super::words::{Wording, naming};
use crate::reserve::{ExitId, Limits, Refusal, Reserve, Turn};
use crate::scene::{Fate, MarkedTurn};
use crate::search::{Leg, Trip, minutes_along};
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// The map and its best trip, before a gesture or after it.
pub struct Solution<'a> {
    pub reserve: &'a Reserve,
    pub trip: Option<&'a Trip>,
}

pub struct Explanation {
    pub sentence: Wording,
    /// The roads of the old trip that the new one does not drive.
    pub ghost: Vec<ExitId>,
    pub turn: Option<MarkedTurn>,
    /// The road whose time is the cause.
    pub road: Option<ExitId>,
}

impl Solution<'_> {
    fn roads(&self) -> Vec<ExitId> {
        self.trip.iter().flat_map(|trip| &trip.legs).map(Leg::road).collect()
    }

    fn minutes(&self) -> Option<u64> {
        self.trip.map(|trip| trip.minutes)
    }

    /// The turns of this trip that are refused on the other map.
    fn refused_by(&self, other: &Reserve) -> Vec<(Option<ExitId>, ExitId, Refusal)> {
        let roads = self.roads();
        let turns = [None].into_iter().chain(roads.iter().copied().map(Some)).zip(&roads);
        turns.filter_map(|(arrival, &exit)| Some((arrival, exit, other.refusal(arrival, exit)?))).collect()
    }

    /// The first road of this trip that takes another time on the other map.
    fn retimed_by(&self, other: &Reserve) -> Option<ExitId> {
        self.roads().into_iter().find(|&road| self.reserve.exit(road).minutes != other.exit(road).minutes)
    }

    /// The turns of this trip that take another time on the other map, the one that differs most first.
    fn turns_retimed_by(&self, other: &Reserve) -> Vec<[ExitId; 2]> {
        let difference = |[arrival, exit]: [ExitId; 2]| {
            self.reserve.turn_minutes(arrival, exit).abs_diff(other.turn_minutes(arrival, exit))
        };
        let mut turns: Vec<_> =
            self.roads().array_windows().copied().filter(|&turn| difference(turn) > 0).collect();
        turns.sort_by_key(|&turn| Reverse(difference(turn)));
        turns
    }
}

/// `None` unless a limit, an angle, a time or a sign is all that has changed. O(exits), and no search.
pub fn explain(old: &Solution<'_>, new: &Solution<'_>) -> Option<Explanation> {
    let (before, now) = (old.reserve, new.reserve);
    let is_same_errand = before.same_places(now) && before.unit() == now.unit() && before.same_roads(now);
    if !is_same_errand || (before.limits() == now.limits() && before.same_but_for_limits(now)) {
        return None;
    }
    let lead = match (old.minutes(), new.minutes()) {
        (None, None) => return Some(Explanation::of(Wording::new("Still no trip gets there and back."))),
        (None, _) => "Was impossible.".into(),
        (was, is) if was == is && old.roads() == new.roads() => "No change.".into(),
        (was, is) if was == is => "The same time by another trip.".into(),
        (Some(was), _) => format!("Was {}.", now.duration(was).headline().0),
    };
    let is_quicker = new.minutes().is_some_and(|is| old.minutes().is_none_or(|was| is < was));
    let cause = if is_quicker {
        opened(old, new).or_else(|| retimed(old, new)).or_else(|| retimed_turn(old, new, Blamed::New))
    } else {
        let slower =
            lost(old, new).or_else(|| retimed(old, new)).or_else(|| retimed_turn(old, new, Blamed::Old));
        slower.or_else(|| opened(old, new)).or_else(|| retimed_turn(old, new, Blamed::New))
    };
    let cause = cause.unwrap_or_else(|| Explanation::of(unaffected(old, new)));
    let driven: BTreeSet<ExitId> = new.roads().into_iter().map(|road| now.original(road)).collect();
    let ghost = old.roads().into_iter().filter(|&road| !driven.contains(&now.original(road))).collect();
    Some(Explanation { sentence: Wording::new(lead).clause("", cause.sentence).then("."), ghost, ..cause })
}

impl Explanation {
    fn of(sentence: Wording) -> Self {
        Self { sentence, ghost: Vec::new(), turn: None, road: None }
    }
}

/// "turns 90° left at junction 3".
fn turning(reserve: &Reserve, turn: Turn, exit: ExitId) -> Wording {
    let verb = match turn.degrees {
        0 => "goes",
        180 | -180 => "makes",
        _ => "turns",
    };
    Wording::new(format!("{verb} {turn} at ")).then(naming(reserve).place(reserve.origin(exit)))
}

fn lost(old: &Solution<'_>, new: &Solution<'_>) -> Option<Explanation> {
    let (now, refused) = (new.reserve, old.refused_by(new.reserve));
    let &(arrival, exit, refusal) = refused.first()?;
    let trip = Wording::new(if old.minutes() == new.minutes() { "The old one " } else { "That trip " });
    let takes = |sign| trip.clone().then("takes ").then(naming(now).road(exit)).clause(",", sign);
    let sentence =
        match (refusal, arrival.map(|arrival| [old.reserve, now].map(|map| map.turn(arrival, exit)))) {
            (Refusal::WrongWay, _) => takes("now one-way the other way"),
            (Refusal::Closed, _) | (_, None) => takes("now closed"),
            (refusal, Some([was, is])) => {
                let is_same_turn = was.degrees.rem_euclid(360) == is.degrees.rem_euclid(360);
                let turns = match refused.len() {
                    _ if !is_same_turn => trip.then("now ").then(turning(now, is, exit)),
                    1 => trip.then(turning(now, is, exit)),
                    count => {
                        let first =
                            Wording::new(format!("first {is} at ")).then(naming(now).place(now.origin(exit)));
                        Wording::new(format!("{count} of its turns are refused")).clause(",", first)
                    }
                };
                match refusal {
                    Refusal::TooSharp { limit } if is_same_turn => {
                        turns.clause(";", format!("the limit is now {limit}°"))
                    }
                    Refusal::TooSharp { limit } => turns.clause(";", format!("the limit is {limit}°")),
                    Refusal::Banned => turns.clause(",", "which is now banned"),
                    _ if is_same_turn => turns.clause(",", "which is no longer allowed"),
                    _ => turns.clause(",", "which is not allowed"),
                }
            }
        };
    Some(Explanation {
        turn: Some(MarkedTurn { arrival, exit, fate: Fate::Lost }),
        ..Explanation::of(sentence)
    })
}

fn opened(old: &Solution<'_>, new: &Solution<'_>) -> Option<Explanation> {
    let (now, (arrival, exit, refusal)) = (new.reserve, *new.refused_by(old.reserve).first()?);
    let trip = Wording::new("The new trip ");
    let takes = |sign| trip.clone().then("takes ").then(naming(now).road(exit)).clause(",", sign);
    let sentence =
        match (refusal, arrival.map(|arrival| [old.reserve, now].map(|map| map.turn(arrival, exit)))) {
            (Refusal::WrongWay, _) => takes("which was one-way the other way"),
            (Refusal::Closed, _) | (_, None) => takes("which was closed"),
            (refusal, Some([was, is])) => {
                let turns = trip.then(turning(now, is, exit));
                match refusal {
                    Refusal::Banned => turns.clause(",", "which was banned"),
                    _ if was.degrees.rem_euclid(360) != is.degrees.rem_euclid(360) => {
                        turns.clause(";", format!("that turn was {was}, too sharp"))
                    }
                    Refusal::TooSharp { limit } => turns.clause(";", format!("the limit was {limit}°")),
                    _ => turns.clause(",", "which was not allowed"),
                }
            }
        };
    Some(Explanation {
        turn: Some(MarkedTurn { arrival, exit, fate: Fate::Opened }),
        ..Explanation::of(sentence)
    })
}

fn retimed(old: &Solution<'_>, new: &Solution<'_>) -> Option<Explanation> {
    let (before, now) = (old.reserve, new.reserve);
    let (trip, road) = match new.retimed_by(before) {
        Some(road) if old.roads() == new.roads() => ("The trip takes ".into(), road),
        Some(road) => ("The new trip takes ".into(), road),
        None => {
            let time = now.duration(minutes_along(now, &old.roads()));
            (format!("The old trip would need {time}: it takes "), old.retimed_by(now)?)
        }
    };
    let [was, is] = [before, now].map(|map| map.duration(map.exit(road).minutes));
    let sentence =
        Wording::new(trip).then(naming(now).road(road)).clause(",", format!("now {is}, not {was}"));
    Some(Explanation { road: Some(road), ..Explanation::of(sentence) })
}

/// The trip whose turns are the cause.
#[derive(Clone, Copy)]
enum Blamed {
    Old,
    New,
}

fn retimed_turn(old: &Solution<'_>, new: &Solution<'_>, blamed: Blamed) -> Option<Explanation> {
    let (before, now) = (old.reserve, new.reserve);
    let turns = match blamed {
        Blamed::Old => old.turns_retimed_by(now),
        Blamed::New => new.turns_retimed_by(before),
    };
    let &[arrival, exit] = turns.first()?;
    let trip = Wording::new(match blamed {
        _ if old.roads() == new.roads() => "The trip ".into(),
        Blamed::Old => {
            format!("The old trip would need {}: it ", now.duration(minutes_along(now, &old.roads())))
        }
        Blamed::New => "The new trip ".into(),
    });
    let [was, is] = [before, now].map(|map| map.duration(map.turn_minutes(arrival, exit)));
    let sentence = if turns.len() == 1 {
        let turn = trip.then(turning(now, now.turn(arrival, exit), exit));
        turn.clause(",", format!("which now takes {is}, not {was}"))
    } else {
        let turns = trip.then(format!("has {} turns and bends whose time changed", turns.len()));
        turns.clause(";", format!("the marked one takes {is}, not {was}"))
    };
    let turn = Some(MarkedTurn { arrival: Some(arrival), exit, fate: Fate::Retimed });
    Some(Explanation { turn, ..Explanation::of(sentence) })
}

/// Why the same trip is still the best.
fn unaffected(old: &Solution<'_>, new: &Solution<'_>) -> Wording {
    let (was, is) = (old.reserve.limits(), new.reserve.limits());
    let needed = new.trip.map_or(Limits::STRAIGHT, |trip| trip.sharpest_turns(new.reserve));
    let needs = |side, sharpest| match sharpest {
        0 => format!("The trip never turns {side}"),
        _ => format!("The trip turns at most {sharpest}° {side}, which still fits"),
    };
    Wording::new(if is.left < was.left {
        needs("left", needed.left)
    } else if is.right < was.right {
        needs("right", needed.right)
    } else if is != was {
        "The wider limit opens no quicker trip".into()
    } else if old.reserve.turn_times() != new.reserve.turn_times() {
        "The trip's turns take as long as before, and no trip is quicker".into()
    } else {
        "The trip is still allowed, and none is quicker".into()
    })
}
