//! The result of running a program on one map, and the explanation that is shown when the program fails.

use super::forecast::Answer;
use super::shrink::MAX_READABLE_JUNCTIONS;
use super::suspects::Suspects;
use crate::format::{Document, SavedCheck};
use crate::reserve::Reserve;
use crate::search::{Mistake, Trip, best_trip};
use std::fmt;
use std::time::Duration;

const INPUT_NOT_READ: &str = " It never read the map from standard input.";

/// How one run of a program ended. Every variant holds the program's standard output, or the beginning of it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// The program exited successfully.
    Printed(String),
    /// The program exited successfully, but did not read any of its input.
    IgnoredInput(String),
    /// The program was stopped because it printed far too much.
    Flooded(String),
    /// The program exited with an error status or was killed by a signal.
    Crashed {
        /// The program's standard output.
        printed: String,
        /// How the program ended, such as "exit status: 1".
        status: String,
        /// The end of the program's standard error.
        errors: String,
    },
    /// The program was stopped because it reached the time limit.
    TimedOut {
        /// The program's standard output.
        printed: String,
        /// The time limit.
        after: Duration,
        /// Whether the program may have read some of its input. This is false only if it certainly read none.
        read_input: bool,
    },
    /// The program crashed before it read any of its input.
    CrashedUnread {
        /// The program's standard output.
        printed: String,
        /// How the program ended, such as "exit status: 1".
        status: String,
        /// The end of the program's standard error.
        errors: String,
    },
}

/// The kind of a failure. Shrinking accepts a simpler map only if the program fails on it in the same way.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Wrong,
    Flooded,
    Crashed,
    TimedOut,
}

impl Outcome {
    /// Returns the program's standard output.
    pub fn printed(&self) -> &str {
        let (Self::Printed(printed)
        | Self::IgnoredInput(printed)
        | Self::Flooded(printed)
        | Self::Crashed { printed, .. }
        | Self::CrashedUnread { printed, .. }
        | Self::TimedOut { printed, .. }) = self;
        printed
    }

    /// Returns the program's answer, or `None` if it did not exit successfully or printed no valid answer.
    pub(super) fn answer(&self) -> Option<Answer> {
        matches!(self, Self::Printed(_) | Self::IgnoredInput(_)).then(|| Suspects::read(self.printed()))?
    }

    /// Returns how the run failed, or `None` if the program gave the `right` answer.
    pub(super) fn failure(&self, right: Answer) -> Option<Kind> {
        match self {
            Self::Printed(_) | Self::IgnoredInput(_) => (self.answer() != Some(right)).then_some(Kind::Wrong),
            Self::Flooded(_) => Some(Kind::Flooded),
            Self::Crashed { .. } | Self::CrashedUnread { .. } => Some(Kind::Crashed),
            Self::TimedOut { .. } => Some(Kind::TimedOut),
        }
    }
}

/// A map on which a program fails. It displays as an explanation that is safe to show on a terminal.
#[derive(Debug)]
pub struct Fault {
    reserve: Reserve,
    trip: Option<Trip>,
    outcome: Outcome,
    mistakes: Vec<Mistake>,
    maps_tried: usize,
}

impl Fault {
    pub(super) fn new(reserve: Reserve, outcome: Outcome, mistakes: Vec<Mistake>, maps_tried: usize) -> Self {
        Self { trip: best_trip(&reserve), reserve, outcome, mistakes, maps_tried }
    }

    /// Returns the map, which displays as contest text.
    pub fn reserve(&self) -> &Reserve {
        &self.reserve
    }

    /// Returns what the program did on the map.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// Returns the ids of the known mistakes that agree with the program on every map tried, such as `one-label`.
    pub fn mistakes(&self) -> Vec<&'static str> {
        self.mistakes.iter().map(|mistake| mistake.entry().id).collect()
    }

    /// Returns the map as a saved file. If the program gave an answer, the page opens the file in Compare and shows the
    /// diagnosis.
    pub fn saved_map(&self) -> String {
        let mut document = Document::new(self.reserve.to_string());
        if let (Outcome::Printed(printed), Some(_)) = (&self.outcome, self.outcome.answer()) {
            let mistakes = self.mistakes().into_iter().map(String::from).collect();
            document.view.check = Some(SavedCheck { printed: printed.trim().to_lowercase(), mistakes });
            document.view.panel = Some("compare".into());
        }
        document.into_file()
    }

    fn write_outcome(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let printed = quoted(self.outcome.printed());
        write!(out, "On a map of {} junctions, the program ", self.reserve.junction_count())?;
        match &self.outcome {
            Outcome::Printed(_) => writeln!(out, "printed {printed}."),
            Outcome::IgnoredInput(_) => {
                writeln!(out, "never read the map from standard input. It printed {printed}.")
            }
            Outcome::Flooded(_) => {
                writeln!(out, "printed too much and was stopped. Its output began with {printed}.")
            }
            Outcome::TimedOut { after, read_input, .. } => {
                let unread = if *read_input { "" } else { INPUT_NOT_READ };
                writeln!(out, "was still running after {} s and was stopped.{unread}", after.as_secs_f64())
            }
            Outcome::Crashed { status, errors, .. } | Outcome::CrashedUnread { status, errors, .. } => {
                let unread =
                    if matches!(self.outcome, Outcome::Crashed { .. }) { "" } else { INPUT_NOT_READ };
                writeln!(out, "crashed ({status}).{unread}")?;
                for line in errors.lines() {
                    writeln!(out, "  | {}", escape_controls(line))?;
                }
                Ok(())
            }
        }
    }

    /// Returns a hint about where to look when no known mistake fits.
    fn hint(&self) -> &'static str {
        let minutes = |answer: Answer| answer.unwrap_or(u64::MAX);
        let right = self.trip.as_ref().map(|trip| trip.minutes);
        if self.reserve.junction_count() > MAX_READABLE_JUNCTIONS {
            "It failed only on large maps. Check array sizes, overflow and how states are numbered, or try another seed."
        } else if minutes(self.outcome.answer().flatten()) < minutes(right) {
            "Its answer is too small, so it probably allows a turn that is too sharp, or counts too few minutes."
        } else {
            "It misses the best trip, so it probably rejects an allowed turn, or treats two different states as one."
        }
    }

    fn write_mistakes(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = self.maps_tried;
        match (&self.outcome, self.mistakes.len()) {
            (Outcome::Printed(_), 0) if self.outcome.answer().is_none() => {
                writeln!(
                    out,
                    "The judge expects only the number of minutes, or the word impossible if there is no trip."
                )
            }
            (Outcome::Printed(_), 0) => writeln!(
                out,
                "\nNo known mistake fits all {count} maps tried, so the program has an unknown mistake, or several mistakes.\n{}",
                self.hint()
            ),
            (_, 0) => Ok(()),
            (_, 1) => writeln!(out, "\nOne known mistake fits all {count} maps tried:"),
            _ => writeln!(out, "\nThese known mistakes fit all {count} maps tried:"),
        }?;
        for mistake in &self.mistakes {
            let entry = mistake.entry();
            writeln!(
                out,
                "  {} ({})\n  {}\n  To fix it: {}",
                entry.name, entry.id, entry.definition, entry.fix
            )?;
        }
        Ok(())
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_outcome(out)?;
        match &self.trip {
            Some(trip) => {
                writeln!(out, "The right answer is {}, by the trip {}.", trip.minutes, trip.route())?;
            }
            None => writeln!(out, "The right answer is impossible: the limits allow no trip.")?,
        }
        self.write_mistakes(out)
    }
}

/// Escapes control characters, so that a program's output cannot send commands to the terminal.
fn escape_controls(text: &str) -> String {
    text.chars()
        .map(|c| if c.is_control() && c != '\t' { c.escape_default().to_string() } else { c.to_string() })
        .collect()
}

/// Formats a program's output for use in a sentence. Output that is not a valid answer is shortened and quoted.
fn quoted(printed: &str) -> String {
    const MAX_CHARS_SHOWN: usize = 60;
    let printed = printed.trim();
    let shown: String = printed.chars().take(MAX_CHARS_SHOWN).collect();
    match Suspects::read(printed) {
        Some(_) => shown,
        None if printed.is_empty() => "nothing".into(),
        None => {
            format!("“{}{}”", escape_controls(&shown), if shown.len() < printed.len() { "…" } else { "" })
        }
    }
}
