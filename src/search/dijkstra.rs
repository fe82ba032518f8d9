//! Dijkstra's algorithm over states. The answer, the trace, the hints and the wrong methods all come from here.

use super::frontier::{Arrival, BATCH, Departures, Queue, Queued, Settled, prefetch_junctions};
use super::rules::{Observer, Rules};
use super::state::{State, States};
use super::trip::Trip;
use crate::reserve::{JunctionId, Limits, Reserve};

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
    queue: Queue<Arrival>,
    queued: Queued,
    settled: Settled,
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
        self.begin(reserve, start, observer);
        // The loop is compiled twice, so that a map without signs pays nothing for them.
        if reserve.has_signs() {
            self.settle::<true>(reserve, rules, observer)
        } else {
            self.settle::<false>(reserve, rules, observer)
        }
    }

    fn settle<const HAS_SIGNS: bool>(
        &mut self,
        reserve: &Reserve,
        rules: &mut impl Rules,
        observer: &mut impl Observer,
    ) -> Option<Trip> {
        let Self { queue, queued, settled } = self;
        let mut departures = Departures::default();
        while let Some((minutes, earliest)) = queue.pop_earliest(BATCH) {
            prefetch_junctions(reserve, queued, earliest);
            for (arrival, entry) in settled.add(earliest) {
                observer.settled(arrival.state, minutes);
                if rules.ends_with(arrival.state, arrival.at) {
                    return Some(Trip::new(reserve, &settled.path_to(entry), minutes, rules));
                }
                if rules.keeps(arrival.state) {
                    let allowed = arrival.allowed_exits::<HAS_SIGNS>(reserve, rules);
                    // Every arc into a state costs the same, its own road's minutes, so the first offer is the
                    // best and a queued state is never improved.
                    let new = queued.add(arrival.at, allowed);
                    observer.tried(allowed, new);
                    departures.add(new, entry);
                }
            }
            departures.enqueue(queue, reserve, |road| rules.admits(road, minutes));
        }
        None
    }

    /// Empties the buffers, and queues either the roads from the biostation or the one state to go on from.
    fn begin(&mut self, reserve: &Reserve, start: State, observer: &mut impl Observer) {
        self.queue.clear();
        self.settled.clear();
        self.queued.clear(reserve);
        let mut enqueue = |state: State, minutes: u32| {
            self.queued.insert(reserve, state);
            self.queue.push(minutes, Arrival::new(state, reserve.exit(state.exit()), Settled::NOTHING));
        };
        if start == State::START {
            let open = States::from_biostation(reserve);
            observer.tried(open, open);
            for first in State::START.onward(reserve) {
                enqueue(first, reserve.exit(first.exit()).minutes);
            }
        } else {
            enqueue(start, 0);
        }
    }

    /// Whether the last search got to this state.
    pub(crate) fn reached(&self, reserve: &Reserve, state: State) -> bool {
        self.queued.contains(reserve, state)
    }
}
