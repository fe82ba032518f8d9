//! The phrases that several panels share.

use crate::reserve::{Angle, ExitId, JunctionId, Refusal, Reserve, Turn};

pub fn answer(minutes: Option<u64>) -> String {
    minutes.map_or("impossible".into(), |minutes| minutes.to_string())
}

pub fn compass(angle: Angle) -> String {
    const POINTS: [&str; 8] =
        ["east", "north-east", "north", "north-west", "west", "south-west", "south", "south-east"];
    let point = POINTS[usize::from((angle.degrees() + 22) / 45 % 8)];
    if angle.degrees().is_multiple_of(45) { point.into() } else { format!("{point} ({}°)", angle.degrees()) }
}

/// "junction 3". The page's lists draw these words as a disc.
pub fn junction(junction: JunctionId) -> String {
    format!("junction {junction}")
}

/// "1 → 3", with the exit's number where that does not settle which road.
pub fn road(reserve: &Reserve, exit: ExitId) -> String {
    let (from, to) = (reserve.origin(exit), reserve.exit(exit).to);
    match reserve.exits_of(from).filter(|(_, other)| other.to == to).count() {
        1 => format!("{from} → {to}"),
        _ => format!("{from} → {to} (exit {})", reserve.exit_number(exit)),
    }
}

/// "the road to junction 4 needs 135° right; the limit is 90°".
pub fn verdict(reserve: &Reserve, arrival: ExitId, exit: ExitId) -> String {
    let road = format!("the road to {}", junction(reserve.exit(exit).to));
    match reserve.turn(arrival, exit) {
        turn if turn.is_allowed() && reserve.origin(exit) == JunctionId::BIOSTATION => {
            format!("{road} is open, since the biostation allows any turn")
        }
        turn => format!("{road} {}", demand(turn)),
    }
}

fn demand(turn: Turn) -> String {
    match turn.refusal {
        None if turn.degrees == 0 => "is straight on".into(),
        None => format!("needs {turn}, which is allowed"),
        Some(Refusal::NoUTurn { .. }) => format!("needs {turn}; neither limit is 180°"),
        Some(Refusal::TooSharp { limit }) => format!("needs {turn}; the limit is {limit}°"),
    }
}

/// A note as a sentence.
pub fn sentence(note: &str) -> String {
    let mut characters = note.chars();
    characters
        .next()
        .map(|first| format!("{}{}.", first.to_ascii_uppercase(), characters.as_str()))
        .unwrap_or_default()
}
