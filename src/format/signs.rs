//! Reads the lines that may follow the last junction: one-way roads, banned turns, turn times, `turn-at-dead-ends`
//! and `seconds`.

use super::Diagnostic;
use super::diagnostic::quoted;
use super::lexer::{Lexer, Token};
use super::paste::aside::has_words;
use super::plural::counted;
use super::turn_times::read_turn_time;
use crate::reserve::{JunctionId, MAX_SIGNS, Posted, Reserve, Sign, Stop, TurnKind, Unit};
use std::ops::Range;

/// How much of a line is compared with the keywords. The limit keeps the comparison fast on a very long word.
const MAX_COMPARED_CHARACTERS: usize = 40;
/// A misspelt keyword may have one typing error, and one more for each this many letters of the keyword.
const LETTERS_PER_EXTRA_TYPO: usize = 6;

/// How many tokens after a keyword are read to decide whether the line is meant as a sign.
const MAX_TOKENS: usize = 8;

/// Each keyword, the count of numbers that follow it, and the advice to show when it is used wrongly.
const KEYWORDS: [(&str, usize, &str); 7] = [
    ("oneway", 2, "write “oneway A B” for a road that may be driven only from A to B"),
    ("ban", 3, "write “ban A B C” to forbid going on to C after coming from A to B"),
    ("turn-at-dead-ends", 0, "write it on a line of its own"),
    ("seconds", 0, "write it on a line of its own"),
    (TurnKind::Left.word(), 1, "write “left-turn T”, where T is the time of a left turn of 90°"),
    (TurnKind::Right.word(), 1, "write “right-turn T”, where T is the time of a right turn of 90°"),
    (TurnKind::UTurn.word(), 1, "write “u-turn T”, where T is the time of a turn of 180°"),
];

/// The byte ranges of the lines after the last junction.
#[derive(Clone, Debug, Default)]
pub(super) struct Spans {
    /// The range of each sign, in the same order as [`Reserve::signs`].
    pub signs: Vec<Range<usize>>,
    pub turn_times: Vec<(TurnKind, Range<usize>)>,
    /// The range of the line `seconds`.
    pub unit: Option<Range<usize>>,
}

impl Spans {
    /// Returns the byte offset just after the last of these lines, or `None` if there are none.
    pub fn end(&self) -> Option<usize> {
        let turn_time = self.turn_times.last().map(|(_, span)| span);
        self.signs.last().into_iter().chain(turn_time).chain(&self.unit).map(|span| span.end).max()
    }

    pub fn all_mut(&mut self) -> impl Iterator<Item = &mut Range<usize>> {
        let turn_times = self.turn_times.iter_mut().map(|(_, span)| span);
        self.signs.iter_mut().chain(turn_times).chain(&mut self.unit)
    }
}

/// Reads signs, turn times and the unit into `reserve`, and stops at the first line that is none of these. O(n).
pub(super) fn read_signs(lexer: &mut Lexer<'_>, reserve: &mut Reserve) -> Result<Spans, Diagnostic> {
    let (text, mut posted, mut spans) = (lexer.text, Vec::new(), Spans::default());
    while let Some(first) = lexer.peek() {
        let Some(&(word, count, usage)) = keyword(text, first) else {
            if let Some(error) = misspelt_sign_error(lexer.clone()) {
                return Err(error);
            }
            break;
        };
        lexer.at = first.end;
        let arguments = read_arguments(lexer, MAX_TOKENS);
        if is_prose(text, &arguments) {
            break;
        }
        if posted.len() == MAX_SIGNS {
            return Err(Diagnostic::new(
                text,
                first.span(),
                "a map has at most 10,000,000 signs",
                "remove some",
            ));
        }
        let span = first.start..arguments.iter().take(count + 1).next_back().unwrap_or(&first).end;
        let turn_kind = TurnKind::named(word);
        if arguments.len() != count {
            let wanted = counted(count, if turn_kind.is_some() { "number" } else { "junction" });
            let found =
                if arguments.len() > count { "more".into() } else { format!("only {}", arguments.len()) };
            let cause = format!("“{word}” takes {wanted}, but this line has {found}");
            return Err(Diagnostic::new(text, span, cause, usage));
        }
        if let Some(kind) = turn_kind {
            read_turn_time(text, kind, arguments[0], reserve)?;
            spans.turn_times.push((kind, span));
        } else if word == "seconds" {
            reserve.set_unit(Unit::Seconds);
            spans.unit = Some(span);
        } else {
            posted.push(Posted {
                sign: parse_sign(text, reserve, &arguments)?,
                place: Some(spans.signs.len()),
            });
            spans.signs.push(span);
        }
    }
    reserve.post(posted);
    Ok(spans)
}

/// Returns whether the tokens after a keyword show that the line is an ordinary sentence, such as "Ban all
/// tractors".
fn is_prose(text: &str, rest: &[Token]) -> bool {
    rest.first().is_some_and(|next| has_words(&text[next.span()]))
        && rest.iter().filter(|token| token.value.is_some()).count() < 2
}

/// Returns a note if there are bans at the biostation, where they have no effect.
pub(super) fn ineffective_bans_note(reserve: &Reserve) -> Option<String> {
    let is_ineffective =
        |sign: &Sign| matches!(sign, Sign::Ban { via, .. } if via.junction == JunctionId::BIOSTATION);
    let mut ineffective = reserve.signs().iter().map(|posted| posted.sign).filter(is_ineffective);
    let (first, others) = (ineffective.next()?, ineffective.count());
    let others =
        if others > 0 { format!(", nor does any other ban there ({others} more)") } else { String::new() };
    Some(format!("the biostation allows every turn, so “{first}” has no effect{others}"))
}

/// Rejects a sign in the text before or after a map. Otherwise the sign would be ignored with that text, and the
/// answer would be wrong.
pub(super) fn reject_stray_signs(text: &str, ranges: [Range<usize>; 2]) -> Result<(), Diagnostic> {
    for range in ranges {
        // Stop at the end of the range, because the rest of the last line may be a whole map, which is slow to read.
        let mut lexer = Lexer::new(&text[..text.ceil_char_boundary(range.end)], range.start);
        while let Some(first) = lexer.line().and_then(|line| Lexer::new(text, line.first.start).next()) {
            let mut ahead = Lexer::new(text, first.end);
            let is_argument = |token: &Token| text[token.span()].starts_with(|c: char| c.is_ascii_digit());
            let arguments =
                keyword(text, first).map(|&(_, count, _)| (count, read_arguments(&mut ahead, count + 1)));
            if arguments.is_some_and(|(count, arguments)| {
                arguments.len() == count && arguments.iter().all(is_argument)
            }) {
                let fix = "move it to just after the last junction, or put # before it";
                return Err(Diagnostic::new(
                    text,
                    first.start..ahead.at,
                    "this sign is separated from the map by other text",
                    fix,
                ));
            }
        }
    }
    Ok(())
}

/// Returns the entry of [`KEYWORDS`] that matches a token, ignoring case.
fn keyword(text: &str, token: Token) -> Option<&'static (&'static str, usize, &'static str)> {
    KEYWORDS.iter().find(|(word, ..)| text[token.span()].eq_ignore_ascii_case(word))
}

/// Reads up to `max` tokens, and stops at the end of the line or at the next keyword.
fn read_arguments(lexer: &mut Lexer<'_>, max: usize) -> Vec<Token> {
    let next = || {
        let token = lexer.clone().next_on_line().filter(|&token| keyword(lexer.text, token).is_none())?;
        lexer.at = token.end;
        Some(token)
    };
    std::iter::from_fn(next).take(max).collect()
}

/// Builds a sign from its junctions, and checks that its roads exist. Two junctions make a `oneway`, three make a
/// `ban`, and none makes `turn-at-dead-ends`.
fn parse_sign(text: &str, reserve: &Reserve, arguments: &[Token]) -> Result<Sign, Diagnostic> {
    let stops: Vec<Stop> =
        arguments.iter().map(|&token| parse_stop(text, reserve, token)).collect::<Result<_, _>>()?;
    if stops.first().is_some_and(|first| first.listing.is_some()) {
        let cause = "the first junction of a sign cannot have a “/”";
        return Err(Diagnostic::new(text, arguments[0].span(), cause, "put the “/” on the next junction"));
    }
    for (pair, token) in stops.windows(2).zip(arguments.iter().skip(1)) {
        let (from, to) = (pair[0].junction, pair[1].junction);
        let (cause, fix) = match reserve.roads_named(from, Stop { junction: to, listing: None }).count() {
            0 => (
                format!("there is no road from {from} to {to}"),
                format!("use a junction that is listed on the line of junction {from}"),
            ),
            count if pair[1].listing.is_some_and(|listing| listing as usize > count) => (
                format!("junction {from} lists only {} to {to}", counted(count, "road")),
                format!("count the roads to {to} on that line from 1, or write just {to} for all of them"),
            ),
            _ => continue,
        };
        return Err(Diagnostic::new(text, token.span(), cause, fix));
    }
    Ok(match stops[..] {
        [from, to] => Sign::OneWay { from: from.junction, to },
        [from, via, to] => Sign::Ban { from: from.junction, via, to },
        _ => Sign::TurnAtDeadEnds,
    })
}

/// Reads one junction of a sign, written as `B` or as `B/k`.
fn parse_stop(text: &str, reserve: &Reserve, token: Token) -> Result<Stop, Diagnostic> {
    let word = &text[token.span()];
    let number = |token: Option<Token>| token?.value.map(|value| value.clamp(0, u32::MAX.into()) as u32);
    let (junction, listing) = word.split_once('/').map_or((Some(token), None), |(junction, listing)| {
        (Lexer::new(junction, 0).next(), Some(Lexer::new(listing, 0).next()))
    });
    let error = |cause: String, fix: &str| Err(Diagnostic::new(text, token.span(), cause, fix));
    match (number(junction).map(JunctionId), listing.map(number)) {
        (None, _) | (_, Some(None)) => error(
            format!("{} is not a junction", quoted(word)),
            "write its number, or B/k for the k-th of several roads to B",
        ),
        (Some(junction), _) if !reserve.has_junction(junction) => error(
            format!(
                "this sign names junction {}, but the junctions are 1 to {}",
                quoted(word),
                reserve.junction_count()
            ),
            "correct this number",
        ),
        (_, Some(Some(0))) => {
            error(format!("{} names no road", quoted(word)), "count the roads from 1, not from 0")
        }
        (Some(junction), listing) => Ok(Stop { junction, listing: listing.flatten() }),
    }
}

/// Returns an error if the next line looks like a misspelt sign. Ignoring such a line as prose would give a wrong
/// answer without any warning.
fn misspelt_sign_error(mut lexer: Lexer<'_>) -> Option<Diagnostic> {
    let (text, first) = (lexer.text, lexer.next()?);
    let line: Vec<Token> = [first].into_iter().chain(read_arguments(&mut lexer, MAX_TOKENS)).collect();
    let starts_with_digit = |token: &&Token| text[token.span()].starts_with(|c: char| c.is_ascii_digit());
    let words = line.iter().take_while(|token| !starts_with_digit(token)).count();
    let span = first.start..line[..words].last()?.end;
    let letters = |word: &str| {
        word.chars()
            .take(MAX_COMPARED_CHARACTERS)
            .filter(|c| c.is_alphanumeric())
            .flat_map(char::to_lowercase)
            .collect::<String>()
    };
    let (typed, arguments) = (letters(&text[span.clone()]), line.len() - words);
    let (word, _, usage) = KEYWORDS.iter().find(|&&(word, count, _)| {
        let distance = strsim::osa_distance(&typed, &letters(word));
        let fits_shape = arguments == count && line[words..].iter().all(|token| starts_with_digit(&token));
        let is_near = distance <= 1 + letters(word).len() / LETTERS_PER_EXTRA_TYPO
            || (count > 0 && typed.starts_with(word));
        (fits_shape && is_near) || (distance == 0 && count > 0 && arguments > 0)
    })?;
    let cause = format!("{} is not a sign, but “{word}” is", quoted(&text[span.clone()]));
    Some(Diagnostic::new(text, span, cause, format!("{usage}, or put # before a comment")))
}
