//! Finds where each junction and each number is in the text of a map that has already been read.

use super::lexer::{Lexer, Token};
use super::paste::finder::Start;
use crate::reserve::{ExitId, JunctionId, Reserve};
use serde::Serialize;
use std::ops::Range;

/// The meaning of one number in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Role {
    JunctionCount,
    BirdBox,
    LeftLimit,
    RightLimit,
    ExitCount { junction: JunctionId },
    Destination { exit: ExitId },
    Minutes { exit: ExitId },
    Angle { exit: ExitId },
}

/// The byte range of each junction in the text. It is built in a second pass, so that a program that only solves
/// the map does not spend time on it.
pub(crate) struct Outline {
    /// The byte offset of the map's first number.
    start: usize,
    junctions: Vec<Range<usize>>,
}

impl Outline {
    /// Builds the outline of the map at the given start. That map must be complete.
    pub fn new(text: &str, Start { at: start, header_output }: Start) -> Self {
        let mut lexer = Lexer::new(text, start);
        let count = lexer.next().and_then(|token| token.value).unwrap_or(0);
        // Skip the bird box, the two limits and any expected output on the first line.
        lexer.nth(2 + usize::from(header_output.is_some()));
        let junctions = (0..count).map_while(|_| {
            let first = lexer.next()?;
            let last = lexer.by_ref().take(3 * first.value? as usize).last().unwrap_or(first);
            Some(first.start..last.end)
        });
        Self { start, junctions: junctions.collect() }
    }

    /// Returns the byte range of a junction's numbers.
    pub fn junction(&self, junction: JunctionId) -> Option<Range<usize>> {
        self.junctions.get(junction.0.checked_sub(1)? as usize).cloned()
    }

    pub(super) fn junctions_mut(&mut self) -> &mut [Range<usize>] {
        &mut self.junctions
    }

    /// Returns the first junction whose text overlaps `span`.
    pub fn junction_within(&self, span: Range<usize>) -> Option<JunctionId> {
        let index = self.junctions.partition_point(|junction| junction.end <= span.start);
        self.junctions.get(index).filter(|junction| junction.start < span.end).map(|_| JunctionId::at(index))
    }

    /// Returns the byte range and role of each number in the parts of the map that `span` touches, in order. A part
    /// is the header or one whole junction.
    pub fn numbers(&self, text: &str, reserve: &Reserve, span: Range<usize>) -> Vec<(Range<usize>, Role)> {
        let mut numbers = Vec::new();
        let header = self.header_tokens(text);
        if span.end >= self.start && header.last().is_some_and(|last| span.start <= last.end) {
            let roles = [Role::JunctionCount, Role::BirdBox, Role::LeftLimit, Role::RightLimit];
            numbers.extend(header.into_iter().map(Token::span).zip(roles));
        }
        let first = self.junctions.partition_point(|junction| junction.end < span.start);
        let end = self.junctions.partition_point(|junction| junction.start <= span.end);
        for junction in (first..end).map(JunctionId::at) {
            let exits = reserve.exits_of(junction).flat_map(|(exit, _)| {
                [Role::Destination { exit }, Role::Minutes { exit }, Role::Angle { exit }]
            });
            let roles = [Role::ExitCount { junction }].into_iter().chain(exits);
            numbers.extend(self.junction_tokens(text, junction).into_iter().map(Token::span).zip(roles));
        }
        numbers
    }

    pub(super) fn header_tokens(&self, text: &str) -> Vec<Token> {
        Lexer::new(text, self.start).take(4).collect()
    }

    pub(super) fn junction_tokens(&self, text: &str, junction: JunctionId) -> Vec<Token> {
        let span = &self.junctions[junction.index()];
        Lexer::new(&text[..span.end], span.start).collect()
    }

    /// Returns the byte range of an exit's three numbers. `slot` is the exit's index in its junction, counted from
    /// 0.
    pub(super) fn exit(&self, text: &str, junction: JunctionId, slot: usize) -> Range<usize> {
        let tokens = self.junction_tokens(text, junction);
        tokens[1 + 3 * slot].start..tokens[3 + 3 * slot].end
    }

    /// Returns the line end to use for new lines. It is the escape `\n` if the map is a string in a program.
    pub(super) fn line_end(&self, text: &str) -> &'static str {
        let map = &text[self.start..self.end()];
        if map.contains("\\n") && !map.contains('#') { "\\n" } else { "\n" }
    }

    /// Returns the byte offset just after the last junction.
    pub(super) fn end(&self) -> usize {
        self.junctions.last().map_or(self.start, |last| last.end)
    }
}
