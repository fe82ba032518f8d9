//! The calendar of items that are due too late for the queue's ring.
//!
//! An *hour* here is 64 minutes. Each has an unsorted list, which is sorted only when its turn comes. An item is
//! always added at least an hour ahead, so no hour gains one after that.

use crate::reserve::MOST_MINUTES;

pub const HOUR: u64 = 64;
const WORD: usize = u128::BITS as usize;
/// The lists are used round and round. The longest road must not reach as far as a whole lap.
const HOURS: usize = WORD * WORD;
const _: () = assert!(MOST_MINUTES as u64 + HOUR <= HOUR * HOURS as u64);
/// Ends a list.
const END: u32 = u32::MAX;

/// What settles the order of items that come out of the calendar in the same minute.
pub trait Ranked: Copy {
    fn rank(&self) -> u32;
}

#[derive(Clone, Copy)]
struct Entry<T> {
    item: T,
    /// Within its hour.
    minute: u32,
    next: u32,
}

pub struct Later<T> {
    /// No item is due before this minute. It is `u64::MAX` if there is none.
    pub soonest: u64,
    /// For each hour in use, its list's first entry. Empty until a map has a long road.
    firsts: Vec<u32>,
    in_use: Hours,
    entries: Vec<Entry<T>>,
    /// The list of the entries that may be used again.
    spare: u32,
    /// What is left of the hour whose turn it is, earliest last.
    due: Vec<Entry<T>>,
}

impl<T> Default for Later<T> {
    fn default() -> Self {
        let (firsts, entries, due) = Default::default();
        Self { soonest: u64::MAX, firsts, in_use: Hours::NONE, entries, spare: END, due }
    }
}

impl<T: Ranked> Later<T> {
    pub fn clear(&mut self) {
        if self.soonest != u64::MAX {
            self.in_use = Hours::NONE;
        }
        self.entries.clear();
        self.due.clear();
        (self.soonest, self.spare) = (u64::MAX, END);
    }

    #[inline]
    pub fn push(&mut self, time: u64, item: T) {
        if self.firsts.is_empty() {
            self.firsts = vec![0; HOURS];
        }
        let hour = (time / HOUR) as usize % HOURS;
        let next = if self.in_use.insert(hour) { END } else { self.firsts[hour] };
        let entry = Entry { item, minute: (time % HOUR) as u32, next };
        if let Some(spare) = self.entries.get_mut(self.spare as usize) {
            self.firsts[hour] = std::mem::replace(&mut self.spare, spare.next);
            *spare = entry;
        } else {
            self.firsts[hour] = self.entries.len() as u32;
            self.entries.push(entry);
        }
        self.soonest = self.soonest.min(time - time % HOUR);
    }

    /// Moves on to the first minute that has items, but no further than `latest`, which is no less than `soonest`.
    /// Returns that minute, and adds its items to its bucket, by rank. `None` if the calendar is empty.
    #[inline(never)]
    pub fn release(&mut self, latest: u64, buckets: &mut [Vec<T>; HOUR as usize]) -> Option<u64> {
        let hour = (self.soonest != u64::MAX).then_some(self.soonest / HOUR)?;
        if self.due.is_empty() {
            self.open(hour as usize % HOURS);
        }
        let time = |entry: &Entry<T>| hour * HOUR + u64::from(entry.minute);
        let now = self.due.last().map_or(latest, time).min(latest);
        while let Some(entry) = self.due.pop_if(|entry| time(entry) == now) {
            buckets[(now % HOUR) as usize].push(entry.item);
        }
        let next_hour = || Some(HOUR * (hour + self.in_use.wait_from(hour as usize % HOURS)?));
        self.soonest = self.due.last().map(time).or_else(next_hour).unwrap_or(u64::MAX);
        Some(now)
    }

    fn open(&mut self, hour: usize) {
        self.in_use.remove(hour);
        let mut index = self.firsts[hour];
        while let Some(entry) = self.entries.get_mut(index as usize) {
            self.due.push(*entry);
            let next = std::mem::replace(&mut entry.next, self.spare);
            (self.spare, index) = (index, next);
        }
        self.due
            .sort_unstable_by_key(|entry| !(u64::from(entry.minute) << 32 | u64::from(entry.item.rank())));
    }
}

/// A set of hours, in which the next is found in two steps however far off it is.
struct Hours {
    words: [u128; WORD],
    /// A bit for each word that is not 0.
    summary: u128,
}

impl Hours {
    const NONE: Self = Self { words: [0; WORD], summary: 0 };

    /// Whether it is new.
    #[inline]
    fn insert(&mut self, hour: usize) -> bool {
        let (word, bit) = (&mut self.words[hour / WORD], 1 << (hour % WORD));
        self.summary |= 1 << (hour / WORD);
        std::mem::replace(word, *word | bit) & bit == 0
    }

    fn remove(&mut self, hour: usize) {
        self.words[hour / WORD] &= !(1 << (hour % WORD));
        self.summary &= !(u128::from(self.words[hour / WORD] == 0) << (hour / WORD));
    }

    /// How many hours after this one the next comes.
    fn wait_from(&self, hour: usize) -> Option<u64> {
        let rest = self.words[hour / WORD] >> (hour % WORD);
        if rest != 0 {
            return Some(rest.trailing_zeros().into());
        }
        let skipped = self.summary.rotate_right((hour / WORD + 1) as u32).trailing_zeros() as usize;
        let word = hour / WORD + 1 + skipped;
        let next = word * WORD + self.words[word % WORD].trailing_zeros() as usize;
        (self.summary != 0).then_some((next - hour) as u64)
    }
}
