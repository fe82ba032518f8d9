//! Where each junction stands in a text that has been read.

use super::lexer::{Lexer, Token};
use super::paste::finder::Start;
use crate::reserve::{ExitId, JunctionId, Reserve};
use serde::Serialize;
use std::ops::Range;

/// What a number of the text stands for.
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

/// Made by a second pass, so that plain solving never pays for it.
pub(crate) struct Outline {
    start: usize,
    junctions: Vec<Range<usize>>,
}

impl Outline {
    /// `start` is that of a complete map.
    pub fn new(text: &str, Start { at: start, beside }: Start) -> Self {
        let mut lexer = Lexer::new(text, start);
        let count = lexer.next().and_then(|token| token.value).unwrap_or(0);
        lexer.nth(2 + usize::from(beside.is_some()));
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

    pub(super) fn junctions_mut(&mut self) -> &mut [Range<usize>] {
        &mut self.junctions
    }

    /// The first junction that has a number within `span`.
    pub fn junction_within(&self, span: Range<usize>) -> Option<JunctionId> {
        let index = self.junctions.partition_point(|junction| junction.end <= span.start);
        self.junctions.get(index).filter(|junction| junction.start < span.end).map(|_| JunctionId::at(index))
    }

    /// All the numbers of the header and of each junction that `span` touches, in order.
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

    /// The three numbers of an exit; `slot` counts from 0.
    pub(super) fn exit(&self, text: &str, junction: JunctionId, slot: usize) -> Range<usize> {
        let tokens = self.junction_tokens(text, junction);
        tokens[1 + 3 * slot].start..tokens[3 + 3 * slot].end
    }

    /// As the text writes it, which in a program's string is `\n`.
    pub(super) fn line_end(&self, text: &str) -> &'static str {
        let map = &text[self.start..self.end()];
        if map.contains("\\n") && !map.contains('#') { "\\n" } else { "\n" }
    }

    pub(super) fn end(&self) -> usize {
        self.junctions.last().map_or(self.start, |last| last.end)
    }
}
