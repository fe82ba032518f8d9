//! Collects exits junction by junction, then pairs the two ends of every road.

use super::{Angle, Exit, ExitId, JunctionId, Limits, Reserve};

const UNPAIRED: ExitId = ExitId(u32::MAX);

pub(crate) struct Builder {
    first_exits: Vec<u32>,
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

impl Builder {
    pub fn new() -> Self {
        Self { first_exits: vec![0], exits: Vec::new() }
    }

    #[inline]
    pub fn add_exit(&mut self, to: JunctionId, minutes: u32, angle: Angle) {
        self.exits.push(Exit { to, minutes, angle, heading: angle, twin: UNPAIRED });
    }

    #[inline]
    pub fn end_junction(&mut self) {
        self.first_exits.push(self.exits.len() as u32);
    }

    /// Each listing takes the first free one that leads back. That pairs parallel roads k-th with k-th, and a
    /// loop's listings first with second, third with fourth.
    pub fn finish(self, bird_box: JunctionId, limits: Limits) -> Result<Reserve, OneEnded> {
        let Self { first_exits, mut exits } = self;
        let range = |junction: JunctionId| {
            first_exits[junction.index()] as usize..first_exits[junction.index() + 1] as usize
        };
        for from in (0..first_exits.len() - 1).map(JunctionId::at) {
            for own in range(from) {
                let Exit { to, angle, twin, .. } = exits[own];
                if twin != UNPAIRED {
                    continue;
                }
                let Some(other) = range(to)
                    .find(|&other| exits[other].to == from && exits[other].twin == UNPAIRED && other != own)
                else {
                    return Err(OneEnded { from, to, slot: own - range(from).start });
                };
                (exits[own].twin, exits[own].heading) = (ExitId(other as u32), exits[other].angle.opposite());
                (exits[other].twin, exits[other].heading) = (ExitId(own as u32), angle.opposite());
            }
        }
        Ok(Reserve { first_exits, exits, bird_box, limits })
    }
}
