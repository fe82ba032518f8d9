//! Legs joined into directions, such as "left onto Mill Lane, 240 m".

use crate::reserve::{Class, ExitId, Reserve};
use crate::search::Leg;

/// In degrees. Up to the first, a driver goes straight on, and along the same street up to the second.
const STRAIGHT: u16 = 20;
const BEND: u16 = 40;
const SHARP: u16 = 125;
const U_TURN: u16 = 170;
/// In metres. A shorter link without a name is part of the street before it.
const SHORT_LINK: f64 = 40.0;

/// Legs that follow one street.
pub(crate) struct Direction<'a> {
    pub first_leg: usize,
    /// The turn into it; `None` at the start.
    pub turn: Option<i16>,
    pub street: &'a str,
    /// Whether the direction before was along the same street.
    stays: bool,
    pub homeward: bool,
    pub metres: f64,
    pub seconds: u64,
}

/// The bird box always starts a new one.
pub(crate) fn directions<'a>(reserve: &'a Reserve, legs: &[Leg]) -> Vec<Direction<'a>> {
    let mut directions: Vec<Direction<'a>> = Vec::new();
    for (first_leg, leg) in legs.iter().enumerate() {
        let places = reserve.places_along(leg.road());
        let metres: f64 = places.windows(2).map(|pair| pair[0].metres_to(pair[1])).sum();
        let (street, homeward) = (street_name(reserve, leg.road()), leg.state.homeward());
        let has_name = reserve.street(leg.road()).is_some_and(|street| street.name.is_some());
        let (degrees, seconds) = (leg.turn.unwrap_or(0).unsigned_abs(), u64::from(leg.minutes));
        let goes_on = |last: &Direction<'_>| {
            let is_link = !has_name && metres < SHORT_LINK && degrees <= STRAIGHT;
            last.homeward == homeward && (is_link || (last.street == street && degrees <= BEND))
        };
        if let Some(last) = directions.last_mut().filter(|last| goes_on(last)) {
            (last.metres, last.seconds) = (last.metres + metres, last.seconds + seconds);
        } else {
            let stays = has_name && directions.last().is_some_and(|last| last.street == street);
            directions.push(Direction {
                first_leg,
                turn: leg.turn,
                street,
                stays,
                homeward,
                metres,
                seconds,
            });
        }
    }
    directions
}

impl Direction<'_> {
    pub fn text(&self) -> String {
        let (street, distance) = (self.street, distance(self.metres));
        let Some(turn) = self.turn else { return format!("set out along {street}, {distance}") };
        let side = if turn > 0 { "left" } else { "right" };
        let onto = if self.stays { "to stay on" } else { "onto" };
        match turn.unsigned_abs() {
            degrees if degrees <= STRAIGHT => format!("straight on along {street}, {distance}"),
            degrees if degrees <= BEND => format!("bear {side} {onto} {street}, {distance}"),
            degrees if degrees <= SHARP => format!("{side} {onto} {street}, {distance}"),
            degrees if degrees <= U_TURN => format!("sharp {side} {onto} {street}, {distance}"),
            _ => format!("turn round, back along {street}, {distance}"),
        }
    }
}

/// Its name or, failing that, its kind.
pub(crate) fn street_name(reserve: &Reserve, exit: ExitId) -> &str {
    let Some(street) = reserve.street(exit) else { return "a new road" };
    street.name.unwrap_or(match street.class {
        Class::Track => "a track",
        Class::Service => "a service road",
        _ => "an unnamed road",
    })
}

/// Rounded as a driver would say it.
pub(crate) fn distance(metres: f64) -> String {
    match metres {
        ..95.0 => format!("{} m", metres.round().max(1.0) as u32),
        ..995.0 => format!("{} m", 10 * (metres / 10.0).round() as u32),
        _ => format!("{} km", (metres / 100.0).round() / 10.0),
    }
}
