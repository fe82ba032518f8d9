//! Helpers for settling states in batches.
//!
//! A large map does not fit in the processor's cache, so the search spends most of its time waiting for memory.
//! Arrivals with the same time do not depend on each other, so the processor can fetch their data in parallel.

use super::arrival::Arrival;
use super::queue::Queue;
use super::queued::Queued;
use super::states::States;
use crate::reserve::{Exit, Reserve};
use crate::search::state::State;

/// The most arrivals that are settled before their exits are queued.
pub const BATCH: usize = 64;

/// Roughly the most junctions that a map can have and still fit in the processor's cache.
const MAX_JUNCTIONS_IN_CACHE: usize = 20_000;
/// The smallest batch that is prefetched when the map does not fit in the cache, so most reads are slow.
const LEAST_PREFETCH_ON_LARGE_MAP: usize = 4;
/// The smallest batch that is prefetched when the map fits in the cache, so prefetching saves less.
const LEAST_PREFETCH_ON_SMALL_MAP: usize = 16;

/// Returns whether prefetching is likely to save time for a batch of this size.
#[inline]
fn is_worth_prefetching(reserve: &Reserve, items: usize) -> bool {
    items
        >= if reserve.junction_count() > MAX_JUNCTIONS_IN_CACHE {
            LEAST_PREFETCH_ON_LARGE_MAP
        } else {
            LEAST_PREFETCH_ON_SMALL_MAP
        }
}

/// Loads into the cache the data needed to settle these arrivals.
#[inline]
pub fn prefetch_junctions(reserve: &Reserve, queued: &Queued, arrivals: &[Arrival]) {
    if is_worth_prefetching(reserve, arrivals.len()) {
        prefetch(
            arrivals.iter().map(|arrival| reserve.exit_range(arrival.at).start ^ queued.touch(arrival.at)),
        );
    }
}

/// The states that a batch will queue. Each set is stored with the index of the settled state that it follows.
pub struct Departures {
    sets: [(States, u32); BATCH],
    count: usize,
}

impl Default for Departures {
    fn default() -> Self {
        Self { sets: [Default::default(); BATCH], count: 0 }
    }
}

impl Departures {
    #[inline]
    pub fn add(&mut self, states: States, previous: u32) {
        // An empty set is written and later overwritten, which is quicker than an unpredictable branch. `% BATCH` never
        // changes the index, but lets the compiler remove the bounds check.
        self.sets[self.count % BATCH] = (states, previous);
        self.count += usize::from(states.bits != 0);
    }

    /// Queues the states whose road `admitted` accepts, and discards the others. Leaves `self` empty.
    #[expect(clippy::inline_always, reason = "the wasm build optimises for size and would not inline it")]
    #[inline(always)]
    pub fn enqueue(
        &mut self,
        queue: &mut Queue<Arrival>,
        reserve: &Reserve,
        admitted: impl Fn(&Exit) -> bool,
    ) {
        let sets = &self.sets[..std::mem::take(&mut self.count)];
        if is_worth_prefetching(reserve, sets.len()) {
            prefetch(sets.iter().map(|&(States { first, bits }, _)| {
                let read = |slot: u32| reserve.exit(first.along(slot).exit()).minutes;
                read(bits.trailing_zeros()) ^ read(bits.ilog2())
            }));
        }
        queue.extend(each_state(sets).filter_map(|(state, previous)| {
            let road = reserve.exit(state.exit());
            admitted(road).then(|| (road.minutes, Arrival::new(state, road, previous)))
        }));
    }
}

/// Iterates over the states of all the sets, none of which may be empty. This is faster than `flatten`.
#[inline]
fn each_state(sets: &[(States, u32)]) -> impl Iterator<Item = (State, u32)> {
    let (mut rest, mut current) = (sets.iter(), (States::default(), 0));
    std::iter::from_fn(move || {
        if current.0.bits == 0 {
            current = *rest.next()?;
        }
        Some((current.0.pop(), current.1))
    })
}

/// Reads the values only to load them into the cache. The loop is so short that dozens of reads run in parallel.
#[inline(never)]
fn prefetch(words: impl Iterator<Item = u32>) {
    std::hint::black_box(words.fold(0, |all, word| all ^ word));
}
