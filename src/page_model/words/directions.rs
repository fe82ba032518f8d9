//! The rows of the Trip panel, and a real place's: directions by street, in place of legs by junction.

use super::wording::Wording;
use crate::itinerary::{Direction, directions, distance};
use crate::reserve::Reserve;
use crate::search::Leg;
use serde::Serialize;

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LegRow {
    /// Counted from 0. On a real place a row may join several legs, and this is the first.
    pub leg: usize,
    pub text: Wording,
    pub homeward: bool,
    /// The minutes gone at the end of the leg.
    pub clock: u64,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Itinerary {
    pub rows: Vec<LegRow>,
    /// How far the whole trip is.
    pub length: String,
}

impl Itinerary {
    pub fn new(reserve: &Reserve, legs: &[Leg]) -> Self {
        let row = |clock: &mut u64, direction: &Direction<'_>| {
            *clock += direction.seconds;
            let text = Wording::new(direction.action()).clause(",", direction.extent());
            Some(LegRow { leg: direction.first_leg, text, homeward: direction.homeward, clock: *clock })
        };
        let directions = directions(reserve, legs);
        let length = distance(directions.iter().map(|direction| direction.metres).sum());
        Self { rows: directions.iter().scan(0, row).collect(), length }
    }

    /// The direction that a leg is part of.
    pub fn direction(&self, leg: usize) -> &Wording {
        &self.rows[self.rows.partition_point(|row| row.leg <= leg) - 1].text
    }
}
