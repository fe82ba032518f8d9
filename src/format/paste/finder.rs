//! Tells the lines of a map from the text round it.
//!
//! Every line that is nearly all numbers must belong to a map. That is what keeps a damaged map from being set
//! aside in part, with the rest read as another.

use super::outputs::Output;
use crate::format::lexer::{Lexer, Line, Token};

/// Where a map begins.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Start {
    pub(in crate::format) at: usize,
    /// The expected output, where a table's second column has put it at the end of the first line.
    pub(in crate::format) beside: Option<Token>,
}

impl Start {
    pub(in crate::format) fn plain(at: usize) -> Self {
        Self { at, beside: None }
    }
}

/// The numbers on a map's first line.
const HEADER: usize = 4;

/// The offset of the next map from `from` on, sound or damaged. Looks no further than that map's first lines.
pub(in crate::format) fn next_map(text: &str, from: usize) -> Option<usize> {
    let mut lexer = Lexer::new(text, from);
    let opening = lexer.peek()?.start;
    // Numbers may be split over lines in any way, so bare numbers just above a map's line are part of the map.
    let (mut bare_from, mut bare_numbers) = (None, 0);
    while let Some(first) = lexer.peek() {
        match classify(&mut lexer, first) {
            Kind::Labelled(at) => return Some(at),
            Kind::OfMap => return Some(bare_from.unwrap_or(first.start)),
            Kind::Bare(numbers) => {
                bare_numbers += numbers;
                if *bare_from.get_or_insert(first.start) == opening && from == 0 && bare_numbers > HEADER {
                    return bare_from;
                }
            }
            Kind::Prose => bare_from = None,
        }
    }
    None
}

enum Kind {
    OfMap,
    /// A map starts within the line, as after `input = "`.
    Labelled(usize),
    /// Only numbers, and too few to tell.
    Bare(usize),
    Prose,
}

fn classify(lexer: &mut Lexer<'_>, first: Token) -> Kind {
    let text = lexer.text;
    let (mut numbers, mut words, mut with_digits) = (0, 0, 0);
    let mut previous: Option<Token> = None;
    while let Some(token) = if previous.is_none() { lexer.next() } else { lexer.next_on_line() } {
        if token.value.is_none() {
            words += 1;
            with_digits += usize::from(text[token.span()].contains(char::is_numeric));
        } else if words == 0 && numbers + 1 == HEADER {
            return Kind::OfMap;
        } else if previous.is_some_and(|label| introduces_map(text, label, token)) {
            return Kind::Labelled(token.start);
        } else {
            numbers += 1;
        }
        previous = Some(token);
    }
    let has_lost_a_space =
        (numbers, words, with_digits) == (2, 1, 1) && text[first.span()].starts_with(char::is_numeric);
    match words {
        _ if has_lost_a_space || numbers > (2 * words).max(2) => Kind::OfMap,
        0 => Kind::Bare(numbers),
        _ => Kind::Prose,
    }
}

fn introduces_map(text: &str, label: Token, first: Token) -> bool {
    let is_label = label.value.is_none()
        && (text[label.span()].ends_with([':', '：', '='])
            || text[label.end..first.start].contains(['"', '\'', '`']));
    let mut lexer = Lexer::new(text, first.end);
    let is_number = |token: Option<Token>| token.is_some_and(|token| token.value.is_some());
    is_label && (1..HEADER).all(|_| is_number(lexer.next_on_line())) && is_number(lexer.next())
}

/// With no line that looks like a map's, the first that starts with a number: a map may have one number to a line.
pub(in crate::format) fn first_number_line(text: &str) -> Option<usize> {
    let mut lexer = Lexer::new(text, 0);
    std::iter::from_fn(|| lexer.line()).find(|line| line.first.value.is_some()).map(|line| line.first.start)
}

/// What may be a second column, at the end of a map's first line.
pub(in crate::format) struct Column {
    pub output: Token,
    pub numbers_before: usize,
    /// It has a heading and stands apart, so it cannot be a number of the map.
    pub is_certain: bool,
}

pub(in crate::format) fn second_column(text: &str, at: usize, above: Option<&Line>) -> Option<Column> {
    let mut lexer = Lexer::new(text, at);
    let first = lexer.next()?;
    let tokens: Vec<Token> =
        std::iter::once(first).chain(std::iter::from_fn(|| lexer.next_on_line())).take(HEADER + 2).collect();
    let (&output, header) = tokens.split_last().filter(|(_, header)| (3..=HEADER).contains(&header.len()))?;
    Output::of(text, output)?;

    let width = |pair: &[Token]| -> usize {
        text[pair[0].end..pair[1].start].chars().map(|c| if c == '\t' { 8 } else { 1 }).sum()
    };
    let widest = header.windows(2).map(width).max()?;
    let stands_apart = output.value.is_none() || width(&tokens[header.len() - 1..]) > widest + 1;
    let heading = above.map(|line| text[line.span()].to_lowercase()).unwrap_or_default();
    let has_heading = heading.contains("input") && heading.contains("output");
    let is_certain = has_heading && stands_apart;
    (is_certain || header.len() == HEADER && (has_heading || stands_apart)).then_some(Column {
        output,
        numbers_before: header.len(),
        is_certain,
    })
}
