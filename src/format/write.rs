//! Writes contest text: afresh, or into the user's own text with its comments and spacing.

use super::Outline;
use super::lexer::Token;
use crate::reserve::{JunctionId, Reserve};
use std::fmt;
use std::ops::Range;

/// The reserve as plain contest text, which [`read`](crate::read) turns back into the same reserve.
impl fmt::Display for Reserve {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_line(formatter, header(self))?;
        self.junctions().try_for_each(|junction| write_line(formatter, numbers(self, junction)))
    }
}

fn write_line(out: &mut impl fmt::Write, numbers: impl Iterator<Item = u32>) -> fmt::Result {
    for (index, number) in numbers.enumerate() {
        write!(out, "{}{number}", if index == 0 { "" } else { " " })?;
    }
    out.write_char('\n')
}

fn header(reserve: &Reserve) -> impl Iterator<Item = u32> {
    let limits = reserve.limits();
    [reserve.junction_count() as u32, reserve.bird_box().0, limits.left.into(), limits.right.into()]
        .into_iter()
}

fn numbers(reserve: &Reserve, junction: JunctionId) -> impl Iterator<Item = u32> {
    let exits = reserve.exits_of(junction);
    std::iter::once(exits.len() as u32)
        .chain(exits.flat_map(|(_, exit)| [exit.to.0, exit.minutes, exit.angle.degrees().into()]))
}

/// `text`, which reads as `old`, with only those numbers changed that make it read as `new`.
pub(crate) fn rewrite(
    text: &str,
    outline: &Outline,
    old: &Reserve,
    new: &Reserve,
    removed: Option<JunctionId>,
) -> String {
    let mut splicer = Splicer { text, copied: 0, result: String::with_capacity(text.len() + 64) };
    splicer.numbers(&outline.header_tokens(text), header(old), header(new));
    let mut successors = new.junctions();
    for junction in old.junctions() {
        let successor = if Some(junction) == removed { None } else { successors.next() };
        match successor {
            Some(successor) if numbers(old, junction).eq(numbers(new, successor)) => {}
            Some(successor) => splicer.numbers(
                &outline.junction_tokens(text, junction),
                numbers(old, junction),
                numbers(new, successor),
            ),
            None => splicer.remove_line(&outline.junction_tokens(text, junction)),
        }
    }
    for junction in successors {
        // After the last line's comment, unless more than a comment shares that line.
        let rest = text[outline.end()..].split(['\n', '\r']).next().unwrap_or_default();
        let end = outline.end()
            + if rest.trim_start_matches([' ', '\t', ',', ';']).starts_with('#') { rest.len() } else { 0 };
        let line: Vec<String> = numbers(new, junction).map(|number| number.to_string()).collect();
        splicer.replace(end..end, &format!("{}{}", outline.line_end(text), line.join(" ")));
    }
    splicer.replace(text.len()..text.len(), "");
    splicer.result
}

struct Splicer<'a> {
    text: &'a str,
    copied: usize,
    result: String,
}

impl Splicer<'_> {
    fn replace(&mut self, span: Range<usize>, with: &str) {
        self.result.push_str(&self.text[self.copied..span.start.max(self.copied)]);
        self.result.push_str(with);
        self.copied = span.end;
    }

    fn numbers(
        &mut self,
        tokens: &[Token],
        old: impl Iterator<Item = u32>,
        mut new: impl Iterator<Item = u32>,
    ) {
        for (token, old) in tokens.iter().zip(old) {
            match new.next() {
                Some(number) if number == old => {}
                Some(number) => self.replace(token.span(), &number.to_string()),
                None => self.remove(*token),
            }
        }
        let end = tokens.last().map_or(0, |last| last.end);
        for number in new {
            self.replace(end..end, &format!(" {number}"));
        }
    }

    fn remove(&mut self, token: Token) {
        self.replace(self.text[..token.start].trim_end_matches([' ', '\t', ',', ';']).len()..token.end, "");
    }

    fn remove_line(&mut self, tokens: &[Token]) {
        for &token in tokens {
            self.remove(token);
        }
        if self.result.ends_with('\n') && self.text[self.copied..].starts_with('\n') {
            self.copied += 1;
        }
    }
}
