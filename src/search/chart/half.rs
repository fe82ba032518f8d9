//! One half of the trip, the way out or the way home, as the chart asks for it at ever narrower limits.
//!
//! Two things are remembered for each road of the bird box. Drives already found say how quick it *can* be, wherever
//! their turns still fit. Answers at wider limits say how slow it *must* be. A search is needed only while those differ.

use super::corridor::Bounds;
use crate::reserve::{ExitId, Limits, Reserve};
use crate::search::dijkstra::Search;

/// How many results of backward searches are kept. Each takes four bytes an exit.
const MOST_BOUNDS: usize = 16;

/// All that the chart needs of a drive: the narrowest limits that allow it, and its minutes.
#[derive(Clone, Copy)]
pub(super) struct Drive {
    pub sharpest: Limits,
    pub minutes: u64,
}

/// The drives between the biostation and one road of the bird box.
pub(super) struct Way {
    pub exit: ExitId,
    /// For each right limit, minutes that no drive can beat. The left limit only narrows, so they stay true.
    at_least: [u64; Limits::WIDEST as usize + 1],
    found: Vec<Drive>,
}

impl Way {
    pub fn at_least(&self, limits: Limits) -> u64 {
        self.at_least[usize::from(limits.right)]
    }

    /// Notes that no drive beats `minutes` at these limits, nor therefore at any narrower right limit.
    fn raise(&mut self, limits: Limits, minutes: u64) {
        let narrower = self.at_least[..=usize::from(limits.right)].iter_mut().rev();
        narrower.take_while(|bound| **bound < minutes).for_each(|bound| *bound = minutes);
    }

    fn quickest_found(&mut self, limits: Limits) -> Option<Drive> {
        self.found.retain(|drive| drive.sharpest.left <= limits.left);
        let fitting = self.found.iter().filter(|drive| drive.sharpest.right <= limits.right);
        fitting.min_by_key(|drive| drive.minutes).copied()
    }
}

/// Both halves are searched from the bird box home: the way out is the way home on the reversed reserve.
pub(super) struct Half<'a> {
    forward: &'a Reserve,
    backward: &'a Reserve,
    /// Driving a road backwards makes left turns right ones, so for the way out this swaps the limits.
    as_driven: fn(Limits) -> Limits,
    pub ways: Vec<Way>,
    /// The results of backward searches, each with the right limit that it was made for. It holds for narrower ones.
    bounds: Vec<(u8, Bounds)>,
    search: Search,
}

impl<'a> Half<'a> {
    pub fn new(forward: &'a Reserve, backward: &'a Reserve, as_driven: fn(Limits) -> Limits) -> Self {
        let exits = forward.exits_of(forward.bird_box()).filter(|&(exit, _)| !forward.is_closed(exit));
        let ways = exits.map(|(exit, _)| Way { exit, at_least: [0; _], found: Vec::new() }).collect();
        Self { forward, backward, as_driven, ways, bounds: Vec::new(), search: Search::default() }
    }

    /// The best drive by the way at `index`, if it is already known: a drive was found that takes just the minutes
    /// that none can beat. Otherwise this searches once, to narrow that gap, and the caller should ask again.
    /// A drive of `useless` minutes or more is not looked for.
    pub fn best_or_learn(&mut self, index: usize, limits: Limits, useless: u64) -> Option<Drive> {
        let way = &mut self.ways[index];
        let (at_least, found) = (way.at_least(limits), way.quickest_found(limits));
        if found.is_some_and(|drive| drive.minutes == at_least) {
            return found;
        }
        let useless = found.map_or(useless, |drive| drive.minutes.min(useless));
        // Narrowing a limit a little seldom costs much, so look for a drive within 3% of the bound.
        let guess = (at_least + at_least / 32 + 1).min(useless - 1);
        let road = self.forward.exit(way.exit);
        let usable = self.bounds.iter().filter(|(right, _)| *right >= limits.right).map(|(_, bounds)| bounds);
        let tightest = usable.max_by_key(|bounds| bounds.remaining(road));
        // Bounds that are over a tenth too low rule out few roads, and then it is quicker to make new ones.
        match tightest.filter(|bounds| guess.saturating_sub(bounds.remaining(road)) <= at_least / 10) {
            Some(bounds) => {
                let as_driven = self.as_driven;
                let drive =
                    bounds.drive_within(&mut self.search, self.forward, as_driven(limits), way.exit, guess);
                way.raise(limits, drive.as_ref().map_or(guess + 1, |drive| drive.minutes));
                way.found.extend(drive.map(|drive| Drive {
                    sharpest: as_driven(drive.sharpest_turns(self.forward)),
                    minutes: drive.minutes,
                }));
            }
            None => self.renew_bounds(index, limits),
        }
        None
    }

    /// Searches backwards at these limits, which gives the way its best drive and every way a new lower bound.
    fn renew_bounds(&mut self, index: usize, limits: Limits) {
        let (way, as_driven) = (&mut self.ways[index], self.as_driven);
        let (bounds, backwards) =
            Bounds::new(&mut self.search, self.backward, as_driven(limits), self.forward.exit(way.exit));
        way.raise(limits, bounds.horizon);
        way.found.extend(backwards.map(|drive| Drive {
            sharpest: as_driven(drive.sharpest_turns(self.forward).swapped()),
            minutes: drive.minutes,
        }));
        for way in &mut self.ways {
            way.raise(limits, bounds.remaining(self.forward.exit(way.exit)));
        }
        self.bounds.retain(|(right, old)| *right > limits.right || old.horizon > bounds.horizon);
        if self.bounds.len() == MOST_BOUNDS {
            self.bounds.remove(0);
        }
        self.bounds.push((limits.right, bounds));
    }
}
