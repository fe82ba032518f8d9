//! The JavaScript interface to the page model. Each method only converts its arguments and its result.

use super::painter::Painter;
use super::{Js, maybe, out};
use crate::format::SavedView;
use crate::page_model::editing::{Edit, Signpost};
use crate::page_model::numbers::{Meaning, TextNumbers};
use crate::page_model::picture::canvas::PictureInfo;
use crate::page_model::picture::request::{Pane, PictureRequest};
use crate::page_model::report::{Report, Span};
use crate::page_model::{PageModel, Placement};
use crate::reserve::JunctionId;
use crate::scene::{Landmark, Target};
use kurbo::Point;
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
#[derive(Default)]
pub struct PageModelHandle(pub(super) PageModel);

#[wasm_bindgen]
impl PageModelHandle {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the survey for the map that is opened or restored next.
    pub fn set_survey(&mut self, json: Option<String>) -> Js<()> {
        self.0.set_survey(json).map_err(|error| JsError::new(&error))
    }

    pub fn has_survey(&self) -> bool {
        self.0.has_survey()
    }

    pub fn begin_gesture(&mut self) {
        self.0.begin_gesture();
    }

    /// Opens another map, at the given positions or with an automatic layout.
    pub fn open(&mut self, text: String, positions: Option<Vec<f64>>) {
        self.0.load(
            text,
            positions.as_deref().map_or(Placement::Fresh, |flat| Placement::Given(flat.as_chunks().0)),
        );
    }

    /// Restores a step of the undo history, and returns whether the drawing stays in place. The text is passed as
    /// bytes, because the bindings would copy a city's long string one character at a time.
    pub fn restore(&mut self, text: Vec<u8>, positions: Option<Vec<f64>>) -> Js<bool> {
        Ok(self.0.restore(String::from_utf8(text)?, positions.as_deref().map(|flat| flat.as_chunks().0)))
    }

    /// Replaces the text of the current map after the user has typed in it.
    pub fn retype(&mut self, text: String) {
        self.0.load(text, Placement::Kept);
    }

    pub fn edit(&mut self, edit: Ts<Edit>) -> Js<()> {
        Ok(self.0.edit(edit.to_rust()?)?)
    }

    pub fn accept_positions(&mut self, shape_revision: u32, positions: &[f64]) {
        self.0.accept_positions(shape_revision, positions.as_chunks().0);
    }

    pub fn remember_positions(&mut self, text: &str, positions: &[f64]) -> Js<()> {
        Ok(self.0.remember_positions(text, positions.as_chunks().0)?)
    }

    pub fn refit(&mut self) {
        self.0.refit();
    }

    pub fn report(&self) -> Js<Ts<Report>> {
        out(self.0.report())
    }

    pub fn text(&self) -> String {
        self.0.text().into()
    }

    pub fn valid_text(&self) -> Option<String> {
        self.0.solved().map(|solved| solved.text.clone())
    }

    pub fn positions(&self) -> Option<Vec<f64>> {
        self.0.positions().map(Vec::into_flattened)
    }

    pub fn span_of(&self, junction: u32) -> Js<Option<Ts<Span>>> {
        maybe(self.0.span_of(JunctionId(junction)))
    }

    pub fn junction_on_line(&self, line: usize) -> Option<u32> {
        self.0.junction_on_line(line).map(|junction| junction.0)
    }

    pub fn numbers(&self, from: usize, to: usize) -> Js<Ts<TextNumbers>> {
        out(self.0.numbers(&Span { from, to }))
    }

    pub fn meaning_at(&self, place: usize) -> Js<Option<Ts<Meaning>>> {
        maybe(self.0.meaning_at(place))
    }

    /// Paints a picture. While the camera or a search is `moving`, a background that is slow to paint is shifted,
    /// scaled or patched instead of being painted again.
    pub fn paint(
        &mut self,
        painter: &mut Painter,
        request: Ts<PictureRequest>,
        pane: Ts<Pane>,
        pixel_ratio: f64,
        moving: bool,
    ) -> Result<Option<Ts<PictureInfo>>, JsValue> {
        let (request, pane) =
            (request.to_rust().map_err(JsError::from)?, pane.to_rust().map_err(JsError::from)?);
        let picture = self.0.picture(&request, pane);
        painter.paint(picture.as_deref(), request.dark, pixel_ratio, moving)?;
        Ok(maybe(picture.map(|picture| picture.info()))?)
    }

    pub fn hit(&mut self, request: Ts<PictureRequest>, x: f64, y: f64, slack: f64) -> Js<Option<Ts<Target>>> {
        maybe(
            self.0
                .picture(&request.to_rust()?, Pane::Map)
                .and_then(|picture| picture.hit(Point::new(x, y), slack)),
        )
    }

    pub fn dragged(
        &mut self,
        request: Ts<PictureRequest>,
        target: Ts<Target>,
        x: f64,
        y: f64,
    ) -> Js<Option<Ts<Edit>>> {
        let target = target.to_rust()?;
        maybe(self.0.map_picture(&request.to_rust()?).and_then(|map| map.dragged(target, Point::new(x, y))))
    }

    pub fn pinned(
        &mut self,
        request: Ts<PictureRequest>,
        landmark: Ts<Landmark>,
        x: f64,
        y: f64,
    ) -> Js<Option<Ts<Edit>>> {
        let landmark = landmark.to_rust()?;
        maybe(self.0.map_picture(&request.to_rust()?).and_then(|map| map.pinned(landmark, Point::new(x, y))))
    }

    pub fn signpost_at(&mut self, request: Ts<PictureRequest>, x: f64, y: f64) -> Js<Option<Ts<Signpost>>> {
        maybe(self.0.map_picture(&request.to_rust()?).and_then(|map| map.signpost_at(Point::new(x, y))))
    }

    pub fn point_at(&mut self, request: Ts<PictureRequest>, x: f64, y: f64) -> Js<Option<Vec<f64>>> {
        Ok(self.0.map_picture(&request.to_rust()?).map(|map| map.point_at(Point::new(x, y)).into()))
    }

    pub fn packed(&self, view: Ts<SavedView>, step: f64) -> Js<String> {
        Ok(self.0.packed(view.to_rust()?, step))
    }

    pub fn gpx(&self) -> Option<String> {
        self.0.gpx()
    }

    pub fn geojson(&self) -> Option<String> {
        self.0.geojson()
    }

    pub fn svg(&mut self, request: Ts<PictureRequest>) -> Js<Option<String>> {
        Ok(self.0.svg(&request.to_rust()?))
    }

    pub fn animated_svg(&mut self, request: Ts<PictureRequest>) -> Js<Option<String>> {
        Ok(self.0.animated_svg(&request.to_rust()?))
    }
}
