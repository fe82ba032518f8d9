//! Turns bytes into text. The bytes may be one file, several files or a zip archive.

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
/// A byte that is not valid UTF-8 is read as Latin-1. This cannot change a map, because digits are the same in every
/// code page. For a zip file of up to 64 MB, the result is each input in turn, followed by its answer file.
///
/// ```
/// assert_eq!(biotrip::decode(b"\xFF\xFE4\x002\x00")?, "42");
/// # Ok::<(), biotrip::Diagnostic>(())
/// ```
///
/// # Errors
/// Fails if the bytes are not text, or are a zip file that cannot be unpacked or contains no map.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Diagnostic> {
    if !matches!(bytes, [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..]) {
        return decode_text(bytes);
    }
    let joined = unzip(bytes).map(|files| join(&files));
    // A shapefile often comes with text files, whose dates and coordinates may look like a damaged map.
    if has_shapefile(bytes) && !joined.as_ref().is_ok_and(|joined| has_valid_map(&joined.text)) {
        return Err(Diagnostic::new(
            "",
            0..0,
            "this zip file has no map, only a shapefile, which does not say where roads meet or which turns are banned",
            "download the same area as OpenStreetMap data, in a .osm.pbf or .osm file",
        ));
    }
    let zip_error =
        |cause: &str| Diagnostic::new("", 0..0, cause, "unpack it, and open the file that contains the map");
    let Joined { text, left_out } = joined.map_err(zip_error)?;
    if text.is_empty() {
        return Err(zip_error("this zip file has no input file with a map, such as 1.in"));
    }
    let notes = left_out.iter().map(|name| ["Left out ", &one_word(name), "\n"].concat());
    Ok(notes.chain([text]).collect())
}

/// Returns whether the text is one valid map or several valid maps.
fn has_valid_map(text: &str) -> bool {
    read(text).map_or_else(|error| !error.samples.is_empty(), |_| true)
}
