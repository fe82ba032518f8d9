//! Turns a trip into playing time.
//!
//! A place in the trip is a *step*: the legs driven so far, plus the fraction of the current one. A leg opens
//! with a stop at its junction, the same for all, and then takes time in proportion to its minutes: first
//! those of its turn, for which the tractor waits, and then those of its road.

use crate::search::Trip;

/// The share of the playing time spent at junctions.
const STOPPED: f64 = 0.36;

pub(crate) struct Timeline {
    /// For each leg and for the end: the seconds at normal speed, and the minutes on the clock.
    starts: Vec<(f64, u64)>,
    stop: f64,
    /// For each leg, the share of its minutes that its turn takes.
    waits: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Moment {
    /// The number of legs at the very end.
    pub leg: usize,
    /// Shares, from 0 to 1, of the turn at the start of the leg and of its road.
    pub turned: f64,
    pub driven: f64,
    /// The share of the turn's time that has passed, while the tractor is waiting it out.
    pub waited: Option<f64>,
    pub clock: f64,
}

impl Moment {
    /// The leg whose arc the tractor is on. Until it starts to turn, that is the one that it has just driven.
    pub fn edge(self) -> Option<usize> {
        self.leg.checked_sub(usize::from(self.turned <= 0.0))
    }
}

impl Timeline {
    pub fn new(trip: &Trip) -> Self {
        let legs = trip.legs.len() as f64;
        // Three seconds a leg at first, levelling off at a minute.
        let total = 60.0 * legs / (legs + 17.0);
        let stop = STOPPED * total / legs.max(1.0);
        let per_minute = (1.0 - STOPPED) * total / trip.minutes.max(1) as f64;
        let mut starts = vec![(0.0, 0)];
        for (index, leg) in trip.legs.iter().enumerate() {
            let (seconds, minutes) = starts[index];
            starts.push((
                seconds + stop + per_minute * leg.whole_minutes() as f64,
                minutes + leg.whole_minutes(),
            ));
        }
        let waits =
            trip.legs.iter().map(|leg| f64::from(leg.turn_minutes) / leg.whole_minutes().max(1) as f64);
        Self { starts, stop, waits: waits.collect() }
    }

    fn legs(&self) -> usize {
        self.starts.len() - 1
    }

    /// When the tractor stops at the start of a leg, and when it drives on.
    pub fn stop(&self, leg: usize) -> [f64; 2] {
        let (start, end) = (self.starts[leg].0, self.starts[leg + 1].0);
        [start, start + self.stop + self.waits[leg] * (end - start - self.stop)]
    }

    pub fn seconds(&self, step: f64) -> f64 {
        let leg = (step as usize).min(self.legs());
        let start = self.starts[leg].0;
        self.starts.get(leg + 1).map_or(start, |end| start + step.max(0.0).fract() * (end.0 - start))
    }

    /// The step that is `seconds` after another.
    pub fn advance(&self, step: f64, seconds: f64) -> f64 {
        let now = self.seconds(step) + seconds.max(0.0);
        let leg = self.starts.partition_point(|start| start.0 <= now) - 1;
        let start = self.starts[leg].0;
        leg as f64 + self.starts.get(leg + 1).map_or(0.0, |end| (now - start) / (end.0 - start))
    }

    /// The first step at which the clock shows so many minutes.
    pub fn step_at(&self, clock: f64) -> f64 {
        const ROUNDING: f64 = 1e-6;
        let leg = self.starts.partition_point(|start| start.1 as f64 <= clock + ROUNDING).max(1) - 1;
        let (start, minutes) = self.starts[leg];
        match self.starts.get(leg + 1).filter(|_| clock > minutes as f64 + ROUNDING) {
            Some(&(end, later)) => {
                let passed = (clock - minutes as f64) / (later - minutes) as f64;
                leg as f64 + (self.stop + passed * (end - start - self.stop)) / (end - start)
            }
            None => leg as f64,
        }
    }

    pub fn moment(&self, step: f64) -> Moment {
        let leg = (step as usize).min(self.legs());
        let (start, minutes) = self.starts[leg];
        let Some(&(end, later_minutes)) = self.starts.get(leg + 1) else {
            return Moment { leg, turned: 0.0, driven: 0.0, waited: None, clock: minutes as f64 };
        };
        let (now, clock_starts, leaves) = (self.seconds(step), start + self.stop, self.stop(leg)[1]);
        let share = |from: f64, to: f64| ((now - from) / (to - from).max(1e-12)).clamp(0.0, 1.0);
        Moment {
            leg,
            // The tractor looks at its exits first, and starts to turn halfway through the stop.
            turned: share(start + self.stop / 2.0, leaves),
            driven: share(leaves, end),
            waited: (self.waits[leg] > 0.0 && now < leaves).then(|| share(clock_starts, leaves)),
            clock: minutes as f64 + share(clock_starts, end) * (later_minutes - minutes) as f64,
        }
    }
}
