//! Reads the numbers of one map and checks each against what its place allows.

use super::diagnostic::quoted;
use super::lexer::{Lexer, Line, Token, digit, sign_and_digits};
use super::paste::aside::has_words;
use super::paste::finder::Start;
use super::paste::miscount;
use super::{Diagnostic, Outline};
use crate::reserve::{Angle, Builder, JunctionId, Limits, MOST_EXITS, MOST_MINUTES, OneEnded, Reserve};

pub(super) struct Parsed {
    pub reserve: Reserve,
    pub start: Start,
    pub end: usize,
    /// The reserve keeps angles reduced, so only the parser can tell that one was outside 0..359.
    pub first_reduced_angle: Option<Token>,
}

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
    /// The junction being read; 0 on the first line.
    junction: u32,
    first_reduced_angle: Option<Token>,
}

/// Reads the map whose first number is at `start`. Memory is bounded by the text, whatever count it claims.
pub(super) fn parse(text: &str, start: Start, most_junctions: u32) -> Result<Parsed, Diagnostic> {
    let mut parser = Parser {
        lexer: Lexer::new(text, start.at),
        start,
        junction_count: 0,
        junction: 0,
        first_reduced_angle: None,
    };
    let count = parser.number(Field::Junctions, 1, most_junctions)?;
    parser.junction_count = count;
    let bird_box = JunctionId(parser.number(Field::BirdBox, 1, count)?);
    let mut limit = || parser.number(Field::Limit, 0, Limits::WIDEST.into()).map(|limit| limit as u8);
    let limits = Limits { left: limit()?, right: limit()? };
    if let Some(output) = start.beside {
        parser.lexer.at = output.end;
    }
    // A contest's junction has up to five exits, and an exit takes six bytes or more.
    let likely_exits = (5 * count as usize).min((text.len() - start.at) / 6);
    let mut builder = Builder::new(count as usize, likely_exits);
    for junction in 1..=count {
        parser.junction = junction;
        for _ in 0..parser.number(Field::Exits, 0, MOST_EXITS)? {
            let (to, minutes, angle) = parser.exit()?;
            builder.add_exit(to, minutes, angle);
        }
        builder.end_junction();
    }
    let reserve = builder.finish(bird_box, limits).map_err(|road| parser.one_ended(&road))?;
    Ok(Parsed { reserve, start, end: parser.lexer.at, first_reduced_angle: parser.first_reduced_angle })
}

impl Parser<'_> {
    /// Any doubt goes the slow way, number by number, which can say what is wrong.
    #[inline]
    fn exit(&mut self) -> Result<(JunctionId, u32, Angle), Diagnostic> {
        if let Some(([to, minutes, degrees], end)) = self.lexer.peek_plain_triple()
            && (1..=self.junction_count).contains(&to)
            && minutes <= MOST_MINUTES
            && degrees < 360
        {
            self.lexer.at = end;
            return Ok((JunctionId(to), minutes, Angle::new(degrees.into())));
        }
        let to = JunctionId(self.number(Field::Neighbour, 1, self.junction_count)?);
        Ok((to, self.number(Field::Minutes, 0, MOST_MINUTES)?, self.angle()?))
    }

    #[expect(
        clippy::inline_always,
        reason = "it runs for every number, and its error type makes a call dear"
    )]
    #[inline(always)]
    fn number(&mut self, field: Field, least: u32, most: u32) -> Result<u32, Diagnostic> {
        match self.lexer.next() {
            Some(Token { value: Some(value), .. }) if (least.into()..=most.into()).contains(&value) => {
                Ok(value as u32)
            }
            token => Err(self.refuse(field, token, most)),
        }
    }

    #[inline]
    fn angle(&mut self) -> Result<Angle, Diagnostic> {
        match self.lexer.next() {
            Some(Token { value: Some(degrees @ 0..360), .. }) => Ok(Angle::new(degrees)),
            Some(token @ Token { value: Some(_), .. }) => {
                self.first_reduced_angle.get_or_insert(token);
                // From the digits, since the token's value saturates.
                let (negative, digits) = sign_and_digits(&self.lexer.text[token.span()]);
                let degrees = digits.chars().filter_map(digit).fold(0, |sum, digit| (sum * 10 + digit) % 360);
                Ok(Angle::new(if negative { -degrees } else { degrees }))
            }
            token => Err(self.refuse(Field::Angle, token, 0)),
        }
    }

    #[cold]
    fn refuse(&self, field: Field, token: Option<Token>, most: u32) -> Diagnostic {
        let text = self.lexer.text;
        let Some(token) = token else { return self.ended_early(text.len()) };
        let word = &text[token.span()];
        let (cause, fix) = match token.value {
            Some(value) => self.out_of_range(field, value, &quoted(word), most),
            None if word.parse::<f64>().is_ok_and(f64::is_finite) => {
                let what = if matches!(field, Field::Minutes) { "the time " } else { "" };
                let cause = format!("{what}{} is a decimal, but a map has only whole numbers", quoted(word));
                return Diagnostic::new(text, token.span(), cause, "round it, and write it in plain digits");
            }
            None if self.junction > 0 && follows_a_map(text, token) => return self.ended_early(token.start),
            None => {
                let cause = format!("{} is not a whole number", quoted(word));
                return Diagnostic::new(text, token.span(), cause, "correct it, or put # before a comment");
            }
        };
        // A number that is out of range is often a good number in the wrong place.
        miscount::first(text, self.start, token.start)
            .unwrap_or_else(|| Diagnostic::new(text, token.span(), cause, fix))
    }

    fn out_of_range(&self, field: Field, value: i64, word: &str, most: u32) -> (String, String) {
        let side = if value > 0 { "too large" } else { "too small" };
        match field {
            Field::Junctions => (
                format!("the number of junctions, {word}, is {side}"),
                format!("a map here has 1 to {most} junctions"),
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
                format!("a junction has 0 to {most} exits"),
            ),
            Field::Minutes | Field::Angle => (
                format!("the time {word} is {}", if value < 0 { "negative" } else { side }),
                format!("a road takes 0 to {most} minutes"),
            ),
        }
    }

    fn ended_early(&self, end: usize) -> Diagnostic {
        let text = &self.lexer.text[..end];
        miscount::first(text, self.start, end).unwrap_or_else(|| {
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

    fn one_ended(&self, &OneEnded { from, to, slot }: &OneEnded) -> Diagnostic {
        let text = self.lexer.text;
        miscount::first(text, self.start, self.lexer.at).unwrap_or_else(|| {
            let span = Outline::new(text, self.start).exit(text, from, slot);
            if from == to {
                let cause = format!("this loop at junction {from} is listed at one end only");
                return Diagnostic::new(text, span, cause, "list a loop twice, once with the angle of each end");
            }
            let cause = format!("this road from {from} to {to} is listed at one end only, so the heading on arrival is unknown");
            Diagnostic::new(text, span, cause, format!("add an exit to {from} on the line of junction {to}, or remove this one"))
        })
    }
}

/// Whether this word starts other text, so that a map still unfinished here is too short.
fn follows_a_map(text: &str, token: Token) -> bool {
    let mut lexer = Lexer::new(text, token.start);
    let gap = text[..token.start].trim_end_matches(|c: char| !c.is_numeric()).len()..token.start;
    let word = &text[token.span()];
    let is_prose = |line: Line| {
        let words = &text[line.span()];
        line.numbers <= 2 && (has_words(words) || !words.contains(char::is_alphanumeric))
    };
    word.eq_ignore_ascii_case("impossible") || lexer.breaks_line(gap) && lexer.line().is_some_and(is_prose)
}
