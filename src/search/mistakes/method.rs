//! Runs a wrong method: the one search, on bent rules or a bent map.

use super::bending::BentRules;
use super::catalogue::Mistake;
use crate::reserve::{ExitId, MOST_MINUTES, Reserve};
use crate::search::dijkstra::Search;
use crate::search::state::State;
use crate::search::trace::Trace;
use crate::search::trip::Trip;
use std::collections::BTreeMap;

/// With a tie-break on top, still no longer than the queue lets a road be.
const ROAD_COST: u32 = MOST_MINUTES / 2;

/// A mistake, in one of the ways that it is commonly written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Method {
    pub mistake: Mistake,
    pub(super) variant: Variant,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Variant {
    Usual,
    /// The heading is left at up to 539°.
    UnreducedHeading,
    /// Which of a road's two times is kept. Usually it is the one read last.
    FirstTime,
    LesserTime,
    GreaterTime,
    /// Being home is tested before the visited set is, so the last road may be driven again.
    HomeBeforeVisited,
    /// Of the trips with the fewest roads, the slowest in place of the quickest.
    Slowest,
}

impl Method {
    pub fn usual(mistake: Mistake) -> Self {
        Self { mistake, variant: Variant::Usual }
    }

    pub fn all() -> impl Iterator<Item = Self> {
        let others = [
            (Mistake::NoWrap, Variant::UnreducedHeading),
            (Mistake::SameMinutes, Variant::FirstTime),
            (Mistake::SameMinutes, Variant::LesserTime),
            (Mistake::SameMinutes, Variant::GreaterTime),
            (Mistake::SharedVisited, Variant::HomeBeforeVisited),
        ];
        Mistake::all().map(Self::usual).chain(others.map(|(mistake, variant)| Self { mistake, variant }))
    }

    /// The minutes that the method counts for a road.
    pub(super) fn minutes(self, reserve: &Reserve, exit: ExitId) -> u32 {
        let twin = reserve.exit(exit).twin;
        let [first, last] = [exit.min(twin), exit.max(twin)].map(|exit| reserve.exit(exit).minutes);
        match self.variant {
            _ if self.mistake != Mistake::SameMinutes => reserve.exit(exit).minutes,
            Variant::FirstTime => first,
            Variant::LesserTime => first.min(last),
            Variant::GreaterTime => first.max(last),
            _ => last,
        }
    }

    /// The method's trip, with the minutes that it believes, and its rules as the search has left them.
    pub(super) fn run(self, reserve: &Reserve) -> (Option<Trip>, BentRules<'_>) {
        let bent_map = match self.mistake {
            Mistake::SameMinutes => Some(reserve.with_minutes(|exit| self.minutes(reserve, exit))),
            Mistake::FewestRoads => Some(counting_roads(reserve, self.variant == Variant::Slowest)),
            _ => None,
        };
        let mut rules = BentRules::new(self, reserve);
        let found =
            Search::default().run(bent_map.as_ref().unwrap_or(reserve), State::START, &mut rules, &mut ());
        (found.map(|trip| self.as_believed(reserve, trip)), rules)
    }

    fn as_believed(self, reserve: &Reserve, mut trip: Trip) -> Trip {
        trip.legs.iter_mut().for_each(|leg| leg.minutes = self.minutes(reserve, leg.road()));
        if self.mistake == Mistake::TwiceOneWay {
            let out = trip.legs;
            let back = out.iter().rev().map(|leg| State::new(reserve.exit(leg.road()).twin, true));
            let path: Vec<State> = out.iter().map(|leg| leg.state).chain(back).collect();
            trip = Trip::new(reserve, &path, 0, &reserve.limits());
            trip.legs.iter_mut().rev().zip(&out).for_each(|(back, out)| back.minutes = out.minutes);
        }
        Trip { minutes: trip.legs.iter().map(|leg| u64::from(leg.minutes)).sum(), ..trip }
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
                let mut rules = BentRules::new(self, reserve);
                let trace = Trace::with_rules(reserve, &mut rules);
                let seen = trace.settled(usize::MAX).chain(trace.queue(usize::MAX));
                let in_time =
                    seen.filter(|&state| answer.is_none_or(|minutes| trace.minutes(state) <= minutes));
                // They come earliest first, so a tie for a label is a second claim with the minutes of the first.
                let mut first_claims = BTreeMap::new();
                in_time.filter_map(|state| Some((rules.label(state)?, state))).any(|(label, state)| {
                    let first = *first_claims.entry(label).or_insert(state);
                    first != state && trace.minutes(first) == trace.minutes(state)
                })
            }
            _ => false,
        }
    }
}

/// The reserve with times by which the number of roads decides, and the minutes only break ties. Beyond a contest's
/// bounds they are scaled down for that, so that those of a whole trip never outweigh one road.
fn counting_roads(reserve: &Reserve, prefers_slow: bool) -> Reserve {
    let exits = reserve.junctions().flat_map(|junction| reserve.exits_of(junction));
    // A trip drives each exit at most once on each sheet.
    let longest_trip = 2 * exits.map(|(_, exit)| u64::from(exit.minutes)).sum::<u64>();
    let divisor = longest_trip / u64::from(ROAD_COST) + 1;
    reserve.with_minutes(|exit| {
        let tie_break = (u64::from(reserve.exit(exit).minutes) / divisor) as u32;
        if prefers_slow { ROAD_COST - tie_break } else { ROAD_COST + tie_break }
    })
}
