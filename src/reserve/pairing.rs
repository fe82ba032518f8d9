//! Pairs each exit with its twin, the exit for the opposite direction of the same road.

use super::{Exit, ExitId, Junction, JunctionId};
use std::ops::Range;

/// The twin of an exit that has not been paired yet.
pub(super) const UNPAIRED: ExitId = ExitId(u32::MAX);

/// The number of roads that [`pair`] handles together. Their exits stay in the cache between its passes.
const BATCH_SIZE: usize = 256;

/// An exit that is waiting to be paired, listed at the end of its road that has the lower junction number.
#[derive(Clone, Copy)]
pub(super) struct Listing {
    pub from: JunctionId,
    pub exit: ExitId,
}

/// Pairs each listing with the first unpaired exit that leads back, and sets the headings of both. Returns the
/// number of pairs made.
///
/// Among parallel roads, the k-th exit at one end is paired with the k-th at the other. The exits of loop roads are
/// paired first with second, third with fourth, and so on.
pub(super) fn pair(listings: &[Listing], junctions: &[Junction], exits: &mut [Exit]) -> usize {
    let mut roads = 0;
    for batch in listings.chunks(BATCH_SIZE) {
        // Separate passes let the processor overlap its cache misses. In one loop, each miss would wait for the
        // previous.
        let far_ends: Vec<_> = batch.iter().map(|listing| exits[listing.exit.index()].to).collect();
        let candidates: Vec<_> = (batch.iter().zip(far_ends))
            .map(|(listing, to)| skip_others(listing.from, junctions[to.index()].range(), exits))
            .collect();
        for (&Listing { from, exit }, mut candidates) in batch.iter().zip(candidates) {
            let own = exit.index();
            let leads_back =
                |&other: &usize| exits[other].to == from && exits[other].twin == UNPAIRED && other != own;
            if exits[own].twin == UNPAIRED
                && let Some(other) = candidates.find(leads_back)
            {
                (exits[own].twin, exits[own].heading) = (ExitId(other as u32), exits[other].angle.opposite());
                (exits[other].twin, exits[other].heading) = (exit, exits[own].angle.opposite());
                roads += 1;
            }
        }
    }
    roads
}

/// Removes from the start of `range` up to four exits that do not lead to `junction`. The four are tested without
/// branches, because the processor could not predict them.
#[inline]
fn skip_others(junction: JunctionId, range: Range<usize>, exits: &[Exit]) -> Range<usize> {
    let Some(next) = exits[range.start..].first_chunk::<4>() else { return range };
    let leading_there = next.iter().rfold(1, |bits, exit| bits << 1 | u32::from(exit.to == junction));
    range.start + leading_there.trailing_zeros() as usize..range.end
}
