//! Collects exits junction by junction, then pairs the two ends of every road.

use super::{Angle, Exit, ExitId, Hub, JunctionId, Limits, Reserve};

const UNPAIRED: ExitId = ExitId(u32::MAX);

const LOOK_AHEAD: usize = 32;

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

    /// Each listing takes the first free one that leads back. That pairs parallel roads k-th with k-th, and a
    /// loop's listings first with second, third with fourth.
    pub fn finish(self, bird_box: JunctionId, limits: Limits) -> Result<Reserve, OneEnded> {
        let Self { hubs, mut exits } = self;
        let range = |junction: JunctionId| hubs[junction.index()].range();
        for from in (0..hubs.len()).map(JunctionId::at) {
            if from.index().is_multiple_of(LOOK_AHEAD) {
                warm_far_ends(&hubs, &exits, from.index());
            }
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
        Ok(Reserve { hubs, exits, bird_box, limits })
    }
}

/// Reads the far ends of the next few junctions' roads in one tight loop. On a map with no locality that has the
/// processor wait for all of them at once, not for each in turn.
fn warm_far_ends(hubs: &[Hub], exits: &[Exit], first: usize) {
    let last = (first + LOOK_AHEAD).min(hubs.len()) - 1;
    let far_ends = exits[hubs[first].range().start..hubs[last].range().end].iter().map(|exit| {
        let far = hubs[exit.to.index().max(first)].range();
        [far.start, far.end.wrapping_sub(1)].map(|index| exits.get(index).map_or(0, |exit| exit.minutes))
    });
    std::hint::black_box(far_ends.fold(0, |all, [start, end]| all ^ start ^ end));
}
