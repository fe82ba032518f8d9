//! The loop that settles states.

use super::arrival::Arrival;
use super::batch::{BATCH, Departures, prefetch_junctions};
use super::queue::Queue;
use super::queued::Queued;
use super::settled::Settled;
use crate::reserve::{Exit, Limits, Reserve};
use crate::search::state::State;
use crate::search::trip::Trip;

/// What a search is for. `()` is the best trip.
pub(in crate::search) trait Visitor {
    /// Is told of each arrival as it is settled, and says whether the search is then over.
    #[inline]
    fn ends_with(&mut self, _arrival: State, is_home: bool, _minutes: u64) -> bool {
        is_home
    }

    /// Whether a road that is entered after so many minutes could still be part of a good enough trip.
    #[inline]
    fn admits(&self, _road: &Exit, _minutes: u64) -> bool {
        true
    }
}

impl Visitor for () {}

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
    pub(super) queue: Queue<Arrival>,
    pub(super) settled: Settled,
    queued: Queued,
    /// For each state. Where turns take time, it stands in for `queued`.
    pub(super) is_settled: Vec<bool>,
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
    pub(crate) fn onward(&mut self, reserve: &Reserve, start: State, limits: Limits) -> Option<Trip> {
        self.run(reserve, start, limits, &mut ())
    }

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
        // The loop is compiled twice, so that a map without signs pays nothing for them.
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

    /// Empties the buffers, and queues either the roads from the biostation or the one state to go on from.
    fn begin(&mut self, reserve: &Reserve, start: State) {
        self.queue.clear();
        self.settled.clear();
        self.queued.clear(reserve);
        let mut enqueue = |state: State, minutes: u32| {
            self.queued.insert(reserve, state);
            self.queue.push(minutes, Arrival::new(state, reserve.exit(state.exit()), Settled::NOTHING));
        };
        if start == State::START {
            start.edges(reserve).for_each(|edge| enqueue(edge.to, edge.minutes as u32));
        } else {
            enqueue(start, 0);
        }
    }

    /// Whether the last search, which found no trip, got to this state.
    pub(crate) fn reached(&self, reserve: &Reserve, state: State) -> bool {
        if reserve.turn_times().is_given() {
            self.is_settled[state.index()]
        } else {
            self.queued.contains(reserve, state)
        }
    }
}
