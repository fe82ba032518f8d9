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

    /// The leg that begins with the turn in question, on the trip that makes it.
    pub fn slip_step(&self) -> Option<usize> {
        let slip = self.slip?;
        let runner = if matches!(slip, Slip::IllegalTurn { .. }) { &self.wrong } else { &self.right };
        Some(1 + runner.legs().windows(2).position(|pair| (pair[0].road(), pair[1].road()) == slip.turn())?)
    }

    /// A step within the race. Unless one is chosen, that of the slip.
    pub fn step(&self, chosen: Option<f64>) -> f64 {
        chosen.unwrap_or_else(|| self.slip_step().unwrap_or(0) as f64).clamp(0.0, self.last() as f64)
    }
}
