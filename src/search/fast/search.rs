//! The fast search's main loop.

use super::arrival::Arrival;
use super::batch::{BATCH, Departures, prefetch_junctions};
use super::queue::Queue;
use super::queued::Queued;
use super::settled::Settled;
use crate::reserve::{Exit, Limits, Reserve};
use crate::search::state::State;
use crate::search::trip::Trip;

/// Hooks that let a caller watch the search, stop it early or skip roads. `()` searches for the best trip.
pub(in crate::search) trait Visitor {
    /// Receives each state as it is settled, and returns whether the search should stop there.
    #[inline]
    fn ends_with(&mut self, _arrival: State, is_home: bool, _minutes: u64) -> bool {
        is_home
    }

    /// Returns whether to queue `road`, which the tractor would enter at time `minutes`.
    #[inline]
    fn admits(&self, _road: &Exit, _minutes: u64) -> bool {
        true
    }
}

impl Visitor for () {}

/// A search whose buffers can be reused, to solve many maps without allocating each time.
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
    pub(super) queue: Queue<Arrival>,
    pub(super) settled: Settled,
    queued: Queued,
    /// Whether each state is settled. This is used instead of `queued` when turns take time.
    pub(super) is_settled: Vec<bool>,
}

impl Search {
    /// Returns the same result as [`best_trip`](crate::best_trip), reusing this search's buffers.
    pub fn best_trip(&mut self, reserve: &Reserve) -> Option<Trip> {
        self.with_limits(reserve, reserve.limits())
    }

    /// Returns the best trip with `limits` in place of the map's own limits.
    pub(crate) fn with_limits(&mut self, reserve: &Reserve, limits: Limits) -> Option<Trip> {
        self.onward(reserve, State::START, limits)
    }

    /// Returns the quickest way to finish a trip from the state `start`.
    pub(crate) fn onward(&mut self, reserve: &Reserve, start: State, limits: Limits) -> Option<Trip> {
        self.run(reserve, start, limits, &mut ())
    }

    /// Searches from `start` until `visitor` stops the search, and returns the drive to the state where it stopped.
    /// Unless `start` is [`State::START`], its road is the first leg, but that road's time is not in the total.
    pub(in crate::search) fn run(
        &mut self,
        reserve: &Reserve,
        start: State,
        limits: Limits,
        visitor: &mut impl Visitor,
    ) -> Option<Trip> {
        if reserve.bird_box() == reserve.biostation() {
            return Some(Trip::default());
        }
        self.begin(reserve, start);
        if reserve.turn_times().is_given() {
            return self.settle_timed(reserve, limits, visitor);
        }
        // The loop is compiled twice, so that a map without signs does not spend time checking for them.
        if reserve.has_signs() {
            self.settle::<true>(reserve, limits, visitor)
        } else {
            self.settle::<false>(reserve, limits, visitor)
        }
    }

    fn settle<const HAS_SIGNS: bool>(
        &mut self,
        reserve: &Reserve,
        limits: Limits,
        visitor: &mut impl Visitor,
    ) -> Option<Trip> {
        let Self { queue, queued, settled, .. } = self;
        let mut departures = Departures::default();
        while let Some((minutes, earliest)) = queue.pop_earliest(BATCH) {
            prefetch_junctions(reserve, queued, earliest);
            for (arrival, entry) in settled.add(earliest) {
                if visitor.ends_with(arrival.state, arrival.is_home(reserve), minutes) {
                    return Some(Trip { minutes, ..Trip::along(reserve, &settled.path_to(entry), limits) });
                }
                let allowed = arrival.allowed_exits::<HAS_SIGNS>(reserve, limits);
                departures.add(queued.add(arrival.at, allowed), entry);
            }
            departures.enqueue(queue, reserve, |road| visitor.admits(road, minutes));
        }
        None
    }

    /// Clears the buffers and queues `start`. For [`State::START`], it queues the roads from the biostation instead.
    fn begin(&mut self, reserve: &Reserve, start: State) {
        self.queue.clear();
        self.settled.clear();
        self.queued.clear(reserve);
        let mut enqueue = |state: State, minutes: u32| {
            self.queued.insert(reserve, state);
            self.queue.push(minutes, Arrival::new(state, reserve.exit(state.exit()), Settled::NO_PREVIOUS));
        };
        if start == State::START {
            start.edges(reserve).for_each(|edge| enqueue(edge.to, edge.minutes as u32));
        } else {
            enqueue(start, 0);
        }
    }

    /// Returns whether the last search reached `state`. This is meaningful only if that search found no trip.
    pub(crate) fn reached(&self, reserve: &Reserve, state: State) -> bool {
        if reserve.turn_times().is_given() {
            self.is_settled[state.index()]
        } else {
            self.queued.contains(reserve, state)
        }
    }
}
