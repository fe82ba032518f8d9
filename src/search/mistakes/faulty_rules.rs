//! How each mistake bends the rules of the search.

use super::catalogue::Mistake;
use super::method::{Method, Variant};
use crate::reserve::{Angle, ExitId, Limits, Reserve, Side};
use crate::search::dijkstra::{Rules, UNSEEN};
use crate::search::state::{Edge, State};

/// To a method that counts roads, each outweighs the minutes of a whole trip, which then only break ties.
const ROAD_COST: u64 = 1 << 40;

impl Mistake {
    /// The limits that the method steers by.
    pub(crate) fn believed(self, limits: Limits) -> Limits {
        match self {
            Self::SwapSides => limits.swapped(),
            Self::LeftLimitTwice => Limits { right: limits.left, ..limits },
            _ => limits,
        }
    }
}

impl Variant {
    /// Whether this way of forgetting that angles wrap allows a turn.
    fn passes_unwrapped(self, limits: Limits, heading: Angle, exit: Angle) -> bool {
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

pub(super) struct FaultyRules<'a> {
    method: Method,
    reserve: &'a Reserve,
    /// The first arrival to claim each label.
    holders: Vec<Option<State>>,
}

impl<'a> FaultyRules<'a> {
    pub fn new(method: Method, reserve: &'a Reserve) -> Self {
        Self { method, reserve, holders: vec![None; reserve.exit_count().max(2 * reserve.junction_count())] }
    }

    /// Whether the method believes that the steering allows this turn.
    pub fn steers(&self, arrival: ExitId, exit: ExitId) -> bool {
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
            Mistake::NoWrap => self.method.variant.passes_unwrapped(limits, road.heading, angle),
            Mistake::UTurnAlways if turn == 180 => true,
            Mistake::UTurnNever if turn == 180 => false,
            Mistake::UTurnLeftOnly if turn == 180 => left == 180,
            Mistake::UTurnRightOnly if turn == 180 => right == 180,
            _ => limits.allows(road.heading, angle),
        }
    }

    /// The label that this arrival competes for, if the method merges it with other states.
    pub fn label(&self, arrival: State) -> Option<usize> {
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

    /// The other arrival that took this one's label.
    pub fn displacer(&self, arrival: State) -> Option<State> {
        self.holders[self.label(arrival)?].filter(|&holder| holder != arrival)
    }
}

impl Rules for FaultyRules<'_> {
    /// The signs hold, but [`Self::steers`] judges in place of the limits.
    fn edge(&self, reserve: &Reserve, from: State, exit: ExitId) -> Option<Edge> {
        let is_allowed = reserve.permits(Limits::FREE, from.arrival(), exit)
            && from.arrival().is_none_or(|arrival| self.steers(arrival, exit));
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
            _ => arrival.is_home(reserve) && self.displacer(arrival).is_none(),
        }
    }

    fn keeps(&mut self, _reserve: &Reserve, arrival: State) -> bool {
        self.label(arrival).is_none_or(|label| *self.holders[label].get_or_insert(arrival) == arrival)
    }
}
