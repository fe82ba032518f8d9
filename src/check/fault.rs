//! What a program did on a map, and a failure put into words.

use super::forecast::Answer;
use super::shrink::READABLE;
use super::suspects::Suspects;
use crate::format::{Document, SavedCheck};
use crate::reserve::Reserve;
use crate::search::{Mistake, Trip, best_trip};
use std::fmt;
use std::time::Duration;

const UNREAD: &str = " It never read its standard input, where the map is.";

/// How one run of a program ended. Each text is its standard output, or the beginning of that.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// It ended well.
    Printed(String),
    /// It ended well, but without reading any of its input.
    IgnoredInput(String),
    /// It was stopped for printing far too much.
    Flooded(String),
    /// It ended badly.
    Crashed {
        /// Its standard output.
        printed: String,
        /// Such as "exit status: 1".
        status: String,
        /// The end of its standard error.
        errors: String,
    },
    /// It was stopped when its time was up.
    TimedOut {
        /// Its standard output.
        printed: String,
        /// The time that it had.
        after: Duration,
        /// Whether it had, or may have, read any of its input.
        read_input: bool,
    },
    /// It ended badly, and without reading any of its input.
    CrashedUnread {
        /// Its standard output.
        printed: String,
        /// Such as "exit status: 1".
        status: String,
        /// The end of its standard error.
        errors: String,
    },
}

/// A failure must keep its kind while its map shrinks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Wrong,
    Flooded,
    Crashed,
    TimedOut,
}

impl Outcome {
    /// The program's standard output.
    pub fn printed(&self) -> &str {
        let (Self::Printed(printed)
        | Self::IgnoredInput(printed)
        | Self::Flooded(printed)
        | Self::Crashed { printed, .. }
        | Self::CrashedUnread { printed, .. }
        | Self::TimedOut { printed, .. }) = self;
        printed
    }

    pub(super) fn answer(&self) -> Option<Answer> {
        matches!(self, Self::Printed(_) | Self::IgnoredInput(_)).then(|| Suspects::read(self.printed()))?
    }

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

    /// The map, which displays as contest text.
    pub fn reserve(&self) -> &Reserve {
        &self.reserve
    }

    /// What the program did on it.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// The ids of the known mistakes that agree with the program on every map tried, such as `one-label`.
    pub fn mistakes(&self) -> Vec<&'static str> {
        self.mistakes.iter().map(|mistake| mistake.entry().id).collect()
    }

    /// The map as a saved file. If the program gave an answer, the page opens it in Compare with the diagnosis.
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
                writeln!(out, "never read its standard input, where the map is. It printed {printed}.")
            }
            Outcome::Flooded(_) => {
                writeln!(out, "flooded its output and was stopped. It began with {printed}.")
            }
            Outcome::TimedOut { after, read_input, .. } => {
                let unread = if *read_input { "" } else { UNREAD };
                writeln!(out, "was still running after {} s and was stopped.{unread}", after.as_secs_f64())
            }
            Outcome::Crashed { status, errors, .. } | Outcome::CrashedUnread { status, errors, .. } => {
                let unread = if matches!(self.outcome, Outcome::Crashed { .. }) { "" } else { UNREAD };
                writeln!(out, "crashed ({status}).{unread}")?;
                errors.lines().try_for_each(|line| writeln!(out, "  | {}", harmless(line)))
            }
        }
    }

    /// Where to look for an unknown mistake.
    fn lead(&self) -> &'static str {
        let minutes = |answer: Answer| answer.unwrap_or(u64::MAX);
        let right = self.trip.as_ref().map(|trip| trip.minutes);
        if self.reserve.junction_count() > READABLE {
            "No small map showed it. Look at sizes, overflow and how states are numbered, or try another seed."
        } else if minutes(self.outcome.answer().flatten()) < minutes(right) {
            "Its answer is too good, so it probably allows a turn that it must refuse, or counts too few minutes."
        } else {
            "It misses the best trip, so it probably refuses a turn that is allowed, or takes two states for one."
        }
    }

    fn write_mistakes(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = self.maps_tried;
        match (&self.outcome, self.mistakes.len()) {
            (Outcome::Printed(_), 0) if self.outcome.answer().is_none() => {
                writeln!(
                    out,
                    "The judge expects the minutes alone or, where there is no trip, the word impossible."
                )
            }
            (Outcome::Printed(_), 0) => writeln!(
                out,
                "\nNo known mistake fits all {count} maps tried, so this is an unknown one, or several.\n{}",
                self.lead()
            ),
            (_, 0) => Ok(()),
            (_, 1) => writeln!(out, "\nOne known mistake fits all {count} maps tried:"),
            _ => writeln!(out, "\nThese known mistakes fit all {count} maps tried:"),
        }?;
        self.mistakes.iter().map(|mistake| mistake.entry()).try_for_each(|entry| {
            writeln!(
                out,
                "  {} ({})\n  {}\n  To mend it: {}",
                entry.name, entry.id, entry.definition, entry.fix
            )
        })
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

/// Control characters become their escapes, so that a program's output cannot steer the terminal.
fn harmless(text: &str) -> String {
    text.chars()
        .map(|c| if c.is_control() && c != '\t' { c.escape_default().to_string() } else { c.to_string() })
        .collect()
}

fn quoted(printed: &str) -> String {
    const MOST_SHOWN: usize = 60;
    let printed = printed.trim();
    let shown: String = printed.chars().take(MOST_SHOWN).collect();
    match Suspects::read(printed) {
        Some(_) => shown,
        None if printed.is_empty() => "nothing".into(),
        None => format!("“{}{}”", harmless(&shown), if shown.len() < printed.len() { "…" } else { "" }),
    }
}
