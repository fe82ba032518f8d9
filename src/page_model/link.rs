//! Links that open the page on a map or a lesson.

use super::bounds::read_within_bounds;
use super::lesson::Lesson;
use crate::format::{Diagnostic, Document, DocumentError};
use std::fmt;

/// A link to a map or a lesson that the page has been checked to accept.
///
/// It displays as the link's parameters, which follow the `#`. They contain only letters, digits and `-_=&%`, so they
/// are safe in a URL and in HTML.
///
/// ```
/// let document = biotrip::Document::new("1 1 90 90 0 # <b>");
/// assert!(biotrip::Link::to_map(&document)?.to_string().starts_with("map=eN"));
/// # Ok::<(), biotrip::Diagnostic>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Link(String);

impl Link {
    /// Returns a link to a map. The text may hold several maps, and the page then lets the user choose one. O(n).
    ///
    /// # Errors
    ///
    /// Returns an error if the text holds no map, or if the map is too large for the page.
    pub fn to_map(document: &Document) -> Result<Self, Diagnostic> {
        if let Some(error) = read_within_bounds(&document.text).err().filter(|error| error.samples.is_empty())
        {
            return Err(error);
        }
        let mut document = document.clone();
        // The page always saves the name of a panel. Do the same here, so that both produce the same link.
        document.view.panel.get_or_insert_with(|| "trip".into());
        Ok(Self(format!("map={}", document.into_packed())))
    }

    /// Returns a link to the first page of a lesson, or `None` if the text is not marked as a lesson file.
    ///
    /// # Errors
    ///
    /// Returns an error if the lesson is damaged, or if the solver disagrees with it.
    pub fn to_lesson(file: &str) -> Result<Option<Self>, DocumentError> {
        if !Lesson::is_claimed_by(file) {
            return Ok(None);
        }
        Lesson::new(file).map_err(DocumentError::Lesson)?;
        Ok(Some(Self(format!("lesson=file%3A{}&page=1", Lesson::packed(file)))))
    }
}

impl fmt::Display for Link {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0)
    }
}
