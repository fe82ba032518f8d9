//! An error message about the input: what is wrong, where it is, and how to fix it.

use serde::Serialize;
use std::ops::Range;

/// An error or a note about a place in the input.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}, column {column}: {cause}")]
#[non_exhaustive]
pub struct Diagnostic {
    /// What is wrong.
    pub cause: String,
    /// How to fix it.
    pub mend: String,
    /// The byte range in the text that the message is about.
    pub span: Range<usize>,
    /// The line number, counted from 1. LF, CR and CRLF each end a line.
    pub line: usize,
    /// The column in characters, counted from 1.
    pub column: usize,
    /// The maps in the text, if the error is that it contains several. Otherwise the list is empty.
    pub(crate) samples: Box<[Sample]>,
}

/// One of several maps in a pasted text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Sample {
    /// The number of junctions.
    pub junctions: usize,
    /// The text of this map alone, with its expected output if it has one.
    pub text: String,
}

impl Diagnostic {
    /// Creates a message about the bytes `span` of `text`, and works out its line and column.
    #[cold]
    pub(crate) fn new(
        text: &str,
        span: Range<usize>,
        cause: impl Into<String>,
        fix: impl Into<String>,
    ) -> Self {
        let before = &text[..span.start];
        let line_start = before.rfind(['\n', '\r']).map_or(0, |end| end + 1);
        Self {
            cause: cause.into(),
            mend: fix.into(),
            line: 1 + before.matches(['\n', '\r']).count() - before.matches("\r\n").count(),
            column: 1 + before[line_start..].chars().count(),
            span,
            samples: Box::default(),
        }
    }
}

/// Quotes part of the user's input for a message. Long text is shortened, and control characters become spaces so
/// that a terminal does not act on them.
pub(super) fn quoted(text: &str) -> String {
    const MAX_CHARACTERS: usize = 40;
    let shown: String =
        text.chars().take(MAX_CHARACTERS).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("“{shown}{}”", if text.chars().nth(MAX_CHARACTERS).is_some() { "…" } else { "" })
}
