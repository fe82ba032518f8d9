//! A wrong method's trip and the best one, driven leg for leg.

use super::solved::Solved;
use crate::reserve::ExitId;
use crate::scene::Timeline;
use crate::search::{Leg, Mistake, Slip, Trip};

pub struct Race<'a> {
    pub wrong: Runner<'a>,
    pub right: Runner<'a>,
    pub slip: Option<Slip>,
}

pub struct Runner<'a> {
    pub trip: Option<&'a Trip>,
    pub timeline: Timeline,
}

impl<'a> Runner<'a> {
    fn new(trip: Option<&'a Trip>) -> Self {
        Self { trip, timeline: Timeline::new(trip.unwrap_or(&Trip::default())) }
    }

    pub fn legs(&self) -> &'a [Leg] {
        self.trip.map_or(&[], |trip| &trip.legs)
    }

    pub fn road(&self, leg: usize) -> Option<ExitId> {
        self.legs().get(leg).map(Leg::road)
    }
}

impl<'a> Race<'a> {
    pub fn new(solved: &'a Solved, mistake: Mistake) -> Self {
        let attempt = solved.attempt(mistake);
        Self {
            wrong: Runner::new(attempt.trip.as_ref()),
            right: Runner::new(solved.trip.as_ref()),
            slip: attempt.slip,
        }
    }

    pub fn last(&self) -> usize {
        self.wrong.legs().len().max(self.right.legs().len())
    }

    /// The first leg on which the two take different roads.
    pub fn parting(&self) -> Option<usize> {
        (0..self.last()).find(|&leg| self.wrong.road(leg) != self.right.road(leg))
    }

    /// The wrong trip's first leg that begins with an illegal turn.
    pub fn illegal_leg(&self) -> Option<usize> {
        let Slip::IllegalTurn { arrival, exit } = self.slip? else { return None };
        Some(
            1 + self
                .wrong
                .legs()
                .windows(2)
                .position(|pair| (pair[0].road(), pair[1].road()) == (arrival, exit))?,
        )
    }
}
