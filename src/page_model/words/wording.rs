//! Rich text. Sentences go to the page as typed pieces, so that it can draw a junction as a disc without parsing.

use crate::reserve::JunctionId;
use serde::Serialize;
use std::fmt;

/// Rich text, as a list of pieces. Its `Display` form is plain text, in which a junction is "junction 3".
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Wording(Vec<Piece>);

/// One piece of a [`Wording`].
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Piece {
    /// Plain text.
    Words { text: String },
    /// A junction, which the page draws as a numbered disc.
    Junction { number: JunctionId },
    /// Bold text. A `tint` is the index of a colour that links a number to the same number in a lesson's input.
    Bold { text: String, tint: Option<usize> },
    /// A space between two clauses, which is the best place to break a line.
    ClauseBreak,
    /// The start of a new paragraph.
    ParagraphBreak,
}

/// Joins strings, junctions and other wordings into one [`Wording`]: `wording!["Drive to ", junction, "."]`.
macro_rules! wording {
    ($($part:expr),+ $(,)?) => {
        $crate::page_model::words::Wording::default()$(.then($part))+
    };
}
pub(crate) use wording;

impl Wording {
    /// Creates plain text.
    pub fn new(words: impl Into<String>) -> Self {
        Self(vec![Piece::Words { text: words.into() }])
    }

    /// Creates bold text.
    pub fn bold(words: impl Into<String>) -> Self {
        Self::tinted(words, None)
    }

    /// Creates bold text that is highlighted in the colour `tint`, if one is given.
    pub fn tinted(words: impl Into<String>, tint: Option<usize>) -> Self {
        Self(vec![Piece::Bold { text: words.into(), tint }])
    }

    /// Appends `more` to the current clause.
    pub fn then(mut self, more: impl Into<Self>) -> Self {
        self.0.extend(more.into().0);
        self
    }

    /// Ends the current clause with `punctuation`, such as a comma, and starts a new clause with `next`.
    pub fn clause(self, punctuation: &str, next: impl Into<Self>) -> Self {
        self.then(punctuation).then(Self(vec![Piece::ClauseBreak])).then(next)
    }

    /// Starts a new paragraph with `next`.
    pub fn paragraph(self, next: impl Into<Self>) -> Self {
        self.then(Self(vec![Piece::ParagraphBreak])).then(next)
    }

    /// Returns whether there are no pieces.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl From<&str> for Wording {
    fn from(words: &str) -> Self {
        Self::new(words)
    }
}

impl From<String> for Wording {
    fn from(words: String) -> Self {
        Self::new(words)
    }
}

impl From<JunctionId> for Wording {
    fn from(number: JunctionId) -> Self {
        Self(vec![Piece::Junction { number }])
    }
}

impl fmt::Display for Wording {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for piece in &self.0 {
            match piece {
                Piece::Words { text } | Piece::Bold { text, .. } => out.write_str(text)?,
                Piece::Junction { number } => write!(out, "junction {number}")?,
                Piece::ClauseBreak => out.write_str(" ")?,
                Piece::ParagraphBreak => out.write_str("\n")?,
            }
        }
        Ok(())
    }
}
