//! Works out one turn step by step, from the angles in the input to the verdict. This is a page's `working`.

use super::input::Cell;
use super::mentions::Mentions;
use crate::page_model::words::{self, Wording, wording};
use crate::reserve::{ExitId, Refusal, Reserve};

/// Returns three paragraphs about the turn from `arrival` into `exit`: the heading, the turn and the verdict.
pub fn explain(reserve: &Reserve, arrival: ExitId, exit: ExitId, mentions: &mut Mentions<'_>) -> Wording {
    let (road, degrees) = (reserve.exit(arrival), reserve.turn(arrival, exit).degrees);
    let heading = road.heading.degrees() as i16;
    let difference = reserve.exit(exit).angle.degrees() as i16 - heading;
    // A heading lies from 0° to 359° and a turn from −180° to 180°, so either sum may need a correction of 360°.
    let heading_correction = if heading < 180 { " − 360°" } else { "" };
    let turn_correction = match difference - degrees {
        0 => "",
        1.. => " − 360°",
        _ => " + 360°",
    };
    let signed_turn = degrees.to_string().replace('-', "−");
    let heading_line = wording![
        "heading = ",
        mentions.number(Cell::Angle(road.twin)),
        format!(" + 180°{heading_correction} = {heading}°"),
    ];
    let turn_line = wording![
        "turn = ",
        mentions.number(Cell::Angle(exit)),
        format!(" − {heading}°{turn_correction} = {signed_turn}°"),
    ];
    heading_line.paragraph(turn_line).paragraph(verdict_line(reserve, arrival, exit, mentions))
}

/// Returns a line such as "135° right > 90°: too sharp". It names a limit only if that limit decides the verdict.
fn verdict_line(reserve: &Reserve, arrival: ExitId, exit: ExitId, mentions: &mut Mentions<'_>) -> Wording {
    let (turn, at) = (reserve.turn(arrival, exit), reserve.origin(exit));
    let limit = if turn.degrees > 0 { Cell::Left } else { Cell::Right };
    let reason = match turn.refusal {
        None if at == reserve.biostation() => " at the biostation".into(),
        None if reserve.steers_freely(at) => " at a dead end".into(),
        None if turn.degrees == 0 => " needs no steering".into(),
        None => wording![" ≤ ", mentions.number(limit)],
        Some(Refusal::TooSharp { .. } | Refusal::NoUTurn { .. }) => wording![" > ", mentions.number(limit)],
        Some(Refusal::Banned | Refusal::WrongWay | Refusal::Closed) => Wording::default(),
    };
    wording![Wording::bold(turn.to_string()), reason, ": ", Wording::bold(words::short_verdict(turn.refusal))]
}
