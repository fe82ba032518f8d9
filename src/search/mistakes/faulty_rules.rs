//! The search rules that imitate each mistake.

use super::catalogue::Mistake;
use super::method::{Method, Variant};
use crate::reserve::{Angle, ExitId, Limits, Reserve, Side};
use crate::search::dijkstra::{Rules, UNSEEN};
use crate::search::state::{Edge, State};

/// The cost of one road for a method that counts roads. It exceeds the time of any trip, so times only break ties.
const ROAD_COST: u64 = 1 << 40;

impl Mistake {
    /// Returns the limits that a program with this mistake uses in place of the correct `limits`.
    pub(crate) fn believed(self, limits: Limits) -> Limits {
        match self {
            Self::SwapSides => limits.swapped(),
            Self::LeftLimitTwice => Limits { right: limits.left, ..limits },
            _ => limits,
        }
    }
}

impl Variant {
    /// Returns whether this variant of [`Mistake::NoWrap`] allows the turn from `heading` to `exit`.
    fn allows_without_wrapping(self, limits: Limits, heading: Angle, exit: Angle) -> bool {
        let difference = exit.degrees() as i16 - heading.degrees() as i16;
        let unreduced = exit.degrees() as i16 - (heading.opposite().degrees() as i16 + 180);
        let within = |turn| (-i16::from(limits.right)..=i16::from(limits.left)).contains(&turn);
        let is_legal = limits.allows(heading, exit);
        match self {
            Self::UnreducedHeading => within(unreduced),
            Self::NegativeRemainder(Side::Left) => is_legal || difference < 0,
            Self::NegativeRemainder(Side::Right) => is_legal || difference > 0,
            Self::UnreducedRemainder => is_legal || unreduced < -360,
            Self::HalfWrapped(Side::Left) if difference < -180 => within(difference + 360),
            Self::HalfWrapped(Side::Right) if difference > 180 => within(difference - 360),
            _ => within(difference),
        }
    }
}

/// The rules of one wrong method, for use with the plain search.
pub(super) struct FaultyRules<'a> {
    method: Method,
    reserve: &'a Reserve,
    /// The first state settled for each [`merge_key`](Self::merge_key).
    first_with_key: Vec<Option<State>>,
}

impl<'a> FaultyRules<'a> {
    pub fn new(method: Method, reserve: &'a Reserve) -> Self {
        Self {
            method,
            reserve,
            first_with_key: vec![None; reserve.exit_count().max(2 * reserve.junction_count())],
        }
    }

    /// Returns whether the method considers this turn to be within the limits.
    pub fn is_within_limits(&self, arrival: ExitId, exit: ExitId) -> bool {
        let (road, angle, limits) = (
            self.reserve.exit(arrival),
            self.reserve.exit(exit).angle,
            self.method.mistake.believed(self.reserve.limits()),
        );
        let (left, right, turn) = (i16::from(limits.left), i16::from(limits.right), road.heading.to(angle));
        match self.method.mistake {
            _ if self.reserve.steers_freely(road.to) => true,
            Mistake::IgnoreLimits => true,
            Mistake::FreeTurnAtBox if road.to == self.reserve.bird_box() => true,
            Mistake::StrictLimit => -right < turn && turn < left,
            Mistake::DepartureHeading => limits.allows(road.angle, angle),
            Mistake::ReversedHeading => limits.allows(road.heading.opposite(), angle),
            Mistake::NoWrap => self.method.variant.allows_without_wrapping(limits, road.heading, angle),
            Mistake::UTurnAlways if turn == 180 => true,
            Mistake::UTurnNever if turn == 180 => false,
            Mistake::UTurnLeftOnly if turn == 180 => left == 180,
            Mistake::UTurnRightOnly if turn == 180 => right == 180,
            _ => limits.allows(road.heading, angle),
        }
    }

    /// Returns the key under which the method stores this state, if it wrongly merges the state with others. States
    /// with the same key share one best time.
    pub fn merge_key(&self, arrival: State) -> Option<usize> {
        let junction = arrival.junction(self.reserve);
        match self.method.mistake {
            Mistake::OneLabel => {
                Some(2 * junction.index() + usize::from(arrival.leaves_homeward(self.reserve)))
            }
            Mistake::FastestThere if junction == self.reserve.bird_box() && !arrival.homeward() => Some(0),
            _ if self.method.variant == Variant::HomeBeforeVisited && arrival.is_home(self.reserve) => None,
            Mistake::SharedVisited => Some(arrival.exit().index()),
            _ => None,
        }
    }

    /// Returns the state that the method kept instead of `arrival`, if there is one.
    pub fn kept_instead_of(&self, arrival: State) -> Option<State> {
        self.first_with_key[self.merge_key(arrival)?].filter(|&holder| holder != arrival)
    }
}

impl Rules for FaultyRules<'_> {
    /// Obeys the signs, but uses [`Self::is_within_limits`] instead of the correct test of the limits.
    fn edge(&self, reserve: &Reserve, from: State, exit: ExitId) -> Option<Edge> {
        let is_allowed = reserve.permits(Limits::FREE, from.arrival(), exit)
            && from.arrival().is_none_or(|arrival| self.is_within_limits(arrival, exit));
        let edge = is_allowed.then(|| from.edge_by(reserve, exit))?;
        let minutes = match self.method {
            Method { variant: Variant::Slowest, .. } => ROAD_COST - edge.minutes,
            Method { mistake: Mistake::FewestRoads, .. } => ROAD_COST + edge.minutes,
            method => (edge.turn_minutes + method.minutes(reserve, exit, edge.lane_minutes())).into(),
        };
        Some(Edge { minutes, ..edge })
    }

    fn accepts(&self, candidate: u64, known: u64) -> bool {
        if self.method.mistake == Mistake::FirstOffer { known == UNSEEN } else { candidate < known }
    }

    fn ends_with(&self, reserve: &Reserve, arrival: State) -> bool {
        match self.method.mistake {
            Mistake::TwiceOneWay => arrival.junction(reserve) == reserve.bird_box(),
            _ => arrival.is_home(reserve) && self.kept_instead_of(arrival).is_none(),
        }
    }

    fn expands(&mut self, _reserve: &Reserve, arrival: State) -> bool {
        self.merge_key(arrival).is_none_or(|key| *self.first_with_key[key].get_or_insert(arrival) == arrival)
    }
}
