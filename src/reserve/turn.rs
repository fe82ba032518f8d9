//! Angles, limits and turns.

use super::{Fan, JunctionId};
use kurbo::Vec2;
use serde::{Deserialize, Serialize};
use std::fmt;

/// A direction in whole degrees, 0 to 359: 0 is east and 90 north.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Angle(u16);

impl Angle {
    /// Reduces any number of degrees modulo 360.
    #[inline]
    pub fn new(degrees: i64) -> Self {
        Self(if (0..360).contains(&degrees) { degrees } else { degrees.rem_euclid(360) } as u16)
    }

    /// The degrees, 0 to 359.
    pub fn degrees(self) -> u16 {
        self.0
    }

    /// The nearest whole angle. `libm` makes it the same on every platform.
    pub(crate) fn of(direction: Vec2) -> Self {
        Self::new(libm::atan2(direction.y, direction.x).to_degrees().round() as i64)
    }

    pub(crate) fn turned(self, degrees_left: i32) -> Self {
        Self::new(i64::from(self.0) + i64::from(degrees_left))
    }

    #[inline]
    pub(crate) fn opposite(self) -> Self {
        Self(if self.0 < 180 { self.0 + 180 } else { self.0 - 180 })
    }

    /// The shorter way round to `other`, left positive: -179 to 180.
    pub(crate) fn to(self, other: Self) -> i16 {
        let left = ((other.0 + 360 - self.0) % 360) as i16;
        if left > 180 { left - 360 } else { left }
    }

    pub(crate) fn radians(self) -> f64 {
        f64::from(self.0).to_radians()
    }

    pub(crate) fn unit(self) -> Vec2 {
        let (y, x) = libm::sincos(self.radians());
        Vec2::new(x, y)
    }
}

/// How many degrees the tractor can turn to each side, the limit itself included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Limits {
    /// Counter-clockwise, 0 to 180.
    pub left: u8,
    /// Clockwise, 0 to 180.
    pub right: u8,
}

impl Limits {
    pub(crate) const WIDEST: u8 = 180;
    pub(crate) const STRAIGHT: Self = Self { left: 0, right: 0 };
    pub(crate) const FREE: Self = Self { left: Self::WIDEST, right: Self::WIDEST };

    /// Whether a tractor with this heading can take an exit at this angle. O(1).
    ///
    /// ```
    /// use biotrip::{Angle, Limits};
    /// let limits = Limits { left: 90, right: 30 };
    /// assert!(limits.allows(Angle::new(0), Angle::new(90)));
    /// assert!(!limits.allows(Angle::new(0), Angle::new(-31)));
    /// ```
    #[inline]
    pub fn allows(self, heading: Angle, exit: Angle) -> bool {
        Fan::new([exit].into_iter()).within(self, heading) != 0
    }

    /// The limits that hold at a junction: at the biostation there are none.
    #[inline]
    pub(crate) fn at(self, junction: JunctionId) -> Self {
        if junction == JunctionId::BIOSTATION { Self::FREE } else { self }
    }

    /// A U-turn counts as a turn to the side that steers further.
    pub(crate) fn turn(self, heading: Angle, exit: Angle) -> Turn {
        let degrees = match heading.to(exit) {
            180 if self.right > self.left => -180,
            degrees => degrees,
        };
        Turn { degrees, allowed: self.allows(heading, exit) }
    }

    /// The limit on the side that this turn goes to.
    pub(crate) fn facing(self, turn: Turn) -> u8 {
        if turn.degrees > 0 { self.left } else { self.right }
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self { left: self.left.max(other.left), right: self.right.max(other.right) }
    }

    pub(crate) fn widened_for(self, degrees_left: i16) -> Self {
        self.union(Self { left: degrees_left.max(0) as u8, right: (-degrees_left).max(0) as u8 })
    }

    pub(crate) fn swapped(self) -> Self {
        Self { left: self.right, right: self.left }
    }
}

/// A change of heading at a junction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Turn {
    /// Left is positive.
    pub degrees: i16,
    pub allowed: bool,
}

impl fmt::Display for Turn {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.degrees {
            0 => formatter.write_str("straight on"),
            180 | -180 => formatter.write_str("a U-turn"),
            left @ 1.. => write!(formatter, "{left}° left"),
            right => write!(formatter, "{}° right", -right),
        }
    }
}
