//! The text round a map: what is said about it, and whether it could be a damaged part of the map.

use super::outputs::Outputs;
use crate::format::diagnostic::quoted;
use crate::format::lexer::{Lexer, Line};

/// A longer stretch gets one note for all its lines.
const MOST_NOTES: usize = 3;

#[derive(Default)]
pub(in crate::format) struct Aside {
    pub notes: Vec<String>,
    /// Whether some line is less than a plain title: a stray number, a sign, or prose full of numbers.
    pub is_doubtful: bool,
    pub last_line: Option<Line>,
}

impl Aside {
    /// Sets aside everything from `from` to the end of `text`.
    pub fn take(&mut self, text: &str, from: usize, outputs: Outputs) {
        let mut lexer = Lexer::new(text, from);
        let (mut shown, mut count) = (Vec::new(), 0);
        while let Some(line) = lexer.line() {
            if outputs.tokens().any(|output| line.span().contains(&output.start)) {
                continue;
            }
            let is_title = has_words(&text[line.span()]) && line.numbers <= 2;
            self.is_doubtful |= !is_title;
            count += 1;
            if count <= MOST_NOTES {
                shown.push((if is_title { "title" } else { "text" }, quoted(&text[line.span()])));
            }
            self.last_line = Some(line);
        }
        if count > MOST_NOTES {
            self.notes.push(format!("set aside {count} lines of other text, starting with {}", shown[0].1));
        } else {
            self.notes.extend(shown.iter().map(|(what, words)| format!("set aside the {what} {words}")));
        }
        for (what, token) in [("program's", outputs.printed), ("expected", outputs.expected)] {
            let note =
                token.map(|token| format!("set aside the {what} output {}", quoted(&text[token.span()])));
            self.notes.extend(note);
        }
    }
}

/// One letter may be a mistyped digit.
pub(in crate::format) fn has_words(text: &str) -> bool {
    text.chars().filter(|c| c.is_alphabetic()).nth(1).is_some()
}
