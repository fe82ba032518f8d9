//! How much the page takes, which is less than the command does.

use crate::format::{Diagnostic, Reading, read_at_most};
use crate::osm::ImportBounds;
use crate::reserve::{Limits, MOST_MINUTES, MOST_TURN_MINUTES};
use serde::Serialize;

pub const MOST_JUNCTIONS: u32 = ImportBounds::PAGE.junctions;
pub const MOST_TEXT_BYTES: usize = 32_000_000;
/// Room for that much text as UTF-16, or in a saved file.
pub const MOST_FILE_BYTES: usize = ImportBounds::PAGE.bytes;

/// The largest values that the page's number fields take.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Bounds {
    pub junctions: u32,
    pub minutes: u32,
    pub turn_minutes: u32,
    pub limit: u8,
    pub seed: u32,
}

pub const BOUNDS: Bounds = Bounds {
    junctions: MOST_JUNCTIONS,
    minutes: MOST_MINUTES,
    turn_minutes: MOST_TURN_MINUTES,
    limit: Limits::WIDEST,
    seed: u32::MAX,
};

pub fn read_within_bounds(text: &str) -> Result<Reading, Diagnostic> {
    if text.len() > MOST_TEXT_BYTES {
        let cause = "the input is larger than the page's 32 MB";
        return Err(Diagnostic::new(text, 0..0, cause, "use the biotrip command, which reads 512 MB"));
    }
    read_at_most(text, MOST_JUNCTIONS)
}
