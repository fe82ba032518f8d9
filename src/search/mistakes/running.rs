//! Runs a wrong method, by running the plain search with faulty rules.

use super::catalogue::Mistake;
use super::faulty_rules::FaultyRules;
use super::method::{Method, Variant};
use crate::reserve::{Limits, Reserve};
use crate::search::dijkstra::Dijkstra;
use crate::search::{Leg, State, Trace, Trip};
use std::collections::BTreeMap;

impl Method {
    /// Returns the method's trip, with the times that the method uses, and the finished search.
    pub(super) fn run(self, reserve: &Reserve) -> (Option<Trip>, Dijkstra<'_, FaultyRules<'_>>) {
        let mut search = Dijkstra::new(reserve, FaultyRules::new(self, reserve));
        (search.finish().map(|path| self.trip_with_own_times(reserve, &path)), search)
    }

    /// Builds the trip along `path` with the times that the method uses, which may be wrong.
    fn trip_with_own_times(self, reserve: &Reserve, path: &[State]) -> Trip {
        if self.mistake == Mistake::TwiceOneWay {
            let back = path.iter().rev().map(|state| State::new(reserve.exit(state.exit()).twin, true));
            let both_ways: Vec<State> = path.iter().copied().chain(back).collect();
            let mut legs = Trip::along(reserve, &both_ways, reserve.limits()).legs;
            let (out, back) = legs.split_at_mut(path.len());
            // Doubling counts each turn of the way out again on the way back, and no turn at the bird box.
            let mut turn_minutes = 0;
            for (back, out) in back.iter_mut().zip(out.iter().rev()) {
                *back = Leg { minutes: out.minutes, turn_minutes, ..*back };
                turn_minutes = out.turn_minutes;
            }
            return Trip::of_legs(legs);
        }
        let believed = |leg: Leg| Leg { minutes: self.minutes(reserve, leg.road(), leg.minutes), ..leg };
        Trip::of_legs(Trip::along(reserve, path, Limits::FREE).legs.into_iter().map(believed).collect())
    }

    /// Returns the answer that the method prints if it breaks ties in the same way as the plain search.
    pub fn answer(self, reserve: &Reserve) -> Option<u64> {
        self.run(reserve).0.map(|trip| trip.minutes)
    }

    /// Returns whether a program that breaks ties differently might print something other than `answer`.
    pub fn depends_on_ties(self, reserve: &Reserve, answer: Option<u64>) -> bool {
        match self.mistake {
            Mistake::FewestRoads => Self { variant: Variant::Slowest, ..self }.answer(reserve) != answer,
            Mistake::OneLabel | Mistake::FastestThere | Mistake::SharedVisited => {
                let mut search = Dijkstra::new(reserve, FaultyRules::new(self, reserve));
                let trace = Trace::of(&mut search);
                let seen = trace.settled(usize::MAX).chain(trace.queue(usize::MAX));
                let in_time =
                    seen.filter(|&state| answer.is_none_or(|minutes| trace.minutes(state) <= minutes));
                // The states come earliest first. There is a tie if a later state has the same key and the same time as
                // the first state with that key.
                let mut first_with_key = BTreeMap::new();
                for state in in_time {
                    let Some(key) = search.rules.merge_key(state) else { continue };
                    let first = *first_with_key.entry(key).or_insert(state);
                    if first != state && trace.minutes(first) == trace.minutes(state) {
                        return true;
                    }
                }
                false
            }
            _ => false,
        }
    }
}
