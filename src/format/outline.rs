//! Where each junction stands in a text that has been read.

use super::lexer::{Lexer, Token};
use crate::reserve::JunctionId;
use std::ops::Range;

/// Made by a second pass, so that plain solving never pays for it.
pub(crate) struct Outline {
    start: usize,
    junctions: Vec<Range<usize>>,
}

impl Outline {
    /// `start` is the offset of the first number of a complete map.
    pub fn new(text: &str, start: usize) -> Self {
        let mut lexer = Lexer::new(text, start);
        let count = lexer.next().and_then(|token| token.value).unwrap_or(0);
        lexer.nth(2);
        let junctions = (0..count).map_while(|_| {
            let first = lexer.next()?;
            let last = lexer.by_ref().take(3 * first.value? as usize).last().unwrap_or(first);
            Some(first.start..last.end)
        });
        Self { start, junctions: junctions.collect() }
    }

    pub fn junction(&self, junction: JunctionId) -> Option<Range<usize>> {
        self.junctions.get(junction.0.checked_sub(1)? as usize).cloned()
    }

    /// The first junction that has a number within `span`.
    pub fn junction_within(&self, span: Range<usize>) -> Option<JunctionId> {
        let index = self.junctions.partition_point(|junction| junction.end <= span.start);
        self.junctions.get(index).filter(|junction| junction.start < span.end).map(|_| JunctionId::at(index))
    }

    pub(super) fn header_tokens(&self, text: &str) -> Vec<Token> {
        Lexer::new(text, self.start).take(4).collect()
    }

    pub(super) fn junction_tokens(&self, text: &str, junction: JunctionId) -> Vec<Token> {
        let span = &self.junctions[junction.index()];
        Lexer::new(&text[..span.end], span.start).collect()
    }

    /// The three numbers of an exit; `slot` counts from 0.
    pub(super) fn exit(&self, text: &str, junction: JunctionId, slot: usize) -> Range<usize> {
        let tokens = self.junction_tokens(text, junction);
        tokens[1 + 3 * slot].start..tokens[3 + 3 * slot].end
    }

    pub(super) fn end(&self) -> usize {
        self.junctions.last().map_or(self.start, |last| last.end)
    }
}
