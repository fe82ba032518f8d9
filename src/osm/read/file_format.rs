//! Detects a file's format from its first bytes.

use super::error_page;
use super::errors::{change_file, server_error};
use super::xml::unescaped;
use crate::osm::ImportError;

/// The number of bytes that are examined to detect the format.
pub(super) const HEAD_BYTES: usize = 4096;
/// The name of the first block of a PBF file starts within this many bytes, even if the file was saved as UTF-16.
const PBF_NAME_WITHIN: usize = 64;

/// The first words of the messages with which openstreetmap.org rejects an export.
const EXPORT_ERRORS: [&str; 3] =
    ["You requested too many nodes", "The maximum bbox size is", "You have downloaded too much data"];

pub(super) enum FileFormat {
    Pbf,
    Xml,
    Json,
    Gzip,
    /// A file that was meant to be OpenStreetMap data but cannot be imported. The error says what to do.
    Rejected(ImportError),
}

impl FileFormat {
    /// Returns the file's format, or `None` if the file does not seem to be meant for the importer.
    pub fn of(bytes: &[u8]) -> Option<Self> {
        let head = &bytes[..bytes.len().min(HEAD_BYTES)];
        let opens_with =
            |word: &[u8]| head.windows(word.len()).take(PBF_NAME_WITHIN).any(|window| window == word);
        match head {
            [0, 0, ..] if opens_with(b"OSMHeader") => Some(Self::Pbf),
            [0, 0, 0x27, 0x0A, ..] => Some(rejected(
                "the file is a shapefile, which does not say where roads meet or which turns are banned",
                "download the same area as OpenStreetMap data, in a .osm.pbf or .osm file",
            )),
            [0x1F, 0x8B, ..] => Some(Self::Gzip),
            [b'B', b'Z', b'h', b'1'..=b'9', b'1', b'A', b'Y', ..] => Some(packed("bzip2", "bunzip2")),
            [0x04, 0x22, 0x4D, 0x18, ..] => Some(packed("lz4", "unlz4")),
            [0x28, 0xB5, 0x2F, 0xFD, ..] => Some(packed("zstd", "unzstd")),
            [0xFD, b'7', b'z', b'X', b'Z', 0, ..] => Some(packed("xz", "unxz")),
            [0xFF, 0xE0, 4, b'o', b'5', b'c', ..] => Some(Self::Rejected(change_file())),
            [0xFF, 0xE0, 4, b'o', b'5', b'm', ..] => Some(rejected(
                "the file is in the o5m format",
                "convert it with “osmium cat FILE -o map.osm.pbf”",
            )),
            [0xFF, 0xFE, 0, 0, ..] if opens_with(b"O\0S\0M\0H\0e\0a\0d\0") => Some(rejected(
                "this PBF file was saved as text, as PowerShell's “>” does, which ruins it",
                "download it again with “curl.exe -o FILE”, or with a browser",
            )),
            // Zip files hold test inputs, which `format::decode` reads.
            [b'P', b'K', ..] => None,
            _ => Self::of_text(crate::format::decode(head).ok()?.trim_start()),
        }
    }

    fn of_text(text: &str) -> Option<Self> {
        if text.starts_with('<') {
            Self::of_markup(text)
        } else if text.starts_with('{') {
            Self::of_json(text)
        } else if EXPORT_ERRORS.iter().any(|start| text.starts_with(start)) {
            Some(Self::Rejected(server_error(text)))
        } else if is_opl(text) {
            Some(rejected(
                "the file is in the OPL format",
                "convert it with “osmium cat -F opl FILE -o map.osm.pbf”",
            ))
        } else {
            error_page::of_plain_text(text).map(Self::Rejected)
        }
    }

    fn of_markup(text: &str) -> Option<Self> {
        match root_name(text)? {
            "osm" => Some(Self::Xml),
            "osmChange" | "osmAugmentedDiff" => Some(Self::Rejected(change_file())),
            "html" if text.contains("<title>OSM3S Response</title>") => {
                let error = text.split_once("Error</strong>:").map_or("OSM3S Response", |(_, rest)| rest);
                let error = error.split_once("</p>").map_or(error, |(error, _)| error);
                Some(Self::Rejected(server_error(&unescaped(error).unwrap_or(error.into()))))
            }
            _ => error_page::of_html(text).map(Self::Rejected),
        }
    }

    fn of_json(text: &str) -> Option<Self> {
        let keys = outer_keys(text);
        let has_any = |wanted: &[&str]| keys.iter().any(|key| wanted.contains(key));
        // Check for saved documents, lessons and contest tools' files first, because they may have any other keys too.
        if has_any(&["format", "lesson", "tests", "input"]) {
            None
        } else if has_any(&["elements", "osm3s"]) {
            Some(Self::Json)
        } else if has_any(&["features", "geometry", "coordinates"]) {
            Some(rejected(
                "the file is GeoJSON, which does not say where roads meet or which turns are banned",
                "export the area as OpenStreetMap data: in Overpass Turbo, that is Export, then “raw OSM data”",
            ))
        } else {
            None
        }
    }
}

fn rejected(cause: &str, fix: &str) -> FileFormat {
    FileFormat::Rejected(ImportError::new(cause, fix))
}

fn packed(method: &str, command: &str) -> FileFormat {
    rejected(&format!("the file is packed with {method}"), &format!("unpack it with “{command} FILE”"))
}

/// Returns whether the text is in the OPL format. OPL has one line for each element, such as `n7 v1 T x1.5 y2`, and
/// each field starts with a letter that identifies it.
fn is_opl(text: &str) -> bool {
    let is_element = |line: &str| {
        let mut fields = line.split_whitespace();
        let id = fields.next().and_then(|field| field.strip_prefix(['n', 'w', 'r']));
        id.is_some_and(|id| id.parse::<i64>().is_ok())
            && fields.clone().all(|field| field.starts_with(|letter| "vdctiuTxyNM".contains(letter)))
            && fields.any(|field| field.starts_with(['T', 'x', 'N', 'M']))
    };
    text.lines().find(|line| !line.is_empty() && !line.starts_with('#')).is_some_and(is_element)
}

/// Returns the name of the root element, from its tag or from a DOCTYPE. The text may be cut off at any point.
fn root_name(mut text: &str) -> Option<&str> {
    loop {
        text = text.trim_start().strip_prefix('<')?;
        if text.starts_with('?') {
            text = text.split_once("?>")?.1;
        } else if text.starts_with("!--") {
            text = text.split_once("-->")?.1;
        } else {
            let name = text.strip_prefix("!DOCTYPE").unwrap_or(text).trim_start();
            return name.split(|letter: char| letter.is_whitespace() || "/>[".contains(letter)).next();
        }
    }
}

/// Returns the keys of the outermost JSON object. The text may be cut off at any point.
fn outer_keys(text: &str) -> Vec<&str> {
    let (mut keys, mut depth, mut last_string) = (Vec::new(), 0, "");
    let mut bytes = text.bytes().enumerate();
    while let Some((start, byte)) = bytes.next() {
        match byte {
            b'{' | b'[' => depth += 1,
            b'}' | b']' => depth -= 1,
            b':' if depth == 1 => keys.push(last_string),
            b'"' => {
                let mut is_escaped = false;
                let end = bytes.find(|&(_, byte)| {
                    let ends = byte == b'"' && !is_escaped;
                    is_escaped = byte == b'\\' && !is_escaped;
                    ends
                });
                last_string = end.map_or("", |(end, _)| &text[start + 1..end]);
            }
            _ => {}
        }
    }
    keys
}
