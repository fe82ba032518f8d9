//! Finds the smallest increase of the limits that allows a trip.

use crate::reserve::{Limits, Reserve};
use crate::search::Search;

/// Widens the limits until a trip exists, adding as few degrees as possible (left plus right). Returns `None` if no
/// limits allow a trip.
pub(crate) fn smallest_widening(reserve: &Reserve) -> Option<Limits> {
    let current = reserve.limits();
    let mut search = Search::default();
    let mut limits_needed_within =
        |limits| Some(search.with_limits(reserve, limits)?.sharpest_turns(reserve).union(current));
    let total = |limits: Limits| i32::from(limits.left) + i32::from(limits.right);
    let mut best = limits_needed_within(Limits::FREE)?;
    // This is branch and bound over ranges of the left limit. Widening a limit never removes a trip, so one failed
    // search with the widest limits that could still beat `best` rules out a whole range.
    let mut ranges = vec![(current.left, Limits::WIDEST)];
    while let Some((low, high)) = ranges.pop() {
        // `right` and `left` are the widest limits in this range that could still beat `best`.
        let right = (total(best) - 1 - i32::from(low)).min(Limits::WIDEST.into());
        if right < current.right.into() {
            continue;
        }
        let left = (total(best) - 1 - i32::from(current.right)).min(high.into()) as u8;
        match limits_needed_within(Limits { left, right: right as u8 }) {
            Some(found) if total(found) < total(best) => {
                best = found;
                ranges.push((low, left));
            }
            Some(_) => ranges.extend([(low, low.midpoint(left)), (low.midpoint(left) + 1, left)]),
            None => {}
        }
    }
    Some(best)
}
