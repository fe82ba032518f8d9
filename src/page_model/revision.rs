//! Revision numbers, which identify one version of a map so that caches can tell when it has changed.

use std::sync::atomic::{AtomicU32, Ordering};

/// Returns a number that has not been returned before.
///
/// The page has one page model for each workspace, but its canvas and panels cache results across all of them. A
/// counter in each model would give two different maps the same number.
pub fn next_revision() -> u32 {
    static LATEST: AtomicU32 = AtomicU32::new(0);
    LATEST.fetch_add(1, Ordering::Relaxed) + 1
}
