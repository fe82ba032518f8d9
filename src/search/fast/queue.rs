//! The priority queue.
//!
//! Most roads are short, so most items are due within the next 64 minutes. Each of those minutes has a bucket, and
//! the buckets are used round and round like the marks on a clock face. Anything due later waits in a calendar.
#![expect(clippy::inline_always, reason = "the wasm build, which is made for size, would call them")]

use super::calendar::{Calendar, LAP, LONGEST_EDGE};

const RING: usize = LAP as usize;

/// Hands out items earliest minute first, and those of one minute in the order that they were queued.
pub struct Queue<T> {
    /// The minute being handed out.
    now: u64,
    buckets: [Vec<T>; RING],
    /// A bit for each bucket that holds items, so that empty minutes are skipped in one step.
    in_use: u64,
    /// How many items of the current bucket have been handed out.
    handed_out: usize,
    later: Calendar<T>,
}

#[inline]
fn bucket_of(time: u64) -> usize {
    time as usize % RING
}

impl<T> Default for Queue<T> {
    fn default() -> Self {
        let buckets = [const { Vec::new() }; RING];
        Self { now: 0, buckets, in_use: 0, handed_out: 0, later: Calendar::default() }
    }
}

impl<T: Copy> Queue<T> {
    pub fn clear(&mut self) {
        self.buckets.iter_mut().for_each(Vec::clear);
        self.later.clear();
        (self.now, self.in_use, self.handed_out) = (0, 0, 0);
    }

    /// Queues an item for `minutes` from now. This is the slow way, which `extend` takes only when it must.
    #[inline(never)]
    pub fn push(&mut self, minutes: u32, item: T) {
        assert!(minutes <= LONGEST_EDGE, "the calendar reaches no further");
        let time = self.now + u64::from(minutes);
        if (minutes as usize) < RING {
            self.push_in_ring(time, item);
        } else {
            self.later.push(time, item);
        }
    }

    /// Queues each item for so many minutes from now.
    ///
    /// Items go straight into their buckets until one needs the calendar or a larger bucket, and so a call to `push`.
    /// That call stands outside the inner loop, since a loop with any call in it runs slower in Chromium.
    #[inline(always)]
    pub fn extend(&mut self, mut items: impl Iterator<Item = (u32, T)>) {
        while let Some((minutes, item)) = items.find(|&(minutes, item)| !self.push_if_room(minutes, item)) {
            self.push(minutes, item);
        }
    }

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

    /// The earliest minute, and at `most` so many of its items.
    #[inline(always)]
    pub fn pop_earliest(&mut self, most: usize) -> Option<(u64, &[T])> {
        if self.handed_out == self.buckets[bucket_of(self.now)].len() {
            self.advance()?;
        }
        let waiting = &self.buckets[bucket_of(self.now)][self.handed_out..];
        let group = &waiting[..waiting.len().min(most)];
        self.handed_out += group.len();
        Some((self.now, group))
    }

    /// Moves on to the next minute that has items, if there is one.
    #[inline(always)]
    fn advance(&mut self) -> Option<()> {
        self.buckets[bucket_of(self.now)].clear();
        self.in_use &= !(1 << bucket_of(self.now));
        self.handed_out = 0;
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
    fn every_item_comes_out_once_at_its_minute_and_none_overtakes() {
        let mut queue = Queue::<u32>::default();
        for seed in 0..50 {
            let mut random = fastrand::Rng::with_seed(seed);
            // Each round but the first starts from a queue that was left half drained.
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
    fn in_one_minute_items_come_as_queued_however_long_their_roads() {
        let mut queue = Queue::<u32>::default();
        queue.extend([(100, 2), (100, 1), (100, 3), (70, 0)].into_iter());
        assert_eq!(queue.pop_earliest(9), Some((70, &[0][..])));
        queue.extend([(30, 5), (30, 4)].into_iter());
        assert_eq!(queue.pop_earliest(9), Some((100, &[2, 1, 3, 5, 4][..])));
    }
}
