//! Lower bounds on the drive home, which keep later searches to a corridor round the best drives.
//!
//! A search backwards from the biostation finds the least minutes that remain from each road. Those stay lower
//! bounds at all narrower limits.

use crate::reserve::{Exit, ExitId, Limits, Reserve};
use crate::search::fast::{Search, Visitor};
use crate::search::state::State;
use crate::search::trip::Trip;

const UNSETTLED: u32 = u32::MAX;

pub(super) struct Bounds {
    /// The least minutes to each exit of the reversed reserve. A time too large for 32 bits is stored as
    /// less, which is still a lower bound.
    settled: Vec<u32>,
    /// Where the backward search stopped: what it never settled is at least this far.
    pub horizon: u64,
    /// How many states it settled.
    pub work: u64,
}

impl Bounds {
    /// Searches the reversed reserve as far as `road`. Also gives the best drive home by that road, backwards.
    pub fn new(search: &mut Search, reversed: &Reserve, limits: Limits, road: &Exit) -> (Self, Option<Trip>) {
        let mut bounds = Self { settled: vec![UNSETTLED; reversed.exit_count()], horizon: u64::MAX, work: 0 };
        let mut visitor = AsFarAs { bounds: &mut bounds, last: road.twin };
        let drive = search.run(reversed, State::START, limits.swapped(), &mut visitor);
        if let Some(drive) = &drive {
            bounds.horizon = drive.minutes;
        }
        (bounds, drive)
    }

    /// A drive home that starts with this road takes at least so many minutes.
    #[inline]
    pub fn remaining(&self, road: &Exit) -> u64 {
        match self.settled[road.twin.index()] {
            UNSETTLED => self.horizon,
            minutes => minutes.into(),
        }
    }

    /// The best drive home that starts with `exit`, if it takes at `most` so many minutes. Adds to `work`.
    pub fn drive_within(
        &self,
        search: &mut Search,
        reserve: &Reserve,
        limits: Limits,
        exit: ExitId,
        most: u64,
        work: &mut u64,
    ) -> Option<Trip> {
        // Merely emptying the search's buffers is as much work as settling some states.
        *work += 8 + reserve.junction_count() as u64 / 64;
        // The search's clock starts at the far end of the first road.
        let first = u64::from(reserve.exit(exit).minutes);
        let mut visitor = Corridor { bounds: self, work, most: most.checked_sub(first)? };
        let mut drive = search.run(reserve, State::new(exit, true), limits, &mut visitor)?;
        drive.minutes += first;
        (drive.minutes <= most).then_some(drive)
    }
}

/// Notes the minutes to each road, until it comes to the `last`.
struct AsFarAs<'a> {
    bounds: &'a mut Bounds,
    last: ExitId,
}

impl Visitor for AsFarAs<'_> {
    #[inline]
    fn ends_with(&mut self, arrival: State, _is_home: bool, minutes: u64) -> bool {
        let least = &mut self.bounds.settled[arrival.exit().index()];
        *least = (*least).min(minutes.min((UNSETTLED - 1).into()) as u32);
        self.bounds.work += 1;
        arrival.exit() == self.last
    }
}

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
