//! Handles the text around a map. Writes notes that say what was ignored, and detects lines that could be a damaged
//! part of the map.

use super::outputs::Outputs;
use crate::format::diagnostic::quoted;
use crate::format::lexer::{Lexer, Line};

/// The most numbers that a title may contain, as in "Test 3 of 10". A line with more may be part of a map.
pub(in crate::format) const MAX_NUMBERS_IN_TITLE: usize = 2;

/// The most lines that each get their own note. A longer piece of text gets one note for all its lines.
const MAX_NOTES: usize = 3;

/// A summary of the text before and after a map.
#[derive(Default)]
pub(in crate::format) struct IgnoredText {
    /// The notes that tell the user what was ignored.
    pub notes: Vec<String>,
    /// Whether any line is not a simple title, such as a lone number, a symbol or prose with many numbers.
    pub has_suspicious_line: bool,
    /// The last line that was ignored.
    pub last_line: Option<Line>,
}

impl IgnoredText {
    /// Records everything from the offset `from` to the end of `text` as ignored. The outputs get their own notes.
    pub fn add(&mut self, text: &str, from: usize, outputs: Outputs) {
        let mut lexer = Lexer::new(text, from);
        let (mut shown, mut count) = (Vec::new(), 0);
        while let Some(line) = lexer.line() {
            if outputs.tokens().any(|output| line.span().contains(&output.start)) {
                continue;
            }
            let is_title = has_words(&text[line.span()]) && line.numbers <= MAX_NUMBERS_IN_TITLE;
            self.has_suspicious_line |= !is_title;
            count += 1;
            if count <= MAX_NOTES {
                shown.push((if is_title { "title" } else { "text" }, quoted(&text[line.span()])));
            }
            self.last_line = Some(line);
        }
        if count > MAX_NOTES {
            self.notes.push(format!("ignored {count} lines of other text, starting with {}", shown[0].1));
        } else {
            self.notes.extend(shown.iter().map(|(what, words)| format!("ignored the {what} {words}")));
        }
        for (what, token) in [("program's", outputs.printed), ("expected", outputs.expected)] {
            let note = token.map(|token| format!("found the {what} output {}", quoted(&text[token.span()])));
            self.notes.extend(note);
        }
    }
}

/// Returns whether the text has at least two letters. A single letter does not count, as it may be a mistyped
/// digit.
pub(in crate::format) fn has_words(text: &str) -> bool {
    text.chars().filter(|c| c.is_alphabetic()).nth(1).is_some()
}
