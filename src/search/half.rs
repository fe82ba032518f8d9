//! What is known of one half of the trip, by each road of the bird box, while the left limit narrows.

use super::Search;
use super::corridor::Bounds;
use crate::reserve::{ExitId, Limits, Reserve};

/// Each set of bounds costs four bytes an exit.
const MOST_BOUNDS: usize = 16;

/// A drive, as far as the chart cares.
#[derive(Clone, Copy)]
pub(super) struct Drive {
    pub sharpest: Limits,
    pub minutes: u64,
}

/// The drives between the biostation and one road of the bird box.
pub(super) struct Way {
    pub exit: ExitId,
    /// For each right limit. It holds for the present left limit and all narrower ones.
    at_least: [u64; Limits::WIDEST as usize + 1],
    found: Vec<Drive>,
}

impl Way {
    pub fn at_least(&self, limits: Limits) -> u64 {
        self.at_least[usize::from(limits.right)]
    }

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
    /// Turns the real limits into those of `forward`, and back again.
    seen: fn(Limits) -> Limits,
    pub ways: Vec<Way>,
    /// Each with the widest right limit for which it holds.
    bounds: Vec<(u8, Bounds)>,
    search: Search,
}

impl<'a> Half<'a> {
    pub fn new(forward: &'a Reserve, backward: &'a Reserve, seen: fn(Limits) -> Limits) -> Self {
        let exits = forward.exits_of(forward.bird_box());
        let ways = exits.map(|(exit, _)| Way { exit, at_least: [0; _], found: Vec::new() }).collect();
        Self { forward, backward, seen, ways, bounds: Vec::new(), search: Search::default() }
    }

    /// The way's best drive, if one is known that meets its lower bound. Otherwise one search raises that bound
    /// or finds such a drive. A drive of `useless` minutes or more is not looked for.
    pub fn best_or_learn(&mut self, index: usize, limits: Limits, useless: u64) -> Option<Drive> {
        let way = &mut self.ways[index];
        let (at_least, found) = (way.at_least(limits), way.quickest_found(limits));
        if found.is_some_and(|drive| drive.minutes == at_least) {
            return found;
        }
        let useless = found.map_or(useless, |drive| drive.minutes.min(useless));
        let guess = (at_least + at_least / 32 + 1).min(useless - 1);
        let road = self.forward.exit(way.exit);
        let usable = self.bounds.iter().filter(|(right, _)| *right >= limits.right).map(|(_, bounds)| bounds);
        let tightest = usable.max_by_key(|bounds| bounds.remaining(road));
        // With over a tenth to spare, corridors grow so wide that fresh bounds soon pay for themselves.
        match tightest.filter(|bounds| guess.saturating_sub(bounds.remaining(road)) <= at_least / 10) {
            Some(bounds) => {
                let seen = self.seen;
                let drive =
                    bounds.drive_within(&mut self.search, self.forward, seen(limits), way.exit, guess);
                way.raise(limits, drive.as_ref().map_or(guess + 1, |drive| drive.minutes));
                way.found.extend(
                    drive.map(|drive| Drive {
                        sharpest: seen(drive.sharpest_turns()),
                        minutes: drive.minutes,
                    }),
                );
            }
            None => self.renew_bounds(index, limits),
        }
        None
    }

    fn renew_bounds(&mut self, index: usize, limits: Limits) {
        let (way, seen) = (&mut self.ways[index], self.seen);
        let (bounds, backwards) =
            Bounds::new(&mut self.search, self.backward, seen(limits), self.forward.exit(way.exit));
        way.raise(limits, bounds.horizon);
        way.found.extend(
            backwards.map(|drive| Drive {
                sharpest: seen(drive.sharpest_turns().swapped()),
                minutes: drive.minutes,
            }),
        );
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
