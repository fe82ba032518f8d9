//! A recording of the search, which can be looked at from any step.

use super::dijkstra::Search;
use super::rules::Observer;
use super::state::{State, States};
use crate::reserve::{JunctionId, Reserve};

const NEVER: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Event {
    Began,
    Settled(State),
    Queued(State),
    Refused(State),
    AlreadyQueued(State),
    Ended,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    Unseen,
    Queued,
    Settled,
}

pub(crate) struct Trace {
    events: Vec<Event>,
    /// For each state, the steps at which things happened to it. That makes any step a look-up.
    queued_at: Vec<u32>,
    settled_at: Vec<u32>,
    minutes: Vec<u64>,
}

struct Recorder<'a> {
    reserve: &'a Reserve,
    trace: &'a mut Trace,
    now: u64,
    junction: JunctionId,
}

impl Observer for Recorder<'_> {
    fn settled(&mut self, arrival: State, minutes: u64) {
        (self.now, self.junction) = (minutes, self.reserve.exit(arrival.exit()).to);
        self.trace.settled_at[arrival.index()] = self.trace.events.len() as u32;
        self.trace.events.push(Event::Settled(arrival));
    }

    fn tried(&mut self, allowed: States, new: States) {
        for slot in 0..self.reserve.exits_of(self.junction).len() as u32 {
            let next = allowed.first.along(slot);
            let event = if new.has(slot) {
                self.trace.queued_at[next.index()] = self.trace.events.len() as u32;
                self.trace.minutes[next.index()] =
                    self.now + u64::from(self.reserve.exit(next.exit()).minutes);
                Event::Queued(next)
            } else if allowed.has(slot) {
                Event::AlreadyQueued(next)
            } else {
                Event::Refused(next)
            };
            self.trace.events.push(event);
        }
    }
}

impl Trace {
    pub fn new(reserve: &Reserve) -> Self {
        let count = State::count(reserve);
        let mut trace = Self {
            events: vec![Event::Began],
            queued_at: vec![NEVER; count],
            settled_at: vec![NEVER; count],
            minutes: vec![0; count],
        };
        Search::default().run(
            reserve,
            State::START,
            &mut reserve.limits(),
            &mut Recorder { reserve, trace: &mut trace, now: 0, junction: JunctionId::BIOSTATION },
        );
        trace.events.push(Event::Ended);
        trace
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

    pub fn minutes(&self, state: State) -> u64 {
        self.minutes[state.index()]
    }

    /// The arrival being worked on at this step.
    pub fn current(&self, step: usize) -> Option<State> {
        self.events[..=step.min(self.last_step())].iter().rev().find_map(|event| match event {
            Event::Settled(arrival) => Some(*arrival),
            _ => None,
        })
    }

    /// The states waiting after this step, in the order that they will come out.
    pub fn queue(&self, step: usize) -> Vec<State> {
        let mut waiting: Vec<State> = (0..self.minutes.len())
            .map(State::at)
            .filter(|&state| self.status(state, step) == Status::Queued)
            .collect();
        waiting.sort_unstable_by_key(|state| {
            (self.minutes(*state), self.settled_at[state.index()], self.queued_at[state.index()])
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
