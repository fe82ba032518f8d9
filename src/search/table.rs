//! The search's table of states, as CSV.

use super::state::State;
use super::trace::{Candidate, Status, Trace};
use crate::reserve::Reserve;
use std::fmt;

/// Every state that the search has reached, earliest first. It displays as CSV, so that it can be compared with another
/// program's table.
///
/// ```
/// let reserve = biotrip::read("2 2 90 180  1 2 10 0  1 1 15 180")?.reserve;
/// let table = biotrip::StateTable::new(&reserve).to_string();
/// assert_eq!(table.lines().last(), Some("2,1,1,after,25,settled,1,1"));
/// # Ok::<(), biotrip::Diagnostic>(())
/// ```
pub struct StateTable<'a> {
    reserve: &'a Reserve,
    trace: Trace,
}

impl<'a> StateTable<'a> {
    /// Runs the search, and returns its table at the moment when the search stops.
    pub fn new(reserve: &'a Reserve) -> Self {
        Self { reserve, trace: Trace::new(reserve) }
    }

    /// Returns the table of a search that continues until it has settled every reachable state.
    pub fn exhaustive(reserve: &'a Reserve) -> Self {
        Self { reserve, trace: Trace::exhaustive(reserve) }
    }
}

impl fmt::Display for StateTable<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.trace.csv(self.reserve, usize::MAX).fmt(out)
    }
}

impl Trace {
    /// Returns the table of states as it is just after `step`, as CSV.
    pub fn csv(&self, reserve: &Reserve, step: usize) -> impl fmt::Display {
        fmt::from_fn(move |out| {
            writeln!(out, "from,exit,to,box,{},status,previous_from,previous_exit", reserve.unit())?;
            let road = |state: State| {
                format!("{},{}", reserve.origin(state.exit()), reserve.exit_number(state.exit()))
            };
            for state in self.settled(step).chain(self.queue(step)) {
                let layer = if state.homeward() { "after" } else { "before" };
                let status = if self.status(state, step) == Status::Settled { "settled" } else { "queued" };
                let Candidate { minutes, came_from, .. } = self.candidate(state, step);
                let previous =
                    Some(came_from).filter(|&previous| previous != State::START).map_or(",".into(), road);
                let to = state.junction(reserve);
                writeln!(out, "{},{to},{layer},{minutes},{status},{previous}", road(state))?;
            }
            Ok(())
        })
    }
}
