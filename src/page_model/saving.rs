//! Exports the map as a saved document, its trip as a GPS track, or its picture as SVG.

use super::PageModel;
use super::overlay::Overlay;
use super::picture::request::{Pane, PictureRequest};
use crate::format::{Document, DocumentError, SavedView};
use crate::scene::{self, Viewport};

/// Reads a document that [`PageModel::packed`] wrote.
pub fn unpack(packed: &str) -> Result<Document, DocumentError> {
    Document::from_packed(packed)
}

impl PageModel {
    pub(super) fn document(&self, view: SavedView, step: f64) -> Document {
        let survey = self.survey.as_ref().map(|survey| survey.json.clone());
        Document { text: self.text().into(), positions: self.positions(), view, step, survey }
    }

    /// Returns the document in the compressed form that a link holds.
    pub fn packed(&self, view: SavedView, step: f64) -> String {
        self.document(view, step).into_packed()
    }

    /// Returns the best trip as GPX, or `None` unless the map is a real place and has a trip.
    pub fn gpx(&self) -> Option<String> {
        let solved = self.current()?;
        solved.trip.as_ref()?.gpx(solved.reserve())
    }

    pub fn geojson(&self) -> Option<String> {
        let solved = self.current()?;
        solved.trip.as_ref()?.geojson(solved.reserve())
    }

    /// Returns the requested picture as SVG, framed as a [`Self::figure`].
    pub fn svg(&mut self, request: &PictureRequest) -> Option<String> {
        let figure = self.figure(request)?;
        let mut scenes = Vec::new();
        for request in &figure.requests {
            let picture = self.picture(request, Pane::Map)?;
            let mut scene = picture.background().0;
            scene.append(picture.foreground());
            scenes.push(scene);
        }
        Some(figure.frame.svg(&scenes))
    }

    /// Returns an SVG of the whole requested view, with an animation of the best trip.
    pub fn animated_svg(&mut self, request: &PictureRequest) -> Option<String> {
        let request =
            PictureRequest { overlay: Overlay::Bare, selected: None, held: None, ..request.clone() };
        let picture = self.map_picture(&request)?;
        let (Viewport { reserve, layout, palette, .. }, trip) =
            (picture.viewport, picture.solved.trip.as_ref());
        Some(scene::animated_svg(&Viewport::for_print(reserve, layout, palette), trip))
    }
}
