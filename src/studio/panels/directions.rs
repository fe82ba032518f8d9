//! The Trip panel and the player on a real place: directions by street, in place of legs by junction.

use super::trip::LegRow;
use crate::itinerary::{Direction, directions, distance};
use crate::studio::solved::Solved;
use crate::studio::words;

pub struct Itinerary {
    pub rows: Vec<LegRow>,
    /// How far the whole trip is.
    pub length: String,
}

pub fn itinerary(solved: &Solved) -> Itinerary {
    let row = |clock: &mut u64, direction: &Direction<'_>| {
        *clock += direction.seconds;
        // A distance and its unit stay on one line.
        let mut text = direction.text();
        if let Some(space) = text.rfind(' ') {
            text.replace_range(space..=space, "\u{a0}");
        }
        Some(LegRow { leg: direction.first_leg, text, homeward: direction.homeward, clock: *clock })
    };
    let directions = directions(solved.reserve(), solved.legs());
    let length = distance(directions.iter().map(|direction| direction.metres).sum());
    Itinerary { rows: directions.iter().scan(0, row).collect(), length }
}

/// The direction that a leg is part of.
pub(super) fn sentence(solved: &Solved, leg: usize) -> String {
    let rows = &solved.itinerary().rows;
    words::sentence(&rows[rows.partition_point(|row| row.leg <= leg) - 1].text)
}
