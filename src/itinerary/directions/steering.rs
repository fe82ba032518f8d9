//! Classifies a turn by its angle, in the terms that driving directions use.

use crate::reserve::Side;

/// The largest turn that counts as going straight on.
pub const STRAIGHT_DEGREES: u16 = 20;
/// The largest turn that counts as a bend ("bear left"). A bend along the same street usually needs no direction.
pub const BEND_DEGREES: u16 = 40;
/// Turns larger than this are sharp.
const SHARP_DEGREES: u16 = 125;
/// Turns larger than this are U-turns.
const U_TURN_DEGREES: u16 = 170;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Steering {
    Straight,
    Bear(Side),
    Turn(Side),
    Sharp(Side),
    UTurn,
}

impl Steering {
    /// Classifies a turn. Positive angles are left turns.
    pub fn of(degrees: i16) -> Self {
        let side = if degrees > 0 { Side::Left } else { Side::Right };
        match degrees.unsigned_abs() {
            degrees if degrees <= STRAIGHT_DEGREES => Self::Straight,
            degrees if degrees <= BEND_DEGREES => Self::Bear(side),
            degrees if degrees <= SHARP_DEGREES => Self::Turn(side),
            degrees if degrees <= U_TURN_DEGREES => Self::Sharp(side),
            _ => Self::UTurn,
        }
    }
}
