//! Which wrong methods print what someone's program printed.

use crate::search::Mistake;
use crate::studio::solved::Solved;
use crate::studio::words;
use serde::Serialize;

#[derive(Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Diagnosis {
    pub sentence: String,
    pub suspects: Vec<Mistake>,
}

pub fn diagnosis(solved: &Solved, printed: &str) -> Diagnosis {
    let printed = printed.trim().to_lowercase();
    let without_suspects = |sentence: &str| Diagnosis { sentence: sentence.into(), suspects: Vec::new() };
    if printed.is_empty() {
        return Diagnosis::default();
    }
    if printed == words::answer(solved.minutes()) {
        return without_suspects("That is the right answer.");
    }
    if printed != "impossible" && !printed.bytes().all(|byte| byte.is_ascii_digit()) {
        return without_suspects(
            "The judge expects the minutes alone or, where there is no trip, the word impossible: not -1.",
        );
    }
    let prints_it = |&mistake: &Mistake| {
        words::answer(solved.attempt(mistake).trip.as_ref().map(|trip| trip.minutes)) == printed
    };
    let suspects: Vec<Mistake> = Mistake::ALL.into_iter().filter(prints_it).collect();
    let names: Vec<String> = suspects.iter().map(|mistake| mistake.name().to_lowercase()).collect();
    let sentence = match &names[..] {
        [] => format!(
            "None of these mistakes alone gives {printed}. Check that you take the heading from the arrival \
             junction's line, that a turn of exactly the limit is allowed, and that angles wrap at 360."
        ),
        [name] => format!("This mistake gives {printed}: {name}."),
        _ => format!("These mistakes give {printed}: {}.", names.join("; ")),
    };
    Diagnosis { sentence, suspects }
}
