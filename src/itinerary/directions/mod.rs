//! Turns a trip's legs into driving directions, such as "left onto Mill Lane, 240 m".
//!
//! The directions must be enough to follow the trip. A junction gets no direction only if a driver who keeps following
//! the street takes the right road there.

mod choice;
mod steering;
mod words;

pub(crate) use words::{Direction, distance, street_name};

use crate::reserve::{Place, Reserve};
use crate::search::Leg;
use choice::{Choice, SHORT_LINK_METRES};
use steering::{BEND_DEGREES, STRAIGHT_DEGREES, Steering};
use words::Manoeuvre;

/// A bend inside a road that is at least this sharp is mentioned as a corner.
const CORNER_DEGREES: u16 = 65;

/// Returns the directions for `legs`. A new direction always starts at the bird box.
pub(crate) fn directions<'a>(reserve: &'a Reserve, legs: &[Leg]) -> Vec<Direction<'a>> {
    let (mut directions, mut first_leg) = (Vec::new(), 0);
    for mut half in legs.chunk_by(|a, b| a.state.homeward() == b.state.homeward()) {
        let mut builder =
            DirectionBuilder { reserve, directions: Vec::new(), name: None, exits_passed: None };
        while !half.is_empty() {
            let covered = builder.add_turn(half, first_leg);
            (half, first_leg) = (&half[covered..], first_leg + covered);
        }
        directions.append(&mut builder.directions);
    }
    directions
}

/// Builds the directions for the way out or for the way back.
struct DirectionBuilder<'a> {
    reserve: &'a Reserve,
    directions: Vec<Direction<'a>>,
    /// The name of the street that the driver was last told to take.
    name: Option<&'a str>,
    /// The number of roundabout exits passed since the last direction, or `None` when not on a roundabout.
    exits_passed: Option<usize>,
}

impl DirectionBuilder<'_> {
    /// Adds the first turn of `ahead` to the directions, and returns the number of legs that it covers.
    fn add_turn(&mut self, ahead: &[Leg], first_leg: usize) -> usize {
        let reserve = self.reserve;
        let choice = match self.exits_passed {
            Some(_) => Choice::at(reserve, &ahead[0]),
            None => Choice::of_turn(reserve, ahead),
        };
        let legs = &ahead[..choice.legs];
        let (street, metres) =
            (street_name(reserve, legs[legs.len() - 1].road()), reserve.metres_along(legs[0].road()));
        if self.continues_previous(&choice, street, metres) {
            self.exits_passed = self.exits_passed.map(|passed| passed + choice.exits_passed());
        } else {
            self.directions.push(Direction {
                first_leg,
                manoeuvre: self.manoeuvre(&choice, &legs[0]),
                street,
                has_corner: false,
                homeward: legs[0].state.homeward(),
                metres: 0.0,
                seconds: 0,
                turn_seconds: 0,
            });
            (self.name, self.exits_passed) = (choice.taken.name, choice.taken.is_roundabout.then_some(0));
        }
        let direction = self.directions.last_mut().expect("the first leg starts a direction");
        for leg in legs {
            direction.metres += reserve.metres_along(leg.road());
            direction.seconds += leg.whole_minutes();
            direction.turn_seconds += u64::from(leg.turn_minutes);
            direction.has_corner |= has_corner(&reserve.places_along(leg.road()));
        }
        legs.len()
    }

    /// Returns whether the previous direction also covers the road taken, so that no new direction is needed.
    fn continues_previous(&self, choice: &Choice<'_>, street: &str, metres: f64) -> bool {
        let (Some(last), taken) = (self.directions.last(), choice.taken) else { return false };
        if self.exits_passed.is_some() || taken.is_roundabout {
            return self.exits_passed.is_some() && taken.is_roundabout && choice.keep().is_none();
        }
        let degrees = taken.degrees.unsigned_abs();
        let is_link = taken.name.is_none() && metres < SHORT_LINK_METRES && degrees <= STRAIGHT_DEGREES;
        (is_link || last.street == street && degrees <= BEND_DEGREES) && choice.is_obvious(self.name)
    }

    fn manoeuvre(&self, choice: &Choice<'_>, leg: &Leg) -> Manoeuvre {
        let (reserve, taken) = (self.reserve, choice.taken);
        if taken.is_roundabout {
            Manoeuvre::Roundabout(choice.keep())
        } else if leg.turn.is_none() {
            Manoeuvre::SetOut(choice.has_similar_road().then(|| reserve.exit(leg.road()).angle))
        } else if let Some(passed) = self.exits_passed {
            Manoeuvre::LeaveRoundabout { exit: passed + choice.exits_passed() + 1 }
        } else if reserve.exits_of(leg.from).len() > 1 {
            let stays = taken.name.is_some() && taken.name == self.name;
            Manoeuvre::Turn { steering: Steering::of(taken.degrees), keep: choice.keep(), stays }
        } else if reserve.touches_boundary(&[leg.from]) {
            Manoeuvre::Boundary
        } else {
            Manoeuvre::DeadEnd
        }
    }
}

fn has_corner(places: &[Place]) -> bool {
    places.array_windows().any(|[a, b, c]| a.angle_to(*b).to(b.angle_to(*c)).unsigned_abs() >= CORNER_DEGREES)
}
