//! One driving direction, and its wording.

use super::choice::Keep;
use super::steering::Steering;
use crate::reserve::Side;
use crate::reserve::{Angle, Class, ExitId, Reserve};

/// One step of the directions: a manoeuvre, and the legs that then follow one street.
pub(crate) struct Direction<'a> {
    pub first_leg: usize,
    pub(super) manoeuvre: Manoeuvre,
    pub(super) street: &'a str,
    /// Whether the road turns a corner between junctions, where the limits do not apply.
    pub(super) has_corner: bool,
    pub homeward: bool,
    pub metres: f64,
    pub seconds: u64,
    /// The part of `seconds` that is spent on turns.
    pub turn_seconds: u64,
}

/// What the driver does at the start of a direction.
#[derive(Clone, Copy)]
pub(super) enum Manoeuvre {
    /// The start of the trip. It has a heading if the street's name alone does not say which way to go.
    SetOut(Option<Angle>),
    /// A turn at a junction. `stays` is true if the street is the same as in the previous direction.
    Turn {
        steering: Steering,
        keep: Option<Keep>,
        stays: bool,
    },
    DeadEnd,
    /// Turning round at the boundary of the imported area, where the real road may continue.
    Boundary,
    Roundabout(Option<Keep>),
    /// Leaving a roundabout. Its exits are counted from 1.
    LeaveRoundabout {
        exit: usize,
    },
}

impl Direction<'_> {
    pub fn text(&self) -> String {
        format!("{}, {}", self.action(), self.extent())
    }

    /// Returns the second part of the direction, such as "240 m" or "240 m and 30 s of turning".
    pub fn extent(&self) -> String {
        match self.turn_seconds {
            0 => distance(self.metres),
            seconds => format!("{} and {seconds} s of turning", distance(self.metres)),
        }
    }

    /// Returns the first part of the direction, such as "left onto Mill Lane".
    pub fn action(&self) -> String {
        let street = format!("{}{}", self.street, if self.has_corner { " and round its corner" } else { "" });
        match self.manoeuvre {
            Manoeuvre::SetOut(None) => format!("set out along {street}"),
            Manoeuvre::SetOut(Some(angle)) => {
                format!("set out along {street}, heading {}", angle.compass_point())
            }
            Manoeuvre::Turn { steering, keep, stays } => turn(steering, keep, stays, &street),
            Manoeuvre::DeadEnd => format!("turn round at the dead end, back along {street}"),
            Manoeuvre::Boundary => format!("turn round at the boundary of the map, back along {street}"),
            Manoeuvre::Roundabout(keep) => format!("go round the roundabout{}", keep_clause(keep)),
            Manoeuvre::LeaveRoundabout { exit } => {
                format!("leave the roundabout by the {} exit, onto {street}", ordinal(exit))
            }
        }
    }
}

fn turn(steering: Steering, keep: Option<Keep>, stays: bool, street: &str) -> String {
    let word = |side| if side == Side::Left { "left" } else { "right" };
    let [onto, along] = if stays { ["to stay on"; 2] } else { ["onto", "along"] };
    let turn = match (steering, keep) {
        (Steering::Straight, None) => return format!("straight on along {street}"),
        (Steering::Straight, Some(keep)) => return format!("keep {} {along} {street}", side_words(keep)),
        (Steering::Bear(side), _) => format!("bear {} {onto}", word(side)),
        (Steering::Turn(side), _) => format!("{} {onto}", word(side)),
        (Steering::Sharp(side), _) => format!("sharp {} {onto}", word(side)),
        (Steering::UTurn, _) => "make a U-turn onto".into(),
    };
    format!("{turn} {street}{}", keep_clause(keep))
}

fn keep_clause(keep: Option<Keep>) -> String {
    keep.map(|keep| format!(", keeping {}", side_words(keep))).unwrap_or_default()
}

fn side_words(keep: Keep) -> &'static str {
    match keep {
        Keep::Left => "left",
        Keep::Middle => "to the middle",
        Keep::Right => "right",
    }
}

fn ordinal(number: usize) -> String {
    const WORDS: [&str; 9] =
        ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"];
    match (number / 10 % 10, number % 10) {
        _ if number <= WORDS.len() => WORDS[number - 1].into(),
        (1, _) | (_, 0 | 4..) => format!("{number}th"),
        (_, last) => format!("{number}{}", ["st", "nd", "rd"][last - 1]),
    }
}

/// Returns the name of an exit's street, or a description such as "a track" if it has no name.
pub(crate) fn street_name(reserve: &Reserve, exit: ExitId) -> &str {
    let Some(street) = reserve.street(exit) else { return "a new road" };
    street.name.unwrap_or(match street.class {
        _ if street.is_roundabout => "the roundabout",
        Class::Track => "a track",
        Class::Service => "a service road",
        _ => "an unnamed road",
    })
}

/// Formats a distance, rounded as a driver would say it. Only a distance of exactly zero gives "0 m".
pub(crate) fn distance(metres: f64) -> String {
    match metres {
        0.0 => "0 m".into(),
        ..95.0 => format!("{} m", metres.round().max(1.0) as u32),
        ..995.0 => format!("{} m", 10 * (metres / 10.0).round() as u32),
        _ => format!("{} km", (metres / 100.0).round() / 10.0),
    }
}
