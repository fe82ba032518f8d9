//! A race, in which a wrong method's trip and the best trip are played together. The tractors move leg by leg until
//! their trips split, and after that they share one clock.

use super::solved::Solved;
use crate::reserve::ExitId;
use crate::scene::{Moment, Timeline};
use crate::search::{Leg, Mistake, Slip, Trip};

pub struct Race {
    pub wrong: Runner,
    pub right: Runner,
    pub slip: Option<Slip>,
    pub mistake: Mistake,
}

pub struct Runner {
    /// The method's trip. If the method finds no trip, this is the part that it can drive.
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
        // A method that finds no trip is shown following the best trip, up to the turn or road that it rejects.
        let legs_driven = match attempt.slip {
            Some(Slip::RefusedTurn { arrival, exit }) => best
                .windows(2)
                .position(|pair| (pair[0].road(), pair[1].road()) == (arrival, exit))
                .map(|leg| leg + 1),
            Some(Slip::DrivenBefore { road }) => best.iter().rposition(|leg| leg.road() == road),
            _ => None,
        };
        let stuck = Trip::of_legs(best[..legs_driven.unwrap_or(0)].to_vec());
        Self {
            wrong: Runner::new(attempt.trip.clone().unwrap_or(stuck), attempt.trip.is_some()),
            right: Runner::new(solved.trip.clone().unwrap_or_default(), solved.trip.is_some()),
            slip: attempt.slip,
            mistake,
        }
    }

    /// Returns the runner that gets home last. The race counts its steps in this runner's legs.
    pub fn slower(&self) -> &Runner {
        let length = |runner: &Runner| (runner.drive.minutes, runner.legs().len());
        if length(&self.wrong) > length(&self.right) { &self.wrong } else { &self.right }
    }

    pub fn last(&self) -> usize {
        self.slower().legs().len()
    }

    /// Returns the step that `runner` has reached when `other` is at `step`. The two may be the same runner.
    fn matching_step(&self, runner: &Runner, other: &Runner, step: f64) -> f64 {
        match self.parting().map(|leg| leg as f64) {
            Some(parting) if step > parting && !std::ptr::eq(runner, other) => {
                runner.timeline.step_at(other.timeline.moment(step).clock).max(parting)
            }
            _ => step,
        }
    }

    pub fn moment(&self, runner: &Runner, step: f64) -> Moment {
        runner.timeline.moment(self.matching_step(runner, self.slower(), step))
    }

    /// Returns the first leg on which the two runners take different roads.
    pub fn parting(&self) -> Option<usize> {
        (0..self.wrong.legs().len().max(self.right.legs().len()))
            .find(|&leg| self.wrong.road(leg) != self.right.road(leg))
    }

    /// Returns the step at which the wrong method's tractor is about to make an illegal turn.
    pub fn illegal_step(&self) -> Option<f64> {
        let Slip::IllegalTurn { arrival, exit } = self.slip? else { return None };
        let legs = self.wrong.legs();
        let leg = 1 + legs.windows(2).position(|pair| (pair[0].road(), pair[1].road()) == (arrival, exit))?;
        Some(self.matching_step(self.slower(), &self.wrong, leg as f64))
    }
}
