//! Reads a map from pasted text, which may also contain titles, prose, outputs or more maps.

pub(super) mod aside;
pub(super) mod finder;
pub(super) mod miscount;
mod outputs;

use super::diagnostic::quoted;
use super::lexer::{Lexer, Line, Token};
use super::parser::{Parsed, parse};
use super::plural::counted;
use super::signs::{Spans, ineffective_bans_note, read_signs, reject_stray_signs};
use super::{Diagnostic, Sample};
use crate::reserve::{MAX_JUNCTIONS, Reserve};
use aside::{IgnoredText, has_words};
use finder::{HEADER_NUMBERS, Start, first_number_line, next_map, second_column};
use outputs::{Output, Outputs};

/// A map that was read from text, with information about the text around it.
#[derive(Clone, Debug)]
pub struct Reading {
    /// The map.
    pub reserve: Reserve,
    /// Notes on the titles, outputs and other text that are not part of the map, and on bans that have no effect.
    pub set_aside: Vec<String>,
    /// The expected output, if the text gives one.
    expected: Option<Output>,
    /// The output of the user's own program, if the text was copied from a judge's results page or from a terminal.
    pub(crate) printed: Option<Output>,
    pub(crate) start: Start,
    pub(super) spans: Spans,
    /// The first angle outside 0 to 359.
    pub(super) first_reduced_angle: Option<Token>,
}

impl Reading {
    /// Compares the answer `minutes` with the expected output. Returns whether they agree and a sentence that says
    /// so, or `None` if the text has no expected output.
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

/// Reads a map in the contest's format. Accepts any spacing, quotation marks, comments and text around the map.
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
/// Fails if the text is not exactly one valid map.
pub fn read(text: &str) -> Result<Reading, Diagnostic> {
    read_at_most(text, MAX_JUNCTIONS)
}

/// Reads a map like [`read`], but rejects one with more than `max_junctions` junctions.
pub(crate) fn read_at_most(text: &str, max_junctions: u32) -> Result<Reading, Diagnostic> {
    let at = next_map(text, 0).or_else(|| first_number_line(text)).ok_or_else(|| no_map_error(text))?;
    let mut last = read_one_map(text, 0, at, max_junctions)?;
    let Some(second) = last.next_map.and_then(|_| Lexer::new(text, last.end).peek()) else {
        return Ok(last.reading);
    };

    // Several maps are an error. Read them all, so that the page can let the user choose one.
    let mut samples = vec![last.sample(text, 0)];
    while let Some(at) = last.next_map {
        let follows_directly = Lexer::new(&text[..at], last.end).peek().is_none();
        let from = last.end;
        last = read_one_map(text, from, at, max_junctions).map_err(|error| {
            match Lexer::new(text, at).peek() {
                Some(extra) if follows_directly => extra_numbers_error(text, last.reading.start, extra),
                _ => error,
            }
        })?;
        samples.push(last.sample(text, from));
    }
    let cause = format!("the input contains {} maps, and the second starts here", samples.len());
    Err(Diagnostic {
        samples: samples.into(),
        ..Diagnostic::new(text, second.span(), cause, "keep only one map")
    })
}

/// One map in the text, and where the next one starts.
struct Found {
    reading: Reading,
    /// The byte offset just after the map, or after its last output if it has any.
    end: usize,
    next_map: Option<usize>,
    /// Whether the map is a string in a program or in JSON, with escapes such as `\n`.
    is_escaped: bool,
}

impl Found {
    /// Returns this map as a text of its own. `from` is the offset at which the previous map ends.
    fn sample(&self, text: &str, from: usize) -> Sample {
        let Reading { reserve, expected, .. } = &self.reading;
        let text = if self.is_escaped {
            // Write the map out again, because a piece cut from JSON or code would be hard to read.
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

/// Reads the map at the offset `at`. Also examines the text before it, starting at `from`, and the text after it,
/// up to the next map.
fn read_one_map(text: &str, from: usize, at: usize, max_junctions: u32) -> Result<Found, Diagnostic> {
    let mut ignored = IgnoredText::default();
    ignored.add(&text[..at], from, Outputs::default());
    let Parsed { mut reserve, start, end, first_reduced_angle } =
        parse_columns(text, at, ignored.last_line.as_ref(), from == 0, max_junctions)?;
    let spans = read_signs(&mut Lexer::new(text, end), &mut reserve)?;
    let (numbers_end, end) = (end, spans.end().unwrap_or(end));
    ignored.notes.extend(ineffective_bans_note(&reserve));

    let next_map = next_map(text, end);
    // A sign below an expected output looks like the start of another map. The check for stray signs therefore
    // includes the first two tokens of the next map.
    let next_word = next_map.and_then(|next| Lexer::new(text, next).nth(1));
    reject_stray_signs(text, [from..at, end..next_word.map_or(text.len(), |word| word.end)])?;
    let up_to_next = &text[..next_map.unwrap_or(text.len())];
    check_end(text, up_to_next, start, end)?;
    let outputs = Outputs::find(up_to_next, end, start.header_output);
    ignored.add(up_to_next, end, outputs);

    let is_escaped = text[at..end].contains('\\') && !text[at..end].contains('#');
    if ignored.has_suspicious_line || is_escaped || outputs.printed.is_some() {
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
            set_aside: ignored.notes,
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

/// Parses a map whose first line may end with the expected output, copied from the second column of a table.
fn parse_columns(
    text: &str,
    at: usize,
    above: Option<&Line>,
    is_first: bool,
    max_junctions: u32,
) -> Result<Parsed, Diagnostic> {
    let parse_without_column = || parse(text, Start::plain(at), max_junctions);
    let Some(column) = second_column(text, at, above) else { return parse_without_column() };
    if column.numbers_before < HEADER_NUMBERS {
        let cause = "too few numbers: the first line needs 4 before the output's column";
        return Err(Diagnostic::new(text, at..column.output.end, cause, miscount::HEADER_FIX));
    }
    let start = Start { at, header_output: Some(column.output) };
    parse(text, start, max_junctions)
        .and_then(|parsed| miscount::check_line_ends(text, start, parsed.end).map(|()| parsed))
        // Only the first map is tried again without the column. Creating an error takes a pass over the text, so
        // discarding one for each map would take quadratic time.
        .or_else(|error| {
            if column.is_certain || !is_first { Err(error) } else { parse_without_column().or(Err(error)) }
        })
}

/// Rejects text directly after a map that could be more of the map, because ignoring it might give a wrong answer.
fn check_end(text: &str, up_to_next: &str, start: Start, end: usize) -> Result<(), Diagnostic> {
    let lexer = Lexer::new(text, end);
    let Some(next) = lexer.peek() else { return Ok(()) };
    let shares_line = !lexer.breaks_line(end..next.start);
    if shares_line && next.value.is_some() {
        return Err(extra_numbers_error(text, start, next));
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
            Err(extra_numbers_error(text, start, next))
        }
        _ => Ok(()),
    }
}

/// Returns the error for a text in which no map was found.
fn no_map_error(text: &str) -> Diagnostic {
    match Lexer::new(text, 0).peek() {
        None => Diagnostic::new(text, 0..0, "the input is empty", miscount::HEADER_FIX),
        Some(first) if is_web_page(text) => Diagnostic::new(
            text,
            first.span(),
            "this is a web page, and no map was found in it",
            "if a download gave you this page, open it in a browser to see why, and download the file again",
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

/// Returns the error for numbers that continue after the last junction, starting at `extra`.
fn extra_numbers_error(text: &str, start: Start, extra: Token) -> Diagnostic {
    miscount::find(text, start, extra.start).unwrap_or_else(|| {
        let count = Lexer::new(text, start.at).next().and_then(|token| token.value).unwrap_or(0);
        let cause = format!("too many numbers: the map's {} ended before this", counted(count, "junction"));
        let span = Lexer::new(text, extra.start).line().map_or(extra.span(), |line| line.span());
        Diagnostic::new(text, span, cause, "remove them, or raise the number of junctions on the first line")
    })
}
