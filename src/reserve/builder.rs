//! Builds a map from its exits, one junction at a time.

use super::pairing::{Listing, UNPAIRED, pair};
use super::{Angle, Exit, ExitId, Junction, JunctionId, Limits, Reserve, TurnTimes, Unit};

/// The number of junctions in a block. A block and its exits fit in the processor's cache.
const BLOCK_JUNCTIONS: usize = 4096;

/// A map under construction. For each junction in order, call `add_exit` for its exits and then `end_junction`.
pub(crate) struct Builder {
    junctions: Vec<Junction>,
    exits: Vec<Exit>,
    /// For each block of junctions, the unpaired exits that lead into it from a junction with the same or a lower
    /// number. They are paired when the block is complete and still in the cache. Pairing each road as soon as it
    /// is listed would cause a cache miss for each road of a random map.
    waiting: Vec<Vec<Listing>>,
    paired_roads: usize,
}

/// The error for a road that is listed at only one of its ends.
#[derive(Debug)]
pub(crate) struct UnpairedExit {
    pub from: JunctionId,
    pub to: JunctionId,
    /// The index of the exit among the exits of `from`, counted from 0.
    pub slot: usize,
}

impl Builder {
    /// Creates a builder. No exit may lead to a junction above `junction_count`. `likely_exits` only decides how
    /// much memory is allocated at the start.
    pub fn new(junction_count: usize, likely_exits: usize) -> Self {
        Self {
            junctions: Vec::with_capacity(junction_count.min(likely_exits)),
            exits: Vec::with_capacity(likely_exits),
            waiting: vec![Vec::new(); junction_count / BLOCK_JUNCTIONS + 1],
            paired_roads: 0,
        }
    }

    #[inline]
    pub fn add_exit(&mut self, to: JunctionId, minutes: u32, angle: Angle) {
        let from = JunctionId::at(self.junctions.len());
        if to >= from {
            self.waiting[to.index() / BLOCK_JUNCTIONS]
                .push(Listing { from, exit: ExitId(self.exits.len() as u32) });
        }
        // The heading and the twin are set later, when the exit is paired.
        self.exits.push(Exit { to, minutes, angle, heading: angle, twin: UNPAIRED });
    }

    #[inline]
    pub fn end_junction(&mut self) {
        let first = self.junctions.last().map_or(0, |junction| junction.range().end);
        self.junctions.push(Junction::new(first as u32, &self.exits[first..]));
        if self.junctions.len().is_multiple_of(BLOCK_JUNCTIONS) {
            self.pair_block(self.junctions.len() / BLOCK_JUNCTIONS - 1);
        }
    }

    /// Returns the finished map, or the first exit that has no matching exit in the opposite direction.
    pub fn finish(mut self, bird_box: JunctionId, limits: Limits) -> Result<Reserve, UnpairedExit> {
        self.pair_block(self.junctions.len() / BLOCK_JUNCTIONS);
        if 2 * self.paired_roads < self.exits.len() {
            return Err(self.first_unpaired_exit());
        }
        Ok(Reserve {
            junctions: self.junctions,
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

    fn pair_block(&mut self, block: usize) {
        self.paired_roads +=
            pair(&std::mem::take(&mut self.waiting[block]), &self.junctions, &mut self.exits);
    }

    #[cold]
    fn first_unpaired_exit(&self) -> UnpairedExit {
        let index = self.exits.iter().position(|exit| exit.twin == UNPAIRED).expect("an exit is left over");
        let from = JunctionId::at(self.junctions.partition_point(|junction| junction.range().end <= index));
        UnpairedExit {
            from,
            to: self.exits[index].to,
            slot: index - self.junctions[from.index()].range().start,
        }
    }
}
