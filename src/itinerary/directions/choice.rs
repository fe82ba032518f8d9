//! The roads that a driver can choose from at a junction. A few junctions that are very close together count as one.

use super::steering::{BEND_DEGREES, STRAIGHT_DEGREES, Steering};
use crate::reserve::{ExitId, Reserve};
use crate::search::Leg;
use std::ops::RangeInclusive;

/// Another road forms a fork with the road taken if its turn is at most this much sharper.
const FORK_DEGREES: u16 = 45;
/// Turns to the same side within this distance are described as one turn.
const ONE_TURN_METRES: f64 = 15.0;
/// A road shorter than this may be only a link: a gap in the middle of a divided road, or an unnamed piece of the
/// previous street.
pub const SHORT_LINK_METRES: f64 = 40.0;
/// Turns that add up to this range and lead back onto the same street are a U-turn on a divided road.
const U_TURN_RANGE: RangeInclusive<u16> = 150..=210;
/// The most junctions that are described as one turn.
const MAX_JUNCTIONS_IN_TURN: usize = 4;

/// The road that a trip takes at one turn, and the roads that it does not take.
pub struct Choice<'a> {
    /// The number of legs that the turn covers. The last of them is the road taken.
    pub legs: usize,
    pub taken: Branch<'a>,
    /// The open roads that are not taken, except the road that the driver arrived by.
    others: Vec<Branch<'a>>,
    /// The name of the street that the driver arrived by.
    came_by: Option<&'a str>,
}

/// One road that leaves the junction.
#[derive(Clone, Copy)]
pub struct Branch<'a> {
    /// The angle of the turn from the heading on arrival. Left is positive.
    pub degrees: i16,
    pub name: Option<&'a str>,
    pub is_roundabout: bool,
}

/// The side to keep to when a direction would otherwise describe several roads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keep {
    Left,
    Middle,
    Right,
}

impl<'a> Choice<'a> {
    /// Returns the choice at the junction where `leg` starts.
    pub fn at(reserve: &'a Reserve, leg: &Leg) -> Self {
        let (road, degrees) = (reserve.original(leg.road()), leg.turn.unwrap_or(0));
        let heading = reserve.exit(road).angle.turned(-i32::from(degrees));
        let taken = Branch::new(reserve, road, degrees);
        let mut choice = Self { legs: 1, taken, others: Vec::new(), came_by: None };
        for exit in reserve.originals(leg.from).filter(|&exit| exit != road) {
            let branch = Branch::new(reserve, exit, heading.to(reserve.exit(exit).angle));
            if branch.degrees == 180 && leg.turn.is_some() {
                choice.came_by = branch.name;
            } else if !reserve.is_closed(exit) {
                choice.others.push(branch);
            }
        }
        choice
    }

    /// Returns the choice for the first turn of `legs`, which covers as many legs as a driver would see as one turn.
    pub fn of_turn(reserve: &'a Reserve, legs: &[Leg]) -> Self {
        let joined = (2..=legs.len().min(MAX_JUNCTIONS_IN_TURN))
            .rev()
            .find_map(|count| Self::joined(reserve, &legs[..count]));
        joined.unwrap_or_else(|| Self::at(reserve, &legs[0]))
    }

    /// Joins the turns onto all of `legs` into one turn. Returns `None` unless one direction describes them clearly.
    fn joined(reserve: &'a Reserve, legs: &[Leg]) -> Option<Self> {
        let (first, last) = (legs.first()?, legs.last()?);
        let side = first.turn?.signum();
        let turns =
            |leg: &Leg, least: i16| leg.turn.is_some_and(|degrees| (least..180).contains(&(side * degrees)));
        // The first and last legs must turn to the same side. Those between them may also go straight on.
        let turns_one_way = [first, last].iter().all(|leg| turns(leg, STRAIGHT_DEGREES as i16 + 1))
            && legs.iter().all(|leg| turns(leg, -(STRAIGHT_DEGREES as i16)));
        if !turns_one_way {
            return None;
        }
        let (mut choice, mut link_metres) = (Self::at(reserve, first), 0.0);
        for [link, leg] in legs.array_windows() {
            link_metres += reserve.metres_along(link.road());
            let (link, next) = (reserve.exit(link.road()), Self::at(reserve, leg));
            if choice.taken.is_roundabout || next.taken.is_roundabout {
                return None;
            }
            let so_far = choice.taken.degrees + link.angle.to(link.heading);
            let from_first = |branch: Branch<'a>| Branch { degrees: so_far + branch.degrees, ..branch };
            choice.others.extend(next.others.into_iter().map(from_first));
            (choice.legs, choice.taken) = (choice.legs + 1, from_first(next.taken));
        }
        let degrees = u16::try_from(side * choice.taken.degrees).ok()?;
        if link_metres <= SHORT_LINK_METRES
            && U_TURN_RANGE.contains(&degrees)
            && choice.taken.name == choice.came_by
        {
            choice.taken.degrees = side * 180;
        } else if link_metres > ONE_TURN_METRES || degrees <= BEND_DEGREES || degrees > *U_TURN_RANGE.end() {
            return None;
        }
        choice.keep().is_none().then_some(choice)
    }

    /// Returns whether a driver who gets no direction, and so follows `street`, takes the right road.
    pub fn is_obvious(&self, street: Option<&str>) -> bool {
        let degrees = self.taken.degrees.unsigned_abs();
        let misleads = |other: &Branch<'_>| {
            if self.taken.name != street {
                self.forks_with(other) || other.name == street
            } else if degrees > STRAIGHT_DEGREES && other.degrees.unsigned_abs() < degrees {
                true
            } else {
                self.forks_with(other) && other.name == street
            }
        };
        !self.others.iter().any(misleads)
    }

    /// Returns the side to keep to, or `None` if the turn and the street's name already identify the road.
    pub fn keep(&self) -> Option<Keep> {
        let (degrees, steering) = (self.taken.degrees, Steering::of(self.taken.degrees));
        let rivals = self.similar_roads().filter(|other| match steering {
            _ if self.taken.is_roundabout => true,
            Steering::Straight => self.forks_with(other),
            _ => {
                Steering::of(other.degrees) == steering || other.degrees.abs_diff(degrees) <= STRAIGHT_DEGREES
            }
        });
        let side = |other: &Branch<'_>| if other.degrees > degrees { Keep::Right } else { Keep::Left };
        rivals.map(side).reduce(|all, one| if all == one { all } else { Keep::Middle })
    }

    /// Returns whether another road here would be described by the same name as the road taken.
    pub fn has_similar_road(&self) -> bool {
        self.similar_roads().next().is_some()
    }

    /// Returns how many roundabout exits the driver passes here: all of them when staying on the roundabout, and
    /// otherwise those before the exit taken.
    pub fn exits_passed(&self) -> usize {
        let comes_first = |exit: &Branch<'_>| exit.degrees.abs() > self.taken.degrees.abs();
        let exits = self.others.iter().filter(|other| !other.is_roundabout);
        exits.filter(|exit| self.taken.is_roundabout || comes_first(exit)).count()
    }

    /// Returns the other roads with the same name as the road taken, or the other roundabout roads if it is one.
    fn similar_roads(&self) -> impl Iterator<Item = &Branch<'a>> {
        let Branch { name, is_roundabout, .. } = self.taken;
        self.others
            .iter()
            .filter(move |other| if is_roundabout { other.is_roundabout } else { other.name == name })
    }

    fn forks_with(&self, other: &Branch<'_>) -> bool {
        other.degrees.unsigned_abs() <= self.taken.degrees.unsigned_abs() + FORK_DEGREES
    }
}

impl<'a> Branch<'a> {
    fn new(reserve: &'a Reserve, exit: ExitId, degrees: i16) -> Self {
        let street = reserve.street(exit);
        let is_roundabout = street.is_some_and(|street| street.is_roundabout);
        Self { degrees, name: street.and_then(|street| street.name), is_roundabout }
    }
}
