//! The Compare panel: each wrong method beside the right one.

use crate::search::{Mistake, Slip};
use crate::studio::solved::Solved;
use crate::studio::words;
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Comparison {
    pub mistake: Mistake,
    pub name: &'static str,
    /// What the method would print.
    pub answer: String,
    pub is_right: bool,
    pub route: Option<String>,
    pub sentence: String,
}

pub fn comparisons(solved: &Solved) -> Vec<Comparison> {
    Mistake::ALL.map(|mistake| compare(solved, mistake)).into()
}

fn compare(solved: &Solved, mistake: Mistake) -> Comparison {
    let (reserve, attempt) = (solved.reserve(), solved.attempt(mistake));
    let minutes = attempt.trip.as_ref().map(|trip| trip.minutes);
    let is_right = minutes == solved.minutes();
    let sentence = match attempt.slip {
        None => "It happens to be right on this map.".into(),
        Some(Slip::IllegalTurn { arrival, exit }) => {
            let opening = if is_right {
                "The number is right by luck, but its trip is illegal"
            } else {
                "Its trip is illegal"
            };
            format!(
                "{opening}: {}, the {}.",
                words::arrival(reserve, arrival),
                words::need(reserve, arrival, exit)
            )
        }
        Some(Slip::RefusedTurn { arrival, exit }) => {
            format!(
                "It refuses a turn that the best trip makes: {}, the {}.",
                words::arrival(reserve, arrival),
                words::need(reserve, arrival, exit)
            )
        }
        Some(Slip::ThrownAway { arrival, exit, kept }) => format!(
            "It throws away the arrival {}, which the best trip needs, having got there first from {}. From that side the {}.",
            words::arrival(reserve, arrival),
            reserve.origin(kept),
            words::need(reserve, kept, exit),
        ),
    };
    Comparison {
        mistake,
        name: mistake.name(),
        answer: words::answer(minutes),
        is_right,
        route: attempt.trip.as_ref().map(words::route),
        sentence,
    }
}
