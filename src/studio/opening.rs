//! Tells what kind of thing a file or a paste is.

use super::bounds::{MOST_FILE_BYTES, MOST_TEXT_BYTES};
use super::lesson::Lesson;
use crate::format::Document;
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
