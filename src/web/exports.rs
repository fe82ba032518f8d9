//! The functions exported to JavaScript that do not need a page model.

use super::{Js, maybe, out};
use crate::format::{Document, SavedView, decode};
use crate::generate::{Kind, generate};
use crate::page_model::bounds::{BOUNDS, Bounds};
use crate::page_model::lesson::Lesson;
use crate::page_model::opening::{self, Gathered, Opened};
use crate::page_model::{jobs, saving};
use crate::reserve::{ExitId, Limits};
use crate::scene::Palette;
use crate::search::Stretch;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn decode_file(bytes: &[u8]) -> Js<String> {
    Ok(decode(bytes).map_err(|error| JsError::new(&format!("{}; {}", error.cause, error.mend)))?.into())
}

#[wasm_bindgen]
pub fn bounds() -> Js<Ts<Bounds>> {
    out(BOUNDS)
}

#[wasm_bindgen]
pub fn check_file_size(bytes: f64) -> Js<()> {
    opening::check_file_size(bytes).map_err(|error| JsError::new(&error))
}

#[wasm_bindgen]
pub fn identify(text: &str) -> Js<Ts<Opened>> {
    out(opening::identify(text).map_err(|error| JsError::new(&error))?)
}

#[wasm_bindgen]
pub fn is_whole_map(text: &str) -> bool {
    opening::is_whole_map(text)
}

#[wasm_bindgen]
pub fn gather_files(names: Vec<String>, contents: Vec<js_sys::Uint8Array>) -> Js<Ts<Gathered>> {
    let files: Vec<_> = names.into_iter().zip(contents.into_iter().map(|bytes| bytes.to_vec())).collect();
    out(opening::gather(&files).map_err(|error| JsError::new(&error))?)
}

#[wasm_bindgen]
pub fn contest_text(text: &str) -> Js<String> {
    opening::contest_text(text).map_err(|error| JsError::new(&error))
}

/// Reads a saved file. Returns `None` if the text is not a saved file.
#[wasm_bindgen]
pub fn read_file(text: &str) -> Js<Option<Ts<Document>>> {
    maybe(Document::from_file(text)?)
}

#[wasm_bindgen]
pub fn write_file(
    text: String,
    positions: Option<Vec<f64>>,
    survey: Option<String>,
    view: Ts<SavedView>,
    step: f64,
) -> Js<String> {
    let positions = positions.map(|flat| flat.as_chunks().0.to_vec());
    Ok(Document { text, positions, view: view.to_rust()?, step, survey }.into_file())
}

#[wasm_bindgen]
pub fn unpack(packed: &str) -> Js<Ts<Document>> {
    out(saving::unpack(packed)?)
}

#[wasm_bindgen]
pub fn read_lesson(json: &str) -> Js<Ts<Lesson>> {
    out(Lesson::new(json).map_err(|error| JsError::new(&error))?)
}

#[wasm_bindgen]
pub fn pack_lesson(json: &str) -> String {
    Lesson::packed(json)
}

#[wasm_bindgen]
pub fn practice_question(set: u32, number: u32) -> Js<Ts<Lesson>> {
    out(Lesson::practice(set, number))
}

#[wasm_bindgen]
pub fn generate_map(kind: Ts<Kind>, junctions: u32, seed: u32) -> Js<String> {
    Ok(generate(kind.to_rust()?, junctions.min(BOUNDS.junctions), seed.into()).to_string())
}

#[wasm_bindgen(unchecked_return_type = "Record<string, string>")]
pub fn palette(dark: bool) -> Js<JsValue> {
    Ok(serde_wasm_bindgen::to_value(Palette::new(dark))?)
}

/// Computes a layout, and returns the x and y of each junction in turn.
#[wasm_bindgen]
pub fn find_positions(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "(done: number) => void")] progress: &js_sys::Function,
) -> Js<Vec<f64>> {
    Ok(jobs::positions(text, &mut reporter(progress))?.into_flattened())
}

#[wasm_bindgen]
pub fn draw_thumbnail(text: &str, positions: Option<Vec<f64>>, dark: bool) -> Option<String> {
    jobs::thumbnail(text, positions.as_deref().map(|flat| flat.as_chunks().0), dark)
}

/// Wraps a JavaScript progress callback. Its exceptions are ignored, because they are no reason to stop the job.
fn reporter(progress: &js_sys::Function) -> impl FnMut(f64) {
    |done| drop(progress.call1(&JsValue::NULL, &done.into()))
}

/// An imported map as strings and one buffer. A worker can send these much faster than a document's many small arrays.
#[derive(Serialize, Tsify)]
pub struct ImportedMap {
    text: String,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Float64Array<ArrayBuffer>")]
    positions: js_sys::Float64Array,
    survey_json: Option<String>,
    taken: String,
    left_out: Vec<String>,
}

/// Returns whether a file is OpenStreetMap data. The first 4 kB of the file are enough to tell.
#[wasm_bindgen]
pub fn is_osm(start: &[u8]) -> bool {
    crate::osm::is_osm(start)
}

#[wasm_bindgen]
pub fn check_import_size(bytes: f64) -> Js<()> {
    Ok(opening::check_import_size(bytes)?)
}

#[wasm_bindgen]
pub fn import_map(
    bytes: &[u8],
    name: &str,
    #[wasm_bindgen(unchecked_param_type = "(done: number) => void")] progress: &js_sys::Function,
) -> Js<Ts<ImportedMap>> {
    let imported = jobs::import(bytes, &mut reporter(progress))?;
    let document = imported.document(name);
    out(ImportedMap {
        text: document.text,
        positions: document.positions.unwrap_or_default().as_flattened().into(),
        survey_json: document.survey,
        taken: imported.taken,
        left_out: imported.left_out,
    })
}

#[wasm_bindgen]
pub fn find_chart(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "(atLeast: Float64Array, atMost: Float64Array) => void")]
    draft: &js_sys::Function,
) -> Js<Vec<f64>> {
    let array = |cells: &[f64]| js_sys::Float64Array::from(cells);
    Ok(jobs::chart(text, &mut |least, most| drop(draft.call2(&JsValue::NULL, &array(least), &array(most))))?)
}

#[wasm_bindgen]
pub fn find_widening(text: &str) -> Js<Option<Ts<Limits>>> {
    maybe(jobs::widening(text)?)
}

#[derive(Serialize, Tsify)]
pub struct LimitStretches {
    left: Vec<Stretch>,
    right: Vec<Stretch>,
}

#[wasm_bindgen]
pub fn find_limit_stretches(text: &str) -> Js<Ts<LimitStretches>> {
    let [left, right] = jobs::limit_stretches(text)?;
    out(LimitStretches { left, right })
}

#[wasm_bindgen]
pub fn find_angle_stretches(text: &str, listings: Vec<u32>) -> Js<Vec<Ts<Stretch>>> {
    let listings: Vec<ExitId> = listings.into_iter().map(ExitId).collect();
    jobs::angle_stretches(text, &listings)?.into_iter().map(out).collect()
}

/// The solver alone, so that the benchmark can time the search separately from reading the text.
#[wasm_bindgen]
pub struct Searcher(crate::Reserve, crate::Search);

#[wasm_bindgen]
impl Searcher {
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str) -> Js<Self> {
        Ok(Self(crate::read(text)?.reserve, crate::Search::default()))
    }

    pub fn minutes(&mut self) -> Option<f64> {
        self.1.best_trip(&self.0).map(|trip| trip.minutes as f64)
    }
}
