//! The progress of a search, in the form that pictures need.

use crate::reserve::Reserve;
use crate::search::{Candidate, Event, State, Status, Trace};
use serde::Serialize;
use std::cmp::Reverse;

/// The status of a state, which decides how it looks on the map, on the state graph and in the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Shade {
    Unseen,
    Queued,
    Settled,
    Current,
}

/// A function that returns a state's shade and, during a search, which of the [`TimeBands`] the state is in.
pub(crate) type Shading<'a> = Box<dyn Fn(State) -> (Shade, Option<usize>) + 'a>;

/// Divides the time that a search spends in each layer into equal bands, each of which has its own colour.
///
/// The bands are based on the whole search, so that a road keeps its colour while the search plays.
pub(crate) struct TimeBands<'a> {
    trace: &'a Trace,
    /// The time at which the search first reaches the bird box. The bands of layer 2 start here.
    box_reached: u64,
    end: u64,
}

impl<'a> TimeBands<'a> {
    pub const COUNT: usize = 7;

    pub fn new(trace: &'a Trace, reserve: &Reserve) -> Self {
        let clock = |step: usize| trace.current(step).map_or(0, |state| trace.minutes(state));
        Self {
            trace,
            box_reached: trace.box_first_reached(reserve).map_or(0, clock),
            end: clock(trace.last_step()),
        }
    }

    /// Returns the band that contains a state's best time. Band 0 is the earliest.
    pub fn of(&self, state: State) -> usize {
        let start = if state.homeward() { self.box_reached } else { 0 };
        let since = self.trace.minutes(state).clamp(start, self.end) - start;
        (since * Self::COUNT as u64 / (self.end - start + 1)) as usize
    }
}

/// A recorded search, stopped at one step.
#[derive(Clone, Copy)]
pub(crate) struct Progress<'a> {
    pub trace: &'a Trace,
    pub step: usize,
    pub current: Option<State>,
}

impl<'a> Progress<'a> {
    pub fn at(trace: &'a Trace, step: usize) -> Self {
        Self { trace, step, current: trace.current(step).filter(|_| trace.event(step) != Event::Ended) }
    }

    pub fn finished(trace: &'a Trace) -> Self {
        Self::at(trace, trace.last_step())
    }

    pub fn shade(&self, state: State) -> Shade {
        match self.trace.status(state, self.step) {
            _ if self.current == Some(state) => Shade::Current,
            Status::Unseen => Shade::Unseen,
            Status::Queued => Shade::Queued,
            Status::Settled => Shade::Settled,
        }
    }

    /// Returns the state to draw for a road that has copies: the one that the search has taken furthest, or the one
    /// with the smallest time if there is a tie. For any other road, returns `state`.
    pub fn representative_state(&self, reserve: &Reserve, state: State) -> State {
        if !reserve.has_copies(state.exit()) {
            return state;
        }
        state
            .versions(reserve)
            .max_by_key(|&version| (self.shade(version), Reverse(self.minutes(version))))
            .unwrap_or(state)
    }

    /// Returns a state's best time at this step, or `None` if the state is still unseen.
    pub fn minutes(&self, state: State) -> Option<u64> {
        (self.shade(state) != Shade::Unseen).then(|| self.trace.candidate(state, self.step).minutes)
    }

    /// Returns the state whose best time this step improves, and the old candidate that is replaced.
    pub fn improved(&self) -> Option<(State, Candidate)> {
        let state = self.trace.event(self.step).tried()?;
        Some((state, self.trace.beaten(state, self.step)?))
    }
}
