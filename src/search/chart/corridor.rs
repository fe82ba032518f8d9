//! Lower bounds on the time to get home, and a search that uses them to skip roads.
//!
//! A backward search from the biostation finds the least time that remains from each road. Narrowing the limits never
//! makes a drive quicker, so those times stay valid as lower bounds. A later search can then skip every road that
//! cannot get home in time. The roads that remain form a *corridor* around the best drives.

use crate::reserve::{Exit, ExitId, Limits, Reserve};
use crate::search::fast::{Search, Visitor};
use crate::search::state::State;
use crate::search::trip::Trip;

const UNSETTLED: u32 = u32::MAX;
/// The estimated fixed cost of starting a search. One unit of work is the cost of settling one state.
const SETUP_WORK: u64 = 8;
/// A search first clears its buffers. Clearing them for this many junctions counts as one unit of work.
const JUNCTIONS_CLEARED_PER_WORK: u64 = 64;

/// The result of one backward search: a lower bound on the time to get home from each road.
pub(super) struct Bounds {
    /// The best time of each exit of the reversed map. A time too large for 32 bits is stored as a smaller one, which
    /// is still a lower bound.
    settled: Vec<u32>,
    /// The time at which the backward search stopped, which is a lower bound for every road that it did not settle. It
    /// is `u64::MAX` if the search ran out of states.
    pub horizon: u64,
    /// The number of states that the backward search settled.
    pub work: u64,
}

impl Bounds {
    /// Searches the reversed map until it reaches `road`. Returns the bounds, and the best drive home that starts with
    /// `road`, in reverse order.
    pub fn new(search: &mut Search, reversed: &Reserve, limits: Limits, road: &Exit) -> (Self, Option<Trip>) {
        let mut bounds = Self { settled: vec![UNSETTLED; reversed.exit_count()], horizon: u64::MAX, work: 0 };
        let mut visitor = RecordBounds { bounds: &mut bounds, last: road.twin };
        let drive = search.run(reversed, State::START, limits.swapped(), &mut visitor);
        if let Some(drive) = &drive {
            bounds.horizon = drive.minutes;
        }
        (bounds, drive)
    }

    /// Returns a lower bound on the time of a drive home that starts with `road`.
    #[inline]
    pub fn remaining(&self, road: &Exit) -> u64 {
        match self.settled[road.twin.index()] {
            UNSETTLED => self.horizon,
            minutes => minutes.into(),
        }
    }

    /// Returns the best drive home that starts with `exit`, if it takes at most `most` minutes. Adds the cost of the
    /// search, measured in settled states, to `work`.
    pub fn drive_within(
        &self,
        search: &mut Search,
        reserve: &Reserve,
        limits: Limits,
        exit: ExitId,
        most: u64,
        work: &mut u64,
    ) -> Option<Trip> {
        *work += SETUP_WORK + reserve.junction_count() as u64 / JUNCTIONS_CLEARED_PER_WORK;
        // The search starts counting time at the end of the first road.
        let first = u64::from(reserve.exit(exit).minutes);
        let mut visitor = Corridor { bounds: self, work, most: most.checked_sub(first)? };
        let mut drive = search.run(reserve, State::new(exit, true), limits, &mut visitor)?;
        drive.minutes += first;
        (drive.minutes <= most).then_some(drive)
    }
}

/// A visitor that records the best time of each road, and stops the search at the road `last`.
struct RecordBounds<'a> {
    bounds: &'a mut Bounds,
    last: ExitId,
}

impl Visitor for RecordBounds<'_> {
    #[inline]
    fn ends_with(&mut self, arrival: State, _is_home: bool, minutes: u64) -> bool {
        let least = &mut self.bounds.settled[arrival.exit().index()];
        *least = (*least).min(minutes.min((UNSETTLED - 1).into()) as u32);
        self.bounds.work += 1;
        arrival.exit() == self.last
    }
}

/// A visitor that skips the roads that cannot get home within `most` minutes, and counts the settled states.
struct Corridor<'a> {
    bounds: &'a Bounds,
    work: &'a mut u64,
    most: u64,
}

impl Visitor for Corridor<'_> {
    #[inline]
    fn ends_with(&mut self, _arrival: State, is_home: bool, _minutes: u64) -> bool {
        *self.work += 1;
        is_home
    }

    #[inline]
    fn admits(&self, road: &Exit, minutes: u64) -> bool {
        self.bounds.remaining(road).saturating_add(minutes) <= self.most
    }
}
