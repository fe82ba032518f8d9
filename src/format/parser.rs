//! Reads the numbers of one map, and checks that each is in the range that its field allows.

use super::diagnostic::quoted;
use super::lexer::{Lexer, Line, Token, digit, sign_and_digits};
use super::paste::aside::{MAX_NUMBERS_IN_TITLE, has_words};
use super::paste::finder::Start;
use super::paste::miscount;
use super::{Diagnostic, Outline};
use crate::reserve::{Angle, Builder, JunctionId, Limits, MAX_EXITS, MAX_MINUTES, Reserve, UnpairedExit};

/// The most exits that the contest allows at a junction. It is used only to decide how much memory to allocate.
const LIKELY_EXITS_PER_JUNCTION: usize = 5;
/// The length of the shortest exit: three digits and three spaces.
const MIN_BYTES_PER_EXIT: usize = 6;

/// A map that has been parsed, and where it is in the text.
pub(super) struct Parsed {
    pub reserve: Reserve,
    pub start: Start,
    /// The byte offset just after the last junction.
    pub end: usize,
    /// The first angle outside 0 to 359. The map stores angles modulo 360, so only the parser can detect this.
    pub first_reduced_angle: Option<Token>,
}

/// The kind of number that the parser expects next, which decides the wording of an error.
#[derive(Clone, Copy)]
enum Field {
    Junctions,
    BirdBox,
    Limit,
    Exits,
    Neighbour,
    Minutes,
    Angle,
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    start: Start,
    junction_count: u32,
    /// The number of the junction that is being read, or 0 while the header is being read.
    junction: u32,
    first_reduced_angle: Option<Token>,
}

/// Reads the map whose first number is at `start`. Memory use is bounded by the length of the text, even if the
/// first line claims a huge number of junctions.
pub(super) fn parse(text: &str, start: Start, max_junctions: u32) -> Result<Parsed, Diagnostic> {
    let mut parser = Parser {
        lexer: Lexer::new(text, start.at),
        start,
        junction_count: 0,
        junction: 0,
        first_reduced_angle: None,
    };
    let count = parser.number(Field::Junctions, 1, max_junctions)?;
    parser.junction_count = count;
    let bird_box = JunctionId(parser.number(Field::BirdBox, 1, count)?);
    let mut limit = || parser.number(Field::Limit, 0, Limits::WIDEST.into()).map(|limit| limit as u8);
    let limits = Limits { left: limit()?, right: limit()? };
    if let Some(output) = start.header_output {
        parser.lexer.at = output.end;
    }
    let likely_exits =
        (LIKELY_EXITS_PER_JUNCTION * count as usize).min((text.len() - start.at) / MIN_BYTES_PER_EXIT);
    let mut builder = Builder::new(count as usize, likely_exits);
    for junction in 1..=count {
        parser.junction = junction;
        for _ in 0..parser.number(Field::Exits, 0, MAX_EXITS)? {
            let (to, minutes, angle) = parser.exit()?;
            builder.add_exit(to, minutes, angle);
        }
        builder.end_junction();
    }
    let reserve = builder.finish(bird_box, limits).map_err(|exit| parser.unpaired_exit_error(&exit))?;
    Ok(Parsed { reserve, start, end: parser.lexer.at, first_reduced_angle: parser.first_reduced_angle })
}

impl Parser<'_> {
    /// Reads one exit. A valid exit in the usual form takes a fast path. Any other exit is read one number at a
    /// time, so that an error can say what is wrong.
    #[inline]
    fn exit(&mut self) -> Result<(JunctionId, u32, Angle), Diagnostic> {
        if let Some(([to, minutes, degrees], end)) = self.lexer.peek_plain_triple()
            && (1..=self.junction_count).contains(&to)
            && minutes <= MAX_MINUTES
            && degrees < 360
        {
            self.lexer.at = end;
            return Ok((JunctionId(to), minutes, Angle::new(degrees.into())));
        }
        let to = JunctionId(self.number(Field::Neighbour, 1, self.junction_count)?);
        Ok((to, self.number(Field::Minutes, 0, MAX_MINUTES)?, self.angle()?))
    }

    #[expect(
        clippy::inline_always,
        reason = "this runs for every number, and returning the large error type from a call is slow"
    )]
    #[inline(always)]
    fn number(&mut self, field: Field, min: u32, max: u32) -> Result<u32, Diagnostic> {
        match self.lexer.next() {
            Some(Token { value: Some(value), .. }) if (min.into()..=max.into()).contains(&value) => {
                Ok(value as u32)
            }
            token => Err(self.number_error(field, token, max)),
        }
    }

    #[inline]
    fn angle(&mut self) -> Result<Angle, Diagnostic> {
        match self.lexer.next() {
            Some(Token { value: Some(degrees @ 0..360), .. }) => Ok(Angle::new(degrees)),
            Some(token @ Token { value: Some(_), .. }) => {
                self.first_reduced_angle.get_or_insert(token);
                // Reduce the angle digit by digit, because the token's value saturates for a very long number.
                let (negative, digits) = sign_and_digits(&self.lexer.text[token.span()]);
                let degrees = digits.chars().filter_map(digit).fold(0, |sum, digit| (sum * 10 + digit) % 360);
                Ok(Angle::new(if negative { -degrees } else { degrees }))
            }
            token => Err(self.number_error(Field::Angle, token, 0)),
        }
    }

    /// Returns the error for a token that is missing, is not a whole number or is out of range.
    #[cold]
    fn number_error(&self, field: Field, token: Option<Token>, max: u32) -> Diagnostic {
        let text = self.lexer.text;
        let Some(token) = token else { return self.early_end_error(text.len()) };
        let word = &text[token.span()];
        let (cause, fix) = match token.value {
            Some(value) => self.out_of_range(field, value, &quoted(word), max),
            None if word.parse::<f64>().is_ok_and(f64::is_finite) => {
                let what = if matches!(field, Field::Minutes) { "the time " } else { "" };
                let cause = format!("{what}{} is a decimal, but a map has only whole numbers", quoted(word));
                return Diagnostic::new(text, token.span(), cause, "round it, and write it in plain digits");
            }
            None if self.junction > 0 && starts_other_text(text, token) => {
                return self.early_end_error(token.start);
            }
            None => {
                let cause = format!("{} is not a whole number", quoted(word));
                return Diagnostic::new(
                    text,
                    token.span(),
                    cause,
                    "correct it; if it is a comment, put # before it",
                );
            }
        };
        // A number that is out of range often belongs to another field, because an earlier number is missing or
        // extra.
        miscount::find(text, self.start, token.start)
            .unwrap_or_else(|| Diagnostic::new(text, token.span(), cause, fix))
    }

    /// Returns the cause and the fix for a number that is out of range.
    fn out_of_range(&self, field: Field, value: i64, word: &str, max: u32) -> (String, String) {
        let side = if value > 0 { "too large" } else { "too small" };
        match field {
            Field::Junctions => (
                format!("the number of junctions, {word}, is {side}"),
                format!("a map can have 1 to {max} junctions"),
            ),
            Field::BirdBox | Field::Neighbour => {
                let subject =
                    if matches!(field, Field::BirdBox) { "the bird box is at" } else { "this road leads to" };
                let fix = match value {
                    0 => "junctions are numbered from 1, not from 0: add 1 to every junction number",
                    _ => "correct this number, or the number of junctions on the first line",
                };
                (
                    format!("{subject} junction {word}, but the junctions are 1 to {}", self.junction_count),
                    fix.into(),
                )
            }
            Field::Limit if value > 0 => (
                format!("the limit {word} is above 180"),
                "180 already allows every turn to that side".into(),
            ),
            Field::Limit => (
                format!("the limit {word} is negative"),
                "write both limits as 0 to 180, left then right".into(),
            ),
            Field::Exits => (
                format!("the number of exits of junction {}, {word}, is {side}", self.junction),
                format!("a junction has 0 to {max} exits"),
            ),
            Field::Minutes | Field::Angle => (
                format!("the time {word} is {}", if value < 0 { "negative" } else { side }),
                format!("a road takes 0 to {max} minutes"),
            ),
        }
    }

    /// Returns the error for a map that is still incomplete at the byte offset `end`.
    fn early_end_error(&self, end: usize) -> Diagnostic {
        let text = &self.lexer.text[..end];
        miscount::find(text, self.start, end).unwrap_or_else(|| {
            let last =
                Lexer::new(text, self.start.at).last().map_or(self.start.at..self.start.at, Token::span);
            if self.junction == 0 {
                return Diagnostic::new(
                    text,
                    last,
                    "too few numbers: a map starts with four",
                    miscount::HEADER_FIX,
                );
            }
            let cause = format!(
                "too few numbers: the input ends before junction {} of {} is complete",
                self.junction, self.junction_count
            );
            Diagnostic::new(
                text,
                last,
                cause,
                "add what is missing, or lower the number of junctions on the first line",
            )
        })
    }

    /// Returns the error for a road that is listed at only one of its ends.
    fn unpaired_exit_error(&self, &UnpairedExit { from, to, slot }: &UnpairedExit) -> Diagnostic {
        let text = self.lexer.text;
        if let Some(error) = miscount::find(text, self.start, self.lexer.at) {
            return error;
        }
        let span = Outline::new(text, self.start).exit(text, from, slot);
        if from == to {
            let cause = format!("this loop at junction {from} is listed at one end only");
            return Diagnostic::new(text, span, cause, "list a loop twice, once with the angle of each end");
        }
        let cause = format!(
            "this road from {from} to {to} is listed at one end only, so the heading on arrival is unknown"
        );
        let fix = format!("add an exit to {from} on the line of junction {to}, or remove this one");
        Diagnostic::new(text, span, cause, fix)
    }
}

/// Returns whether a word starts the text after a map, such as a title or an output. If it does, the map is too
/// short. Otherwise the word is probably a mistyped number.
fn starts_other_text(text: &str, token: Token) -> bool {
    let mut lexer = Lexer::new(text, token.start);
    let gap = text[..token.start].trim_end_matches(|c: char| !c.is_numeric()).len()..token.start;
    let word = &text[token.span()];
    let is_prose = |line: Line| {
        let words = &text[line.span()];
        line.numbers <= MAX_NUMBERS_IN_TITLE && (has_words(words) || !words.contains(char::is_alphanumeric))
    };
    word.eq_ignore_ascii_case("impossible") || lexer.breaks_line(gap) && lexer.line().is_some_and(is_prose)
}
