//! The Search panel: one step of the trace as a sentence, a line of pseudocode and a queue.

use crate::reserve::{Duration, ExitId};
use crate::search::{Event, State};
use crate::studio::solved::Solved;
use crate::studio::words;
use serde::Serialize;

const QUEUE_SHOWN: usize = 8;

/// A line of the pseudocode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(rename = "CodeLine"))]
#[serde(rename_all = "lowercase")]
pub enum Line {
    Start,
    Take,
    Home,
    Refuse,
    Skip,
    Queue,
    Impossible,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct SearchStep {
    pub last: usize,
    pub box_reached: Option<usize>,
    pub sentence: String,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "CodeLine"))]
    pub line: Line,
    /// The minutes of the arrival being worked on.
    pub clock: u64,
    /// The front of the queue, and its whole length.
    pub queue: Vec<Waiting>,
    pub queued: usize,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Waiting {
    pub exit: ExitId,
    pub road: String,
    pub minutes: u64,
    pub homeward: bool,
    pub is_new: bool,
}

pub fn search_step(solved: &Solved, step: usize) -> SearchStep {
    let (reserve, trace) = (solved.reserve(), solved.trace());
    let queue = trace.queue(step);
    let waiting = queue.iter().take(QUEUE_SHOWN).map(|&state| Waiting {
        exit: state.exit(),
        road: words::road(reserve, state.exit()),
        minutes: trace.minutes(state),
        homeward: state.homeward(),
        is_new: trace.event(step) == Event::Queued(state),
    });
    let (line, sentence) = narrate(solved, step);
    SearchStep {
        last: trace.last_step(),
        box_reached: trace.box_first_reached(reserve),
        sentence,
        line,
        clock: trace.current(step).map_or(0, |arrival| trace.minutes(arrival)),
        queue: waiting.collect(),
        queued: queue.len(),
    }
}

fn narrate(solved: &Solved, step: usize) -> (Line, String) {
    let (reserve, trace) = (solved.reserve(), solved.trace());
    let time = |state: State| Duration::new(trace.minutes(state));
    let arrived = |arrival: State| {
        let (place, heading) =
            (words::arrival(reserve, arrival.exit()), words::compass(reserve.exit(arrival.exit()).heading));
        format!("Arrived {place} after {}, heading {heading}.", time(arrival))
    };
    let tried = |arrival: State, next: State| {
        format!("{} The {}", arrived(arrival), words::need(reserve, arrival.exit(), next.exit()))
    };
    match (trace.event(step), trace.current(step)) {
        (Event::Ended, _) => match &solved.trip {
            Some(trip) => (
                Line::Home,
                format!("The best trip takes {}: {}.", Duration::new(trip.minutes), words::route(trip)),
            ),
            None => (
                Line::Impossible,
                "The queue is empty and the tractor never came home from the bird box: impossible.".into(),
            ),
        },
        (Event::Queued(next), None) => (
            Line::Start,
            format!(
                "Any road may leave the biostation. Queue {}, arriving after {}.",
                words::road(reserve, next.exit()),
                time(next)
            ),
        ),
        (Event::Began, _) | (_, None) => {
            (Line::Start, "The tractor is at the biostation and the queue is empty.".into())
        }
        (Event::Settled(arrival), _) if arrival.is_home(reserve) => (
            Line::Home,
            format!("{} Home from the bird box, and nothing in the queue is earlier.", arrived(arrival)),
        ),
        (Event::Settled(arrival), _) if arrival.leaves_homeward(reserve) && !arrival.homeward() => (
            Line::Take,
            format!("{} This is the bird box: roads from here are on the way back.", arrived(arrival)),
        ),
        (Event::Settled(arrival), _) => {
            (Line::Take, format!("{} Nothing in the queue is earlier.", arrived(arrival)))
        }
        (Event::Refused(next), Some(arrival)) => (Line::Refuse, format!("{}.", tried(arrival, next))),
        (Event::AlreadyQueued(next), Some(arrival)) => {
            (Line::Skip, format!("{}, but it was queued before, for {}.", tried(arrival, next), time(next)))
        }
        (Event::Queued(next), Some(arrival)) => {
            (Line::Queue, format!("{}: queue it for {}.", tried(arrival, next), time(next)))
        }
    }
}
