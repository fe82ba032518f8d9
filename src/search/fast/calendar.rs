//! The part of the priority queue that holds items due 64 or more minutes ahead, beyond the ring of buckets.
//!
//! Time is divided into *laps* of 64 minutes, one turn of the ring. Each lap has an unsorted linked list, which is
//! sorted when the search reaches that lap. Items are always added at least one lap ahead, so a lap never gains an item
//! after it has been sorted.

use crate::reserve::{MAX_MINUTES, MAX_TURN_MINUTES};

/// The length of a lap in minutes. It equals the number of buckets in the queue's ring.
pub const LAP: u64 = 64;
/// The longest time that an edge can take: the slowest turn plus the slowest road.
pub const LONGEST_EDGE: u32 = 2 * MAX_TURN_MINUTES + MAX_MINUTES;
/// The number of bits in each word of [`Laps`].
const WORD: usize = u128::BITS as usize;
const WORDS: usize = 256;
/// The number of lists. They are reused cyclically, so together they must cover more time than the longest edge.
const LAPS: usize = WORD * WORDS;
const _: () = assert!(LONGEST_EDGE as u64 + LAP <= LAP * LAPS as u64);
/// The index that marks the end of a linked list.
const END: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Entry<T> {
    item: T,
    /// The minute at which the item is due, counted from the start of its lap.
    minute: u32,
    /// The index of the next entry in the same list, or `END`.
    next: u32,
}

pub struct Calendar<T> {
    /// A lower bound on the time of the earliest item, or `u64::MAX` if the calendar is empty.
    pub soonest: u64,
    /// The index of the first entry in each lap's list, valid only for laps in `in_use`. It is allocated on the first
    /// push, because most maps never need it.
    heads: Vec<u32>,
    in_use: Laps,
    entries: Vec<Entry<T>>,
    /// The index of the first entry in the list of free entries.
    spare: u32,
    /// The remaining entries of the current lap, sorted so that the earliest is last.
    due: Vec<Entry<T>>,
}

impl<T> Default for Calendar<T> {
    fn default() -> Self {
        let (heads, entries, due) = Default::default();
        Self { soonest: u64::MAX, heads, in_use: Laps::NONE, entries, spare: END, due }
    }
}

impl<T: Copy> Calendar<T> {
    pub fn clear(&mut self) {
        if self.soonest != u64::MAX {
            self.in_use = Laps::NONE;
        }
        self.entries.clear();
        self.due.clear();
        (self.soonest, self.spare) = (u64::MAX, END);
    }

    #[inline]
    pub fn push(&mut self, time: u64, item: T) {
        if self.heads.is_empty() {
            self.heads = vec![0; LAPS];
        }
        let lap = (time / LAP) as usize % LAPS;
        let next = if self.in_use.insert(lap) { END } else { self.heads[lap] };
        let entry = Entry { item, minute: (time % LAP) as u32, next };
        if let Some(spare) = self.entries.get_mut(self.spare as usize) {
            self.heads[lap] = std::mem::replace(&mut self.spare, spare.next);
            *spare = entry;
        } else {
            self.heads[lap] = self.entries.len() as u32;
            self.entries.push(entry);
        }
        self.soonest = self.soonest.min(time - time % LAP);
    }

    /// Advances to the first minute that has items, or to `latest` if that is sooner, and returns that minute. Returns
    /// `None` if the calendar is empty. `latest` must be at least `soonest`.
    ///
    /// The items due at that minute move to the front of its bucket, because they were queued before any item that is
    /// already there.
    #[inline(never)]
    pub fn release(&mut self, latest: u64, buckets: &mut [Vec<T>; LAP as usize]) -> Option<u64> {
        let lap = (self.soonest != u64::MAX).then_some(self.soonest / LAP)?;
        if self.due.is_empty() {
            self.open(lap as usize % LAPS);
        }
        let time = |entry: &Entry<T>| lap * LAP + u64::from(entry.minute);
        let now = self.due.last().map_or(latest, time).min(latest);
        let bucket = &mut buckets[(now % LAP) as usize];
        let queued_since = bucket.len();
        while let Some(entry) = self.due.pop_if(|entry| time(entry) == now) {
            bucket.push(entry.item);
        }
        bucket.rotate_left(queued_since);
        let next_lap = || Some(LAP * (lap + self.in_use.distance_to_next(lap as usize % LAPS)?));
        self.soonest = self.due.last().map(time).or_else(next_lap).unwrap_or(u64::MAX);
        Some(now)
    }

    /// Moves a lap's entries into `due`, sorts them, and frees their slots.
    fn open(&mut self, lap: usize) {
        self.in_use.remove(lap);
        let mut index = self.heads[lap];
        while let Some(entry) = self.entries.get_mut(index as usize) {
            self.due.push(*entry);
            let next = std::mem::replace(&mut entry.next, self.spare);
            (self.spare, index) = (index, next);
        }
        // The list starts with the newest entry and the sort is stable, so the oldest entry of each minute comes last
        // and is popped first.
        self.due.sort_by_key(|entry| std::cmp::Reverse(entry.minute));
    }
}

/// A set of laps, stored as one bit per lap.
struct Laps {
    words: [u128; WORDS],
    count: usize,
}

impl Laps {
    const NONE: Self = Self { words: [0; WORDS], count: 0 };

    /// Adds a lap, and returns whether it was absent.
    #[inline]
    fn insert(&mut self, lap: usize) -> bool {
        let (word, bit) = (&mut self.words[lap / WORD], 1 << (lap % WORD));
        let is_new = std::mem::replace(word, *word | bit) & bit == 0;
        self.count += usize::from(is_new);
        is_new
    }

    /// Removes a lap, which must be in the set.
    fn remove(&mut self, lap: usize) {
        self.words[lap / WORD] &= !(1 << (lap % WORD));
        self.count -= 1;
    }

    /// Returns the number of laps from `lap` to the next lap in the set, or `None` if the set is empty.
    fn distance_to_next(&self, lap: usize) -> Option<u64> {
        let rest = self.words[lap / WORD] >> (lap % WORD);
        if rest != 0 || self.count == 0 {
            return (rest != 0).then_some(rest.trailing_zeros().into());
        }
        let word =
            (1..=WORDS).map(|skipped| lap / WORD + skipped).find(|word| self.words[word % WORDS] != 0)?;
        Some((word * WORD + self.words[word % WORDS].trailing_zeros() as usize - lap) as u64)
    }
}
