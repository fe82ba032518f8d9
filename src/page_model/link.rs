//! What the page is to open on.

use super::bounds::read_within_bounds;
use super::lesson::Lesson;
use crate::format::{Diagnostic, Document, DocumentError};
use std::fmt;

/// Something that the page is known to open. It displays as the parameters of a link, which follow the `#`.
/// They hold only letters, digits and `-_=&%`, so they are safe in an address and in markup.
///
/// ```
/// let document = biotrip::Document::new("1 1 90 90 0 # <b>");
/// assert!(biotrip::Link::to_map(&document)?.to_string().starts_with("map=eN"));
/// # Ok::<(), biotrip::Diagnostic>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Link(String);

impl Link {
    /// To a map, or to a text of several, which the page offers one by one. O(n).
    ///
    /// # Errors
    /// If the text holds no map, or one that is too large for the page.
    pub fn to_map(document: &Document) -> Result<Self, Diagnostic> {
        if let Some(error) = read_within_bounds(&document.text).err().filter(|error| error.samples.is_empty())
        {
            return Err(error);
        }
        let mut document = document.clone();
        // As the page saves it, so that both make the same link.
        document.view.panel.get_or_insert_with(|| "trip".into());
        Ok(Self(format!("map={}", document.into_packed())))
    }

    /// To the first page of a lesson. `None` if the text does not claim to be a lesson file.
    ///
    /// # Errors
    /// If the lesson is damaged, or the solver disagrees with it.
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
