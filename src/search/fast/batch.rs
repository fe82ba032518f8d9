//! Settling in batches. A large map does not fit in the processor's cache, so the search mostly waits for memory.
//! Arrivals of the same minute do not depend on each other, so their reads can all wait at the same time.

use super::arrival::Arrival;
use super::queue::Queue;
use super::queued::Queued;
use super::states::States;
use crate::reserve::{Exit, Reserve};
use crate::search::state::State;

/// The most arrivals that are settled before their exits are queued.
pub const BATCH: usize = 64;

/// Whether reading ahead for so many items pays. It does for very few once the map is too large for the cache.
#[inline]
fn is_worth_prefetching(reserve: &Reserve, items: usize) -> bool {
    items >= if reserve.junction_count() > 20_000 { 4 } else { 16 }
}

/// Reads ahead what settling these arrivals needs.
#[inline]
pub fn prefetch_junctions(reserve: &Reserve, queued: &Queued, arrivals: &[Arrival]) {
    if is_worth_prefetching(reserve, arrivals.len()) {
        prefetch(
            arrivals.iter().map(|arrival| reserve.exit_range(arrival.at).start ^ queued.touch(arrival.at)),
        );
    }
}

/// The exits that a batch is to queue, each set with the entry of the arrival that it leaves from.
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
        // An empty set is written and then overwritten, which is quicker than a branch that cannot be predicted.
        // The remainder changes nothing, but spares the bounds check.
        self.sets[self.count % BATCH] = (states, previous);
        self.count += usize::from(states.bits != 0);
    }

    /// Moves into the queue those whose road is `admitted`, and drops the rest.
    #[expect(clippy::inline_always, reason = "the wasm build, which is made for size, would call it")]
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

/// The states of sets that are not empty, one by one. `flatten` is slower.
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

/// Reads the words only to bring them into the cache. In so short a loop, dozens of reads wait at once.
#[inline(never)]
fn prefetch(words: impl Iterator<Item = u32>) {
    std::hint::black_box(words.fold(0, |all, word| all ^ word));
}
