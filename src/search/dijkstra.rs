//! Dijkstra's algorithm on the state graph, as in a textbook, with a binary heap and relaxation. It takes O(edges × log
//! states) time.
//!
//! The search is an iterator of steps, so a caller can stop or inspect it after any step. Everything that the page
//! shows step by step comes from this search.

use super::state::{Edge, State};
use crate::reserve::{ExitId, Reserve};
use serde::Serialize;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

/// Returns the pseudocode that the page shows beside the search. If turns take no time on this map, a queued state's
/// time never improves, so the pseudocode leaves out relaxation.
pub(crate) fn pseudocode(reserve: &Reserve) -> Vec<CodeRow> {
    const FIRST_TIME_IS_BEST: &str =
        "Turns take no time on this map, so the first time found for a state is already its best.";
    const RELAXATION: &str =
        "This is relaxation. A later arrival can give a better time if its turn is quicker.";
    let row = |line, depth, text| CodeRow { line, depth, text, remark: None };
    let mut rows = vec![
        row(Some(Line::Start), 0, "queue each road from junction 1"),
        row(None, 0, "while the queue is not empty:"),
        row(Some(Line::Take), 1, "settle the earliest state"),
        row(Some(Line::Home), 1, "if at 1 after the box: done"),
        row(Some(Line::Cross), 1, "if at the box: go to layer 2"),
        row(None, 1, "for each road from here:"),
        row(Some(Line::Refuse), 2, "if too sharp: reject it"),
    ];
    if reserve.turn_times().is_given() {
        rows.extend([
            row(None, 2, "new time = now + turn + road"),
            row(Some(Line::Queue), 2, "if unseen: queue it"),
            CodeRow {
                remark: Some(RELAXATION),
                ..row(Some(Line::Improve), 2, "if new time < best: update it")
            },
            row(Some(Line::Skip), 2, "else: skip it"),
        ]);
    } else {
        rows.extend([
            CodeRow {
                remark: Some(FIRST_TIME_IS_BEST),
                ..row(Some(Line::Skip), 2, "if seen before: skip it")
            },
            row(Some(Line::Queue), 2, "else: queue it"),
        ]);
    }
    rows.push(row(Some(Line::Impossible), 0, "never got back: impossible"));
    rows
}

/// One row of the pseudocode.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct CodeRow {
    /// The id by which a step highlights this row, or `None` if no step does.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "CodeLine | undefined"))]
    line: Option<Line>,
    /// The level of indentation.
    depth: u8,
    text: &'static str,
    /// An explanation that is shown with the row.
    remark: Option<&'static str>,
}

/// The id of a pseudocode row that a step can highlight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(rename = "CodeLine"))]
#[serde(rename_all = "lowercase")]
pub enum Line {
    Start,
    Take,
    Home,
    Cross,
    Refuse,
    Skip,
    Queue,
    Improve,
    Impossible,
}

/// What happens in one step of the search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Event {
    Began,
    /// The state was taken from the queue, so its best time is final.
    Settled(State),
    /// The state was reached for the first time and added to the queue.
    Queued(State),
    /// A queued state got a smaller best time. This can happen only when turns take time.
    Improved(State),
    /// The turn that leads to the state is not allowed.
    Refused(State),
    /// The state was reached again, and it keeps the best time that it had.
    AlreadyQueued(State),
    /// The state was added to the trip, which is rebuilt backwards from its last state after the search ends.
    TracedBack(State),
    Ended,
}

impl Event {
    /// Returns the state that this step tried to reach, if the step examined an exit.
    pub fn tried(self) -> Option<State> {
        match self {
            Self::Queued(state)
            | Self::Improved(state)
            | Self::Refused(state)
            | Self::AlreadyQueued(state) => Some(state),
            _ => None,
        }
    }
}

/// The best time of a state that has not been reached yet. It stands for infinity.
pub(super) const UNSEEN: u64 = u64::MAX;

/// The decisions that a variant of the search can change. The default methods, which `()` uses, are the correct rules.
/// The known mistakes override them.
pub(super) trait Rules {
    /// Returns the edge from `from` through `exit`, or `None` if that move is not allowed.
    fn edge(&self, reserve: &Reserve, from: State, exit: ExitId) -> Option<Edge> {
        from.may_take(reserve, exit).then(|| from.edge_by(reserve, exit))
    }

    /// Returns whether the new time `candidate` replaces `known`, the state's best time so far.
    fn accepts(&self, candidate: u64, known: u64) -> bool {
        candidate < known
    }

    /// Returns whether the search ends when it settles this state.
    fn ends_with(&self, reserve: &Reserve, state: State) -> bool {
        state.is_home(reserve)
    }

    /// Returns whether the search should follow the edges of a state that it has just settled.
    fn expands(&mut self, _reserve: &Reserve, _state: State) -> bool {
        true
    }
}

impl Rules for () {}

/// A search in progress. Each call of `next` takes one step.
pub(super) struct Dijkstra<'a, R> {
    reserve: &'a Reserve,
    pub rules: R,
    /// The best time found so far for each state. This is Dijkstra's `dist`.
    pub minutes: Vec<u64>,
    /// The previous state on the best path found so far to each state.
    pub came_from: Vec<State>,
    /// The queue, ordered by time and then by order of insertion, so that ties go to the state queued first.
    queue: BinaryHeap<Reverse<(u64, u32, State)>>,
    /// The number of entries ever added to the queue.
    push_count: u32,
    /// The state that was settled most recently.
    current: State,
    /// The best time of `current`.
    now: u64,
    /// The exits from `current` that have not been examined yet.
    untried: Range<u32>,
    /// Whether the search has reached its goal.
    has_arrived: bool,
}

impl<'a, R: Rules> Dijkstra<'a, R> {
    pub fn new(reserve: &'a Reserve, rules: R) -> Self {
        Self {
            reserve,
            rules,
            minutes: vec![UNSEEN; State::count(reserve)],
            came_from: vec![State::START; State::count(reserve)],
            queue: BinaryHeap::new(),
            push_count: 0,
            current: State::START,
            now: 0,
            untried: reserve.exit_range(reserve.biostation()),
            has_arrived: reserve.bird_box() == reserve.biostation(),
        }
    }

    fn settle_earliest(&mut self) -> Option<Event> {
        // Improving a state leaves its old entry in the heap, so skip entries that are out of date.
        let Reverse((minutes, _, state)) = std::iter::from_fn(|| self.queue.pop())
            .find(|&Reverse((minutes, _, state))| minutes == self.minutes[state.index()])?;
        (self.current, self.now) = (state, minutes);
        self.has_arrived = self.rules.ends_with(self.reserve, state);
        if !self.has_arrived && self.rules.expands(self.reserve, state) {
            self.untried = self.reserve.exit_range(state.junction(self.reserve));
        }
        Some(Event::Settled(state))
    }

    fn relax(&mut self, exit: ExitId) -> Event {
        let Some(Edge { to, minutes, .. }) = self.rules.edge(self.reserve, self.current, exit) else {
            return Event::Refused(self.current.then(self.reserve, exit));
        };
        let (candidate, known) = (self.now + minutes, self.minutes[to.index()]);
        if !self.rules.accepts(candidate, known) {
            return Event::AlreadyQueued(to);
        }
        (self.minutes[to.index()], self.came_from[to.index()]) = (candidate, self.current);
        self.push_count += 1;
        self.queue.push(Reverse((candidate, self.push_count, to)));
        if known == UNSEEN { Event::Queued(to) } else { Event::Improved(to) }
    }

    /// Runs the search to its end. Returns the states of the trip in driving order, or `None` if there is no trip.
    pub fn finish(&mut self) -> Option<Vec<State>> {
        while self.next().is_some() {}
        let known = |state: State| (state != State::START).then_some(state);
        let back = std::iter::successors(known(self.current), |state| known(self.came_from[state.index()]));
        self.has_arrived.then(|| back.collect::<Vec<_>>().into_iter().rev().collect())
    }
}

impl<R: Rules> Iterator for Dijkstra<'_, R> {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        match self.untried.next() {
            _ if self.has_arrived => None,
            Some(exit) => Some(self.relax(ExitId(exit))),
            None => self.settle_earliest(),
        }
    }
}
