//! Sorting through one copy of the standard library's sort.
//!
//! That sort is compiled afresh for every type and comparison, and each copy adds about 2 kB to the packed page.
//! Calling the comparison indirectly is slower, so a sort that shows in a profile should use the standard one.

use std::cmp::Ordering;
use std::collections::BTreeMap;

/// The indexes below `count`, in order; equals stay as they were.
pub fn order(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indexes: Vec<usize> = (0..count).collect();
    indexes.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    indexes
}

/// Equals stay as they were.
pub fn by<T: Copy>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let unsorted = items.to_vec();
    let indexes = order(unsorted.len(), &|a, b| compare(&unsorted[a], &unsorted[b]));
    for (item, index) in items.iter_mut().zip(indexes) {
        *item = unsorted[index];
    }
}

/// Equals stay as they were.
pub fn by_key<T: Copy, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    by(items, |a, b| key(a).cmp(&key(b)));
}

/// Like `collect`, which would bring a sort of its own.
pub fn tree<K: Ord, V>(entries: impl Iterator<Item = (K, V)>) -> BTreeMap<K, V> {
    let mut tree = BTreeMap::new();
    tree.extend(entries);
    tree
}
