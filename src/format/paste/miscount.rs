//! Finds the line on which a number is missing or extra.
//!
//! The parser ignores line ends, so it detects such an error only further on. Most maps have one junction on each
//! line, so counting the numbers on each line finds the real position.

use super::finder::{HEADER_NUMBERS, Start};
use crate::format::Diagnostic;
use crate::format::lexer::{Lexer, Line};
use crate::format::plural::counted;

/// The advice for any error in a map's first line.
pub(in crate::format) const HEADER_FIX: &str =
    "write the number of junctions, the bird box's junction, the left limit and the right limit";

/// How many lines are checked after the first line with a wrong count. The check confirms that the text has one
/// junction on each line.
const LINES_TO_CONFIRM: usize = 8;

/// Returns an error for the first line that has too few or too many numbers.
///
/// Returns `None` if that line starts after `noticed_at`, where the parser failed. Also returns `None` if most
/// lines have a wrong count, because the text then does not have one junction on each line.
pub(in crate::format) fn find(text: &str, start: Start, noticed_at: usize) -> Option<Diagnostic> {
    let mut lexer = Lexer::new(text, start.at);
    let mut header = lexer.line()?;
    header.numbers -= usize::from(start.header_output.is_some_and(|output| output.value.is_some()));
    let claimed = header.first.value?;
    if header.numbers == 1 && lexer.clone().line().is_some_and(|next| next.numbers == HEADER_NUMBERS) {
        let fix = "remove it if it counts test cases: an input is one map";
        return Some(Diagnostic::new(
            text,
            header.span(),
            "too few numbers: the first line needs 4 but has 1",
            fix,
        ));
    }
    let mut suspect = (header.numbers != HEADER_NUMBERS).then_some((0, header));
    let (mut good_lines, mut bad_lines) = if suspect.is_some() { (0, 1) } else { (1, 0) };
    let mut lines_since_suspect = 0;
    for junction in 1..=claimed {
        let Some(line) = junction_line(&mut lexer) else { break };
        if line.numbers == needed(&line) {
            good_lines += 1;
        } else {
            bad_lines += 1;
            suspect.get_or_insert((junction, line));
        }
        lines_since_suspect += usize::from(suspect.is_some());
        if lines_since_suspect > LINES_TO_CONFIRM {
            break;
        }
    }
    let (junction, line) =
        suspect.filter(|(_, line)| good_lines >= bad_lines && line.first.start <= noticed_at)?;
    let found = line.numbers;
    let side = |needed| if found < needed { "few" } else { "many" };
    if junction == 0 {
        let cause = format!("too {} numbers: the first line needs 4 but has {found}", side(HEADER_NUMBERS));
        return Some(Diagnostic::new(text, line.span(), cause, HEADER_FIX));
    }
    let exits =
        line.first.value.filter(|exits| (0..=crate::reserve::MAX_EXITS.into()).contains(exits))? as usize;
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

/// Returns an error if the map lacks one number, and parsed only because the expected output on the next line was
/// read as its last angle.
pub(in crate::format) fn completed_by_output(text: &str, start: Start, end: usize) -> Option<Diagnostic> {
    let last_line = start.at + text[start.at..end].rfind(['\n', '\r'])?;
    let numbers_from = |at| Lexer::new(&text[..end], at).take(2).count();
    (numbers_from(last_line) == 1).then(|| find(text, start, end))?.filter(|suspect| {
        let line = junction_line(&mut Lexer::new(text, suspect.span.start))
            .filter(|line| line.first.start > start.at);
        numbers_from(suspect.span.end) == 1 && line.is_some_and(|line| line.numbers + 1 == needed(&line))
    })
}

/// Checks that no line ends inside the header or inside an exit. When a map is surrounded by other text, this is
/// the only way to tell that it has not lost a number or taken one from that text.
pub(in crate::format) fn check_line_ends(text: &str, start: Start, end: usize) -> Result<(), Diagnostic> {
    let mut lexer = Lexer::new(&text[..end], start.at);
    let read_on_one_line = |lexer: &mut Lexer<'_>, size: usize| {
        let from = lexer.next().map_or(end, |token| token.start);
        if (1..size).all(|_| lexer.next_on_line().is_some()) {
            return Ok(());
        }
        Err(find(text, start, end).unwrap_or_else(|| {
            let cause =
                "too few numbers: this line ends early, and the numbers after it may belong to the text around the map";
            Diagnostic::new(
                text,
                from..lexer.at,
                cause,
                "complete the line, or remove the text around the map",
            )
        }))
    };
    read_on_one_line(&mut lexer, HEADER_NUMBERS)?;
    lexer.at = start.header_output.map_or(lexer.at, |output| output.end);
    while let Some(exits) = lexer.next().and_then(|token| token.value) {
        for _ in 0..exits {
            read_on_one_line(&mut lexer, 3)?;
        }
    }
    Ok(())
}

/// Returns how many numbers a junction's line must have: the count of exits, and three for each exit.
fn needed(line: &Line) -> usize {
    let exits = line.first.value.and_then(|exits| usize::try_from(exits).ok());
    exits.map_or(usize::MAX, |exits| exits.saturating_mul(3).saturating_add(1))
}

/// Reads a junction's line. If the junction's exits continue on the following lines, those lines are included.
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
