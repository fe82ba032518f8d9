//! Runs a wrong method on one map and finds where it goes wrong.

use super::catalogue::Mistake;
use super::faulty_rules::FaultyRules;
use super::method::Method;
use crate::reserve::{ExitId, Reserve};
use crate::search::dijkstra::Dijkstra;
use crate::search::trip::{Leg, Trip};

/// The first place where a wrong method goes wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slip {
    /// The method's trip makes this turn, which is not allowed.
    IllegalTurn { arrival: ExitId, exit: ExitId },
    /// The method rejects this turn of the best trip, although the turn is allowed.
    RefusedTurn { arrival: ExitId, exit: ExitId },
    /// The method discards this arrival of the best trip, because it kept another arrival at the same junction.
    ThrownAway { arrival: ExitId, exit: ExitId, kept: ExitId },
    /// The method skips this road of the best trip, because it already used the road in the other layer.
    DrivenBefore { road: ExitId },
    /// The method uses the wrong time, `believed`, for this road.
    Mistimed { road: ExitId, believed: u32 },
    /// The method uses the wrong time, `believed`, for this turn.
    MistimedTurn { arrival: ExitId, exit: ExitId, believed: u32 },
    /// The method ignores the best trip's time for `exit`, because it first found a time by way of the road `kept`.
    /// `minutes` holds the better time and then the time that was kept.
    Unimproved { arrival: ExitId, exit: ExitId, kept: ExitId, minutes: [u64; 2] },
    /// The method's trip is allowed and its time is correct, but the method never looked for a quicker trip.
    Slower,
}

/// The trip that a wrong method finds on one map, and where the method goes wrong, if it does.
pub(crate) struct Attempt {
    pub trip: Option<Trip>,
    pub slip: Option<Slip>,
}

impl Method {
    /// Runs the method and compares its trip with `best`, the correct trip.
    pub fn attempt(self, reserve: &Reserve, best: Option<&Trip>) -> Attempt {
        let (trip, search) = self.run(reserve);
        let legs = trip.as_ref().map_or(&[][..], |trip| &trip.legs);
        let illegal = legs.windows(2).find_map(|pair| {
            let (arrival, exit) = (pair[0].road(), pair[1].road());
            (!reserve.turn(arrival, exit).is_allowed()).then_some(Slip::IllegalTurn { arrival, exit })
        });
        let missed = best.filter(|best| trip.as_ref().is_none_or(|trip| trip.minutes > best.minutes));
        let slip = illegal
            .or_else(|| legs.iter().find_map(|leg| mistimed(reserve, leg, leg.minutes)))
            .or_else(|| legs.windows(2).find_map(|pair| mistimed_turn(reserve, &pair[0], &pair[1])))
            .or_else(|| unimproved(&search, missed.filter(|_| self.mistake == Mistake::FirstOffer)?))
            .or_else(|| Some(first_loss(self, &search.rules, reserve, missed?).unwrap_or(Slip::Slower)));
        Attempt { trip, slip }
    }
}

fn mistimed(reserve: &Reserve, leg: &Leg, believed: u32) -> Option<Slip> {
    (believed != reserve.exit(leg.road()).minutes).then_some(Slip::Mistimed { road: leg.road(), believed })
}

fn mistimed_turn(reserve: &Reserve, before: &Leg, leg: &Leg) -> Option<Slip> {
    let (arrival, exit, believed) = (before.road(), leg.road(), leg.turn_minutes);
    (believed != reserve.turn_minutes(arrival, exit)).then_some(Slip::MistimedTurn {
        arrival,
        exit,
        believed,
    })
}

/// Finds the first state of the best trip for which `search` kept a time that is too large.
fn unimproved(search: &Dijkstra<'_, FaultyRules<'_>>, best: &Trip) -> Option<Slip> {
    let mut clock = best.legs.first()?.whole_minutes();
    for [before, leg] in best.legs.array_windows() {
        clock += leg.whole_minutes();
        let known = search.minutes[leg.state.index()];
        if let Some(kept) = search.came_from[leg.state.index()].arrival()
            && clock < known
        {
            let (arrival, exit) = (before.road(), leg.road());
            return Some(Slip::Unimproved { arrival, exit, kept, minutes: [clock, known] });
        }
    }
    None
}

/// Finds the first leg of the best trip that the method discards, rejects or gives the wrong time.
fn first_loss(method: Method, rules: &FaultyRules<'_>, reserve: &Reserve, best: &Trip) -> Option<Slip> {
    best.legs.iter().enumerate().find_map(|(index, leg)| {
        let (arrival, kept) = (leg.road(), rules.kept_instead_of(leg.state).map(crate::search::State::exit));
        match (best.legs.get(index + 1).map(Leg::road), kept) {
            _ if kept == Some(arrival) && method.mistake == Mistake::SharedVisited => {
                Some(Slip::DrivenBefore { road: arrival })
            }
            (Some(exit), Some(kept)) if !reserve.turn(kept, exit).is_allowed() => {
                Some(Slip::ThrownAway { arrival, exit, kept })
            }
            (Some(exit), _) if !rules.is_within_limits(arrival, exit) => {
                Some(Slip::RefusedTurn { arrival, exit })
            }
            _ => mistimed(reserve, leg, method.minutes(reserve, arrival, leg.minutes)),
        }
    })
}
