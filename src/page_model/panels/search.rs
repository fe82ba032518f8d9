//! The Search panel, which shows one step of the search as a sentence, a line of pseudocode and a table of states.

use crate::page_model::solved::Solved;
use crate::page_model::words;
use crate::reserve::ExitId;
use crate::scene::{Progress, Shade};
use crate::search::{CodeRow, Event, Line, State, pseudocode};
use serde::Serialize;

/// The most rows in the table of settled states, and also in the table of queued states.
const ROWS_SHOWN: usize = 40;

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct SearchStep {
    pub code: Vec<CodeRow>,
    pub last: usize,
    pub box_reached: Option<usize>,
    pub sentence: String,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "CodeLine"))]
    pub line: Line,
    /// The best time of the state that the search is expanding.
    pub clock: u64,
    /// Whether the search has ended and has begun to trace the trip back.
    pub tracing_back: bool,
    /// The most recently settled states. `settled_count` counts all of them.
    pub settled: Vec<StateRow>,
    pub settled_count: usize,
    /// The states at the front of the queue. `queued_count` counts the whole queue.
    pub queue: Vec<StateRow>,
    pub queued_count: usize,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct StateRow {
    pub exit: ExitId,
    pub homeward: bool,
    pub road: String,
    pub minutes: u64,
    /// The state's previous best time, if this step improved it.
    pub beaten: Option<u64>,
    pub came_from: String,
    pub shade: Shade,
    /// Whether this step found a new time for the state, or the trip has been traced back through it.
    pub is_marked: bool,
}

pub fn search_step(solved: &Solved, step: usize) -> SearchStep {
    let (reserve, trace) = (solved.reserve(), solved.trace());
    let (progress, traced) = (Progress::at(trace, step), trace.traced(step));
    let naming = words::naming(reserve);
    let row = |&state: &State| StateRow {
        exit: state.exit(),
        homeward: state.homeward(),
        road: naming.lane(state.exit()),
        minutes: trace.candidate(state, step).minutes,
        beaten: trace.beaten(state, step).map(|candidate| candidate.minutes),
        came_from: match trace.candidate(state, step).came_from {
            State::START => "start".into(),
            previous => naming.lane(previous.exit()),
        },
        shade: progress.shade(state),
        is_marked: [Event::Queued, Event::Improved, Event::AlreadyQueued]
            .map(|event| event(state))
            .contains(&trace.event(step))
            || traced.contains(&state),
    };
    let (latest, queue) = (trace.settled(step).rev().take(ROWS_SHOWN).collect::<Vec<_>>(), trace.queue(step));
    let (line, sentence) = narrate(solved, step);
    SearchStep {
        code: pseudocode(reserve),
        last: trace.last_step(),
        box_reached: trace.box_first_reached(reserve),
        sentence,
        line,
        clock: trace.current(step).map_or(0, |state| trace.minutes(state)),
        tracing_back: !traced.is_empty(),
        settled: latest.iter().rev().map(row).collect(),
        settled_count: trace.settled_count(step),
        queue: queue.iter().take(ROWS_SHOWN).map(row).collect(),
        queued_count: queue.len(),
    }
}

pub fn states_csv(solved: &Solved, step: usize) -> String {
    solved.trace().csv(solved.reserve(), step).to_string()
}

/// Returns the line of pseudocode that a step runs, and a sentence that describes the step.
fn narrate(solved: &Solved, step: usize) -> (Line, String) {
    let (reserve, trace) = (solved.reserve(), solved.trace());
    let time = |state: State| reserve.duration(trace.candidate(state, step).minutes);
    let naming = words::naming(reserve);
    let road = |state: State| naming.lane(state.exit());
    let settle = |state: State| {
        format!("Settle {}: its time, {}, is the smallest in the queue.", road(state), time(state))
    };
    let tried = |from: State, to: State| {
        format!("After {}, {}.", road(from), words::verdict(reserve, from.exit(), to.exit()))
    };
    let candidate = |from: State, to: State| {
        let (now, edge) = (trace.minutes(from), from.edge_by(reserve, to.exit()));
        format!("{} = {}", words::sum(reserve, (now, edge)), reserve.duration(now + edge.minutes))
    };
    match (trace.event(step), trace.current(step)) {
        (Event::Ended, _) => match &solved.trip {
            Some(trip) => {
                let route = solved
                    .itinerary()
                    .map_or_else(|| trip.route(), |itinerary| format!("a drive of {}", itinerary.length));
                (Line::Home, format!("The best trip takes {}: {route}.", reserve.duration(trip.minutes)))
            }
            None => (
                Line::Impossible,
                "The queue is empty and no trip was found, so the answer is impossible.".into(),
            ),
        },
        (Event::TracedBack(state), _) => (
            Line::Home,
            match trace.candidate(state, step).came_from {
                State::START => format!("Trace the trip back: {} came from the start.", road(state)),
                previous => format!("Trace the trip back: {} came from {}.", road(state), road(previous)),
            },
        ),
        (Event::Queued(next), None) => (
            Line::Start,
            format!("The biostation allows any turn. Queue {}, arriving after {}.", road(next), time(next)),
        ),
        (Event::Refused(next), None) => {
            (Line::Start, words::sentence(&words::verdict(reserve, None, next.exit())))
        }
        (Event::Began, _) | (_, None) => (
            Line::Start,
            "The tractor is at the biostation and the queue is empty. Press Play, or step forward.".into(),
        ),
        (Event::Settled(state), _) if state.is_home(reserve) => (
            Line::Home,
            format!("{} The tractor is back from the bird box, so the search ends.", settle(state)),
        ),
        (Event::Settled(state), _) if state.leaves_homeward(reserve) && !state.homeward() => (
            Line::Cross,
            format!(
                "{} This is the bird box, so the next states are in layer 2, “after the box”.",
                settle(state)
            ),
        ),
        (Event::Settled(state), _) => (Line::Take, settle(state)),
        (Event::Refused(next), Some(state)) => (Line::Refuse, tried(state, next)),
        (Event::Improved(next), Some(state)) => {
            let old = reserve.duration(trace.candidate(next, step - 1).minutes);
            (
                Line::Improve,
                format!(
                    "{} Improve {} from {old} to {}.",
                    tried(state, next),
                    road(next),
                    candidate(state, next)
                ),
            )
        }
        (Event::AlreadyQueued(next), Some(state)) if reserve.turn_times().is_given() => (
            Line::Skip,
            format!(
                "{} But {} already has {}, and {} is no better.",
                tried(state, next),
                road(next),
                time(next),
                candidate(state, next)
            ),
        ),
        (Event::AlreadyQueued(next), Some(state)) => (
            Line::Skip,
            format!(
                "{} But {} already has {}, and a later arrival cannot improve it.",
                tried(state, next),
                road(next),
                time(next)
            ),
        ),
        (Event::Queued(next), Some(state)) => (
            Line::Queue,
            format!("{} Queue {} at {}.", tried(state, next), road(next), candidate(state, next)),
        ),
    }
}
