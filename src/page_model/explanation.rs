//! Explains how an edit changed the best trip, and why.

use super::words::{Wording, naming};
use crate::reserve::{ExitId, Limits, Refusal, Reserve, Turn};
use crate::scene::{MarkedTurn, TurnChange};
use crate::search::{Leg, Trip, minutes_along};
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// A map and its best trip, either before an edit or after it.
pub struct Solution<'a> {
    pub reserve: &'a Reserve,
    pub trip: Option<&'a Trip>,
}

pub struct Explanation {
    pub sentence: Wording,
    /// The roads of the old trip that the new trip does not use. The page draws them as a faint "ghost" of the old
    /// trip.
    pub ghost: Vec<ExitId>,
    /// The turn that caused the change, if there is one.
    pub turn: Option<MarkedTurn>,
    /// The road whose new time caused the change, if there is one.
    pub road: Option<ExitId>,
}

impl Solution<'_> {
    fn roads(&self) -> Vec<ExitId> {
        self.trip.iter().flat_map(|trip| &trip.legs).map(Leg::road).collect()
    }

    fn minutes(&self) -> Option<u64> {
        self.trip.map(|trip| trip.minutes)
    }

    /// Returns the turns of this trip that the map `other` does not allow, each as its arrival, its exit and the
    /// reason.
    fn turns_not_allowed_on(&self, other: &Reserve) -> Vec<(Option<ExitId>, ExitId, Refusal)> {
        let roads = self.roads();
        let turns = [None].into_iter().chain(roads.iter().copied().map(Some)).zip(&roads);
        turns.filter_map(|(arrival, &exit)| Some((arrival, exit, other.refusal(arrival, exit)?))).collect()
    }

    /// Returns the first road of this trip that takes a different time on the map `other`.
    fn road_with_other_time_on(&self, other: &Reserve) -> Option<ExitId> {
        self.roads().into_iter().find(|&road| self.reserve.exit(road).minutes != other.exit(road).minutes)
    }

    /// Returns the turns of this trip that take a different time on the map `other`, with the largest difference first.
    fn turns_with_other_time_on(&self, other: &Reserve) -> Vec<[ExitId; 2]> {
        let difference = |[arrival, exit]: [ExitId; 2]| {
            self.reserve.turn_minutes(arrival, exit).abs_diff(other.turn_minutes(arrival, exit))
        };
        let mut turns: Vec<_> =
            self.roads().array_windows().copied().filter(|&turn| difference(turn) > 0).collect();
        turns.sort_by_key(|&turn| Reverse(difference(turn)));
        turns
    }
}

/// Explains the difference between two solutions. Returns `None` unless the maps differ, and differ only in limits,
/// angles, times or signs. This takes O(exits) time and runs no search.
pub fn explain(old: &Solution<'_>, new: &Solution<'_>) -> Option<Explanation> {
    let (before, now) = (old.reserve, new.reserve);
    let is_same_problem = before.same_places(now) && before.unit() == now.unit() && before.same_roads(now);
    if !is_same_problem || (before.limits() == now.limits() && before.same_except_for_limits(now)) {
        return None;
    }
    let lead = match (old.minutes(), new.minutes()) {
        (None, None) => return Some(Explanation::of(Wording::new("There is still no trip."))),
        (None, _) => "Was impossible.".into(),
        (was, is) if was == is && old.roads() == new.roads() => "No change.".into(),
        (was, is) if was == is => "A different trip, with the same time.".into(),
        (Some(was), _) => format!("Was {}.", now.duration(was).headline().0),
    };
    let is_quicker = new.minutes().is_some_and(|is| old.minutes().is_none_or(|was| is < was));
    let cause = if is_quicker {
        explain_new_trip(old, new)
            .or_else(|| explain_road_time(old, new))
            .or_else(|| explain_turn_time(old, new, WhichTrip::New))
    } else {
        let slower = explain_lost_trip(old, new)
            .or_else(|| explain_road_time(old, new))
            .or_else(|| explain_turn_time(old, new, WhichTrip::Old));
        slower.or_else(|| explain_new_trip(old, new)).or_else(|| explain_turn_time(old, new, WhichTrip::New))
    };
    let cause = cause.unwrap_or_else(|| Explanation::of(explain_same_trip(old, new)));
    let driven: BTreeSet<ExitId> = new.roads().into_iter().map(|road| now.original(road)).collect();
    let ghost = old.roads().into_iter().filter(|&road| !driven.contains(&now.original(road))).collect();
    Some(Explanation { sentence: Wording::new(lead).clause("", cause.sentence).then("."), ghost, ..cause })
}

impl Explanation {
    fn of(sentence: Wording) -> Self {
        Self { sentence, ghost: Vec::new(), turn: None, road: None }
    }
}

/// Describes a turn, such as "turns 90° left at junction 3".
fn describe_turn(reserve: &Reserve, turn: Turn, exit: ExitId) -> Wording {
    let verb = match turn.degrees {
        0 => "goes",
        180 | -180 => "makes",
        _ => "turns",
    };
    Wording::new(format!("{verb} {turn} at ")).then(naming(reserve).place(reserve.origin(exit)))
}

/// Explains that the old trip is no longer allowed. Returns `None` if it still is.
fn explain_lost_trip(old: &Solution<'_>, new: &Solution<'_>) -> Option<Explanation> {
    let (now, refused) = (new.reserve, old.turns_not_allowed_on(new.reserve));
    let &(arrival, exit, refusal) = refused.first()?;
    let trip = Wording::new("The old trip ");
    let takes = |sign| trip.clone().then("uses ").then(naming(now).road(exit)).clause(",", sign);
    let sentence =
        match (refusal, arrival.map(|arrival| [old.reserve, now].map(|map| map.turn(arrival, exit)))) {
            (Refusal::WrongWay, _) => takes("which is now one-way in the other direction"),
            (Refusal::Closed, _) | (_, None) => takes("which is now closed"),
            (refusal, Some([was, is])) => {
                let is_same_turn = was.degrees.rem_euclid(360) == is.degrees.rem_euclid(360);
                let turns = match refused.len() {
                    _ if !is_same_turn => trip.then("now ").then(describe_turn(now, is, exit)),
                    1 => trip.then(describe_turn(now, is, exit)),
                    count => {
                        let first = Wording::new(format!("starting with {is} at "))
                            .then(naming(now).place(now.origin(exit)));
                        Wording::new(format!("The old trip has {count} turns that are not allowed"))
                            .clause(",", first)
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
        turn: Some(MarkedTurn { arrival, exit, turn_change: TurnChange::Lost }),
        ..Explanation::of(sentence)
    })
}

/// Explains that the new trip was not allowed before the edit. Returns `None` if it was.
fn explain_new_trip(old: &Solution<'_>, new: &Solution<'_>) -> Option<Explanation> {
    let (now, (arrival, exit, refusal)) = (new.reserve, *new.turns_not_allowed_on(old.reserve).first()?);
    let trip = Wording::new("The new trip ");
    let takes = |sign| trip.clone().then("uses ").then(naming(now).road(exit)).clause(",", sign);
    let sentence =
        match (refusal, arrival.map(|arrival| [old.reserve, now].map(|map| map.turn(arrival, exit)))) {
            (Refusal::WrongWay, _) => takes("which was one-way in the other direction"),
            (Refusal::Closed, _) | (_, None) => takes("which was closed"),
            (refusal, Some([was, is])) => {
                let turns = trip.then(describe_turn(now, is, exit));
                match refusal {
                    Refusal::Banned => turns.clause(",", "which was banned"),
                    _ if was.degrees.rem_euclid(360) != is.degrees.rem_euclid(360) => {
                        turns.clause(";", format!("that turn was {was}, which was too sharp"))
                    }
                    Refusal::TooSharp { limit } => turns.clause(";", format!("the limit was {limit}°")),
                    _ => turns.clause(",", "which was not allowed"),
                }
            }
        };
    Some(Explanation {
        turn: Some(MarkedTurn { arrival, exit, turn_change: TurnChange::Opened }),
        ..Explanation::of(sentence)
    })
}

/// Explains that a road of either trip takes a different time now. Returns `None` if no road does.
fn explain_road_time(old: &Solution<'_>, new: &Solution<'_>) -> Option<Explanation> {
    let (before, now) = (old.reserve, new.reserve);
    let (trip, road) = match new.road_with_other_time_on(before) {
        Some(road) if old.roads() == new.roads() => ("The trip uses ".into(), road),
        Some(road) => ("The new trip uses ".into(), road),
        None => {
            let time = now.duration(minutes_along(now, &old.roads()));
            (format!("The old trip would now take {time}. It uses "), old.road_with_other_time_on(now)?)
        }
    };
    let [was, is] = [before, now].map(|map| map.duration(map.exit(road).minutes));
    let sentence = Wording::new(trip)
        .then(naming(now).road(road))
        .clause(",", format!("which now takes {is}, not {was}"));
    Some(Explanation { road: Some(road), ..Explanation::of(sentence) })
}

/// Which of the two trips has the turns that caused the change.
#[derive(Clone, Copy)]
enum WhichTrip {
    Old,
    New,
}

/// Explains that a turn of the chosen trip takes a different time now. Returns `None` if no turn does.
fn explain_turn_time(old: &Solution<'_>, new: &Solution<'_>, which: WhichTrip) -> Option<Explanation> {
    let (before, now) = (old.reserve, new.reserve);
    let turns = match which {
        WhichTrip::Old => old.turns_with_other_time_on(now),
        WhichTrip::New => new.turns_with_other_time_on(before),
    };
    let &[arrival, exit] = turns.first()?;
    let trip = Wording::new(match which {
        _ if old.roads() == new.roads() => "The trip ".into(),
        WhichTrip::Old => {
            format!("The old trip would now take {}. It ", now.duration(minutes_along(now, &old.roads())))
        }
        WhichTrip::New => "The new trip ".into(),
    });
    let [was, is] = [before, now].map(|map| map.duration(map.turn_minutes(arrival, exit)));
    let sentence = if turns.len() == 1 {
        let turn = trip.then(describe_turn(now, now.turn(arrival, exit), exit));
        turn.clause(",", format!("which now takes {is}, not {was}"))
    } else {
        let turns = trip.then(format!("has {} turns and bends whose time changed", turns.len()));
        turns.clause(";", format!("the marked one takes {is}, not {was}"))
    };
    let turn = Some(MarkedTurn { arrival: Some(arrival), exit, turn_change: TurnChange::Retimed });
    Some(Explanation { turn, ..Explanation::of(sentence) })
}

/// Explains why the best trip is the same as before.
fn explain_same_trip(old: &Solution<'_>, new: &Solution<'_>) -> Wording {
    let (was, is) = (old.reserve.limits(), new.reserve.limits());
    let needed = new.trip.map_or(Limits::STRAIGHT, |trip| trip.sharpest_turns(new.reserve));
    let needs = |side, sharpest| match sharpest {
        0 => format!("The trip never turns {side}"),
        _ => format!("The trip turns at most {sharpest}° {side}, which is within the limit"),
    };
    Wording::new(if is.left < was.left {
        needs("left", needed.left)
    } else if is.right < was.right {
        needs("right", needed.right)
    } else if is != was {
        "The wider limit allows no quicker trip".into()
    } else if old.reserve.turn_times() != new.reserve.turn_times() {
        "The trip's turns take as long as before, and no trip is quicker".into()
    } else {
        "The trip is still allowed, and no trip is quicker".into()
    })
}
