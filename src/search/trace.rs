//! A recording of the plain search, from which the page can show the search as it was at any step.

use super::dijkstra::{Dijkstra, Event, Rules, UNSEEN};
use super::state::{Edge, State};
use crate::reserve::Reserve;
use std::collections::BTreeMap;

/// The step number of something that never happened.
const NEVER: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    Unseen,
    Queued,
    Settled,
}

/// A time that the search found for a state, and the previous state on that path.
#[derive(Clone, Copy)]
pub(crate) struct Candidate {
    pub minutes: u64,
    pub came_from: State,
    /// The step that found this time.
    step: u32,
}

impl Candidate {
    /// Splits this time for `state` into its two parts: the time of the previous state, and the edge from there.
    pub fn parts(self, reserve: &Reserve, state: State) -> (u64, Edge) {
        let edge = self.came_from.edge_by(reserve, state.exit());
        (self.minutes - edge.minutes, edge)
    }
}

/// Every step of one finished search.
pub(crate) struct Trace {
    events: Vec<Event>,
    /// The step at which each state was first queued. With `settled_at`, this gives a state's status at any step
    /// without replaying the search.
    queued_at: Vec<u32>,
    /// The step at which each state was settled.
    settled_at: Vec<u32>,
    /// The final best time of each state.
    candidates: Vec<Candidate>,
    /// The times that were later improved, keyed by the state and the step that improved them.
    beaten: BTreeMap<(State, usize), Candidate>,
    /// The states of the best trip in driving order. Empty if there is no trip.
    trip: Vec<State>,
}

/// Rules that continue after the best trip is found, until every reachable state is settled.
struct Exhaustive;

impl Rules for Exhaustive {
    fn ends_with(&self, _reserve: &Reserve, _state: State) -> bool {
        false
    }

    fn expands(&mut self, reserve: &Reserve, state: State) -> bool {
        !state.is_home(reserve)
    }
}

impl Trace {
    pub fn new(reserve: &Reserve) -> Self {
        Self::of(&mut Dijkstra::new(reserve, ()))
    }

    /// Records a search that continues until every reachable state has its best time.
    pub fn exhaustive(reserve: &Reserve) -> Self {
        Self::of(&mut Dijkstra::new(reserve, Exhaustive))
    }

    /// Runs `search` to its end and records every step.
    pub(super) fn of(search: &mut Dijkstra<'_, impl Rules>) -> Self {
        let (count, mut events, mut beaten) = (search.minutes.len(), vec![Event::Began], BTreeMap::new());
        let (mut queued_at, mut settled_at) = (vec![NEVER; count], vec![NEVER; count]);
        let mut candidates = vec![Candidate { minutes: UNSEEN, came_from: State::START, step: NEVER }; count];
        while let Some(event) = search.next() {
            let step = events.len() as u32;
            let candidate = |state: State| Candidate {
                minutes: search.minutes[state.index()],
                came_from: search.came_from[state.index()],
                step,
            };
            match event {
                Event::Queued(state) => {
                    (queued_at[state.index()], candidates[state.index()]) = (step, candidate(state));
                }
                Event::Improved(state) => {
                    beaten.insert(
                        (state, events.len()),
                        std::mem::replace(&mut candidates[state.index()], candidate(state)),
                    );
                }
                Event::Settled(state) => settled_at[state.index()] = step,
                _ => {}
            }
            events.push(event);
        }
        let trip = search.finish().unwrap_or_default();
        events.extend(trip.iter().rev().copied().map(Event::TracedBack).chain([Event::Ended]));
        Self { events, queued_at, settled_at, candidates, beaten, trip }
    }

    pub fn last_step(&self) -> usize {
        self.events.len() - 1
    }

    /// Returns the event at `step`, or the last event if `step` is past the end.
    pub fn event(&self, step: usize) -> Event {
        self.events[step.min(self.last_step())]
    }

    pub fn status(&self, state: State, step: usize) -> Status {
        let step = step.min(self.last_step());
        if self.settled_at[state.index()] as usize <= step {
            Status::Settled
        } else if self.queued_at[state.index()] as usize <= step {
            Status::Queued
        } else {
            Status::Unseen
        }
    }

    /// Returns the state's best time at the end of the search.
    pub fn minutes(&self, state: State) -> u64 {
        self.candidates[state.index()].minutes
    }

    /// Returns the state's best time as it is just after `step`.
    pub fn candidate(&self, state: State, step: usize) -> Candidate {
        let mut beaten_later = self.beaten.range((state, step.saturating_add(1))..=(state, usize::MAX));
        beaten_later.next().map_or(self.candidates[state.index()], |(_, &candidate)| candidate)
    }

    /// Returns the state's old best time, if `step` is a step that improves it.
    pub fn beaten(&self, state: State, step: usize) -> Option<Candidate> {
        self.beaten.get(&(state, step)).copied()
    }

    /// Returns the last part of the trip: the states that have been traced back by `step`.
    pub fn traced(&self, step: usize) -> &[State] {
        let steps_to_go = self.last_step().saturating_sub(step.saturating_add(1));
        &self.trip[steps_to_go.min(self.trip.len())..]
    }

    /// Returns the states settled up to and including `step`, in the order that they were settled.
    pub fn settled(&self, step: usize) -> impl DoubleEndedIterator<Item = State> {
        self.events[..=step.min(self.last_step())].iter().filter_map(|event| match event {
            Event::Settled(state) => Some(*state),
            _ => None,
        })
    }

    pub fn settled_count(&self, step: usize) -> usize {
        let step = step.min(self.last_step()) as u32;
        self.settled_at.iter().filter(|&&settled| settled <= step).count()
    }

    /// Returns the states that become queued or settled after step `after`, up to and including `step`.
    pub fn changed(&self, after: usize, step: usize) -> impl Iterator<Item = State> {
        self.events.iter().take(step.saturating_add(1)).skip(after.saturating_add(1)).filter_map(|event| {
            match event {
                Event::Queued(state) | Event::Settled(state) => Some(*state),
                _ => None,
            }
        })
    }

    /// Returns the state that the search is working on at `step`.
    pub fn current(&self, step: usize) -> Option<State> {
        match self.event(step) {
            Event::TracedBack(state) => Some(state),
            _ => self.settled(step).next_back(),
        }
    }

    /// Returns the states in the queue just after `step`, earliest first.
    pub fn queue(&self, step: usize) -> Vec<State> {
        let step = step.min(self.last_step()) as u32;
        let steps = self.queued_at.iter().zip(&self.settled_at).enumerate();
        let waiting = steps.filter(|&(_, (&queued, &settled))| (queued..settled).contains(&step));
        let mut waiting: Vec<State> = waiting.map(|(index, _)| State::at(index)).collect();
        waiting.sort_unstable_by_key(|&state| {
            let Candidate { minutes, step, .. } = self.candidate(state, step as usize);
            (minutes, step)
        });
        waiting
    }

    /// Returns the first step that settles a state at the bird box.
    pub fn box_first_reached(&self, reserve: &Reserve) -> Option<usize> {
        let arrivals = reserve.exits_of(reserve.bird_box()).map(|(_, exit)| State::new(exit.twin, false));
        arrivals
            .map(|arrival| self.settled_at[arrival.index()])
            .filter(|&step| step != NEVER)
            .min()
            .map(|step| step as usize)
    }
}
