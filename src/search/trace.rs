//! A recording of the search, which can be looked at from any step.

use super::dijkstra::{Dijkstra, Event, Rules, UNSEEN};
use super::state::{Edge, State};
use crate::reserve::Reserve;
use std::collections::BTreeMap;

const NEVER: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    Unseen,
    Queued,
    Settled,
}

/// A time for a state.
#[derive(Clone, Copy)]
pub(crate) struct Candidate {
    pub minutes: u64,
    pub came_from: State,
    step: u32,
}

impl Candidate {
    /// The minutes of the state that made it, and the arc that it adds to them.
    pub fn sum(self, reserve: &Reserve, state: State) -> (u64, Edge) {
        let edge = self.came_from.edge_by(reserve, state.exit());
        (self.minutes - edge.minutes, edge)
    }
}

pub(crate) struct Trace {
    events: Vec<Event>,
    /// For each state, the steps at which things happened to it. That makes any step a look-up.
    queued_at: Vec<u32>,
    settled_at: Vec<u32>,
    /// For each state, the last offer that it took.
    candidates: Vec<Candidate>,
    /// The earlier ones, by their state and the step that improved on them.
    beaten: BTreeMap<(State, usize), Candidate>,
    trip: Vec<State>,
}

/// Goes on after the first trip is home, until every state that can be reached is settled.
struct Exhaustive;

impl Rules for Exhaustive {
    fn ends_with(&self, _reserve: &Reserve, _state: State) -> bool {
        false
    }

    fn keeps(&mut self, reserve: &Reserve, state: State) -> bool {
        !state.is_home(reserve)
    }
}

impl Trace {
    pub fn new(reserve: &Reserve) -> Self {
        Self::of(&mut Dijkstra::new(reserve, ()))
    }

    /// Its last step holds the minutes of every state that can be reached.
    pub fn exhaustive(reserve: &Reserve) -> Self {
        Self::of(&mut Dijkstra::new(reserve, Exhaustive))
    }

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

    /// Any step past the last is the last.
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

    /// When the search ends.
    pub fn minutes(&self, state: State) -> u64 {
        self.candidates[state.index()].minutes
    }

    /// The one that the state has after this step.
    pub fn candidate(&self, state: State, step: usize) -> Candidate {
        let mut beaten_later = self.beaten.range((state, step.saturating_add(1))..=(state, usize::MAX));
        beaten_later.next().map_or(self.candidates[state.index()], |(_, &candidate)| candidate)
    }

    /// The one that the state loses at this very step.
    pub fn beaten(&self, state: State, step: usize) -> Option<Candidate> {
        self.beaten.get(&(state, step)).copied()
    }

    /// The end of the trip, as far as it has been traced back by this step.
    pub fn traced(&self, step: usize) -> &[State] {
        let steps_to_go = self.last_step().saturating_sub(step.saturating_add(1));
        &self.trip[steps_to_go.min(self.trip.len())..]
    }

    /// The states settled by this step, in that order.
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

    /// The states that are queued or settled after one step, up to a later one.
    pub fn changed(&self, after: usize, step: usize) -> impl Iterator<Item = State> {
        self.events.iter().take(step.saturating_add(1)).skip(after.saturating_add(1)).filter_map(|event| {
            match event {
                Event::Queued(state) | Event::Settled(state) => Some(*state),
                _ => None,
            }
        })
    }

    /// The state being worked on at this step.
    pub fn current(&self, step: usize) -> Option<State> {
        match self.event(step) {
            Event::TracedBack(state) => Some(state),
            _ => self.settled(step).next_back(),
        }
    }

    /// The states waiting after this step, in the order that they will come out.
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

    pub fn box_first_reached(&self, reserve: &Reserve) -> Option<usize> {
        let arrivals = reserve.exits_of(reserve.bird_box()).map(|(_, exit)| State::new(exit.twin, false));
        arrivals
            .map(|arrival| self.settled_at[arrival.index()])
            .filter(|&step| step != NEVER)
            .min()
            .map(|step| step as usize)
    }
}
