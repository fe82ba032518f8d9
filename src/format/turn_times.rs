//! Reads the lines that set turn times, such as `left-turn 3`.

use super::Diagnostic;
use super::diagnostic::quoted;
use super::lexer::Token;
use crate::reserve::{MAX_TURN_MINUTES, Reserve, TurnKind};

/// Sets one turn time of the map. `number` is the token after the line's keyword.
pub(super) fn read_turn_time(
    text: &str,
    kind: TurnKind,
    number: Token,
    reserve: &mut Reserve,
) -> Result<(), Diagnostic> {
    let error = |cause: String, fix: String| Err(Diagnostic::new(text, number.span(), cause, fix));
    let minutes = number.value.and_then(|value| u32::try_from(value).ok());
    let Some(minutes) = minutes.filter(|&minutes| minutes <= MAX_TURN_MINUTES) else {
        return error(
            format!("{} is not a valid time for “{}”", quoted(&text[number.span()]), kind.word()),
            "write a whole number from 0 to 100000, with no unit".into(),
        );
    };
    let times = reserve.turn_times();
    if let Some(earlier) = times.given(kind).filter(|&earlier| earlier != minutes) {
        return error(
            format!("“{}” is given twice, as {earlier} and as {minutes}", kind.word()),
            "remove one of the two lines".into(),
        );
    }
    reserve.set_turn_times(times.with(kind, Some(minutes))).expect("every time is within bounds");
    Ok(())
}
