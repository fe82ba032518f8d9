//! A recording of the search, which can be looked at from any step.

use super::dijkstra::Search;
use super::rules::{Observer, Rules};
use super::state::{State, States};
use crate::reserve::{JunctionId, Limits, Reserve};

const NEVER: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Event {
    Began,
    Settled(State),
    Queued(State),
    Refused(State),
    AlreadyQueued(State),
    /// Once home, the trip is read off backwards, by the arc that each state came by.
    TracedBack(State),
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
    came_from: Vec<State>,
    trip: Vec<State>,
}

struct Recorder<'a> {
    reserve: &'a Reserve,
    trace: &'a mut Trace,
    now: u64,
    arrival: State,
    junction: JunctionId,
}

impl Observer for Recorder<'_> {
    fn settled(&mut self, arrival: State, minutes: u64) {
        (self.now, self.junction) = (minutes, self.reserve.exit(arrival.exit()).to);
        self.arrival = arrival;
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
                self.trace.came_from[next.index()] = self.arrival;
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

/// Goes on after the first trip is home, until every state that can be reached is settled.
struct Exhaustive<'a>(&'a Reserve);

impl Rules for Exhaustive<'_> {
    fn limits_at(&self, _junction: JunctionId) -> Limits {
        self.0.limits()
    }

    fn ends_with(&self, _arrival: State, _at: JunctionId) -> bool {
        false
    }

    fn keeps(&mut self, arrival: State) -> bool {
        !arrival.is_home(self.0)
    }
}

impl Trace {
    pub fn new(reserve: &Reserve) -> Self {
        Self::with_rules(reserve, &mut reserve.limits())
    }

    /// Its last step holds the minutes of every state that can be reached.
    pub fn exhaustive(reserve: &Reserve) -> Self {
        Self::with_rules(reserve, &mut Exhaustive(reserve))
    }

    pub(super) fn with_rules(reserve: &Reserve, rules: &mut impl Rules) -> Self {
        let count = State::count(reserve);
        let mut trace = Self {
            events: vec![Event::Began],
            queued_at: vec![NEVER; count],
            settled_at: vec![NEVER; count],
            minutes: vec![0; count],
            came_from: vec![State::START; count],
            trip: Vec::new(),
        };
        let mut recorder = Recorder {
            reserve,
            trace: &mut trace,
            now: 0,
            arrival: State::START,
            junction: JunctionId::BIOSTATION,
        };
        let trip = Search::default().run(reserve, State::START, rules, &mut recorder);
        trace.trip = trip.iter().flat_map(|trip| &trip.legs).map(|leg| leg.state).collect();
        trace.events.extend(trace.trip.iter().rev().copied().map(Event::TracedBack).chain([Event::Ended]));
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

    /// The state from which this one was queued.
    pub fn came_from(&self, state: State) -> State {
        self.came_from[state.index()]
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
