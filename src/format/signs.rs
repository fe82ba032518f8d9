//! Reads the lines that may follow the last junction: one-way roads, banned turns, turn times and two settings.

use super::Diagnostic;
use super::diagnostic::quoted;
use super::lexer::{Lexer, Token};
use super::paste::aside::has_words;
use super::plural::counted;
use super::turn_times::read_turn_time;
use crate::reserve::{JunctionId, MOST_SIGNS, Posted, Reserve, Sign, Stop, TurnKind, Unit};
use std::ops::Range;

/// How much of a line is looked at to tell whether it is meant as a sign.
const MOST_TOKENS: usize = 8;

/// Each word, how many numbers follow it, and how it is used.
const WORDS: [(&str, usize, &str); 7] = [
    ("oneway", 2, "write “oneway A B” for a road that may be driven only from A to B"),
    ("ban", 3, "write “ban A B C” to forbid going on to C after coming from A to B"),
    ("turn-at-dead-ends", 0, "write it on a line of its own"),
    ("seconds", 0, "write it on a line of its own"),
    (TurnKind::Left.word(), 1, "write “left-turn T”, where T is the time of a left turn of 90°"),
    (TurnKind::Right.word(), 1, "write “right-turn T”, where T is the time of a right turn of 90°"),
    (TurnKind::UTurn.word(), 1, "write “u-turn T”, where T is the time of a turn of 180°"),
];

/// Where the lines after the last junction stand in the text.
#[derive(Clone, Debug, Default)]
pub(super) struct Spans {
    /// In the order of the reserve's signs.
    pub signs: Vec<Range<usize>>,
    pub turn_times: Vec<(TurnKind, Range<usize>)>,
    pub unit: Option<Range<usize>>,
}

impl Spans {
    pub fn end(&self) -> Option<usize> {
        let turn_time = self.turn_times.last().map(|(_, span)| span);
        self.signs.last().into_iter().chain(turn_time).chain(&self.unit).map(|span| span.end).max()
    }

    pub fn all_mut(&mut self) -> impl Iterator<Item = &mut Range<usize>> {
        let turn_times = self.turn_times.iter_mut().map(|(_, span)| span);
        self.signs.iter_mut().chain(turn_times).chain(&mut self.unit)
    }
}

/// Reads the lines that follow into the reserve. Linear in their text.
pub(super) fn read_signs(lexer: &mut Lexer<'_>, reserve: &mut Reserve) -> Result<Spans, Diagnostic> {
    let (text, mut posted, mut spans) = (lexer.text, Vec::new(), Spans::default());
    while let Some(first) = lexer.peek() {
        let Some(&(word, count, usage)) = known_word(text, first) else {
            misspelt(lexer.clone()).map_or(Ok(()), Err)?;
            break;
        };
        lexer.at = first.end;
        let names = rest_of_sign(lexer, MOST_TOKENS);
        if is_prose(text, &names) {
            break;
        }
        if posted.len() == MOST_SIGNS {
            return Err(Diagnostic::new(
                text,
                first.span(),
                "a map has at most 10,000,000 signs",
                "remove some",
            ));
        }
        let span = first.start..names.iter().take(count + 1).next_back().unwrap_or(&first).end;
        let turn_kind = TurnKind::named(word);
        if names.len() != count {
            let wanted = counted(count, if turn_kind.is_some() { "number" } else { "junction" });
            let found = if names.len() > count { "more".into() } else { format!("only {}", names.len()) };
            let cause = format!("“{word}” takes {wanted}, but this line has {found}");
            return Err(Diagnostic::new(text, span, cause, usage));
        }
        if let Some(kind) = turn_kind {
            read_turn_time(text, kind, names[0], reserve)?;
            spans.turn_times.push((kind, span));
        } else if word == "seconds" {
            reserve.set_unit(Unit::Seconds);
            spans.unit = Some(span);
        } else {
            posted.push(Posted { sign: sign(text, reserve, &names)?, place: Some(spans.signs.len()) });
            spans.signs.push(span);
        }
    }
    reserve.post(posted);
    Ok(spans)
}

/// Whether what follows a sign's word shows that the line is a sentence.
fn is_prose(text: &str, rest: &[Token]) -> bool {
    rest.first().is_some_and(|next| has_words(&text[next.span()]))
        && rest.iter().filter(|token| token.value.is_some()).count() < 2
}

/// A note on the bans at the biostation.
pub(super) fn idle_bans(reserve: &Reserve) -> Option<String> {
    let is_idle =
        |sign: &Sign| matches!(sign, Sign::Ban { via, .. } if via.junction == JunctionId::BIOSTATION);
    let mut idle = reserve.signs().iter().map(|posted| posted.sign).filter(is_idle);
    let (first, others) = (idle.next()?, idle.count());
    let others = if others > 0 { format!(", nor any of {others} more there") } else { String::new() };
    Some(format!("the biostation allows every turn, so “{first}” has no effect{others}"))
}

/// A sign on a line that starts in the text round a map would otherwise be set aside with it.
pub(super) fn refuse_stray_signs(text: &str, stretches: [Range<usize>; 2]) -> Result<(), Diagnostic> {
    for stretch in stretches {
        // The last line is cut short, since it may hold a whole map.
        let mut lexer = Lexer::new(&text[..text.ceil_char_boundary(stretch.end)], stretch.start);
        while let Some(first) = lexer.line().and_then(|line| Lexer::new(text, line.first.start).next()) {
            let mut ahead = Lexer::new(text, first.end);
            let is_name = |name: &Token| text[name.span()].starts_with(|c: char| c.is_ascii_digit());
            let names =
                known_word(text, first).map(|&(_, count, _)| (count, rest_of_sign(&mut ahead, count + 1)));
            if names.is_some_and(|(count, names)| names.len() == count && names.iter().all(is_name)) {
                let fix = "move it to just after the last junction, or put # before it";
                return Err(Diagnostic::new(
                    text,
                    first.start..ahead.at,
                    "this sign stands apart from the map",
                    fix,
                ));
            }
        }
    }
    Ok(())
}

fn known_word(text: &str, token: Token) -> Option<&'static (&'static str, usize, &'static str)> {
    WORDS.iter().find(|(word, ..)| text[token.span()].eq_ignore_ascii_case(word))
}

/// Up to `most` words, as far as the end of the line or the next sign.
fn rest_of_sign(lexer: &mut Lexer<'_>, most: usize) -> Vec<Token> {
    let next = || {
        let token = lexer.clone().next_on_line().filter(|&token| known_word(lexer.text, token).is_none())?;
        lexer.at = token.end;
        Some(token)
    };
    std::iter::from_fn(next).take(most).collect()
}

fn sign(text: &str, reserve: &Reserve, names: &[Token]) -> Result<Sign, Diagnostic> {
    let stops: Vec<Stop> = names.iter().map(|&name| stop(text, reserve, name)).collect::<Result<_, _>>()?;
    if stops.first().is_some_and(|first| first.listing.is_some()) {
        let cause = "a sign's first junction follows no other, so it takes no “/”";
        return Err(Diagnostic::new(text, names[0].span(), cause, "put the “/” on the next junction"));
    }
    for (pair, name) in stops.windows(2).zip(names.iter().skip(1)) {
        let (from, to) = (pair[0].junction, pair[1].junction);
        let (cause, fix) = match reserve.roads_named(from, Stop { junction: to, listing: None }).count() {
            0 => (
                format!("there is no road from {from} to {to}"),
                format!("name a junction on the line of junction {from}"),
            ),
            count if pair[1].listing.is_some_and(|listing| listing as usize > count) => (
                format!("junction {from} lists only {} to {to}", counted(count, "road")),
                format!(
                    "count the listings of {to} on that line from 1, or write plain {to} for all of them"
                ),
            ),
            _ => continue,
        };
        return Err(Diagnostic::new(text, name.span(), cause, fix));
    }
    Ok(match stops[..] {
        [from, to] => Sign::OneWay { from: from.junction, to },
        [from, via, to] => Sign::Ban { from: from.junction, via, to },
        _ => Sign::TurnAtDeadEnds,
    })
}

fn stop(text: &str, reserve: &Reserve, name: Token) -> Result<Stop, Diagnostic> {
    let word = &text[name.span()];
    let number = |token: Option<Token>| token?.value.map(|value| value.clamp(0, u32::MAX.into()) as u32);
    let (junction, listing) = word.split_once('/').map_or((Some(name), None), |(junction, listing)| {
        (Lexer::new(junction, 0).next(), Some(Lexer::new(listing, 0).next()))
    });
    let refuse = |cause: String, fix: &str| Err(Diagnostic::new(text, name.span(), cause, fix));
    match (number(junction).map(JunctionId), listing.map(number)) {
        (None, _) | (_, Some(None)) => refuse(
            format!("{} is not a junction", quoted(word)),
            "write its number, or B/k for the k-th of several roads to B",
        ),
        (Some(junction), _) if !reserve.has_junction(junction) => refuse(
            format!(
                "this sign names junction {}, but the junctions are 1 to {}",
                quoted(word),
                reserve.junction_count()
            ),
            "correct this number",
        ),
        (_, Some(Some(0))) => refuse(format!("{} names no road", quoted(word)), "count the listings from 1"),
        (Some(junction), listing) => Ok(Stop { junction, listing: listing.flatten() }),
    }
}

/// The next line, if it is nearly a sign. Set aside as prose, it would quietly give another map's answer.
fn misspelt(mut lexer: Lexer<'_>) -> Option<Diagnostic> {
    let (text, first) = (lexer.text, lexer.next()?);
    let line: Vec<Token> = [first].into_iter().chain(rest_of_sign(&mut lexer, MOST_TOKENS)).collect();
    let starts_with_digit = |token: &&Token| text[token.span()].starts_with(|c: char| c.is_ascii_digit());
    let words = line.iter().take_while(|token| !starts_with_digit(token)).count();
    let span = first.start..line[..words].last()?.end;
    let letters = |word: &str| {
        word.chars().take(40).filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect::<String>()
    };
    let (typed, names) = (letters(&text[span.clone()]), line.len() - words);
    let (word, _, usage) = WORDS.iter().find(|&&(word, count, _)| {
        let distance = strsim::osa_distance(&typed, &letters(word));
        let fits_shape = names == count && line[words..].iter().all(|token| starts_with_digit(&token));
        let is_near = distance <= 1 + letters(word).len() / 6 || (count > 0 && typed.starts_with(word));
        (fits_shape && is_near) || (distance == 0 && count > 0 && names > 0)
    })?;
    let cause = format!("{} is not a sign, but “{word}” is", quoted(&text[span.clone()]));
    Some(Diagnostic::new(text, span, cause, format!("{usage}, or put # before a comment")))
}
