//! Pairs the two listings of every road.

use super::{Exit, ExitId, Hub, JunctionId};
use std::ops::Range;

pub(super) const UNPAIRED: ExitId = ExitId(u32::MAX);

/// So many roads' exits stay in the cache from one of `pair`'s passes to the next.
const BATCH: usize = 256;

/// A road as its earlier end lists it.
#[derive(Clone, Copy)]
pub(super) struct Listing {
    pub from: JunctionId,
    pub exit: ExitId,
}

/// Gives each listing the first free exit that leads back, and returns how many found one. That pairs parallel
/// roads k-th with k-th, and a loop's listings first with second, third with fourth.
pub(super) fn pair(listings: &[Listing], hubs: &[Hub], exits: &mut [Exit]) -> usize {
    let mut roads = 0;
    for batch in listings.chunks(BATCH) {
        // In passes of their own, the trips to memory overlap; in one loop, each would wait for the last.
        let far_ends: Vec<_> = batch.iter().map(|listing| exits[listing.exit.index()].to).collect();
        let candidates: Vec<_> = (batch.iter().zip(far_ends))
            .map(|(listing, to)| skip_others(listing.from, hubs[to.index()].range(), exits))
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

/// Passes over up to four exits that do not lead to `junction`, with no branch to mispredict.
#[inline]
fn skip_others(junction: JunctionId, range: Range<usize>, exits: &[Exit]) -> Range<usize> {
    let Some(next) = exits[range.start..].first_chunk::<4>() else { return range };
    let leading_there = next.iter().rfold(1, |bits, exit| bits << 1 | u32::from(exit.to == junction));
    range.start + leading_there.trailing_zeros() as usize..range.end
}
