//! The errors that the readers share. Each reader adds the position in the file.

use crate::osm::ImportError;
use crate::osm::error::OVERPASS_ADVICE;
use crate::reserve::safe_text;

const DOWNLOAD_AGAIN: &str = "download or export it again";
/// The most bytes of the file that a message quotes.
const LONGEST_QUOTE: usize = 40;
/// Up to this column, a line number is enough to find an error.
const SHORT_LINE: usize = 200;

pub(super) fn not_osm() -> ImportError {
    ImportError::new(
        "the file does not start like OpenStreetMap data",
        "use a .osm, .osm.gz or .osm.pbf file, or Overpass's JSON",
    )
}

pub(super) fn empty() -> ImportError {
    ImportError::new("the file is empty", DOWNLOAD_AGAIN)
}

pub(super) fn cut_short() -> ImportError {
    ImportError::new("the file is cut short", DOWNLOAD_AGAIN)
}

pub(super) fn damaged(how: &str) -> ImportError {
    ImportError::new(format!("the file is damaged: {how}"), DOWNLOAD_AGAIN)
}

pub(super) fn invalid_coordinates() -> ImportError {
    damaged("a node is not on Earth (latitudes go up to 90 and longitudes up to 180)")
}

pub(super) fn change_file() -> ImportError {
    ImportError::new(
        "this is a change file, which lists edits and holds no whole map",
        "apply it to a map with “osmium apply-changes MAP.osm.pbf FILE -o new.osm.pbf”, and use that",
    )
}

pub(super) fn history_file() -> ImportError {
    ImportError::new(
        "this is a history file, which holds every version of each road",
        "keep the latest with “osmium time-filter FILE -o map.osm.pbf”",
    )
}

pub(super) fn no_node_ids() -> ImportError {
    ImportError::new("a way has a shape but no node ids, so nothing says where roads meet", OVERPASS_ADVICE)
}

/// Returns the error for a message that a server sent instead of some or all of the data.
pub(super) fn server_error(words: &str) -> ImportError {
    let has = |word| words.contains(word);
    let fix = if has("too busy") || has("rate_limited") || has("too much data") {
        "wait a few minutes, and download it again"
    } else if has("parse error") || has("static error") {
        "fix the query, and download it again"
    } else if has("timed out") {
        "ask for a smaller area, or give the query more time with “[timeout:300];”"
    } else {
        "ask for a smaller area, or get an extract as a .osm.pbf file"
    };
    ImportError::new(format!("the server sent an error, not the whole map: “{}”", safe_text(words)), fix)
}

/// Fails if a remark from Overpass reports an error. Other remarks, such as those about its limits, are harmless.
pub(super) fn check_remark(remark: &str) -> Result<(), ImportError> {
    if remark.contains("error") { Err(server_error(remark)) } else { Ok(()) }
}

/// Quotes the start of some text from the file, made safe to show.
pub(super) fn quoted(words: &str) -> String {
    format!("“{}”", safe_text(&words[..words.floor_char_boundary(LONGEST_QUOTE)]))
}

impl ImportError {
    pub(in crate::osm::read) fn at_byte(self, byte: usize) -> Self {
        Self { cause: format!("at byte {byte}, {}", self.cause), ..self }
    }

    /// Adds the line of `byte` to the error. Far into a line, the column is added too, because a whole file may be on
    /// one line.
    pub(in crate::osm::read) fn at_line(self, text: &str, byte: usize) -> Self {
        let before = &text[..text.floor_char_boundary(byte)];
        let line = before.split('\n').count();
        let cause = match before.rsplit('\n').next().map_or(0, |start| start.chars().count()) + 1 {
            ..=SHORT_LINE => format!("at line {line}, {}", self.cause),
            column => format!("at line {line}, column {column}, {}", self.cause),
        };
        Self { cause, ..self }
    }
}
