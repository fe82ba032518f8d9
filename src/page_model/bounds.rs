//! The page's limits on the size of its input. They are lower than those of the `biotrip` command.

use crate::format::{Diagnostic, Reading, read_at_most};
use crate::osm::ImportBounds;
use crate::reserve::{Limits, MAX_MINUTES, MAX_TURN_MINUTES};
use serde::Serialize;

pub const MAX_JUNCTIONS: u32 = ImportBounds::PAGE.junctions;
pub const MAX_TEXT_BYTES: usize = 32_000_000;
/// The size of the largest file that the page opens. It leaves room for the largest text encoded as UTF-16, or wrapped
/// in a saved file.
pub const MAX_FILE_BYTES: usize = ImportBounds::PAGE.bytes;

/// The largest values that the page's number fields accept.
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
    junctions: MAX_JUNCTIONS,
    minutes: MAX_MINUTES,
    turn_minutes: MAX_TURN_MINUTES,
    limit: Limits::WIDEST,
    seed: u32::MAX,
};

/// Reads a map, and rejects one that is too large for the page.
pub fn read_within_bounds(text: &str) -> Result<Reading, Diagnostic> {
    if text.len() > MAX_TEXT_BYTES {
        let cause = "the input is larger than the page's limit of 32 MB";
        return Err(Diagnostic::new(text, 0..0, cause, "use the biotrip command, which reads up to 512 MB"));
    }
    read_at_most(text, MAX_JUNCTIONS)
}
