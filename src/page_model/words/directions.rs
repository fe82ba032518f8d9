//! The rows of the Trip panel. On a street map they are directions by street name, instead of one row for each leg.

use super::wording::Wording;
use crate::itinerary::{directions, distance};
use crate::reserve::Reserve;
use crate::search::Leg;
use serde::Serialize;

/// One row of the Trip panel.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LegRow {
    /// The index of the row's first leg. On a street map, one row may cover several legs.
    pub leg: usize,
    pub text: Wording,
    /// Whether the row comes after the bird box.
    pub homeward: bool,
    /// The time from the start of the trip to the end of this row, in seconds.
    pub clock: u64,
}

/// The directions for a trip on a street map.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Itinerary {
    pub rows: Vec<LegRow>,
    /// The length of the whole trip, with its unit.
    pub length: String,
}

impl Itinerary {
    pub fn new(reserve: &Reserve, legs: &[Leg]) -> Self {
        let directions = directions(reserve, legs);
        let (mut rows, mut clock) = (Vec::new(), 0);
        for direction in &directions {
            clock += direction.seconds;
            let text = Wording::new(direction.action()).clause(",", direction.extent());
            rows.push(LegRow { leg: direction.first_leg, text, homeward: direction.homeward, clock });
        }
        Self { rows, length: distance(directions.iter().map(|direction| direction.metres).sum()) }
    }

    /// Returns the text of the row that covers a leg.
    pub fn text_for_leg(&self, leg: usize) -> &Wording {
        &self.rows[self.rows.partition_point(|row| row.leg <= leg) - 1].text
    }
}
