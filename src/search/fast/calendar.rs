//! The calendar of items that are due too late for the queue's ring.
//!
//! A *lap* is 64 minutes, once round the ring. Each has an unsorted list, which is sorted only when its turn comes. An item is
//! always added at least a lap ahead, so no lap gains one after that.

use crate::reserve::{MOST_MINUTES, MOST_TURN_MINUTES};

pub const LAP: u64 = 64;
/// The sharpest turn and then the longest road.
pub const LONGEST_EDGE: u32 = 2 * MOST_TURN_MINUTES + MOST_MINUTES;
const WORD: usize = u128::BITS as usize;
const WORDS: usize = 256;
/// The lists are used round and round. The longest arc must not reach past them all.
const LAPS: usize = WORD * WORDS;
const _: () = assert!(LONGEST_EDGE as u64 + LAP <= LAP * LAPS as u64);
/// Ends a list.
const END: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Entry<T> {
    item: T,
    /// Within its lap.
    minute: u32,
    next: u32,
}

pub struct Calendar<T> {
    /// No item is due before this minute. It is `u64::MAX` if there is none.
    pub soonest: u64,
    /// For each lap in use, its list's first entry. Empty until a map has a long road.
    firsts: Vec<u32>,
    in_use: Laps,
    entries: Vec<Entry<T>>,
    /// The list of the entries that may be used again.
    spare: u32,
    /// What is left of the lap whose turn it is, earliest last.
    due: Vec<Entry<T>>,
}

impl<T> Default for Calendar<T> {
    fn default() -> Self {
        let (firsts, entries, due) = Default::default();
        Self { soonest: u64::MAX, firsts, in_use: Laps::NONE, entries, spare: END, due }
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
        if self.firsts.is_empty() {
            self.firsts = vec![0; LAPS];
        }
        let lap = (time / LAP) as usize % LAPS;
        let next = if self.in_use.insert(lap) { END } else { self.firsts[lap] };
        let entry = Entry { item, minute: (time % LAP) as u32, next };
        if let Some(spare) = self.entries.get_mut(self.spare as usize) {
            self.firsts[lap] = std::mem::replace(&mut self.spare, spare.next);
            *spare = entry;
        } else {
            self.firsts[lap] = self.entries.len() as u32;
            self.entries.push(entry);
        }
        self.soonest = self.soonest.min(time - time % LAP);
    }

    /// Moves on to the first minute that has items, but no further than `latest`, which is no less than `soonest`.
    /// Returns that minute, and puts its items at the front of its bucket: they were queued before any there.
    /// `None` if the calendar is empty.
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
        let next_lap = || Some(LAP * (lap + self.in_use.wait_from(lap as usize % LAPS)?));
        self.soonest = self.due.last().map(time).or_else(next_lap).unwrap_or(u64::MAX);
        Some(now)
    }

    fn open(&mut self, lap: usize) {
        self.in_use.remove(lap);
        let mut index = self.firsts[lap];
        while let Some(entry) = self.entries.get_mut(index as usize) {
            self.due.push(*entry);
            let next = std::mem::replace(&mut entry.next, self.spare);
            (self.spare, index) = (index, next);
        }
        // The list has the newest first, and the sort is stable, so of one minute the oldest comes last.
        self.due.sort_by_key(|entry| std::cmp::Reverse(entry.minute));
    }
}

/// A set of laps, a bit for each.
struct Laps {
    words: [u128; WORDS],
    count: usize,
}

impl Laps {
    const NONE: Self = Self { words: [0; WORDS], count: 0 };

    /// Whether it is new.
    #[inline]
    fn insert(&mut self, lap: usize) -> bool {
        let (word, bit) = (&mut self.words[lap / WORD], 1 << (lap % WORD));
        let is_new = std::mem::replace(word, *word | bit) & bit == 0;
        self.count += usize::from(is_new);
        is_new
    }

    /// It must be in the set.
    fn remove(&mut self, lap: usize) {
        self.words[lap / WORD] &= !(1 << (lap % WORD));
        self.count -= 1;
    }

    /// How many laps after this one the next comes.
    fn wait_from(&self, lap: usize) -> Option<u64> {
        let rest = self.words[lap / WORD] >> (lap % WORD);
        if rest != 0 || self.count == 0 {
            return (rest != 0).then_some(rest.trailing_zeros().into());
        }
        let word =
            (1..=WORDS).map(|skipped| lap / WORD + skipped).find(|word| self.words[word % WORDS] != 0)?;
        Some((word * WORD + self.words[word % WORDS].trailing_zeros() as usize - lap) as u64)
    }
}
