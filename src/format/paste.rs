//! Finds the map in what people paste: under a title, above its expected output, or among several.

use super::diagnostic::{counted, quoted};
use super::lexer::{Lexer, Line, Token};
use super::parser::{Parsed, parse};
use super::{Diagnostic, Sample, miscount};
use crate::reserve::{MOST_JUNCTIONS, Reserve};

/// A map read from text, and what stood round it.
#[derive(Clone, Debug)]
pub struct Reading {
    /// The map.
    pub reserve: Reserve,
    /// One note for each title or expected output that was set aside.
    pub set_aside: Vec<String>,
    expected: Option<Expected>,
    pub(crate) start: usize,
    pub(super) first_reduced_angle: Option<Token>,
}

#[derive(Clone, Copy, Debug)]
struct Expected {
    minutes: Option<u64>,
}

impl Reading {
    /// Where the text gave an expected output: whether `minutes` agrees with it, and a sentence that says so.
    pub fn verdict(&self, minutes: Option<u64>) -> Option<(bool, String)> {
        let expected = self.expected?.minutes;
        let shown = expected.map_or("impossible".into(), |minutes| minutes.to_string());
        let agrees = expected == minutes;
        Some((
            agrees,
            format!(
                "the answer {} the expected output, {shown}",
                if agrees { "agrees with" } else { "differs from" }
            ),
        ))
    }
}

/// Reads contest text, however it is spaced, quoted or commented. O(n) in the length of the text.
///
/// ```
/// let reading = biotrip::read("Sample Input 2\n2 2 90 90\n1 2 10 0°  # east\n1 1 15 180°")?;
/// assert_eq!(reading.reserve.junction_count(), 2);
/// assert_eq!(biotrip::read("2 2 90 90\n1 2 10\n1 1 15 180").unwrap_err().line, 2);
/// # Ok::<(), biotrip::Diagnostic>(())
/// ```
///
/// # Errors
/// If the text is not exactly one valid map.
pub fn read(text: &str) -> Result<Reading, Diagnostic> {
    read_at_most(text, MOST_JUNCTIONS)
}

pub(crate) fn read_at_most(text: &str, most_junctions: u32) -> Result<Reading, Diagnostic> {
    let mut lexer = Lexer::new(text, 0);
    let reading = sample(&mut lexer, most_junctions)?;
    let Some(second) = lexer.peek() else { return Ok(reading) };

    let mut samples =
        vec![Sample { junctions: reading.reserve.junction_count(), text: text[..lexer.at].into() }];
    let mut last_start = reading.start;
    while let Some(next) = lexer.peek() {
        let other = sample(&mut lexer, most_junctions).map_err(|error| match next.value {
            Some(_) => surplus(text, last_start, next),
            None => error,
        })?;
        last_start = other.start;
        samples.push(Sample {
            junctions: other.reserve.junction_count(),
            text: text[next.start..lexer.at].into(),
        });
    }
    let cause = format!("the input holds {} maps, and the second starts here", samples.len());
    Err(Diagnostic {
        samples: samples.into(),
        ..Diagnostic::new(text, second.span(), cause, "keep one map at a time")
    })
}

/// Titles, a map, and its expected output if one follows.
fn sample(lexer: &mut Lexer<'_>, most_junctions: u32) -> Result<Reading, Diagnostic> {
    let text = lexer.text;
    let from = lexer.peek().map_or(0..0, Token::span);
    let mut set_aside = titles(lexer);
    let Some(first) = lexer.peek() else {
        return Err(match from.start {
            0 if from.is_empty() => Diagnostic::new(text, from, "the input is empty", miscount::HEADER_MEND),
            _ => Diagnostic::new(
                text,
                from,
                "this text is not part of a map",
                "put # before a comment, or remove it",
            ),
        });
    };
    let Parsed { reserve, start, end, first_reduced_angle } = parse(text, first.start, most_junctions)?;
    lexer.at = end;
    if let Some(extra) =
        lexer.peek().filter(|next| next.value.is_some() && !lexer.breaks_line(end..next.start))
    {
        return Err(surplus(text, start, extra));
    }

    let mut ahead = lexer.clone();
    let output_titles = titles(&mut ahead);
    let line = ahead.line().filter(|line| line.end == line.first.end);
    let expected = line.as_ref().and_then(|line| expected_output(text, line.first));
    if let (Some(line), Some(expected)) = (line, expected) {
        if output_titles.is_empty() && expected.minutes == Some(0) {
            let mend = "raise the number of junctions, or put the line “Sample Output” above it";
            let cause = "this 0 could be one more junction, with no exits, or the expected output";
            return Err(Diagnostic::new(text, line.span(), cause, mend));
        }
        set_aside.extend(output_titles);
        set_aside.push(format!("set aside the expected output {}", quoted(&text[line.span()])));
        *lexer = ahead;
    } else if let Some(short_line) = miscount::completed_by_output(text, start, end) {
        return Err(short_line);
    }
    Ok(Reading { reserve, set_aside, expected, start, first_reduced_angle })
}

fn titles(lexer: &mut Lexer<'_>) -> Vec<String> {
    let mut notes = Vec::new();
    while lexer.peek().is_some_and(|token| token.value.is_none()) {
        let mut ahead = lexer.clone();
        let Some(line) = ahead.line().filter(|line| is_title(lexer.text, line)) else { break };
        notes.push(format!("set aside the title {}", quoted(&lexer.text[line.span()])));
        *lexer = ahead;
    }
    notes
}

/// A mistyped line of the map must never pass for a title: those have no word, or too many numbers.
fn is_title(text: &str, line: &Line) -> bool {
    let first = &text[line.first.span()];
    let is_word = first.trim_start_matches(['*', '_', '(', '[']).starts_with(char::is_alphabetic);
    let has_letters = text[line.span()].chars().filter(|c| c.is_alphabetic()).nth(1).is_some();
    is_word && has_letters && line.numbers <= 2 && expected_output(text, line.first).is_none()
}

fn expected_output(text: &str, token: Token) -> Option<Expected> {
    match token.value {
        Some(minutes) => Some(Expected { minutes: Some(minutes.try_into().ok()?) }),
        None => text[token.span()].eq_ignore_ascii_case("impossible").then_some(Expected { minutes: None }),
    }
}

fn surplus(text: &str, start: usize, extra: Token) -> Diagnostic {
    miscount::first(text, start, extra.start).unwrap_or_else(|| {
        let count = Lexer::new(text, start).next().and_then(|token| token.value).unwrap_or(0);
        let cause =
            format!("too many numbers: the map's {} ended before this", counted(count as usize, "junction"));
        let span = Lexer::new(text, extra.start).line().map_or(extra.span(), |line| line.span());
        Diagnostic::new(text, span, cause, "remove them, or raise the number of junctions on the first line")
    })
}
