//! Helpers for storing many items compactly, so that a whole city fits in a few flat arrays.

use std::ops::Index;

/// A list of items for each key from 0 upwards. All the lists share one array (compressed sparse rows).
pub(super) struct Groups<T> {
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T: Copy + Default> Groups<T> {
    /// Groups the items by key with a counting sort, keeping their order. Takes O(keys + items) time.
    pub fn new(keys: usize, keyed: impl Iterator<Item = (u32, T)> + Clone) -> Self {
        // Each group's size is counted at `key + 2`, so after the prefix sums `starts[key + 1]` is the group's start.
        // Filling the group advances that entry to the group's end, which is the start of group `key + 1`.
        let mut starts = vec![0; keys + 2];
        for (key, _) in keyed.clone() {
            starts[key as usize + 2] += 1;
        }
        for key in 1..starts.len() {
            starts[key] += starts[key - 1];
        }
        let mut items = vec![T::default(); starts[keys + 1] as usize];
        for (key, item) in keyed {
            let mark = &mut starts[key as usize + 1];
            items[*mark as usize] = item;
            *mark += 1;
        }
        Self { starts, items }
    }
}

impl<T> Index<u32> for Groups<T> {
    type Output = [T];

    fn index(&self, key: u32) -> &[T] {
        &self.items[self.starts[key as usize] as usize..self.starts[key as usize + 1] as usize]
    }
}

/// Sorts items by id, and keeps only the first item with each id.
pub(super) fn sort_and_dedup_by_id<T>(items: &mut Vec<T>, id: fn(&T) -> i64) {
    items.sort_by_key(id);
    items.dedup_by_key(|item| id(item));
}
