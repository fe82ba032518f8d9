//! The size limits of an import, and the errors for a file that exceeds them.

use super::ImportError;
use super::tally::with_commas;
use crate::reserve::{MAX_EXITS, MAX_JUNCTIONS, MAX_SIGNS, Place};

/// The most roads that one restriction may have between its from way and its to way.
pub(super) const LONGEST_VIA: usize = 256;

#[derive(Clone, Copy)]
pub(crate) struct ImportBounds {
    /// The largest file size.
    pub bytes: usize,
    /// The largest size after decompression. For a PBF file, this is the total of all its blocks.
    pub inflated_bytes: u64,
    /// The most nodes, ways and relations in total.
    pub elements: u64,
    pub junctions: u32,
    /// The advice to give when a file has too many bytes or elements.
    pub advice: &'static str,
}

impl ImportBounds {
    pub const COMMAND: Self = Self {
        bytes: 512_000_000,
        inflated_bytes: 2_000_000_000,
        elements: 100_000_000,
        junctions: MAX_JUNCTIONS,
        advice: "get a smaller extract",
    };

    pub const PAGE: Self = Self {
        bytes: 80_000_000,
        inflated_bytes: 250_000_000,
        elements: 10_000_000,
        junctions: 100_000,
        advice: "cut out a part with “biotrip import FILE --near LAT,LON --km 3 -o part.json”, and open that",
    };

    pub fn check_size(&self, bytes: u64) -> Result<(), ImportError> {
        let most = self.bytes as u64;
        if bytes > most { Err(self.exceeded("is larger than", most, "bytes")) } else { Ok(()) }
    }

    /// Returns an error such as "the file is larger than 80 MB".
    pub(super) fn exceeded(&self, verb: &str, most: u64, unit: &str) -> ImportError {
        let amount = match (most / 1_000_000, most % 1_000_000, unit) {
            (millions, 0, "bytes") => format!("{millions} MB"),
            (millions, 0, _) => format!("{millions} million {unit}"),
            _ => format!("{most} {unit}"),
        };
        ImportError::new(format!("the file {verb} {amount}"), self.advice)
    }
}

const CROP_COMMAND: &str = "“biotrip import FILE --near LAT,LON --km 3 -o part.json”";

impl ImportError {
    pub(super) fn too_many_junctions(count: usize, bounds: &ImportBounds) -> Self {
        let [count, most] = [count, bounds.junctions as usize].map(with_commas);
        let cause = format!("this map has {count} junctions, and the limit is {most}");
        Self::new(cause, format!("cut out a part with {CROP_COMMAND}"))
    }

    pub(super) fn too_many_signs() -> Self {
        let cause = format!("this map needs more than {} signs", with_commas(MAX_SIGNS));
        Self::new(cause, format!("cut out a part with {CROP_COMMAND}"))
    }

    pub(super) fn too_many_exits(place: Place) -> Self {
        let cause = format!(
            "the junction at {place} has more than {MAX_EXITS} exits, counting the copies of roads that bans need"
        );
        Self::new(cause, format!("cut out a part without it, with {CROP_COMMAND}"))
    }

    pub(super) fn via_too_long(relation: i64) -> Self {
        let cause =
            format!("the restriction in relation {relation} passes through more than {LONGEST_VIA} roads");
        Self::new(cause, format!("cut out a part without it, with {CROP_COMMAND}"))
    }
}
