//! Collects a reserve's exits, junction by junction.

use super::pairing::{Listing, UNPAIRED, pair};
use super::{Angle, Exit, ExitId, Hub, JunctionId, Limits, Reserve, TurnTimes, Unit};

/// So many junctions and their exits fit in a processor's cache.
const BLOCK: usize = 4096;

pub(crate) struct Builder {
    hubs: Vec<Hub>,
    exits: Vec<Exit>,
    /// A road waits until the block of junctions that holds its later end is listed, and so is in the cache. On a
    /// map with no locality, pairing roads as listed would stall on memory at each one.
    waiting: Vec<Vec<Listing>>,
    roads: usize,
}

/// A road that only one of its ends lists.
#[derive(Debug)]
pub(crate) struct OneEnded {
    pub from: JunctionId,
    pub to: JunctionId,
    /// The listing's place among the exits of `from`, counted from 0.
    pub slot: usize,
}

impl Builder {
    /// No exit may lead beyond `junctions`. `likely_exits` only bounds the memory that is set aside at once.
    pub fn new(junctions: usize, likely_exits: usize) -> Self {
        Self {
            hubs: Vec::with_capacity(junctions.min(likely_exits)),
            exits: Vec::with_capacity(likely_exits),
            waiting: vec![Vec::new(); junctions / BLOCK + 1],
            roads: 0,
        }
    }

    #[inline]
    pub fn add_exit(&mut self, to: JunctionId, minutes: u32, angle: Angle) {
        let from = JunctionId::at(self.hubs.len());
        if to >= from {
            self.waiting[to.index() / BLOCK].push(Listing { from, exit: ExitId(self.exits.len() as u32) });
        }
        self.exits.push(Exit { to, minutes, angle, heading: angle, twin: UNPAIRED });
    }

    #[inline]
    pub fn end_junction(&mut self) {
        let first = self.hubs.last().map_or(0, |hub| hub.range().end);
        self.hubs.push(Hub::new(first as u32, &self.exits[first..]));
        if self.hubs.len().is_multiple_of(BLOCK) {
            self.end_block(self.hubs.len() / BLOCK - 1);
        }
    }

    pub fn finish(mut self, bird_box: JunctionId, limits: Limits) -> Result<Reserve, OneEnded> {
        self.end_block(self.hubs.len() / BLOCK);
        if 2 * self.roads < self.exits.len() {
            return Err(self.first_one_ended());
        }
        Ok(Reserve {
            hubs: self.hubs,
            exits: self.exits,
            biostation: JunctionId::BIOSTATION,
            bird_box,
            limits,
            turn_times: TurnTimes::default(),
            unit: Unit::Minutes,
            signs: None,
            streets: None,
        })
    }

    fn end_block(&mut self, block: usize) {
        self.roads += pair(&std::mem::take(&mut self.waiting[block]), &self.hubs, &mut self.exits);
    }

    #[cold]
    fn first_one_ended(&self) -> OneEnded {
        let index = self.exits.iter().position(|exit| exit.twin == UNPAIRED).expect("an exit is left over");
        let from = JunctionId::at(self.hubs.partition_point(|hub| hub.range().end <= index));
        OneEnded { from, to: self.exits[index].to, slot: index - self.hubs[from.index()].range().start }
    }
}
