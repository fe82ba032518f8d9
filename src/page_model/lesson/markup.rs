//! Parses the text of a lesson file, and checks each claim in it with the solver.
//!
//! `#3` is a junction, `[7|minutes]` claims that the fact `minutes` has the value 7, and a line break starts a
//! paragraph. Any other digit is an error, because nothing would check it. The solver's own sentences do not come
//! through here: they are built directly as a [`Wording`].

use super::facts;
use super::input::Cell;
use super::mentions::Mentions;
use crate::page_model::solved::Solved;
use crate::page_model::words::Wording;
use crate::reserve::{JunctionId, Reserve};

/// Parses `markup`, and records its junctions and input numbers in `mentions`.
pub fn parse(solved: &Solved, markup: &str, mentions: &mut Mentions<'_>) -> Result<Wording, String> {
    let mut parts = markup.split('[');
    let mut wording = parse_plain(solved.reserve(), parts.next().unwrap_or_default(), mentions)?;
    for part in parts {
        let split = part.split_once(']').and_then(|(inside, after)| Some((inside.split_once('|')?, after)));
        let ((claim, fact), after) = split.ok_or("write a claim as [claim|fact]")?;
        wording = wording.then(check_claim(solved, claim, fact, mentions)?);
        wording = wording.then(parse_plain(solved.reserve(), after, mentions)?);
    }
    Ok(wording)
}

/// Parses text that highlights nothing on the map or in the input, such as a hint.
pub fn parse_without_highlights(solved: &Solved, markup: &str) -> Result<Wording, String> {
    parse(solved, markup, &mut Mentions::new(solved.reserve(), false))
}

/// Returns the claim as bold text if it is true. An empty claim is filled in with the fact's value.
fn check_claim(
    solved: &Solved,
    claim: &str,
    fact: &str,
    mentions: &mut Mentions<'_>,
) -> Result<Wording, String> {
    let value = facts::value(solved, fact)?;
    if !claim.is_empty() && !facts::agrees(claim, &value) {
        return Err(format!("“{fact}” is “{value}”, not “{claim}”"));
    }
    Ok(match Cell::named(solved.reserve(), fact) {
        Some(cell) => mentions.number(cell),
        None => Wording::bold(if claim.is_empty() { &value } else { claim }),
    })
}

/// Parses the text between claims, where the only numbers allowed are junctions.
fn parse_plain(reserve: &Reserve, text: &str, mentions: &mut Mentions<'_>) -> Result<Wording, String> {
    let is_numeric = |c: char| c == '#' || c.is_ascii_digit();
    let (mut wording, mut rest) = (Wording::default(), text);
    while let Some(first) = rest.chars().next() {
        // A run is a stretch of text in which every character is numeric, or none is.
        let (run, after) =
            rest.split_at(rest.find(|c| is_numeric(c) != is_numeric(first)).unwrap_or(rest.len()));
        rest = after;
        if is_numeric(first) {
            let junction = run.strip_prefix('#').and_then(|number| number.parse().ok()).map(JunctionId);
            let junction = junction.filter(|&junction| reserve.has_junction(junction)).ok_or_else(|| {
                format!(
                    "“{run}” is neither a junction, written like #2, nor a claim, written like [7|minutes]"
                )
            })?;
            wording = wording.then(mentions.junction(junction));
        } else {
            for (index, line) in run.split('\n').enumerate() {
                wording = if index == 0 { wording.then(line) } else { wording.paragraph(line) };
            }
        }
    }
    Ok(wording)
}
