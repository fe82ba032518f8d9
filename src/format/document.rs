//! The saved document. Saved files, shared links and the browser's autosave all use this JSON format.

use super::{Diagnostic, Outline, Reading, read, rewrite};
use crate::reserve::{Reserve, Streets, Survey};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use kurbo::Point;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use std::sync::Arc;

/// Saved numbers are rounded to four decimals. That is finer than any screen can show, and keeps links short.
const ROUNDING_SCALE: f64 = 1e4;
/// A file above this size gets the fastest compression instead of the best, because autosave compresses on the
/// page's main thread.
const FAST_COMPRESSION_BYTES: usize = 200_000;

/// The value of the `format` field, which marks JSON as a Bio Trip document.
const FORMAT: &str = "biotrip";
/// The newest format version. A document without a survey is written as version 1, so that older releases can open
/// it.
const VERSION: u64 = 2;
/// The size limit of a document. It leaves room for the page's 32 MB of text after JSON escaping, and for the
/// positions.
const MAX_BYTES: usize = 80_000_000;
/// The largest coordinate or camera scale that is accepted. It is far larger than any layout, but small enough that
/// a squared distance cannot overflow.
const MAX_COORDINATE: f64 = 1e7;

/// A map as the page saves it: the text, the positions of the junctions and the state of the view.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(rename = "SavedDocument"))]
pub struct Document {
    /// The text in the editor, which may be invalid.
    pub text: String,
    /// The `[x, y]` of each junction, if the user has arranged the map or it is a real place.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub positions: Option<Vec<[f64; 2]>>,
    #[serde(default)]
    pub(crate) view: SavedView,
    /// The number of legs that the tractor has driven, including the fraction of the current leg.
    #[serde(default)]
    pub(crate) step: f64,
    /// The survey as JSON text, which the page passes on without reading. In a file, the survey is a JSON object.
    #[serde(default, skip_serializing_if = "Option::is_none", rename = "survey_json")]
    pub(crate) survey: Option<String>,
}

/// What the page was showing when the map was saved.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default)]
pub struct SavedView {
    /// The view that the user chose, or `None` to let the page choose.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kind: Option<View>,
    /// The name of the open panel.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub panel: Option<String>,
    /// The camera, or `None` if the map is fitted to the window.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub camera: Option<SavedCamera>,
    /// The step of the search that is shown.
    pub search_step: u32,
    /// Whether the state graph is shown.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub states: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub check: Option<SavedCheck>,
}

/// What `biotrip check` found out about a program that fails on this map.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct SavedCheck {
    /// The program's output.
    pub printed: String,
    /// The ids of the known mistakes that match the program's output on every map that was tested.
    pub mistakes: Vec<String>,
}

/// A camera: the map point at the centre of the window, and the scale in pixels per map unit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct SavedCamera {
    pub x: f64,
    pub y: f64,
    pub scale: f64,
}

/// How much of a map a picture shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum View {
    /// Every junction and road.
    #[default]
    Map,
    /// Only the trip's junctions and roads. The other exits of those junctions are drawn as short stubs.
    Route,
}

/// Why a saved document cannot be opened.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum DocumentError {
    /// The file is incomplete, or is not a Bio Trip document.
    #[error("this saved map is damaged: {0}")]
    Damaged(String),
    /// The document has a newer format version than this release can read.
    #[error("this map was saved by a newer Bio Trip (format {0}); open it with that version")]
    Newer(u64),
    /// The document is larger than 80 MB.
    #[error("this saved map is too large: the limit is 80 MB")]
    Oversized,
    /// The document is a lesson that is damaged or makes a false claim.
    #[error("{0}")]
    Lesson(String),
}

/// The fields that are read before the rest of a document.
#[derive(Deserialize)]
struct Header<'a> {
    format: String,
    version: u64,
    #[serde(borrow)]
    survey: Option<&'a RawValue>,
}

/// A document as it is written to a file.
#[derive(Serialize)]
struct DocumentWithHeader<'a> {
    format: &'a str,
    version: u64,
    #[serde(flatten)]
    document: Document,
    #[serde(skip_serializing_if = "Option::is_none")]
    survey: Option<&'a RawValue>,
}

impl Document {
    /// Creates a document with this text, no positions and the default view.
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    /// Reads a saved file. Returns `None` if the text does not look like a saved file, as with contest text.
    ///
    /// ```
    /// let file = r#"{"format": "biotrip", "version": 1, "text": "1 1 90 90 0"}"#;
    /// assert_eq!(biotrip::Document::from_file(file)?.unwrap().text, "1 1 90 90 0");
    /// # Ok::<(), biotrip::DocumentError>(())
    /// ```
    ///
    /// # Errors
    /// Fails if the document is damaged, is too large or has a newer format version.
    pub fn from_file(file: &str) -> Result<Option<Self>, DocumentError> {
        // Contest tools save their tests as JSON too. Such a file is not a document, and `read` finds the maps in
        // it.
        let contains_tests = || file.contains("\"input\"") && !file.contains("\"format\"");
        (file.trim_start().starts_with('{') && !contains_tests()).then(|| Self::from_json(file)).transpose()
    }

    fn from_json(json: &str) -> Result<Self, DocumentError> {
        if json.len() > MAX_BYTES {
            return Err(DocumentError::Oversized);
        }
        let damaged = |error: serde_json::Error| DocumentError::Damaged(error.to_string());
        // Check the version first, because the other fields of a newer document may have different types.
        let survey = match serde_json::from_str::<Header<'_>>(json).map_err(damaged)? {
            Header { format, version, .. } if format != FORMAT || version == 0 => {
                return Err(DocumentError::Damaged("it is not marked as a Bio Trip document".into()));
            }
            Header { version, .. } if version > VERSION => return Err(DocumentError::Newer(version)),
            Header { version, survey, .. } => {
                survey.filter(|_| version >= 2).map(|survey| survey.get().to_owned())
            }
        };
        let document = Self { survey, ..serde_json::from_str(json).map_err(damaged)? };
        if let Some(survey) = &document.survey {
            Survey::from_json(survey).map_err(DocumentError::Damaged)?;
            if document.positions.as_ref().is_none_or(Vec::is_empty) {
                return Err(DocumentError::Damaged("it has a survey but no positions".into()));
            }
        }
        // Checking the inverse of the scale rejects a scale that is tiny, zero or negative.
        let camera = document
            .view
            .camera
            .iter()
            .flat_map(|camera| [camera.x, camera.y, camera.scale, 1.0 / camera.scale.max(0.0)]);
        if document
            .positions
            .iter()
            .flatten()
            .flatten()
            .copied()
            .chain(camera)
            .any(|number| number.abs() > MAX_COORDINATE)
        {
            return Err(DocumentError::Damaged("a position or the camera is out of range".into()));
        }
        Ok(document)
    }

    /// Reads the document's text, like [`read`](crate::read). The map of a real place also gets its survey, so that
    /// it is drawn as a street map and its trips can be exported as GPS tracks. O(n).
    ///
    /// # Errors
    /// Fails if the text is not exactly one valid map.
    pub fn read(&self) -> Result<Reading, Diagnostic> {
        let mut reading = read(&self.text)?;
        let survey = self.survey.as_deref().and_then(|json| Survey::from_json(json).ok());
        if let Some((survey, saved)) = survey.zip(self.positions.as_ref()) {
            // A junction that was added after the positions were saved is put at the origin.
            let positions = saved.iter().chain(std::iter::repeat(&[0.0; 2])).map(|&[x, y]| Point::new(x, y));
            let positions = positions.take(reading.reserve.junction_count()).collect();
            reading.reserve.set_survey(Arc::new(survey), positions);
        }
        Ok(reading)
    }

    /// Stores the map that [`Self::read`] returned, after a change to its limits, turn times, biostation or bird
    /// box. Only the numbers that changed are rewritten, so comments are kept. A map with a different number of
    /// junctions or signs replaces the whole document. O(n).
    pub fn set_reserve(&mut self, reserve: &Reserve) {
        let size = |reserve: &Reserve| (reserve.junction_count(), reserve.signs().len());
        let Some(reading) = read(&self.text).ok().filter(|old| size(&old.reserve) == size(reserve)) else {
            return *self = Self::of_reserve(reserve);
        };
        self.text = rewrite(&self.text, &Outline::new(&self.text, reading.start), &reading, reserve, None);
        self.positions = reserve.streets().map(positions).or(self.positions.take());
    }

    /// Creates a document for a map, including its survey if it has one.
    pub(crate) fn of_reserve(reserve: &Reserve) -> Self {
        Self {
            text: reserve.to_string(),
            positions: reserve.streets().map(positions),
            survey: reserve.streets().map(|streets| streets.survey.to_json()),
            ..Self::default()
        }
    }

    /// Returns the JSON text of the saved file.
    pub(crate) fn into_file(mut self) -> String {
        for number in self.positions.iter_mut().flatten().flatten().chain([&mut self.step]) {
            *number = (*number * ROUNDING_SCALE).round() / ROUNDING_SCALE;
        }
        let survey = self.survey.take();
        let survey = survey.as_deref().and_then(|json| serde_json::from_str(json).ok());
        let version = if survey.is_some() { VERSION } else { 1 };
        serde_json::to_string(&DocumentWithHeader { format: FORMAT, version, document: self, survey })
            .expect("plain data")
    }

    /// Returns the file compressed and encoded as URL-safe Base64, for a link or for autosave.
    pub(crate) fn into_packed(self) -> String {
        let file = self.into_file();
        let level = if file.len() > FAST_COMPRESSION_BYTES { 1 } else { 9 };
        URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(file.as_bytes(), level))
    }

    /// Reads the text that [`Self::into_packed`] returns.
    pub(crate) fn from_packed(packed: &str) -> Result<Self, DocumentError> {
        let cut_short = || DocumentError::Damaged("it was cut short or changed".into());
        let compressed = URL_SAFE_NO_PAD.decode(packed).map_err(|_| cut_short())?;
        let unpacked = decompress_to_vec_zlib_with_limit(&compressed, MAX_BYTES);
        let bytes = unpacked.map_err(|error| match error.status {
            TINFLStatus::HasMoreOutput => DocumentError::Oversized,
            _ => cut_short(),
        })?;
        Self::from_json(str::from_utf8(&bytes).map_err(|_| cut_short())?)
    }
}

fn positions(streets: &Streets) -> Vec<[f64; 2]> {
    streets.positions.iter().map(|point| [point.x, point.y]).collect()
}
