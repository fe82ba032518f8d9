//! Collects exits junction by junction, then pairs the two ends of every road.

use super::{Angle, Exit, ExitId, Hub, JunctionId, Limits, Reserve};
use std::ops::Range;

const UNPAIRED: ExitId = ExitId(u32::MAX);

/// So many junctions and their exits fit in a processor's cache.
const BLOCK: usize = 4096;

pub(crate) struct Builder {
    hubs: Vec<Hub>,
    exits: Vec<Exit>,
}

/// A road that only one of its ends lists.
#[derive(Debug)]
pub(crate) struct OneEnded {
    pub from: JunctionId,
    pub to: JunctionId,
    /// The listing's place among the exits of `from`, counted from 0.
    pub slot: usize,
}

/// A road as its earlier end lists it. It carries what pairing needs, which saves a trip to memory.
#[derive(Clone, Copy)]
struct Listing {
    from: JunctionId,
    exit: ExitId,
    to: JunctionId,
    angle: Angle,
}

impl Builder {
    pub fn new() -> Self {
        Self { hubs: Vec::new(), exits: Vec::new() }
    }

    #[inline]
    pub fn add_exit(&mut self, to: JunctionId, minutes: u32, angle: Angle) {
        self.exits.push(Exit { to, minutes, angle, heading: angle, twin: UNPAIRED });
    }

    #[inline]
    pub fn end_junction(&mut self) {
        let first = self.hubs.last().map_or(0, |hub| hub.range().end);
        self.hubs.push(Hub::new(first as u32, &self.exits[first..]));
    }

    /// A road waits until the block of junctions that holds its later end comes up. On a map with no locality,
    /// pairing roads as listed would stall on memory at each one.
    pub fn finish(mut self, bird_box: JunctionId, limits: Limits) -> Result<Reserve, OneEnded> {
        let count = self.hubs.len();
        let mut waiting = vec![Vec::new(); count.div_ceil(BLOCK)];
        let mut roads = 0;
        for block in 0..waiting.len() {
            for from in (block * BLOCK..count.min((block + 1) * BLOCK)).map(JunctionId::at) {
                for index in self.range(from) {
                    let Exit { to, angle, twin, .. } = self.exits[index];
                    let listing = Listing { from, exit: ExitId(index as u32), to, angle };
                    if to.index() / BLOCK > block {
                        waiting[to.index() / BLOCK].push(listing);
                    } else if to >= from && twin == UNPAIRED {
                        roads += usize::from(self.pair(listing));
                    }
                }
            }
            for listing in std::mem::take(&mut waiting[block]) {
                roads += usize::from(self.pair(listing));
            }
        }
        if 2 * roads < self.exits.len() {
            return Err(self.first_one_ended());
        }
        Ok(Reserve { hubs: self.hubs, exits: self.exits, bird_box, limits })
    }

    /// Takes the first free listing that leads back, if there is one. That pairs parallel roads k-th with k-th,
    /// and a loop's listings first with second, third with fourth.
    #[inline]
    fn pair(&mut self, Listing { from, exit, to, angle }: Listing) -> bool {
        let (mut far_end, own, exits) = (self.range(to), exit.index(), &mut self.exits);
        let leads_back =
            |&other: &usize| exits[other].to == from && exits[other].twin == UNPAIRED && other != own;
        let Some(other) = far_end.find(leads_back) else { return false };
        (exits[own].twin, exits[own].heading) = (ExitId(other as u32), exits[other].angle.opposite());
        (exits[other].twin, exits[other].heading) = (exit, angle.opposite());
        true
    }

    #[inline]
    fn range(&self, junction: JunctionId) -> Range<usize> {
        self.hubs[junction.index()].range()
    }

    #[cold]
    fn first_one_ended(&self) -> OneEnded {
        let index = self.exits.iter().position(|exit| exit.twin == UNPAIRED).expect("an exit is left over");
        let from = JunctionId::at(self.hubs.partition_point(|hub| hub.range().end <= index));
        OneEnded { from, to: self.exits[index].to, slot: index - self.range(from).start }
    }
}
