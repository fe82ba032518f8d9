//! Runs a wrong method: the search, on bent rules.

use super::catalogue::Mistake;
use super::faulty_rules::FaultyRules;
use super::method::{Method, Variant};
use crate::reserve::{Limits, Reserve};
use crate::search::dijkstra::Dijkstra;
use crate::search::{Leg, State, Trace, Trip};
use std::collections::BTreeMap;

impl Method {
    /// The method's trip, with the minutes that it believes, and its finished search.
    pub(super) fn run(self, reserve: &Reserve) -> (Option<Trip>, Dijkstra<'_, FaultyRules<'_>>) {
        let mut search = Dijkstra::new(reserve, FaultyRules::new(self, reserve));
        (search.finish().map(|path| self.as_believed(reserve, &path)), search)
    }

    fn as_believed(self, reserve: &Reserve, path: &[State]) -> Trip {
        if self.mistake == Mistake::TwiceOneWay {
            let back = path.iter().rev().map(|state| State::new(reserve.exit(state.exit()).twin, true));
            let both_ways: Vec<State> = path.iter().copied().chain(back).collect();
            let mut legs = Trip::along(reserve, &both_ways, reserve.limits()).legs;
            let (out, back) = legs.split_at_mut(path.len());
            // Each turn of the way out is counted again at its junction, and none at the bird box.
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

    /// What the method prints, when ties break as they do here.
    pub fn answer(self, reserve: &Reserve) -> Option<u64> {
        self.run(reserve).0.map(|trip| trip.minutes)
    }

    /// Whether a program that breaks ties another way might print something else than `answer`.
    pub fn depends_on_ties(self, reserve: &Reserve, answer: Option<u64>) -> bool {
        match self.mistake {
            Mistake::FewestRoads => Self { variant: Variant::Slowest, ..self }.answer(reserve) != answer,
            Mistake::OneLabel | Mistake::FastestThere | Mistake::SharedVisited => {
                let mut search = Dijkstra::new(reserve, FaultyRules::new(self, reserve));
                let trace = Trace::of(&mut search);
                let seen = trace.settled(usize::MAX).chain(trace.queue(usize::MAX));
                let in_time =
                    seen.filter(|&state| answer.is_none_or(|minutes| trace.minutes(state) <= minutes));
                // They come earliest first, so a tie for a label is a second claim with the minutes of the first.
                let mut first_claims = BTreeMap::new();
                in_time.filter_map(|state| Some((search.rules.label(state)?, state))).any(|(label, state)| {
                    let first = *first_claims.entry(label).or_insert(state);
                    first != state && trace.minutes(first) == trace.minutes(state)
                })
            }
            _ => false,
        }
    }
}
