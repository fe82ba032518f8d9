//! Writes a map as contest text. It can write new text, or update the user's text and keep its comments and
//! spacing.

use super::lexer::Token;
use super::{Outline, Reading};
use crate::reserve::{Change, EditError, JunctionId, Posted, Reserve, TurnKind};
use std::fmt;
use std::ops::Range;

/// The spare capacity of a rewritten text, so that a small edit needs no second allocation.
const GROWTH_BYTES: usize = 64;

/// Writes the map as plain contest text, followed by its unit, turn times and signs. [`read`](crate::read) turns
/// this text back into the same map.
impl fmt::Display for Reserve {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_line(formatter, header(self))?;
        for junction in self.junctions() {
            write_line(formatter, numbers(self, junction))?;
        }
        if self.counts_seconds() {
            writeln!(formatter, "{}", self.unit())?;
        }
        for line in TurnKind::ALL.into_iter().filter_map(|kind| self.turn_times().line(kind)) {
            writeln!(formatter, "{line}")?;
        }
        for posted in self.signs() {
            writeln!(formatter, "{}", posted.sign)?;
        }
        Ok(())
    }
}

fn write_line(out: &mut impl fmt::Write, numbers: impl Iterator<Item = u32>) -> fmt::Result {
    for (index, number) in numbers.enumerate() {
        write!(out, "{}{number}", if index == 0 { "" } else { " " })?;
    }
    out.write_char('\n')
}

/// Returns the four numbers of the map's first line.
fn header(reserve: &Reserve) -> impl Iterator<Item = u32> {
    let limits = reserve.limits();
    [reserve.junction_count() as u32, reserve.bird_box().0, limits.left.into(), limits.right.into()]
        .into_iter()
}

/// Returns the numbers of a junction's line: the count of exits, then each exit's destination, time and angle.
fn numbers(reserve: &Reserve, junction: JunctionId) -> impl Iterator<Item = u32> {
    let exits = reserve.exits_of(junction);
    std::iter::once(exits.len() as u32)
        .chain(exits.flat_map(|(_, exit)| [exit.to.0, exit.minutes, exit.angle.degrees().into()]))
}

/// Returns `text` updated so that it describes the map `new`. Only the numbers and signs that differ are changed.
///
/// `outline` and `reading` must come from `text`. `removed` is the junction of the old map that was deleted, if
/// any.
pub(crate) fn rewrite(
    text: &str,
    outline: &Outline,
    reading: &Reading,
    new: &Reserve,
    removed: Option<JunctionId>,
) -> String {
    let (old, line_end) = (&reading.reserve, outline.line_end(text));
    let mut splicer = Splicer { text, copied: 0, result: String::with_capacity(text.len() + GROWTH_BYTES) };
    splicer.update_numbers(&outline.header_tokens(text), header(old), header(new));
    let mut new_junctions = new.junctions();
    for junction in old.junctions() {
        let new_junction = if Some(junction) == removed { None } else { new_junctions.next() };
        match new_junction {
            Some(new_junction) if numbers(old, junction).eq(numbers(new, new_junction)) => {}
            Some(new_junction) => splicer.update_numbers(
                &outline.junction_tokens(text, junction),
                numbers(old, junction),
                numbers(new, new_junction),
            ),
            None => splicer.remove_line(&outline.junction_tokens(text, junction)),
        }
    }
    for junction in new_junctions {
        let line: Vec<String> = numbers(new, junction).map(|number| number.to_string()).collect();
        splicer.add_line(outline.end(), line_end, &line.join(" "));
    }
    for (span, line) in changed_lines(reading, new) {
        match line {
            Some(line) => splicer.replace(span, &line),
            None => splicer.remove_sign(span, line_end),
        }
    }
    let end = reading.spans.end().unwrap_or(outline.end());
    let new_kinds = TurnKind::ALL.into_iter().filter(|&kind| old.turn_times().given(kind).is_none());
    let new_signs = new.signs().iter().filter(|posted| posted.place.is_none());
    let new_times = new_kinds.filter_map(|kind| new.turn_times().line(kind));
    for line in new_times.chain(new_signs.map(|posted| posted.sign.to_string())) {
        splicer.add_line(end, line_end, &line);
    }
    // Copy the rest of the text.
    splicer.replace(text.len()..text.len(), "");
    splicer.result
}

/// Returns the lines after the last junction that differ in `new`, in the order of the text. Each has its byte
/// range and its new text, or `None` if it was removed.
fn changed_lines(reading: &Reading, new: &Reserve) -> Vec<(Range<usize>, Option<String>)> {
    let Reading { reserve: old, spans, .. } = reading;
    let mut kept = vec![None; old.signs().len()];
    for Posted { sign, place } in new.signs() {
        if let Some(index) = *place {
            kept[index] = Some(*sign);
        }
    }
    let signs =
        spans.signs.iter().zip(old.signs()).zip(kept).filter(|((_, was), now)| *now != Some(was.sign));
    let signs = signs.map(|((span, _), now)| (span.clone(), now.map(|sign| sign.to_string())));
    let (was, now) = (old.turn_times(), new.turn_times());
    let times = spans.turn_times.iter().filter(|(kind, _)| was.given(*kind) != now.given(*kind));
    let mut lines: Vec<_> = signs.chain(times.map(|(kind, span)| (span.clone(), now.line(*kind)))).collect();
    lines.sort_by_key(|(span, _)| span.start);
    lines
}

impl Reading {
    /// Returns whether the bird box or the limits can be changed without reading the text again. They cannot if the
    /// text has outputs, because the values in the header can affect which numbers are read as outputs.
    pub(crate) fn can_change_header_in_place(&self) -> bool {
        self.start.header_output.is_none() && self.verdict(None).is_none() && self.printed.is_none()
    }

    /// Applies a change of the bird box or the limits to the map and to `text`. The header may change length, so
    /// all stored byte offsets after it are adjusted.
    pub(crate) fn change_header(
        &mut self,
        text: &mut String,
        outline: &mut Outline,
        change: &Change,
    ) -> Result<(), EditError> {
        let old: Vec<u32> = header(&self.reserve).collect();
        self.reserve.apply(change)?;
        let tokens = outline.header_tokens(text);
        let mut splicer = Splicer { text, copied: 0, result: String::new() };
        splicer.update_numbers(&tokens, old.into_iter(), header(&self.reserve));
        let Splicer { copied, result, .. } = splicer;
        text.replace_range(..copied, &result);
        let shifted = |offset: usize| offset + result.len() - copied;
        for span in self.spans.all_mut().chain(outline.junctions_mut()) {
            *span = shifted(span.start)..shifted(span.end);
        }
        if let Some(token) = &mut self.first_reduced_angle {
            (token.start, token.end) = (shifted(token.start), shifted(token.end));
        }
        Ok(())
    }
}

/// Builds an edited copy of a text. The edits must be made in order from the start of the text to its end.
struct Splicer<'a> {
    text: &'a str,
    /// The byte offset in `text` up to which `result` is complete.
    copied: usize,
    result: String,
}

impl Splicer<'_> {
    fn replace(&mut self, span: Range<usize>, with: &str) {
        self.result.push_str(&self.text[self.copied..span.start.max(self.copied)]);
        self.result.push_str(with);
        self.copied = span.end;
    }

    /// Changes the tokens, whose values are `old`, to the values `new`. Adds or removes numbers at the end if
    /// needed.
    fn update_numbers(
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

    /// Adds a line after the offset `end`. If a comment follows `end` on the same line, the new line goes after it.
    fn add_line(&mut self, end: usize, line_end: &str, line: &str) {
        let rest = self.text[end..].split(['\n', '\r']).next().unwrap_or_default();
        let end = end
            + if rest.trim_start_matches([' ', '\t', ',', ';']).starts_with('#') { rest.len() } else { 0 };
        self.replace(end..end, &format!("{line_end}{line}"));
    }

    /// Removes a sign. Its line is removed too if nothing else is on it.
    fn remove_sign(&mut self, span: Range<usize>, line_end: &str) {
        let (before, after) = (self.text[..span.start].trim_end_matches([' ', '\t']), &self.text[span.end..]);
        let is_alone = after.is_empty() || after.starts_with(line_end);
        let before = before.strip_suffix(line_end).filter(|_| is_alone).unwrap_or(before);
        self.replace(before.len()..span.end, "");
    }

    /// Removes a token and the separators before it.
    fn remove(&mut self, token: Token) {
        self.replace(self.text[..token.start].trim_end_matches([' ', '\t', ',', ';']).len()..token.end, "");
    }

    /// Removes a junction's tokens, and its line if that is then empty.
    fn remove_line(&mut self, tokens: &[Token]) {
        for &token in tokens {
            self.remove(token);
        }
        if self.result.ends_with('\n') && self.text[self.copied..].starts_with('\n') {
            self.copied += 1;
        }
    }
}
