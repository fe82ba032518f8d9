//! Finds the line that a missing or extra number is on.
//!
//! The parser ignores line ends, so it notices a miscount only later. The lines know better.

use super::finder::Start;
use crate::format::Diagnostic;
use crate::format::lexer::{Lexer, Line};
use crate::format::plural::counted;

pub(in crate::format) const HEADER_FIX: &str =
    "write the number of junctions, the bird box's junction, the left limit and the right limit";

/// How many lines past the suspect must mostly add up before the line ends are believed.
const WITNESSES: usize = 8;

/// The first line whose count is off, if it starts by `noticed_at` and the text keeps a junction to a line.
pub(in crate::format) fn first(text: &str, start: Start, noticed_at: usize) -> Option<Diagnostic> {
    let mut lexer = Lexer::new(text, start.at);
    let mut header = lexer.line()?;
    header.numbers -= usize::from(start.beside.is_some_and(|output| output.value.is_some()));
    let claimed = header.first.value?;
    if header.numbers == 1 && lexer.clone().line().is_some_and(|next| next.numbers == 4) {
        let fix = "remove it if it counts test cases: an input is one map";
        return Some(Diagnostic::new(
            text,
            header.span(),
            "too few numbers: the first line needs 4 but has 1",
            fix,
        ));
    }
    let mut suspect = (header.numbers != 4).then_some((0, header));
    let (mut right, mut wrong) = if suspect.is_some() { (0, 1) } else { (1, 0) };
    let mut witnesses = 0;
    for junction in 1..=claimed {
        let Some(line) = junction_line(&mut lexer) else { break };
        if line.numbers == needed(&line) {
            right += 1;
        } else {
            wrong += 1;
            suspect.get_or_insert((junction, line));
        }
        witnesses += usize::from(suspect.is_some());
        if witnesses > WITNESSES {
            break;
        }
    }
    let (junction, line) = suspect.filter(|(_, line)| right >= wrong && line.first.start <= noticed_at)?;
    let found = line.numbers;
    let side = |needed| if found < needed { "few" } else { "many" };
    if junction == 0 {
        let cause = format!("too {} numbers: the first line needs 4 but has {found}", side(4));
        return Some(Diagnostic::new(text, line.span(), cause, HEADER_FIX));
    }
    let exits =
        line.first.value.filter(|exits| (0..=crate::reserve::MOST_EXITS.into()).contains(exits))? as usize;
    let cause = format!(
        "too {} numbers: junction {junction} has {}, so its line needs {} but has {found}",
        side(needed(&line)),
        counted(exits, "exit"),
        counted(needed(&line), "number"),
    );
    let is_last = Lexer::new(text, line.end).peek().is_none();
    let fix = match found {
        1 if is_last => {
            "list its exits; or, if this is the expected output, lower the number of junctions".into()
        }
        _ if junction < claimed && is_last => {
            format!("the input ends here, before junction {claimed}: add the rest")
        }
        _ if found % 3 == 1 => format!("if the exits are right, start the line with {}", found / 3),
        _ => "give each exit three numbers: junction, minutes, angle".into(),
    };
    Some(Diagnostic::new(text, line.span(), cause, fix))
}

/// A map that reads well may still be a number short, with the expected output below taken for its last angle.
pub(in crate::format) fn completed_by_output(text: &str, start: Start, end: usize) -> Option<Diagnostic> {
    let last_line = start.at + text[start.at..end].rfind(['\n', '\r'])?;
    let numbers_from = |at| Lexer::new(&text[..end], at).take(2).count();
    (numbers_from(last_line) == 1).then(|| first(text, start, end))?.filter(|suspect| {
        let line = junction_line(&mut Lexer::new(text, suspect.span.start))
            .filter(|line| line.first.start > start.at);
        numbers_from(suspect.span.end) == 1 && line.is_some_and(|line| line.numbers + 1 == needed(&line))
    })
}

/// Among other text, only the line ends show that a map has neither lost a number nor borrowed one. So none may
/// fall within the first four numbers or within an exit.
pub(in crate::format) fn check_line_ends(text: &str, start: Start, end: usize) -> Result<(), Diagnostic> {
    let mut lexer = Lexer::new(&text[..end], start.at);
    let group = |lexer: &mut Lexer<'_>, size: usize| {
        let from = lexer.next().map_or(end, |token| token.start);
        if (1..size).all(|_| lexer.next_on_line().is_some()) {
            return Ok(());
        }
        Err(first(text, start, end).unwrap_or_else(|| {
            let cause =
                "too few numbers: this line ends early, and the other text makes it unsafe to read on";
            Diagnostic::new(
                text,
                from..lexer.at,
                cause,
                "complete the line, or remove the text round the map",
            )
        }))
    };
    group(&mut lexer, 4)?;
    lexer.at = start.beside.map_or(lexer.at, |output| output.end);
    while let Some(exits) = lexer.next().and_then(|token| token.value) {
        (0..exits).try_for_each(|_| group(&mut lexer, 3))?;
    }
    Ok(())
}

fn needed(line: &Line) -> usize {
    let exits = line.first.value.and_then(|exits| usize::try_from(exits).ok());
    exits.map_or(usize::MAX, |exits| exits.saturating_mul(3).saturating_add(1))
}

/// A junction's line, with the following lines of whole exits that complete it.
fn junction_line(lexer: &mut Lexer<'_>) -> Option<Line> {
    let mut line = lexer.line().filter(|line| line.first.value.is_some())?;
    while line.numbers % 3 == 1 && line.numbers < needed(&line) {
        let mut ahead = lexer.clone();
        let Some(more) = ahead.line().filter(|more| more.numbers % 3 == 0 && more.first.value.is_some())
        else {
            break;
        };
        (line.end, line.numbers, *lexer) = (more.end, line.numbers + more.numbers, ahead);
    }
    Some(line)
}
