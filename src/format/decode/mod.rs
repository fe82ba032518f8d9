//! Bytes to text: one file, several, or a zip of them.

mod encoding;
mod files;
mod zip;

pub(crate) use files::join;

use super::Diagnostic;
use super::paste::read;
use encoding::decode_text;
use files::{Joined, one_word};
use std::borrow::Cow;
use zip::{has_shapefile, unzip};

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark. O(n).
///
/// Each byte that is not UTF-8 is taken for Latin-1. That cannot change a map: digits are the same in every code page.
/// A zip file of up to 64 MB gives its inputs one after another, each with its answer file.
///
/// ```
/// assert_eq!(biotrip::decode(b"\xFF\xFE4\x002\x00")?, "42");
/// # Ok::<(), biotrip::Diagnostic>(())
/// ```
///
/// # Errors
/// If the bytes are not text.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Diagnostic> {
    if !matches!(bytes, [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..]) {
        return decode_text(bytes);
    }
    let joined = unzip(bytes).map(|files| join(&files));
    // A shapefile comes with notes, whose dates and coordinates may look like a damaged map.
    if has_shapefile(bytes) && !joined.as_ref().is_ok_and(|joined| has_valid_map(&joined.text)) {
        return Err(Diagnostic::new(
            "",
            0..0,
            "this zip file holds no map, only a shapefile, which does not say where roads meet or which turns are banned",
            "download the same area as OpenStreetMap data, in a .osm.pbf or .osm file",
        ));
    }
    let refuse = |cause: &str| Diagnostic::new("", 0..0, cause, "unpack it, and open the map's own file");
    let Joined { text, left_out } = joined.map_err(refuse)?;
    if text.is_empty() {
        return Err(refuse("this zip file holds no map in an input file, such as 1.in"));
    }
    let notes = left_out.iter().map(|name| ["Left out ", &one_word(name), "\n"].concat());
    Ok(notes.chain([text]).collect())
}

fn has_valid_map(text: &str) -> bool {
    read(text).map_or_else(|error| !error.samples.is_empty(), |_| true)
}
