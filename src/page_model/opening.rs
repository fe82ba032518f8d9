//! Tells what kind of thing a file or a paste is.

use super::bounds::{MOST_FILE_BYTES, MOST_TEXT_BYTES, read_within_bounds};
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
    /// Anything else is for the editor, which says what is wrong with it.
    Text,
}

/// Refuses a file that is not worth reading into memory.
pub fn check_file_size(bytes: f64) -> Result<(), String> {
    if bytes > MOST_FILE_BYTES as f64 { Err(TOO_LARGE.into()) } else { Ok(()) }
}

/// The same for an OpenStreetMap file, with the importer's bound and its way out.
pub fn check_import_size(bytes: f64) -> Result<(), ImportError> {
    ImportBounds::PAGE.check_size(bytes as u64)
}

/// Several files, opened together.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Gathered {
    pub text: String,
    /// Names the files that were not used.
    pub warning: Option<String>,
}

pub fn gather(files: &[(String, Vec<u8>)]) -> Result<Gathered, String> {
    let joined = join(files);
    if joined.text.is_empty() {
        return Err(
            "none is an input, such as 1.in; open a saved map, a lesson, an OpenStreetMap file or a zip file by itself".into()
        );
    }
    let warning = (!joined.left_out.is_empty()).then(|| {
        let names = joined.left_out.join("”, “");
        format!("Left out “{names}”: only inputs and their answers, such as 1.in and 1.ans, open together.")
    });
    Ok(Gathered { text: joined.text, warning })
}

/// The map's numbers and nothing else, for a program that reads integers.
pub fn contest_text(text: &str) -> Result<String, String> {
    let mut reserve = read_within_bounds(text).map_err(|error| error.to_string())?.reserve;
    reserve.post(Vec::new());
    reserve.set_unit(Unit::Minutes);
    reserve.set_turn_times(TurnTimes::default()).map_err(|error| error.to_string())?;
    Ok(reserve.to_string())
}

/// Whether a paste stands by itself, as one map, several or a saved one, as against being a piece of the text.
pub fn is_whole_map(text: &str) -> bool {
    match read_within_bounds(text) {
        // A dead end's line and a 0 read as a map of one junction.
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
        None if text.len() > MOST_TEXT_BYTES => Err(TOO_LARGE.into()),
        None => Ok(Opened::Text),
    }
}
