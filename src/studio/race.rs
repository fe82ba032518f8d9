//! A wrong method's trip and the best one, driven leg for leg.

use super::solved::Solved;
use crate::reserve::ExitId;
use crate::scene::Timeline;
use crate::search::{Leg, Mistake, Slip, Trip};

pub struct Race {
    pub wrong: Runner,
    pub right: Runner,
    pub slip: Option<Slip>,
}

pub struct Runner {
    /// Its trip or, if it finds none, as far as it gets.
    pub drive: Trip,
    pub gets_home: bool,
    pub timeline: Timeline,
}

impl Runner {
    fn new(drive: Trip, gets_home: bool) -> Self {
        Self { timeline: Timeline::new(&drive), drive, gets_home }
    }

    pub fn legs(&self) -> &[Leg] {
        &self.drive.legs
    }

    pub fn road(&self, leg: usize) -> Option<ExitId> {
        self.legs().get(leg).map(Leg::road)
    }
}

impl Race {
    pub fn new(solved: &Solved, mistake: Mistake) -> Self {
        let (attempt, best) = (solved.attempt(mistake), solved.legs());
        // A method that finds no trip follows the best one up to what it refuses.
        let legs_driven = match attempt.slip {
            Some(Slip::RefusedTurn { arrival, exit }) => best
                .windows(2)
                .position(|pair| (pair[0].road(), pair[1].road()) == (arrival, exit))
                .map(|leg| leg + 1),
            Some(Slip::DrivenBefore { road }) => best.iter().rposition(|leg| leg.road() == road),
            _ => None,
        };
        let legs = best[..legs_driven.unwrap_or(0)].to_vec();
        let stuck = Trip { minutes: legs.iter().map(|leg| u64::from(leg.minutes)).sum(), legs };
        Self {
            wrong: Runner::new(attempt.trip.clone().unwrap_or(stuck), attempt.trip.is_some()),
            right: Runner::new(solved.trip.clone().unwrap_or_default(), solved.trip.is_some()),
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
