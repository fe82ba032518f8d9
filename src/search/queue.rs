//! The priority queue: a ring of buckets for the next hour, and a heap for anything later.

use super::State;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

const RING: usize = 64;

/// Hands out all the states of one minute together, earliest minute first.
pub(super) struct Queue {
    now: u64,
    /// The states due at minute `m` wait in bucket `m % RING`.
    buckets: [Vec<State>; RING],
    /// Bit `i` is set when states are due `i` minutes from now, so empty minutes cost nothing.
    due: u64,
    later: BinaryHeap<Reverse<(u64, State)>>,
}

impl Default for Queue {
    fn default() -> Self {
        Self { now: 0, buckets: [const { Vec::new() }; RING], due: 0, later: BinaryHeap::new() }
    }
}

impl Queue {
    pub fn clear(&mut self) {
        self.buckets.iter_mut().for_each(Vec::clear);
        self.later.clear();
        (self.now, self.due) = (0, 0);
    }

    /// Queues a state for `minutes` after the minute last handed out.
    #[inline]
    pub fn push(&mut self, minutes: u32, state: State) {
        let time = self.now + u64::from(minutes);
        if (minutes as usize) < RING {
            self.buckets[time as usize % RING].push(state);
            self.due |= 1 << minutes;
        } else {
            self.later.push(Reverse((time, state)));
        }
    }

    /// Fills `batch` with the earliest states and returns their minute.
    pub fn pop_earliest(&mut self, batch: &mut Vec<State>) -> Option<u64> {
        let in_ring = (self.due != 0).then(|| self.now + u64::from(self.due.trailing_zeros()));
        let time = in_ring.into_iter().chain(self.later.peek().map(|first| first.0.0)).min()?;
        self.due = self.due.unbounded_shr((time - self.now) as u32) & !1;
        self.now = time;
        batch.clear();
        std::mem::swap(batch, &mut self.buckets[time as usize % RING]);
        while let Some(&Reverse((_, state))) = self.later.peek().filter(|first| first.0.0 == time) {
            batch.push(state);
            self.later.pop();
        }
        Some(time)
    }
}
