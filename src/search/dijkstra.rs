//! Dijkstra's algorithm on the state graph, as in a textbook: a binary heap, and relaxation. O(arcs × log states).
//!
//! It is an iterator of steps, so it can stop after any. Whatever is shown step by step comes from here.

use super::state::{Edge, State};
use crate::reserve::{ExitId, Reserve};
use serde::Serialize;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

/// What the page shows beside the steps. Where turns take no time, it leaves out the relaxation that never happens.
pub(crate) fn pseudocode(reserve: &Reserve) -> Vec<CodeRow> {
    const FIRST_TIME_IS_BEST: &str =
        "A shortcut, as turns take no time here: this offer starts no earlier, and adds the same road.";
    const RELAXATION: &str = "This is relaxation. A later start can win by a quicker turn.";
    let row = |line, depth, text| CodeRow { line, depth, text, remark: None };
    let mut rows = vec![
        row(Some(Line::Start), 0, "queue each road from junction 1"),
        row(None, 0, "while the queue is not empty:"),
        row(Some(Line::Take), 1, "settle the earliest state"),
        row(Some(Line::Home), 1, "if home after the box: done"),
        row(Some(Line::Cross), 1, "if at the box: change to sheet 2"),
        row(None, 1, "for each road onward:"),
        row(Some(Line::Refuse), 2, "if too sharp: refuse it"),
    ];
    if reserve.turn_times().is_given() {
        rows.extend([
            row(None, 2, "offer = now + turn + road"),
            row(Some(Line::Queue), 2, "if unseen: queue it"),
            CodeRow {
                remark: Some(RELAXATION),
                ..row(Some(Line::Improve), 2, "if offer < its time: improve it")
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
    rows.push(row(Some(Line::Impossible), 0, "never got home: impossible"));
    rows
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct CodeRow {
    /// `None` if no step stops at it.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "CodeLine | undefined"))]
    line: Option<Line>,
    depth: u8,
    text: &'static str,
    remark: Option<&'static str>,
}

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Event {
    Began,
    Settled(State),
    Queued(State),
    /// A queued state gets an earlier time, which only happens where turns take time.
    Improved(State),
    Refused(State),
    AlreadyQueued(State),
    /// Once home, the trip is read off backwards, by the arc that each state came by.
    TracedBack(State),
    Ended,
}

impl Event {
    /// The state that an exit was tried for.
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

/// The minutes of a state that has had no offer.
pub(super) const UNSEEN: u64 = u64::MAX;

/// How the tractor is driven. `()` has the right rules; the wrong methods bend them.
pub(super) trait Rules {
    /// The arc by this exit, unless it is refused.
    fn edge(&self, reserve: &Reserve, from: State, exit: ExitId) -> Option<Edge> {
        from.may_take(reserve, exit).then(|| from.edge_by(reserve, exit))
    }

    /// Whether an offer for a state replaces the minutes that it has.
    fn accepts(&self, candidate: u64, known: u64) -> bool {
        candidate < known
    }

    /// Whether the search is over once it settles this state.
    fn ends_with(&self, reserve: &Reserve, state: State) -> bool {
        state.is_home(reserve)
    }

    /// Whether to drive on from a state that has just been settled.
    fn keeps(&mut self, _reserve: &Reserve, _state: State) -> bool {
        true
    }
}

impl Rules for () {}

pub(super) struct Dijkstra<'a, R> {
    reserve: &'a Reserve,
    pub rules: R,
    /// For each state, the best offer so far, and the state that made it.
    pub minutes: Vec<u64>,
    pub came_from: Vec<State>,
    /// By minutes and then by the number of the offer, so that ties go to the state queued first.
    queue: BinaryHeap<Reverse<(u64, u32, State)>>,
    candidates: u32,
    /// The state settled last, its minutes, and its junction's exits that are still to be tried.
    current: State,
    now: u64,
    untried: Range<u32>,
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
            candidates: 0,
            current: State::START,
            now: 0,
            untried: reserve.exit_range(reserve.biostation()),
            has_arrived: reserve.bird_box() == reserve.biostation(),
        }
    }

    fn settle_earliest(&mut self) -> Option<Event> {
        // A state that was improved is still in the heap with its old minutes too.
        let Reverse((minutes, _, state)) = std::iter::from_fn(|| self.queue.pop())
            .find(|&Reverse((minutes, _, state))| minutes == self.minutes[state.index()])?;
        (self.current, self.now) = (state, minutes);
        self.has_arrived = self.rules.ends_with(self.reserve, state);
        if !self.has_arrived && self.rules.keeps(self.reserve, state) {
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
        self.candidates += 1;
        self.queue.push(Reverse((candidate, self.candidates, to)));
        if known == UNSEEN { Event::Queued(to) } else { Event::Improved(to) }
    }

    /// Takes the remaining steps. Gives the states of the trip, if there is one.
    pub fn finish(&mut self) -> Option<Vec<State>> {
        self.by_ref().for_each(drop);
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
