//! Dijkstra's algorithm over states. The answer, the trace, the hints and the wrong methods all come from here.

use super::queue::Queue;
use super::{State, Trip};
use crate::reserve::{JunctionId, Limits, Reserve};

/// How the tractor is driven. The right rules are plain [`Limits`]; the wrong methods bend them.
pub(crate) trait Rules {
    fn limits_at(&self, junction: JunctionId) -> Limits;

    /// Whether to drive on from this arrival.
    fn keeps(&mut self, _arrival: State) -> bool {
        true
    }
}

impl Rules for Limits {
    #[inline]
    fn limits_at(&self, junction: JunctionId) -> Limits {
        self.at(junction)
    }
}

/// Watches a search. Watching with `()` costs nothing.
pub(crate) trait Observer {
    fn settled(&mut self, _arrival: State, _minutes: u64) {}
    fn tried(&mut self, _next: State, _allowed: bool, _new: bool) {}
}

impl Observer for () {}

/// The search's buffers, for solving many reserves without allocating each time.
///
/// ```
/// let mut search = biotrip::Search::default();
/// let mut reserve = biotrip::read("2 2 90 90  1 2 10 0  1 1 15 180")?.reserve;
/// assert!(search.best_trip(&reserve).is_none());
/// reserve.set_limits(biotrip::Limits { left: 180, right: 90 })?;
/// assert!(search.best_trip(&reserve).is_some());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Default)]
pub struct Search {
    queue: Queue,
    batch: Vec<State>,
    queued: Vec<bool>,
    /// Meaningful only for queued states.
    came_from: Vec<State>,
}

impl Search {
    /// The same as [`best_trip`](crate::best_trip).
    pub fn best_trip(&mut self, reserve: &Reserve) -> Option<Trip> {
        self.with_limits(reserve, reserve.limits())
    }

    pub(crate) fn with_limits(&mut self, reserve: &Reserve, limits: Limits) -> Option<Trip> {
        self.onward(reserve, State::START, limits)
    }

    /// The quickest way to finish a trip that has come as far as `start`.
    pub(crate) fn onward(&mut self, reserve: &Reserve, start: State, mut limits: Limits) -> Option<Trip> {
        self.run(reserve, start, &mut limits, &mut ())
    }

    pub(crate) fn run(
        &mut self,
        reserve: &Reserve,
        start: State,
        rules: &mut impl Rules,
        observer: &mut impl Observer,
    ) -> Option<Trip> {
        if reserve.bird_box() == JunctionId::BIOSTATION {
            return Some(Trip::default());
        }
        self.queue.clear();
        self.queued.clear();
        self.queued.resize(State::count(reserve), false);
        self.came_from.resize(State::count(reserve), State::START);
        if start == State::START {
            for (id, exit) in reserve.exits_of(JunctionId::BIOSTATION) {
                observer.tried(State::new(id, false), true, true);
                self.enqueue(start, State::new(id, false), exit.minutes);
            }
        } else {
            self.enqueue(State::START, start, 0);
        }

        while let Some(minutes) = self.queue.pop_earliest(&mut self.batch) {
            for index in 0..self.batch.len() {
                let arrival = self.batch[index];
                observer.settled(arrival, minutes);
                if arrival.is_home(reserve) {
                    return Some(Trip::new(reserve, &self.path_to(arrival), minutes, rules));
                }
                if !rules.keeps(arrival) {
                    continue;
                }
                let road = reserve.exit(arrival.exit());
                let (limits, homeward) = (rules.limits_at(road.to), arrival.leaves_homeward(reserve));
                for (id, exit) in reserve.exits_of(road.to) {
                    let next = State::new(id, homeward);
                    // A state's minutes lie on its own road, so the first offer is the best: no relaxing.
                    let (allowed, new) =
                        (limits.allows(road.heading, exit.angle), !self.queued[next.index()]);
                    observer.tried(next, allowed, new);
                    if allowed & new {
                        self.enqueue(arrival, next, exit.minutes);
                    }
                }
            }
        }
        None
    }

    #[inline]
    fn enqueue(&mut self, from: State, state: State, minutes: u32) {
        self.queued[state.index()] = true;
        self.came_from[state.index()] = from;
        self.queue.push(minutes, state);
    }

    /// Whether the last search got to this state.
    pub(crate) fn reached(&self, state: State) -> bool {
        self.queued[state.index()]
    }

    /// The states that the last search drove through to get to `last`.
    fn path_to(&self, last: State) -> Vec<State> {
        let earlier =
            |state: &State| Some(self.came_from[state.index()]).filter(|&from| from != State::START);
        let mut path: Vec<State> = std::iter::successors(Some(last), earlier).collect();
        path.reverse();
        path
    }
}
