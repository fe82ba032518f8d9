//! Finds where a map starts in a text that contains other things too.
//!
//! Every line that consists mostly of numbers is treated as part of a map. Without this rule, the start of a
//! damaged map could be ignored as prose, and the rest read as a different map.

use super::outputs::Output;
use crate::format::lexer::{Lexer, Line, Token};

/// The number of spaces that a tab counts as when gaps between columns are compared.
const TAB_WIDTH: usize = 8;

/// Where a map begins.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Start {
    /// The byte offset of the map's first number.
    pub(in crate::format) at: usize,
    /// The expected output, if it is at the end of the map's first line. This happens when the map is copied from a
    /// table with one column for the input and one for the output.
    pub(in crate::format) header_output: Option<Token>,
}

impl Start {
    /// Returns the start of a map that has no output on its first line.
    pub(in crate::format) fn plain(at: usize) -> Self {
        Self { at, header_output: None }
    }
}

/// The count of numbers in the header, a map's first line: the number of junctions, the bird box and the two
/// limits.
pub(super) const HEADER_NUMBERS: usize = 4;

/// Returns the offset of the first map at or after `from`, whether it is valid or damaged. Only the first lines of
/// that map are read.
pub(in crate::format) fn next_map(text: &str, from: usize) -> Option<usize> {
    let mut lexer = Lexer::new(text, from);
    let text_start = lexer.peek()?.start;
    // A map may have line ends anywhere, so short lines of numbers just above a line of a map are part of that map.
    let (mut numbers_from, mut number_count) = (None, 0);
    while let Some(first) = lexer.peek() {
        match classify(&mut lexer, first) {
            LineKind::Labelled(at) => return Some(at),
            LineKind::Map => return Some(numbers_from.unwrap_or(first.start)),
            LineKind::FewNumbers(numbers) => {
                number_count += numbers;
                if *numbers_from.get_or_insert(first.start) == text_start
                    && from == 0
                    && number_count > HEADER_NUMBERS
                {
                    return numbers_from;
                }
            }
            LineKind::Prose => numbers_from = None,
        }
    }
    None
}

/// What one line of the text appears to be.
enum LineKind {
    /// A line of a map.
    Map,
    /// A line with a label, such as `input = "`, and then a map that starts at this offset.
    Labelled(usize),
    /// A line with only this many numbers, which is too few to show that it belongs to a map.
    FewNumbers(usize),
    /// Any other line.
    Prose,
}

/// Classifies the line that starts with `first`. The lexer may stop within the line if the line belongs to a map.
fn classify(lexer: &mut Lexer<'_>, first: Token) -> LineKind {
    let text = lexer.text;
    let (mut numbers, mut words, mut with_digits) = (0, 0, 0);
    let mut previous: Option<Token> = None;
    while let Some(token) = if previous.is_none() { lexer.next() } else { lexer.next_on_line() } {
        if token.value.is_none() {
            words += 1;
            with_digits += usize::from(text[token.span()].contains(char::is_numeric));
        } else if words == 0 && numbers + 1 == HEADER_NUMBERS {
            return LineKind::Map;
        } else if previous.is_some_and(|label| introduces_map(text, label, token)) {
            return LineKind::Labelled(token.start);
        } else {
            numbers += 1;
        }
        previous = Some(token);
    }
    let is_header_missing_a_space =
        (numbers, words, with_digits) == (2, 1, 1) && text[first.span()].starts_with(char::is_numeric);
    // A line belongs to a map if it has at least three numbers, and more than twice as many numbers as words.
    match words {
        _ if is_header_missing_a_space || numbers > (2 * words).max(2) => LineKind::Map,
        0 => LineKind::FewNumbers(numbers),
        _ => LineKind::Prose,
    }
}

/// Returns whether `label` is a label, such as `Input:`, and a map starts at the next token, `first`.
fn introduces_map(text: &str, label: Token, first: Token) -> bool {
    let is_label = label.value.is_none()
        && (text[label.span()].ends_with([':', '：', '='])
            || text[label.end..first.start].contains(['"', '\'', '`']));
    let mut lexer = Lexer::new(text, first.end);
    let is_number = |token: Option<Token>| token.is_some_and(|token| token.value.is_some());
    is_label && (1..HEADER_NUMBERS).all(|_| is_number(lexer.next_on_line())) && is_number(lexer.next())
}

/// Returns the offset of the first line that starts with a number. This is the fallback when [`next_map`] finds
/// nothing, since a map may have one number on each line.
pub(in crate::format) fn first_number_line(text: &str) -> Option<usize> {
    let mut lexer = Lexer::new(text, 0);
    std::iter::from_fn(|| lexer.line()).find(|line| line.first.value.is_some()).map(|line| line.first.start)
}

/// A token at the end of a map's first line that may be the expected output, from the second column of a table.
pub(in crate::format) struct Column {
    pub output: Token,
    /// How many tokens come before the output on its line.
    pub numbers_before: usize,
    /// Whether the table has a heading and the token is clearly separated, so that it cannot be a number of the
    /// map.
    pub is_certain: bool,
}

/// Looks for an expected output at the end of the line that starts at `at`. `above` is the previous line, which may
/// be the table's heading.
pub(in crate::format) fn second_column(text: &str, at: usize, above: Option<&Line>) -> Option<Column> {
    let mut lexer = Lexer::new(text, at);
    let first = lexer.next()?;
    let tokens: Vec<Token> = std::iter::once(first)
        .chain(std::iter::from_fn(|| lexer.next_on_line()))
        .take(HEADER_NUMBERS + 2)
        .collect();
    let (&output, header) =
        tokens.split_last().filter(|(_, header)| (3..=HEADER_NUMBERS).contains(&header.len()))?;
    Output::of(text, output)?;

    let width = |pair: &[Token]| -> usize {
        text[pair[0].end..pair[1].start].chars().map(|c| if c == '\t' { TAB_WIDTH } else { 1 }).sum()
    };
    let widest = header.windows(2).map(width).max()?;
    let is_separated = output.value.is_none() || width(&tokens[header.len() - 1..]) > widest + 1;
    let heading = above.map(|line| text[line.span()].to_lowercase()).unwrap_or_default();
    let has_heading = heading.contains("input") && heading.contains("output");
    let is_certain = has_heading && is_separated;
    (is_certain || header.len() == HEADER_NUMBERS && (has_heading || is_separated)).then_some(Column {
        output,
        numbers_before: header.len(),
        is_certain,
    })
}
