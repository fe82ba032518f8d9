//! Finds the smallest increase of the limits that allows a trip.

use crate::reserve::{Limits, Reserve};
use crate::search::Search;

/// Returns the limits that allow a trip with the fewest degrees added to the two sides in total, or `None` if no limits
/// allow one.
pub(crate) fn smallest_widening(reserve: &Reserve) -> Option<Limits> {
    let current = reserve.limits();
    let mut search = Search::default();
    let mut needed =
        |limits| Some(search.with_limits(reserve, limits)?.sharpest_turns(reserve).union(current));
    let total = |limits: Limits| i32::from(limits.left) + i32::from(limits.right);
    let mut best = needed(Limits::FREE)?;
    // This is branch and bound over ranges of the left limit. Widening a limit never removes a trip, so one failed
    // search with the widest limits that could still beat `best` rules out a whole range.
    let mut ranges = vec![(current.left, Limits::WIDEST)];
    while let Some((low, high)) = ranges.pop() {
        let right = (total(best) - 1 - i32::from(low)).min(Limits::WIDEST.into());
        if right < current.right.into() {
            continue;
        }
        let left = (total(best) - 1 - i32::from(current.right)).min(high.into()) as u8;
        match needed(Limits { left, right: right as u8 }) {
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
