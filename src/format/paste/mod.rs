//! Reads the map in what people paste: among other text, with its outputs, or as one of several.

pub(super) mod aside;
pub(super) mod finder;
pub(super) mod miscount;
mod outputs;

use super::diagnostic::quoted;
use super::lexer::{Lexer, Line, Token};
use super::parser::{Parsed, parse};
use super::plural::counted;
use super::signs::{Spans, idle_bans, read_signs, refuse_stray_signs};
use super::{Diagnostic, Sample};
use crate::reserve::{MOST_JUNCTIONS, Reserve};
use aside::{Aside, has_words};
use finder::{Start, first_number_line, next_map, second_column};
use outputs::{Output, Outputs};

/// A map read from text, and what stood round it.
#[derive(Clone, Debug)]
pub struct Reading {
    /// The map.
    pub reserve: Reserve,
    /// Notes on the titles, outputs and other text that were set aside, and on bans that have no effect.
    pub set_aside: Vec<String>,
    expected: Option<Output>,
    /// What the user's own program printed, as a verdict page or a terminal shows it.
    pub(crate) printed: Option<Output>,
    pub(crate) start: Start,
    pub(super) spans: Spans,
    pub(super) first_reduced_angle: Option<Token>,
}

impl Reading {
    /// Where the text gave an expected output: whether `minutes` agrees with it, and a sentence that says so.
    pub fn verdict(&self, minutes: Option<u64>) -> Option<(bool, String)> {
        let expected = self.expected?;
        let agrees = expected.minutes == minutes;
        Some((
            agrees,
            format!(
                "the answer {} the expected output, {expected}",
                if agrees { "agrees with" } else { "differs from" }
            ),
        ))
    }
}

/// Reads contest text, however it is spaced, quoted or commented, and whatever text stands round it.
/// O(n) in the length of the text.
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
    let at = next_map(text, 0).or_else(|| first_number_line(text)).ok_or_else(|| no_map(text))?;
    let mut last = find(text, 0, at, most_junctions)?;
    let Some(second) = last.next_map.and_then(|_| Lexer::new(text, last.end).peek()) else {
        return Ok(last.reading);
    };

    let mut samples = vec![last.sample(text, 0)];
    while let Some(at) = last.next_map {
        let follows_at_once = Lexer::new(&text[..at], last.end).peek().is_none();
        let from = last.end;
        last = find(text, from, at, most_junctions).map_err(|error| match Lexer::new(text, at).peek() {
            Some(extra) if follows_at_once => surplus(text, last.reading.start, extra),
            _ => error,
        })?;
        samples.push(last.sample(text, from));
    }
    let cause = format!("the input holds {} maps, and the second starts here", samples.len());
    Err(Diagnostic {
        samples: samples.into(),
        ..Diagnostic::new(text, second.span(), cause, "keep one map at a time")
    })
}

struct Found {
    reading: Reading,
    /// Of the map or of its last output.
    end: usize,
    next_map: Option<usize>,
    /// Whether it is a string in a program or in JSON.
    is_escaped: bool,
}

impl Found {
    fn sample(&self, text: &str, from: usize) -> Sample {
        let Reading { reserve, expected, .. } = &self.reading;
        let text = if self.is_escaped {
            // A piece cut out of JSON or code would be hard to read.
            let output = expected.map(|output| format!("Expected output\n{output}\n"));
            format!("{reserve}{}", output.unwrap_or_default())
        } else {
            text[Lexer::new(text, from).peek().filter(|_| from > 0).map_or(from, |first| first.start)
                ..self.end]
                .into()
        };
        Sample { junctions: reserve.junction_count(), text }
    }
}

/// The map at `at`, with the text from `from` up to it, and the text after it up to the next map.
fn find(text: &str, from: usize, at: usize, most_junctions: u32) -> Result<Found, Diagnostic> {
    let mut aside = Aside::default();
    aside.take(&text[..at], from, Outputs::default());
    let Parsed { mut reserve, start, end, first_reduced_angle } =
        parse_columns(text, at, aside.last_line.as_ref(), from == 0, most_junctions)?;
    let spans = read_signs(&mut Lexer::new(text, end), &mut reserve)?;
    let (numbers_end, end) = (end, spans.end().unwrap_or(end));
    aside.notes.extend(idle_bans(&reserve));

    let next_map = next_map(text, end);
    // A sign below an expected output looks like the start of another map, so its second word counts too.
    let next_word = next_map.and_then(|next| Lexer::new(text, next).nth(1));
    refuse_stray_signs(text, [from..at, end..next_word.map_or(text.len(), |word| word.end)])?;
    let up_to_next = &text[..next_map.unwrap_or(text.len())];
    check_end(text, up_to_next, start, end)?;
    let outputs = Outputs::find(up_to_next, end, start.beside);
    aside.take(up_to_next, end, outputs);

    let is_escaped = text[at..end].contains('\\') && !text[at..end].contains('#');
    if aside.is_doubtful || is_escaped || outputs.printed.is_some() {
        miscount::check_line_ends(text, start, numbers_end)?;
    } else if from == 0
        && outputs.expected.is_none()
        && let Some(short_line) = miscount::completed_by_output(text, start, numbers_end)
    {
        return Err(short_line);
    }
    let output = |token: Option<Token>| Output::of(text, token?);
    let (expected, printed) = (output(outputs.expected), output(outputs.printed));
    Ok(Found {
        reading: Reading {
            reserve,
            set_aside: aside.notes,
            expected,
            printed,
            start,
            spans,
            first_reduced_angle,
        },
        end: outputs.tokens().fold(end, |end, token| end.max(token.end)),
        next_map,
        is_escaped,
    })
}

/// Reads a map whose first line may end with the expected output, from the second column of a table.
fn parse_columns(
    text: &str,
    at: usize,
    above: Option<&Line>,
    is_first: bool,
    most_junctions: u32,
) -> Result<Parsed, Diagnostic> {
    let plainly = || parse(text, Start::plain(at), most_junctions);
    let Some(column) = second_column(text, at, above) else { return plainly() };
    if column.numbers_before < 4 {
        let cause = "too few numbers: the first line needs 4 before the output's column";
        return Err(Diagnostic::new(text, at..column.output.end, cause, miscount::HEADER_FIX));
    }
    let start = Start { at, beside: Some(column.output) };
    parse(text, start, most_junctions)
        .and_then(|parsed| miscount::check_line_ends(text, start, parsed.end).map(|()| parsed))
        // An error costs a pass over the text, so only one is ever thrown away.
        .or_else(|error| if column.is_certain || !is_first { Err(error) } else { plainly().or(Err(error)) })
}

/// Refuses what comes straight after a map and may be more of it.
fn check_end(text: &str, up_to_next: &str, start: Start, end: usize) -> Result<(), Diagnostic> {
    let lexer = Lexer::new(text, end);
    let Some(next) = lexer.peek() else { return Ok(()) };
    let shares_line = !lexer.breaks_line(end..next.start);
    if shares_line && next.value.is_some() {
        return Err(surplus(text, start, next));
    }
    let Some(line) = Lexer::new(up_to_next, end).line() else { return Ok(()) };
    let words = &text[line.span()];
    if shares_line && !has_words(words) && !text[end..next.start].contains(['"', '\'', '`']) {
        let cause = format!("{} is not part of the map", quoted(words));
        return Err(Diagnostic::new(text, line.span(), cause, "put # before a comment, or remove it"));
    }
    match Output::alone_on(text, &line) {
        Some(Output { minutes: Some(0) }) => {
            let fix = "raise the number of junctions, or put the line “Sample Output” above it";
            let cause = "this 0 could be one more junction, with no exits, or the expected output";
            Err(Diagnostic::new(text, line.span(), cause, fix))
        }
        None if next.value.is_some() && line.numbers > 1 && !has_words(words) => {
            Err(surplus(text, start, next))
        }
        _ => Ok(()),
    }
}

fn no_map(text: &str) -> Diagnostic {
    match Lexer::new(text, 0).peek() {
        None => Diagnostic::new(text, 0..0, "the input is empty", miscount::HEADER_FIX),
        Some(first) if is_web_page(text) => Diagnostic::new(
            text,
            first.span(),
            "this is a web page, and no map was found in it",
            "if it came in place of a download, look at it in a browser, and download the file again",
        ),
        Some(first) => Diagnostic::new(
            text,
            first.span(),
            "this text is not part of a map, and no map follows it",
            miscount::HEADER_FIX,
        ),
    }
}

fn is_web_page(text: &str) -> bool {
    let start = text.trim_start();
    ["<!doctype html", "<html"]
        .iter()
        .any(|tag| start.get(..tag.len()).is_some_and(|start| start.eq_ignore_ascii_case(tag)))
}

fn surplus(text: &str, start: Start, extra: Token) -> Diagnostic {
    miscount::first(text, start, extra.start).unwrap_or_else(|| {
        let count = Lexer::new(text, start.at).next().and_then(|token| token.value).unwrap_or(0);
        let cause = format!("too many numbers: the map's {} ended before this", counted(count, "junction"));
        let span = Lexer::new(text, extra.start).line().map_or(extra.span(), |line| line.span());
        Diagnostic::new(text, span, cause, "remove them, or raise the number of junctions on the first line")
    })
}
