//! The work as a document or as a picture.

use super::{Frame, Pane, SavedView, Studio};
use crate::format::{Document, DocumentError};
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

    /// Just what the canvas shows.
    pub fn svg(&mut self, frame: &Frame) -> Option<String> {
        let title = scene::title(self.model.as_ref()?.trip.as_ref());
        let shot = self.shot(frame, Pane::Map)?;
        let mut picture = shot.background().0;
        picture.append(shot.foreground());
        Some(scene::svg(&shot.viewport, &title, picture))
    }

    /// The whole of the frame's view, with the best trip playing.
    pub fn animated_svg(&mut self, frame: &Frame) -> Option<String> {
        let trip = self.model.as_ref()?.trip.clone();
        let frame = Frame { overlay: super::Overlay::Bare, selected: None, held: None, ..frame.clone() };
        let Viewport { reserve, layout, palette, .. } = self.shot(&frame, Pane::Map)?.viewport;
        Some(scene::animated_svg(
            &Viewport::for_print(reserve, layout, palette),
            &scene::title(trip.as_ref()),
            trip.as_ref(),
        ))
    }
}
