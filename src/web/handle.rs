//! The studio as JavaScript sees it. Each method converts its arguments and does nothing else.

use super::painter::Painter;
use super::{Js, maybe, out};
use crate::reserve::{ExitId, JunctionId};
use crate::studio::{
    Comparison, Drive, Edit, Frame, Impasse, JunctionDetails, LegRow, Pane, Placement, Progress, Report,
    SavedView, SearchStep, Sight, Span, StateGraph, Studio, Target,
};
use kurbo::Point;
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
#[derive(Default)]
pub struct StudioHandle(Studio);

#[wasm_bindgen]
impl StudioHandle {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Another piece of work, with its own positions or none.
    pub fn open(&mut self, text: String, positions: Option<Vec<f64>>) {
        self.0.load(
            text,
            positions.as_deref().map_or(Placement::Fresh, |flat| Placement::Given(flat.as_chunks().0)),
        );
    }

    /// The same work after typing.
    pub fn retype(&mut self, text: String) {
        self.0.load(text, Placement::Kept);
    }

    pub fn edit(&mut self, edit: Ts<Edit>) -> Js<()> {
        Ok(self.0.edit(edit.to_rust()?)?)
    }

    pub fn accept_positions(&mut self, shape_revision: u32, positions: &[f64]) {
        self.0.accept_positions(shape_revision, positions.as_chunks().0);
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
        self.0.valid_text().map(String::from)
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

    /// While the camera is `moving`, a heavy background is slid and stretched in place of being painted again.
    pub fn paint(
        &mut self,
        painter: &mut Painter,
        frame: Ts<Frame>,
        pane: Ts<Pane>,
        pixel_ratio: f64,
        moving: bool,
    ) -> Result<Option<Ts<Sight>>, JsValue> {
        let (frame, pane) = (frame.to_rust().map_err(JsError::from)?, pane.to_rust().map_err(JsError::from)?);
        let shot = self.0.shot(&frame, pane);
        painter.paint(shot.as_ref(), frame.dark, pixel_ratio, moving)?;
        Ok(maybe(shot.map(|shot| shot.sight))?)
    }

    pub fn hit(&mut self, frame: Ts<Frame>, x: f64, y: f64, slack: f64) -> Js<Option<Ts<Target>>> {
        maybe(self.0.shot(&frame.to_rust()?, Pane::Map).and_then(|shot| shot.hit(Point::new(x, y), slack)))
    }

    pub fn dragged(&mut self, frame: Ts<Frame>, target: Ts<Target>, x: f64, y: f64) -> Js<Option<Ts<Edit>>> {
        maybe(self.0.dragged(&frame.to_rust()?, target.to_rust()?, Point::new(x, y)))
    }

    pub fn point_at(&mut self, frame: Ts<Frame>, x: f64, y: f64) -> Js<Option<Vec<f64>>> {
        Ok(self.0.point_at(&frame.to_rust()?, Point::new(x, y)).map(Vec::from))
    }

    pub fn legs(&self, first: usize, count: usize) -> Js<Vec<Ts<LegRow>>> {
        self.0.legs(first, count).into_iter().map(out).collect()
    }

    pub fn progress(&self, step: f64) -> Js<Option<Ts<Progress>>> {
        maybe(self.0.progress(step))
    }

    pub fn advance(&self, step: f64, seconds: f64) -> f64 {
        self.0.advance(step, seconds)
    }

    pub fn impasse(&self) -> Js<Option<Ts<Impasse>>> {
        maybe(self.0.impasse())
    }

    pub fn search_step(&self, step: usize) -> Js<Option<Ts<SearchStep>>> {
        maybe(self.0.search_step(step))
    }

    pub fn state_graph(&self, selected: Option<u32>) -> Js<Option<Ts<StateGraph>>> {
        maybe(self.0.state_graph(selected.map(JunctionId)))
    }

    pub fn comparisons(&self) -> Js<Vec<Ts<Comparison>>> {
        self.0.comparisons().into_iter().map(out).collect()
    }

    pub fn drive(&self, exits: Vec<u32>) -> Js<Option<Ts<Drive>>> {
        maybe(self.0.drive(&exits.into_iter().map(ExitId).collect::<Vec<_>>()))
    }

    pub fn junction(&self, junction: u32) -> Js<Option<Ts<JunctionDetails>>> {
        maybe(self.0.junction(JunctionId(junction)))
    }

    pub fn origin(&self, exit: u32) -> Option<u32> {
        self.0.origin(ExitId(exit)).map(|junction| junction.0)
    }

    pub fn file(&self, view: Ts<SavedView>, step: f64) -> Js<String> {
        Ok(self.0.file(view.to_rust()?, step))
    }

    pub fn packed(&self, view: Ts<SavedView>, step: f64) -> Js<String> {
        Ok(self.0.packed(view.to_rust()?, step))
    }

    pub fn svg(&mut self, frame: Ts<Frame>) -> Js<Option<String>> {
        Ok(self.0.svg(&frame.to_rust()?))
    }

    pub fn animated_svg(&mut self, frame: Ts<Frame>) -> Js<Option<String>> {
        Ok(self.0.animated_svg(&frame.to_rust()?))
    }
}
