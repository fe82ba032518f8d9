//! "Test my program": gives the user maps to run, collects their program's output for each, and names its mistake.

use crate::check::{Answer, Suspects};
use crate::page_model::words;
use crate::reserve::Reserve;
use crate::search::{Mistake, best_trip};
use serde::Serialize;

pub struct ProgramTest {
    suspects: Suspects,
    asked: Option<Reserve>,
    answered: Vec<Answered>,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Answered {
    pub map: String,
    pub printed: String,
    pub right: String,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Diagnosis {
    pub answered: Vec<Answered>,
    pub sentence: String,
    /// The next map to run the program on, or `None` when the test is over.
    pub next_map: Option<String>,
    /// The mistake that the test has identified, if any.
    pub culprit: Option<Mistake>,
}

impl Default for ProgramTest {
    fn default() -> Self {
        let suspects = Suspects::default();
        Self { asked: suspects.next_map(), suspects, answered: Vec::new() }
    }
}

impl ProgramTest {
    pub fn answer(&mut self, printed: &str) -> Result<(), &'static str> {
        const NO_ANSWER: &str = "The judge expects only the number of minutes, or “impossible” if there is \
                                 no trip. If your program prints anything else, such as -1, fix that first.";
        let printed: Answer = Suspects::read(printed).ok_or(NO_ANSWER)?;
        if let Some(map) = self.asked.take() {
            let right = words::answer(best_trip(&map).map(|trip| trip.minutes));
            self.answered.push(Answered { map: map.to_string(), printed: words::answer(printed), right });
            self.suspects.observe(&map, Some(printed));
            self.asked = self.suspects.next_map();
        }
        Ok(())
    }

    pub fn diagnosis(&self) -> Diagnosis {
        let wrong = self.answered.iter().filter(|map| map.printed != map.right).count();
        let sentence = match (self.suspects.culprit(), self.suspects.mistakes().len()) {
            _ if self.answered.is_empty() => "Run your program on this map, and type what it prints.".into(),
            (Some(_), _) => format!(
                "One known mistake explains every answer, including the {wrong} wrong ones. \
                                     A few maps cannot prove it, but this is the likely cause:"
            ),
            (_, 0) if wrong == 0 => "Your program makes none of the known mistakes. \
                                     It may still fail on large maps."
                .into(),
            (_, 0) => {
                "Your program is wrong, but no known mistake explains all its answers. Open a map that it \
                       fails on, and compare your program's table of states with the one in the Search panel."
                    .into()
            }
            (_, 1) if wrong > 0 => {
                "One known mistake fits, but that could be chance. Run this map to check.".into()
            }
            (_, 1) => "Right so far. One known mistake is still possible.".into(),
            (_, count) if wrong == 0 => format!("Right so far. {count} known mistakes are still possible."),
            (_, count) => format!("{count} known mistakes fit. Run this map to tell them apart."),
        };
        Diagnosis {
            answered: self.answered.clone(),
            sentence,
            next_map: self.asked.as_ref().map(Reserve::to_string),
            culprit: self.suspects.culprit(),
        }
    }
}
