//! The least change of limits that makes an impossible trip possible.

use crate::reserve::{Limits, Reserve};
use crate::search::Search;

/// The limits that allow a trip for the fewest degrees added to the two sides together.
pub(crate) fn smallest_widening(reserve: &Reserve) -> Option<Limits> {
    let own = reserve.limits();
    let mut search = Search::default();
    let mut needed = |limits| Some(search.with_limits(reserve, limits)?.sharpest_turns(reserve).union(own));
    let total = |limits: Limits| i32::from(limits.left) + i32::from(limits.right);
    let mut best = needed(Limits::FREE)?;
    // Wider limits never lose a trip, so one search at its widest corner can rule out a range of left limits.
    let mut ranges = vec![(own.left, Limits::WIDEST)];
    while let Some((low, high)) = ranges.pop() {
        let right = (total(best) - 1 - i32::from(low)).min(Limits::WIDEST.into());
        if right < own.right.into() {
            continue;
        }
        let left = (total(best) - 1 - i32::from(own.right)).min(high.into()) as u8;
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
