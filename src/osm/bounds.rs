//! How much an import takes on, and what it says of a file that needs more.

use super::ImportError;
use super::tally::with_commas;
use crate::reserve::{MOST_EXITS, MOST_JUNCTIONS, MOST_SIGNS, Place};

/// The most roads in the via of one restriction.
pub(super) const LONGEST_VIA: usize = 256;

#[derive(Clone, Copy)]
pub(crate) struct ImportBounds {
    pub bytes: usize,
    /// After gzip, or all the blocks of a PBF file together.
    pub inflated_bytes: u64,
    /// Nodes, ways and relations together.
    pub elements: u64,
    pub junctions: u32,
    /// What to do about a file with too many bytes or elements.
    pub way_out: &'static str,
}

impl ImportBounds {
    pub const COMMAND: Self = Self {
        bytes: 512_000_000,
        inflated_bytes: 2_000_000_000,
        elements: 100_000_000,
        junctions: MOST_JUNCTIONS,
        way_out: "get a smaller extract",
    };

    pub const PAGE: Self = Self {
        bytes: 80_000_000,
        inflated_bytes: 250_000_000,
        elements: 10_000_000,
        junctions: 100_000,
        way_out: "cut out a part with “biotrip import FILE --near LAT,LON --km 3 -o part.json”, and open that",
    };

    pub fn check_size(&self, bytes: u64) -> Result<(), ImportError> {
        let most = self.bytes as u64;
        if bytes > most { Err(self.past("is larger than", most, "bytes")) } else { Ok(()) }
    }

    pub(super) fn past(&self, verb: &str, most: u64, unit: &str) -> ImportError {
        let amount = match (most / 1_000_000, most % 1_000_000, unit) {
            (millions, 0, "bytes") => format!("{millions} MB"),
            (millions, 0, _) => format!("{millions} million {unit}"),
            _ => format!("{most} {unit}"),
        };
        ImportError::new(format!("the file {verb} {amount}"), self.way_out)
    }
}

const CUT_OUT: &str = "“biotrip import FILE --near LAT,LON --km 3 -o part.json”";

impl ImportError {
    pub(super) fn many_junctions(count: usize, bounds: &ImportBounds) -> Self {
        let [count, most] = [count, bounds.junctions as usize].map(with_commas);
        let cause = format!("this map has {count} junctions, and the limit is {most}");
        Self::new(cause, format!("cut out a part with {CUT_OUT}"))
    }

    pub(super) fn many_signs() -> Self {
        let cause = format!("this map needs more than {} signs", with_commas(MOST_SIGNS));
        Self::new(cause, format!("cut out a part with {CUT_OUT}"))
    }

    pub(super) fn crowded(place: Place) -> Self {
        let cause = format!(
            "the junction at {place} has more than {MOST_EXITS} exits, counting the copies of roads that bans need"
        );
        Self::new(cause, format!("cut out a part without it, with {CUT_OUT}"))
    }

    pub(super) fn long_via(relation: i64) -> Self {
        let cause =
            format!("the restriction in relation {relation} has a via of more than {LONGEST_VIA} roads");
        Self::new(cause, format!("cut out a part without it, with {CUT_OUT}"))
    }
}
