//! Numbers that identify one state of a map, for caches to compare.

use std::sync::atomic::{AtomicU32, Ordering};

/// Returns a number that has not been returned before.
///
/// The page has one studio for each workspace, but its canvas and panels cache results across all of them. A counter
/// in each studio would give two different maps the same number.
pub fn next_revision() -> u32 {
    static LATEST: AtomicU32 = AtomicU32::new(0);
    LATEST.fetch_add(1, Ordering::Relaxed) + 1
}
