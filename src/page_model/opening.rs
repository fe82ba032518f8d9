//! Identifies what a file or a paste contains, and checks that it is not too large.

use super::bounds::{MAX_FILE_BYTES, MAX_TEXT_BYTES, read_within_bounds};
use super::lesson::Lesson;
use crate::format::{Document, join};
use crate::osm::{ImportBounds, ImportError};
use crate::reserve::{TurnTimes, Unit};
use serde::Serialize;

const TOO_LARGE: &str = "the page reads up to 32 MB of text; the biotrip command reads more";

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Opened {
    Lesson {
        lesson: Lesson,
    },
    Document {
        #[cfg_attr(target_arch = "wasm32", tsify(type = "SavedDocument"))]
        document: Document,
    },
    /// Any other text. It goes into the editor, which reports any errors in it.
    Text,
}

/// Rejects a file that is too large for the page, before the file is read into memory.
pub fn check_file_size(bytes: f64) -> Result<(), String> {
    if bytes > MAX_FILE_BYTES as f64 { Err(TOO_LARGE.into()) } else { Ok(()) }
}

/// Rejects an OpenStreetMap file that is too large to import.
pub fn check_import_size(bytes: f64) -> Result<(), ImportError> {
    ImportBounds::PAGE.check_size(bytes as u64)
}

/// The combined text of several files that were opened together.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Gathered {
    pub text: String,
    /// A warning that lists the files that were not used.
    pub warning: Option<String>,
}

pub fn gather(files: &[(String, Vec<u8>)]) -> Result<Gathered, String> {
    let joined = join(files);
    if joined.text.is_empty() {
        return Err(
            "none of them is an input file, such as 1.in; open saved maps, lessons, OpenStreetMap files and \
             zip files one at a time"
                .into(),
        );
    }
    let warning = (!joined.left_out.is_empty()).then(|| {
        let names = joined.left_out.join("”, “");
        format!("Left out “{names}”: only inputs and their answers, such as 1.in and 1.ans, can be opened together.")
    });
    Ok(Gathered { text: joined.text, warning })
}

/// Returns only the map's numbers, without comments, signs or turn times, for a program that reads integers.
pub fn contest_text(text: &str) -> Result<String, String> {
    let mut reserve = read_within_bounds(text).map_err(|error| error.to_string())?.reserve;
    reserve.post(Vec::new());
    reserve.set_unit(Unit::Minutes);
    reserve.set_turn_times(TurnTimes::default()).map_err(|error| error.to_string())?;
    Ok(reserve.to_string())
}

/// Returns whether pasted text is complete: one map, several maps or a saved file. Otherwise it is a fragment to insert
/// into the current text.
pub fn is_whole_map(text: &str) -> bool {
    match read_within_bounds(text) {
        // Require two junctions, because a fragment such as a dead end's line followed by a 0 is also a valid map with
        // one junction.
        Ok(reading) if reading.reserve.junction_count() > 1 => true,
        Err(error) if !error.samples.is_empty() => true,
        _ => matches!(Document::from_file(text), Ok(Some(_))),
    }
}

pub fn identify(text: &str) -> Result<Opened, String> {
    if Lesson::is_claimed_by(text) {
        return Ok(Opened::Lesson { lesson: Lesson::new(text)? });
    }
    match Document::from_file(text).map_err(|error| error.to_string())? {
        Some(document) => Ok(Opened::Document { document }),
        None if text.len() > MAX_TEXT_BYTES => Err(TOO_LARGE.into()),
        None => Ok(Opened::Text),
    }
}
