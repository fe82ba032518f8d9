//! The simpler maps to try in place of one that a program fails on.

use super::sketch::{End, MOST_MINUTES, Sketch};
use crate::reserve::{Angle, Limits};

/// A larger map is only cut down in blocks: nobody will read its numbers.
pub const READABLE: usize = 16;
/// Roundest first.
const GRAINS: [i32; 4] = [90, 45, 10, 5];

impl Sketch {
    /// Every step of shrinking lowers this, so shrinking ends.
    pub fn complexity(&self) -> (usize, usize, usize) {
        let roughness = |degrees: i32| 4 * GRAINS.iter().take_while(|&grain| degrees % grain != 0).count();
        let ends = self
            .roads
            .iter()
            .flatten()
            .map(|end| end.minutes as usize + roughness(end.angle.degrees().into()));
        let limits = [self.limits.left, self.limits.right].map(|limit| 2 * roughness(limit.into()));
        (self.junctions, self.roads.len(), ends.chain(limits).sum())
    }

    /// Fair maps, the boldest changes first.
    pub fn simpler(&self) -> Vec<Self> {
        let mut maps = self.without_junctions();
        if self.junctions <= READABLE {
            maps.extend((1..self.junctions).flat_map(|junction| self.bypassing(junction)));
            maps.extend(
                (0..self.roads.len()).map(|index| self.with(|sketch| _ = sketch.roads.remove(index))),
            );
            maps.extend(self.plainer());
            maps.extend(self.quicker());
            maps.extend(GRAINS.into_iter().flat_map(|grain| self.rounder(grain)));
        }
        let fair = maps.into_iter().filter_map(Self::trimmed).filter(Self::is_fair);
        fair.filter(|sketch| sketch.complexity() < self.complexity()).collect()
    }

    fn with(&self, change: impl FnOnce(&mut Self)) -> Self {
        let mut sketch = self.clone();
        change(&mut sketch);
        sketch
    }

    /// Without a half of the junctions, a quarter, and so on. A bird box that goes moves to the junction before.
    fn without_junctions(&self) -> Vec<Self> {
        let sizes = std::iter::successors(Some(self.junctions / 2), |size| Some(size / 2));
        let sizes = sizes.take_while(|&size| size > 0 && size * READABLE >= self.junctions);
        let blocks = sizes
            .flat_map(|size| (1..self.junctions).step_by(size).map(move |first| first..first + size).rev());
        let without = |block: std::ops::Range<usize>| {
            self.with(|sketch| {
                sketch.roads.retain(|road| !road.iter().any(|end| block.contains(&end.junction)));
                if block.contains(&sketch.bird_box) {
                    sketch.bird_box = block.start - 1;
                }
            })
        };
        blocks.map(without).collect()
    }

    /// Two roads of a junction become one that passes it by, and the junction goes.
    fn bypassing(&self, junction: usize) -> Vec<Self> {
        let inward = self
            .roads
            .iter()
            .flat_map(|&[a, b]| [[a, b], [b, a]])
            .filter(|road| road[1].junction == junction);
        let inward: Vec<[End; 2]> = inward.collect();
        let onward =
            |far: End, then: End| End { minutes: (far.minutes + then.minutes).min(MOST_MINUTES), ..far };
        let pairs =
            inward.iter().enumerate().flat_map(|(index, a)| inward[..index].iter().map(move |b| (a, b)));
        let joined = pairs.map(|(a, b)| {
            self.with(|sketch| {
                sketch.roads.retain(|road| road.iter().all(|end| end.junction != junction));
                sketch.roads.push([onward(a[0], b[1]), onward(b[0], a[1])]);
            })
        });
        joined.collect()
    }

    fn each_end(&self, change: impl Fn(&mut Self, usize, usize)) -> Vec<Self> {
        (0..2 * self.roads.len()).map(|end| self.with(|sketch| change(sketch, end / 2, end % 2))).collect()
    }

    /// For a fault that does not hang on the degrees: round ones in their place, however far off.
    fn plainer(&self) -> Vec<Self> {
        let compass = self.with(|sketch| {
            let mut exits = vec![0; sketch.junctions];
            for end in sketch.roads.iter_mut().flatten() {
                end.angle = Angle::new([0, 180, 90, 270, 45][exits[end.junction]]);
                exits[end.junction] += 1;
            }
        });
        let Limits { left, right } = self.limits;
        let limits = [90, Limits::WIDEST, 45, 10]
            .into_iter()
            .flat_map(|limit| [Limits { left: limit, right }, Limits { left, right: limit }]);
        let limited = limits.map(|limits| Self { limits, ..self.clone() });
        [Self { limits: Limits::FREE, ..compass }].into_iter().chain(limited).collect()
    }

    fn quicker(&self) -> Vec<Self> {
        let changes: [fn(u32) -> u32; 2] = [|_| 1, |minutes| minutes.div_ceil(2)];
        let all = changes.map(|change| {
            self.with(|sketch| {
                sketch.roads.iter_mut().flatten().for_each(|end| end.minutes = change(end.minutes));
            })
        });
        let singly = changes.map(|change| {
            self.each_end(|sketch, road, side| {
                sketch.roads[road][side].minutes = change(sketch.roads[road][side].minutes);
            })
        });
        all.into_iter().chain(singly.into_iter().flatten()).collect()
    }

    fn rounder(&self, grain: i32) -> Vec<Self> {
        let to_round = |degrees: i32| (degrees + grain / 2) / grain * grain - degrees;
        let off = |angle: Angle| to_round(angle.degrees().into());
        let rounded = |limit: u8| (i32::from(limit) + to_round(limit.into())) as u8;
        let Limits { left, right } = self.limits;
        let mut maps = vec![self.with(|sketch| {
            sketch.roads.iter_mut().flatten().for_each(|end| end.angle = end.angle.turned(off(end.angle)));
        })];
        for (limits, limit) in
            [(Limits { left: rounded(left), right }, left), (Limits { left, right: rounded(right) }, right)]
        {
            let limited = Self { limits, ..self.clone() };
            // A turn that is at the limit must move with it.
            let along = [1, -1].map(|sign| {
                limited.each_end(|sketch, road, side| {
                    sketch.roads[road][side].angle =
                        sketch.roads[road][side].angle.turned(sign * to_round(limit.into()));
                })
            });
            maps.extend(
                [limited]
                    .into_iter()
                    .chain(along.into_iter().flatten())
                    .filter(|sketch| sketch.limits != self.limits),
            );
        }
        // Turning a whole junction keeps its turns.
        maps.extend(self.each_end(|sketch, road, side| {
            let End { junction, angle, .. } = sketch.roads[road][side];
            let ends = sketch.roads.iter_mut().flatten().filter(|end| end.junction == junction);
            ends.for_each(|end| end.angle = end.angle.turned(off(angle)));
        }));
        maps.extend(self.each_end(|sketch, road, side| {
            let end = &mut sketch.roads[road][side];
            end.angle = end.angle.turned(off(end.angle));
        }));
        maps
    }
}
