//! Finds the best drives for one half of the trip, the way out or the way home, as the limits get narrower.
//!
//! Two bounds are kept for each road at the bird box. A drive that was found earlier is an upper bound, as long as its
//! turns are still allowed. An answer for wider limits is a lower bound. A search is needed only while the two bounds
//! differ.
//!
//! Here `limits.left` always means the narrower limit: see [`Narrower`].

use super::corridor::Bounds;
use super::narrower::Narrower;
use crate::reserve::{ExitId, Limits, Reserve};
use crate::search::Search;

/// The most results of backward searches that are kept. This limits memory, as each result takes four bytes per exit.
const MAX_BOUNDS: usize = 8;

// The three divisors below affect only the speed. The chart is exact for any positive values.

/// A new backward search is run once the corridor searches have cost the last one's work divided by this number.
/// This stops loose bounds from wasting much more time than it would take to replace them.
const RENEWAL_WORK_DIVISOR: u64 = 2;
/// Each guess adds the current slack divided by this number. The slack therefore grows geometrically, so few guesses
/// fail and the last guess is not much too high.
const SLACK_STEP_DIVISOR: u64 = 4;
/// Each guess also adds a base step: the lower bound divided by √exits and by this number. A drive across a flat map
/// has on the order of √exits roads, so the base step is comparable to the time of one road, or less.
const BASE_STEP_DIVISOR: u64 = 2;

/// A summary of a drive: the narrowest limits that allow it, and its time.
#[derive(Clone, Copy)]
pub(super) struct Drive {
    pub sharpest: Limits,
    pub minutes: u64,
}

/// What is known about the drives between the biostation and the bird box that use one particular road at the box.
pub(super) struct Way {
    pub exit: ExitId,
    /// A lower bound on the time for each right limit. The left limit only ever narrows, so these bounds stay valid.
    at_least: [u64; Limits::WIDEST as usize + 1],
    /// The drives found so far, which give upper bounds.
    found: Vec<Drive>,
}

impl Way {
    pub fn at_least(&self, limits: Limits) -> u64 {
        self.at_least[usize::from(limits.right)]
    }

    /// Raises the lower bound to `minutes` for these limits and for every narrower right limit.
    fn raise_lower_bound(&mut self, limits: Limits, minutes: u64) {
        let narrower = self.at_least[..=usize::from(limits.right)].iter_mut().rev();
        for bound in narrower.take_while(|bound| **bound < minutes) {
            *bound = minutes;
        }
    }

    /// Returns the quickest known drive that `limits` allow. Also discards the drives that need a wider left limit,
    /// because they can never be allowed again.
    fn quickest_found(&mut self, limits: Limits) -> Option<Drive> {
        self.found.retain(|drive| drive.sharpest.left <= limits.left);
        let fitting = self.found.iter().filter(|drive| drive.sharpest.right <= limits.right);
        fitting.min_by_key(|drive| drive.minutes).copied()
    }
}

/// One half of the trip. Both halves are searched from the bird box to the biostation, because the way out is the same
/// as the way home on the reversed map.
pub(super) struct Half<'a> {
    forward: &'a Reserve,
    backward: &'a Reserve,
    /// Which limit is the narrower when driving on `forward`.
    narrower: Narrower,
    pub ways: Vec<Way>,
    /// The results of backward searches, each with the right limit that it used. A result is also valid for any
    /// narrower right limit.
    bounds: Vec<(u8, Bounds)>,
    /// The cost of all corridor searches since the last backward search, measured in settled states.
    corridor_work: u64,
    /// The cost of the last backward search, in the same unit.
    backward_work: u64,
    search: Search,
}

impl<'a> Half<'a> {
    pub fn new(forward: &'a Reserve, backward: &'a Reserve, narrower: Narrower) -> Self {
        let exits = forward.exits_of(forward.bird_box()).filter(|&(exit, _)| !forward.is_closed(exit));
        let ways = exits.map(|(exit, _)| Way { exit, at_least: [0; _], found: Vec::new() }).collect();
        let (bounds, search) = Default::default();
        Self { forward, backward, narrower, ways, bounds, corridor_work: 0, backward_work: 0, search }
    }

    /// Returns the best drive for `ways[index]` if it is already known, which is when the two bounds are equal.
    ///
    /// Otherwise runs one search to tighten the bounds and returns `None`, and the caller should ask again. The caller
    /// has no use for a drive that takes `cutoff` minutes or more, so a corridor search does not look for one.
    pub fn best_or_search(&mut self, index: usize, limits: Limits, cutoff: u64) -> Option<Drive> {
        let way = &mut self.ways[index];
        let (at_least, found) = (way.at_least(limits), way.quickest_found(limits));
        if found.is_some_and(|drive| drive.minutes == at_least) {
            return found;
        }
        let cutoff = found.map_or(cutoff, |drive| drive.minutes.min(cutoff));
        let road = self.forward.exit(way.exit);
        let usable = self.bounds.iter().filter(|(right, _)| *right >= limits.right).map(|(_, bounds)| bounds);
        let tightest = usable.max_by_key(|bounds| bounds.remaining(road));
        // Bounds that were computed for wider limits become loose, which makes corridor searches slower.
        match tightest.filter(|_| self.corridor_work < self.backward_work / RENEWAL_WORK_DIVISOR) {
            Some(bounds) => {
                // The slack is how far the known lower bound is above the backward search's bound. A corridor search
                // costs more with more slack, so start with a low guess and raise it after each failure.
                let slack = at_least.saturating_sub(bounds.remaining(road));
                // On a larger map each minute of slack admits more roads, so the base step is a smaller share of the
                // time. Adding 1 keeps the step from rounding down to zero.
                let base_step = at_least / (BASE_STEP_DIVISOR * self.forward.exit_count().isqrt() as u64) + 1;
                let step = slack / SLACK_STEP_DIVISOR + base_step;
                let guess = (at_least + step).min(cutoff - 1);
                let (narrower, work) = (self.narrower, &mut self.corridor_work);
                let drive = bounds.drive_within(
                    &mut self.search,
                    self.forward,
                    narrower.orient(limits),
                    way.exit,
                    guess,
                    work,
                );
                way.raise_lower_bound(limits, drive.as_ref().map_or(guess + 1, |drive| drive.minutes));
                way.found.extend(drive.map(|drive| Drive {
                    sharpest: narrower.orient(drive.sharpest_turns(self.forward)),
                    minutes: drive.minutes,
                }));
            }
            None => self.renew_bounds(index, limits),
        }
        None
    }

    /// Runs a backward search at these limits. This finds the best drive for `ways[index]`, and a new lower bound for
    /// every way.
    fn renew_bounds(&mut self, index: usize, limits: Limits) {
        let (way, narrower) = (&mut self.ways[index], self.narrower);
        let (bounds, backwards) = Bounds::new(
            &mut self.search,
            self.backward,
            narrower.orient(limits),
            self.forward.exit(way.exit),
        );
        (self.corridor_work, self.backward_work) = (0, bounds.work);
        way.raise_lower_bound(limits, bounds.horizon);
        way.found.extend(backwards.map(|drive| Drive {
            sharpest: narrower.orient(drive.sharpest_turns(self.forward).swapped()),
            minutes: drive.minutes,
        }));
        for way in &mut self.ways {
            way.raise_lower_bound(limits, bounds.remaining(self.forward.exit(way.exit)));
        }
        // Keep an old result only if it is valid for a wider right limit or it searched further than the new one.
        self.bounds.retain(|(right, old)| *right > limits.right || old.horizon > bounds.horizon);
        if self.bounds.len() == MAX_BOUNDS {
            self.bounds.remove(0);
        }
        self.bounds.push((limits.right, bounds));
    }
}
