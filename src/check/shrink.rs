//! Generates simpler versions of a map on which a program fails.

use super::sketch::{End, MAX_MINUTES, Sketch};
use crate::reserve::{Angle, Limits};

/// The most junctions that a person can be expected to read. A larger map is shrunk only by removing blocks of
/// junctions, because simplifying its numbers would help nobody.
pub const MAX_READABLE_JUNCTIONS: usize = 16;
/// The multiples of a degree to which angles and limits are rounded, coarsest first.
const ROUNDING_STEPS: [i32; 4] = [90, 45, 10, 5];
/// The complexity that an angle gains for each rounding step that is too coarse for it. A minute of road time adds 1.
const ROUGHNESS_PER_STEP: usize = 4;
/// A limit counts as this many angles, so that rounding a limit can be worth making one angle less round.
const LIMIT_WEIGHT: usize = 2;

impl Sketch {
    /// Returns a measure of how hard the map is to read. Every shrinking step lowers it, so shrinking always ends.
    pub fn complexity(&self) -> (usize, usize, usize) {
        let roughness = |degrees: i32| {
            ROUGHNESS_PER_STEP * ROUNDING_STEPS.iter().take_while(|&step| degrees % step != 0).count()
        };
        let ends = self
            .roads
            .iter()
            .flatten()
            .map(|end| end.minutes as usize + roughness(end.angle.degrees().into()));
        let limits =
            [self.limits.left, self.limits.right].map(|limit| LIMIT_WEIGHT * roughness(limit.into()));
        (self.junctions, self.roads.len(), ends.chain(limits).sum())
    }

    /// Returns fair maps that are simpler than this one, with the largest changes first.
    pub fn simpler(&self) -> Vec<Self> {
        let mut maps = self.without_junctions();
        if self.junctions <= MAX_READABLE_JUNCTIONS {
            maps.extend((1..self.junctions).flat_map(|junction| self.bypassing(junction)));
            maps.extend(
                (0..self.roads.len()).map(|index| self.with(|sketch| _ = sketch.roads.remove(index))),
            );
            maps.extend(self.with_standard_angles());
            maps.extend(self.with_smaller_times());
            maps.extend(ROUNDING_STEPS.into_iter().flat_map(|step| self.with_rounded_angles(step)));
        }
        let fair = maps.into_iter().filter_map(Self::trimmed).filter(Self::is_fair);
        fair.filter(|sketch| sketch.complexity() < self.complexity()).collect()
    }

    /// Returns a copy of the map with `change` applied.
    fn with(&self, change: impl FnOnce(&mut Self)) -> Self {
        let mut sketch = self.clone();
        change(&mut sketch);
        sketch
    }

    /// Returns maps with a block of junctions removed: half of them, then a quarter, and so on. If the block holds the
    /// bird box, the box moves to the junction before the block.
    fn without_junctions(&self) -> Vec<Self> {
        let sizes = std::iter::successors(Some(self.junctions / 2), |size| Some(size / 2));
        let sizes = sizes.take_while(|&size| size > 0 && size * MAX_READABLE_JUNCTIONS >= self.junctions);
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

    /// Returns maps in which `junction` is removed and two of its roads are joined into one.
    fn bypassing(&self, junction: usize) -> Vec<Self> {
        let inward = self
            .roads
            .iter()
            .flat_map(|&[a, b]| [[a, b], [b, a]])
            .filter(|road| road[1].junction == junction);
        let inward: Vec<[End; 2]> = inward.collect();
        let onward =
            |far: End, then: End| End { minutes: (far.minutes + then.minutes).min(MAX_MINUTES), ..far };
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

    /// Returns one changed copy of the map for each end of each road. `change` receives the road and the end (0 or 1).
    fn changes_per_end(&self, change: impl Fn(&mut Self, usize, usize)) -> Vec<Self> {
        (0..2 * self.roads.len()).map(|end| self.with(|sketch| change(sketch, end / 2, end % 2))).collect()
    }

    /// Returns maps whose angles or limits are replaced by standard values, however different from the old ones. This
    /// helps when the fault does not depend on the exact angles.
    fn with_standard_angles(&self) -> Vec<Self> {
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

    /// Returns maps with times set to 1 or halved: first all the times together, and then each time alone.
    fn with_smaller_times(&self) -> Vec<Self> {
        let changes: [fn(u32) -> u32; 2] = [|_| 1, |minutes| minutes.div_ceil(2)];
        let all = changes.map(|change| {
            self.with(|sketch| {
                for end in sketch.roads.iter_mut().flatten() {
                    end.minutes = change(end.minutes);
                }
            })
        });
        let singly = changes.map(|change| {
            self.changes_per_end(|sketch, road, side| {
                sketch.roads[road][side].minutes = change(sketch.roads[road][side].minutes);
            })
        });
        all.into_iter().chain(singly.into_iter().flatten()).collect()
    }

    /// Returns maps with angles or limits rounded to a multiple of `step` degrees.
    fn with_rounded_angles(&self, step: i32) -> Vec<Self> {
        let rounding_offset = |degrees: i32| (degrees + step / 2) / step * step - degrees;
        let offset = |angle: Angle| rounding_offset(angle.degrees().into());
        let rounded = |limit: u8| (i32::from(limit) + rounding_offset(limit.into())) as u8;
        let Limits { left, right } = self.limits;
        let mut maps = vec![self.with(|sketch| {
            for end in sketch.roads.iter_mut().flatten() {
                end.angle = end.angle.turned(offset(end.angle));
            }
        })];
        for (limits, limit) in
            [(Limits { left: rounded(left), right }, left), (Limits { left, right: rounded(right) }, right)]
        {
            let limited = Self { limits, ..self.clone() };
            // The fault may depend on a turn that is exactly at the limit, so also move each angle by the same amount.
            let along = [1, -1].map(|sign| {
                limited.changes_per_end(|sketch, road, side| {
                    sketch.roads[road][side].angle =
                        sketch.roads[road][side].angle.turned(sign * rounding_offset(limit.into()));
                })
            });
            maps.extend(
                [limited]
                    .into_iter()
                    .chain(along.into_iter().flatten())
                    .filter(|sketch| sketch.limits != self.limits),
            );
        }
        // Rotating all the exits of a junction together does not change the turns there.
        maps.extend(self.changes_per_end(|sketch, road, side| {
            let End { junction, angle, .. } = sketch.roads[road][side];
            let ends = sketch.roads.iter_mut().flatten().filter(|end| end.junction == junction);
            for end in ends {
                end.angle = end.angle.turned(offset(angle));
            }
        }));
        maps.extend(self.changes_per_end(|sketch, road, side| {
            let end = &mut sketch.roads[road][side];
            end.angle = end.angle.turned(offset(end.angle));
        }));
        maps
    }
}
