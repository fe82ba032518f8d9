//! The fast search's priority queue: a bucket queue, as in Dial's algorithm.
//!
//! Most roads are short, so most items are due within the next 64 minutes. Each of those minutes has a bucket in a ring
//! that is reused cyclically. Items that are due later wait in a [`Calendar`].
#![expect(clippy::inline_always, reason = "the wasm build optimises for size and would not inline them")]

use super::calendar::{Calendar, LAP, LONGEST_EDGE};

/// The number of buckets.
const RING: usize = LAP as usize;

/// A queue that returns the earliest items first. Items with the same time come out in the order they were queued.
pub struct Queue<T> {
    /// The time of the items that are currently being popped.
    now: u64,
    buckets: [Vec<T>; RING],
    /// A bit for each bucket that holds items, so that empty minutes are skipped in one step.
    in_use: u64,
    /// The number of items already popped from the current bucket.
    popped: usize,
    later: Calendar<T>,
}

#[inline]
fn bucket_of(time: u64) -> usize {
    time as usize % RING
}

impl<T> Default for Queue<T> {
    fn default() -> Self {
        let buckets = [const { Vec::new() }; RING];
        Self { now: 0, buckets, in_use: 0, popped: 0, later: Calendar::default() }
    }
}

impl<T: Copy> Queue<T> {
    pub fn clear(&mut self) {
        self.buckets.iter_mut().for_each(Vec::clear);
        self.later.clear();
        (self.now, self.in_use, self.popped) = (0, 0, 0);
    }

    /// Queues an item that is due `minutes` from now. This is the slow path, which `extend` uses only when it must.
    #[inline(never)]
    pub fn push(&mut self, minutes: u32, item: T) {
        assert!(minutes <= LONGEST_EDGE, "the time is too far ahead for the calendar");
        let time = self.now + u64::from(minutes);
        if (minutes as usize) < RING {
            self.push_in_ring(time, item);
        } else {
            self.later.push(time, item);
        }
    }

    /// Queues each `(minutes, item)` pair, with `minutes` counted from now.
    ///
    /// The inner loop (`find`) puts items straight into their buckets. It stops at an item that needs the calendar or a
    /// larger bucket, and the outer loop passes that item to `push`. The call is kept out of the inner loop because a
    /// loop that contains any call runs slower in Chromium.
    #[inline(always)]
    pub fn extend(&mut self, mut items: impl Iterator<Item = (u32, T)>) {
        while let Some((minutes, item)) = items.find(|&(minutes, item)| !self.push_if_room(minutes, item)) {
            self.push(minutes, item);
        }
    }

    /// Queues the item if that needs neither the calendar nor an allocation. Returns whether the item was queued.
    #[inline(always)]
    fn push_if_room(&mut self, minutes: u32, item: T) -> bool {
        let time = self.now + u64::from(minutes);
        let bucket = &self.buckets[bucket_of(time)];
        let has_room = (minutes as usize) < RING && bucket.len() != bucket.capacity();
        if has_room {
            self.push_in_ring(time, item);
        }
        has_room
    }

    #[inline(always)]
    fn push_in_ring(&mut self, time: u64, item: T) {
        self.buckets[bucket_of(time)].push(item);
        self.in_use |= 1 << bucket_of(time);
    }

    /// Removes up to `most` of the items that share the earliest time, and returns that time and those items.
    #[inline(always)]
    pub fn pop_earliest(&mut self, most: usize) -> Option<(u64, &[T])> {
        if self.popped == self.buckets[bucket_of(self.now)].len() {
            self.advance()?;
        }
        let waiting = &self.buckets[bucket_of(self.now)][self.popped..];
        let group = &waiting[..waiting.len().min(most)];
        self.popped += group.len();
        Some((self.now, group))
    }

    /// Advances to the next minute that has items. Returns `None` if the queue is empty.
    #[inline(always)]
    fn advance(&mut self) -> Option<()> {
        self.buckets[bucket_of(self.now)].clear();
        self.in_use &= !(1 << bucket_of(self.now));
        self.popped = 0;
        let from_now = self.in_use.rotate_right(bucket_of(self.now) as u32);
        let in_ring = if from_now == 0 { u64::MAX } else { self.now + u64::from(from_now.trailing_zeros()) };
        self.now = if in_ring < self.later.soonest {
            in_ring
        } else {
            self.later.release(in_ring, &mut self.buckets)?
        };
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use super::Queue;

    #[test]
    fn every_item_is_popped_once_in_order_of_time() {
        let mut queue = Queue::<u32>::default();
        for seed in 0..50 {
            let mut random = fastrand::Rng::with_seed(seed);
            // The previous round leaves items in the queue, so this also tests `clear`.
            queue.clear();
            queue.push(0, 0);
            let (mut waiting, mut made) = (vec![(0, 0)], 0);
            while let Some((now, group)) = queue.pop_earliest(3) {
                assert!((1..=3).contains(&group.len()));
                assert_eq!(waiting.iter().map(|&(time, _)| time).min(), Some(now));
                for &item in group {
                    let place = waiting.iter().position(|&entry| entry == (now, item));
                    waiting.swap_remove(place.expect("an item that is due now"));
                }
                let count = if made < 400 { random.usize(1..6) } else { 0 };
                queue.extend((0..count).map(|_| {
                    let minutes =
                        random.choice([0, 0, 1, 2, 62, 63, 64, 65, 128, 8192, 999_999, 1_200_000]).unwrap();
                    made += 1;
                    waiting.push((now + u64::from(minutes), made));
                    (minutes, made)
                }));
            }
            assert_eq!(waiting, []);
            queue.extend([(0, 1), (0, 2), (5, 3), (99, 4)].into_iter());
            assert_eq!(queue.pop_earliest(1).unwrap().1, [1]);
        }
    }

    #[test]
    fn items_with_the_same_time_are_popped_in_the_order_queued() {
        let mut queue = Queue::<u32>::default();
        queue.extend([(100, 2), (100, 1), (100, 3), (70, 0)].into_iter());
        assert_eq!(queue.pop_earliest(9), Some((70, &[0][..])));
        queue.extend([(30, 5), (30, 4)].into_iter());
        assert_eq!(queue.pop_earliest(9), Some((100, &[2, 1, 3, 5, 4][..])));
    }
}
