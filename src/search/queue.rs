//! The priority queue: a ring of buckets for the next hour, and a heap for anything later.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

const RING: usize = 64;

/// Hands out all the items of one minute together, earliest minute first.
pub(super) struct Queue<T> {
    now: u64,
    /// The items due at minute `m` wait in bucket `m % RING`.
    buckets: [Vec<T>; RING],
    /// Bit `i` is set when items are due `i` minutes from now, so empty minutes cost nothing.
    due: u64,
    later: BinaryHeap<Reverse<(u64, T)>>,
}

impl<T: Ord> Default for Queue<T> {
    fn default() -> Self {
        Self { now: 0, buckets: [const { Vec::new() }; RING], due: 0, later: BinaryHeap::new() }
    }
}

impl<T: Copy + Ord> Queue<T> {
    pub fn clear(&mut self) {
        self.buckets.iter_mut().for_each(Vec::clear);
        self.later.clear();
        (self.now, self.due) = (0, 0);
    }

    /// Queues an item for `minutes` after the minute last handed out.
    #[inline]
    pub fn push(&mut self, minutes: u32, item: T) {
        let time = self.now + u64::from(minutes);
        if (minutes as usize) < RING {
            self.buckets[time as usize % RING].push(item);
            self.due |= 1 << minutes;
        } else {
            self.push_later((time, item));
        }
    }

    /// Out of line, so that `push` stays small enough to be inlined.
    #[cold]
    #[inline(never)]
    fn push_later(&mut self, entry: (u64, T)) {
        self.later.push(Reverse(entry));
    }

    /// Fills `batch` with the earliest items and returns their minute.
    #[expect(clippy::inline_always, reason = "the wasm build, which is made for size, would call it")]
    #[inline(always)]
    pub fn pop_earliest(&mut self, batch: &mut Vec<T>) -> Option<u64> {
        let in_ring = (self.due != 0).then(|| self.now + u64::from(self.due.trailing_zeros()));
        let time = in_ring.into_iter().chain(self.later.peek().map(|first| first.0.0)).min()?;
        self.due = self.due.unbounded_shr((time - self.now) as u32) & !1;
        self.now = time;
        batch.clear();
        std::mem::swap(batch, &mut self.buckets[time as usize % RING]);
        while let Some(&Reverse((_, item))) = self.later.peek().filter(|first| first.0.0 == time) {
            batch.push(item);
            self.later.pop();
        }
        Some(time)
    }
}
