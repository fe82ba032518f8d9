//! The work as a document or as a picture.

use super::Studio;
use super::overlay::Overlay;
use super::picture::request::{Pane, PictureRequest};
use crate::format::{Document, DocumentError, SavedView};
use crate::scene::{self, Viewport};

/// Reads what [`Studio::packed`] wrote.
pub fn unpack(packed: &str) -> Result<Document, DocumentError> {
    Document::from_packed(packed)
}

impl Studio {
    fn document(&self, view: SavedView, step: f64) -> Document {
        // Four decimals are finer than any screen, and keep links short.
        let short = |number: f64| (number * 1e4).round() / 1e4;
        let positions = self
            .positions()
            .map(|positions| positions.into_iter().map(|position| position.map(short)).collect());
        Document { text: self.text().into(), positions, view, step: short(step) }
    }

    pub fn file(&self, view: SavedView, step: f64) -> String {
        self.document(view, step).to_file()
    }

    /// For a link or the autosave.
    pub fn packed(&self, view: SavedView, step: f64) -> String {
        self.document(view, step).to_packed()
    }

    /// What the stage shows, as a [`Self::figure`].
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

    /// The whole of the requested view, with the best trip playing.
    pub fn animated_svg(&mut self, request: &PictureRequest) -> Option<String> {
        let request =
            PictureRequest { overlay: Overlay::Bare, selected: None, held: None, ..request.clone() };
        let picture = self.map_picture(&request)?;
        let (Viewport { reserve, layout, palette, .. }, trip) =
            (picture.viewport, picture.solved.trip.as_ref());
        Some(scene::animated_svg(&Viewport::for_print(reserve, layout, palette), trip))
    }
}
