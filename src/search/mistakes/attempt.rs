//! A wrong method's trip on one map, and where it slips.

use super::catalogue::Mistake;
use super::faulty_rules::FaultyRules;
use super::method::Method;
use crate::reserve::{ExitId, Reserve};
use crate::search::dijkstra::Dijkstra;
use crate::search::trip::{Leg, Trip};

/// The first place where a wrong method parts from the truth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slip {
    /// Its trip makes this illegal turn.
    IllegalTurn { arrival: ExitId, exit: ExitId },
    /// It refuses this legal turn of the best trip.
    RefusedTurn { arrival: ExitId, exit: ExitId },
    /// It drops this arrival of the best trip, having kept another at the same junction.
    ThrownAway { arrival: ExitId, exit: ExitId, kept: ExitId },
    /// It will not drive this road of the best trip, having driven it on the other side of the bird box.
    DrivenBefore { road: ExitId },
    /// It counts other minutes for this road than the road takes.
    Mistimed { road: ExitId, believed: u32 },
    /// It counts other minutes for this turn than the turn takes.
    MistimedTurn { arrival: ExitId, exit: ExitId, believed: u32 },
    /// It turns down the best trip's offer for `exit`, having had one after the road `kept`. The minutes are in that order.
    Unimproved { arrival: ExitId, exit: ExitId, kept: ExitId, minutes: [u64; 2] },
    /// Its trip is legal and rightly timed, but it never looked for a quicker one.
    Slower,
}

pub(crate) struct Attempt {
    pub trip: Option<Trip>,
    pub slip: Option<Slip>,
}

impl Method {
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

/// The first state of the best trip that the search has left with a later time.
fn unimproved(search: &Dijkstra<'_, FaultyRules<'_>>, best: &Trip) -> Option<Slip> {
    let mut clock = best.legs.first()?.whole_minutes();
    best.legs.array_windows().find_map(|[before, leg]| {
        clock += leg.whole_minutes();
        let (known, kept) =
            (search.minutes[leg.state.index()], search.came_from[leg.state.index()].arrival()?);
        let slip =
            Slip::Unimproved { arrival: before.road(), exit: leg.road(), kept, minutes: [clock, known] };
        (clock < known).then_some(slip)
    })
}

/// Where the method loses the best trip.
fn first_loss(method: Method, rules: &FaultyRules<'_>, reserve: &Reserve, best: &Trip) -> Option<Slip> {
    best.legs.iter().enumerate().find_map(|(index, leg)| {
        let (arrival, kept) = (leg.road(), rules.displacer(leg.state).map(crate::search::State::exit));
        match (best.legs.get(index + 1).map(Leg::road), kept) {
            _ if kept == Some(arrival) && method.mistake == Mistake::SharedVisited => {
                Some(Slip::DrivenBefore { road: arrival })
            }
            (Some(exit), Some(kept)) if !reserve.turn(kept, exit).is_allowed() => {
                Some(Slip::ThrownAway { arrival, exit, kept })
            }
            (Some(exit), _) if !rules.steers(arrival, exit) => Some(Slip::RefusedTurn { arrival, exit }),
            _ => mistimed(reserve, leg, method.minutes(reserve, arrival, leg.minutes)),
        }
    })
}
