//! A direction, and what it is said in.

use super::choice::Keep;
use super::steering::Steering;
use crate::reserve::Side;
use crate::reserve::{Angle, Class, ExitId, Reserve};

/// Legs that follow one street.
pub(crate) struct Direction<'a> {
    pub first_leg: usize,
    pub(super) manoeuvre: Manoeuvre,
    pub(super) street: &'a str,
    /// Whether the road itself turns a corner, away from any junction, where no limit holds.
    pub(super) has_corner: bool,
    pub homeward: bool,
    pub metres: f64,
    pub seconds: u64,
    /// Those of the seconds that go on turns.
    pub turn_seconds: u64,
}

/// How a direction begins.
#[derive(Clone, Copy)]
pub(super) enum Manoeuvre {
    /// With a heading, where the street's name does not say which way.
    SetOut(Option<Angle>),
    /// It `stays` on the street of the direction before.
    Turn {
        steering: Steering,
        keep: Option<Keep>,
        stays: bool,
    },
    DeadEnd,
    /// The road only seems to end, because the file does.
    Edge,
    Roundabout(Option<Keep>),
    /// The exit is counted from 1.
    LeaveRoundabout {
        exit: usize,
    },
}

impl Direction<'_> {
    pub fn text(&self) -> String {
        format!("{}, {}", self.action(), self.extent())
    }

    /// "240 m", or "240 m and 30 s of turning".
    pub fn extent(&self) -> String {
        match self.turn_seconds {
            0 => distance(self.metres),
            seconds => format!("{} and {seconds} s of turning", distance(self.metres)),
        }
    }

    pub fn action(&self) -> String {
        let street = format!("{}{}", self.street, if self.has_corner { " and round its corner" } else { "" });
        match self.manoeuvre {
            Manoeuvre::SetOut(None) => format!("set out along {street}"),
            Manoeuvre::SetOut(Some(angle)) => {
                format!("set out along {street}, heading {}", angle.compass_point())
            }
            Manoeuvre::Turn { steering, keep, stays } => turn(steering, keep, stays, &street),
            Manoeuvre::DeadEnd => format!("turn round at the dead end, back along {street}"),
            Manoeuvre::Edge => format!("turn round at the edge of the map, back along {street}"),
            Manoeuvre::Roundabout(keep) => format!("go round the roundabout{}", keeping(keep)),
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
        (Steering::Straight, Some(keep)) => return format!("keep {} {along} {street}", lane(keep)),
        (Steering::Bear(side), _) => format!("bear {} {onto}", word(side)),
        (Steering::Turn(side), _) => format!("{} {onto}", word(side)),
        (Steering::Sharp(side), _) => format!("sharp {} {onto}", word(side)),
        (Steering::UTurn, _) => "make a U-turn onto".into(),
    };
    format!("{turn} {street}{}", keeping(keep))
}

fn keeping(keep: Option<Keep>) -> String {
    keep.map(|keep| format!(", keeping {}", lane(keep))).unwrap_or_default()
}

fn lane(keep: Keep) -> &'static str {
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

/// Its name or, failing that, its kind.
pub(crate) fn street_name(reserve: &Reserve, exit: ExitId) -> &str {
    let Some(street) = reserve.street(exit) else { return "a new road" };
    street.name.unwrap_or(match street.class {
        _ if street.is_roundabout => "the roundabout",
        Class::Track => "a track",
        Class::Service => "a service road",
        _ => "an unnamed road",
    })
}

/// Rounded as a driver would say it. Only no distance at all is "0 m".
pub(crate) fn distance(metres: f64) -> String {
    match metres {
        0.0 => "0 m".into(),
        ..95.0 => format!("{} m", metres.round().max(1.0) as u32),
        ..995.0 => format!("{} m", 10 * (metres / 10.0).round() as u32),
        _ => format!("{} km", (metres / 100.0).round() / 10.0),
    }
}
