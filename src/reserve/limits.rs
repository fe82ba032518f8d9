//! The limits on how far the tractor can turn left and right.

use serde::{Deserialize, Serialize};

/// The sharpest turn that is allowed to each side, in degrees. A turn exactly at the limit is allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Limits {
    /// The limit for left (anticlockwise) turns, 0 to 180.
    pub left: u8,
    /// The limit for right (clockwise) turns, 0 to 180.
    pub right: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Side {
    Left,
    Right,
}

impl Limits {
    /// The largest limit, which allows every turn to its side, including a U-turn.
    pub(crate) const WIDEST: u8 = 180;
    /// The default limit for real streets. It allows any ordinary turn.
    pub(crate) const USUAL: u8 = 135;
    /// The limit that stands for "no turns to this side" on real streets. Streets bend, so a change of heading up
    /// to this size counts as going straight on.
    pub(crate) const BEARING: u8 = 40;
    /// The limits that allow only going straight on.
    pub(crate) const STRAIGHT: Self = Self { left: 0, right: 0 };
    /// The limits that allow every turn.
    pub(crate) const FREE: Self = Self { left: Self::WIDEST, right: Self::WIDEST };

    pub(crate) fn with(self, side: Side, limit: u8) -> Self {
        match side {
            Side::Left => Self { left: limit, ..self },
            Side::Right => Self { right: limit, ..self },
        }
    }

    /// Returns the larger limit on each side.
    pub(crate) fn union(self, other: Self) -> Self {
        Self { left: self.left.max(other.left), right: self.right.max(other.right) }
    }

    /// Returns these limits, widened just enough to allow a turn. Left turns are positive.
    pub(crate) fn widened_for(self, degrees_left: i16) -> Self {
        self.union(Self { left: degrees_left.max(0) as u8, right: (-degrees_left).max(0) as u8 })
    }

    pub(crate) fn swapped(self) -> Self {
        Self { left: self.right, right: self.left }
    }
}
