//! The refusals that readers share. A reader adds the place.

use crate::osm::ImportError;
use crate::osm::error::ASK_OVERPASS;
use crate::reserve::plain_name;

const AGAIN: &str = "download or export it again";

pub(super) fn not_osm() -> ImportError {
    ImportError::new(
        "the file does not start like OpenStreetMap data",
        "use a .osm, .osm.gz or .osm.pbf file, or Overpass's JSON",
    )
}

pub(super) fn empty() -> ImportError {
    ImportError::new("the file is empty", AGAIN)
}

pub(super) fn cut_short() -> ImportError {
    ImportError::new("the file is cut short", AGAIN)
}

pub(super) fn damaged(how: &str) -> ImportError {
    ImportError::new(format!("the file is damaged: {how}"), AGAIN)
}

pub(super) fn off_the_earth() -> ImportError {
    damaged("a node is not on Earth, where latitudes reach 90 and longitudes 180")
}

pub(super) fn changes() -> ImportError {
    ImportError::new(
        "this is a change file, which lists edits and holds no whole map",
        "apply it to a map with “osmium apply-changes MAP.osm.pbf FILE -o new.osm.pbf”, and use that",
    )
}

pub(super) fn history() -> ImportError {
    ImportError::new(
        "this is a history file, which holds every version of each road",
        "keep the latest with “osmium time-filter FILE -o map.osm.pbf”",
    )
}

pub(super) fn no_node_ids() -> ImportError {
    ImportError::new("a way has a shape but no node ids, so nothing says where roads meet", ASK_OVERPASS)
}

/// What a server wrote in place of the data, or of the rest of it.
pub(super) fn server_error(words: &str) -> ImportError {
    let has = |word| words.contains(word);
    let fix = if has("too busy") || has("rate_limited") || has("too much data") {
        "wait a few minutes, and download it again"
    } else if has("parse error") || has("static error") {
        "mend the query, and download it again"
    } else if has("timed out") {
        "ask for a smaller area, or give the query longer with “[timeout:300];”"
    } else {
        "ask for a smaller area, or get an extract as a .osm.pbf file"
    };
    ImportError::new(format!("the server sent an error, not the whole map: “{}”", plain_name(words)), fix)
}

/// Overpass also makes remarks that do no harm, such as what its limits are.
pub(super) fn check_remark(remark: &str) -> Result<(), ImportError> {
    if remark.contains("error") { Err(server_error(remark)) } else { Ok(()) }
}

/// A few of the file's own words, safe to show.
pub(super) fn quoted(words: &str) -> String {
    format!("“{}”", plain_name(&words[..words.floor_char_boundary(40)]))
}

impl ImportError {
    pub(in crate::osm::read) fn at_byte(self, byte: usize) -> Self {
        Self { cause: format!("at byte {byte}, {}", self.cause), ..self }
    }

    /// A whole file may be one line, so a long line gets a column too.
    pub(in crate::osm::read) fn at_line(self, text: &str, byte: usize) -> Self {
        let before = &text[..text.floor_char_boundary(byte)];
        let line = before.split('\n').count();
        let cause = match before.rsplit('\n').next().map_or(0, |start| start.chars().count()) + 1 {
            ..=200 => format!("at line {line}, {}", self.cause),
            column => format!("at line {line}, column {column}, {}", self.cause),
        };
        Self { cause, ..self }
    }
}
