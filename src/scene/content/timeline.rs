//! The timing of a trip's animation: converts between seconds of playback, steps and the trip's minutes.
//!
//! A *step* is a position in the trip: the number of finished legs plus the fraction of the current leg. Every leg
//! starts with a stop of the same length at its junction. The rest of the leg lasts in proportion to its minutes: the
//! tractor first waits for the turn time, and then drives along the road.

use crate::search::Trip;

/// The fraction of the playback that is spent stopped at junctions, so that viewers can see each wedge.
const STOPPED_FRACTION: f64 = 0.36;
/// The duration that the playback of a very long trip approaches.
const MAX_SECONDS: f64 = 60.0;
/// The number of legs that play in half of [`MAX_SECONDS`]. This gives a short trip about three seconds per leg.
const LEGS_AT_HALF_DURATION: f64 = 17.0;

pub(crate) struct Timeline {
    /// The start of each leg, and then the end of the trip, as (seconds of playback at normal speed, trip minutes).
    starts: Vec<(f64, u64)>,
    /// The length of the stop at each junction, in seconds.
    stop: f64,
    /// The fraction of each leg's minutes that its turn takes.
    turn_fractions: Vec<f64>,
}

/// The progress of the tractor at one instant of the playback.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Moment {
    /// The index of the current leg. At the end of the trip, this equals the number of legs.
    pub leg: usize,
    /// The fraction of the leg's turn that the tractor has made, from 0 to 1.
    pub turned: f64,
    /// The fraction of the leg's road that the tractor has driven, from 0 to 1.
    pub driven: f64,
    /// The fraction of the turn time that has passed. `None` if the turn is free or the tractor has left the
    /// junction.
    pub waited: Option<f64>,
    /// The minutes since the start of the trip.
    pub clock: f64,
}

impl Moment {
    /// Returns the leg whose edge of the state graph the tractor is on. Until the tractor starts to turn, this is the
    /// previous leg.
    pub fn edge(self) -> Option<usize> {
        self.leg.checked_sub(usize::from(self.turned <= 0.0))
    }
}

impl Timeline {
    pub fn new(trip: &Trip) -> Self {
        let legs = trip.legs.len() as f64;
        let total = MAX_SECONDS * legs / (legs + LEGS_AT_HALF_DURATION);
        let stop = STOPPED_FRACTION * total / legs.max(1.0);
        let per_minute = (1.0 - STOPPED_FRACTION) * total / trip.minutes.max(1) as f64;
        let mut starts = vec![(0.0, 0)];
        for (index, leg) in trip.legs.iter().enumerate() {
            let (seconds, minutes) = starts[index];
            starts.push((
                seconds + stop + per_minute * leg.whole_minutes() as f64,
                minutes + leg.whole_minutes(),
            ));
        }
        let turn_fractions =
            trip.legs.iter().map(|leg| f64::from(leg.turn_minutes) / leg.whole_minutes().max(1) as f64);
        Self { starts, stop, turn_fractions: turn_fractions.collect() }
    }

    fn legs(&self) -> usize {
        self.starts.len() - 1
    }

    /// Returns the seconds at which the tractor stops at the start of a leg, and at which it drives on.
    pub fn stop(&self, leg: usize) -> [f64; 2] {
        let (start, end) = (self.starts[leg].0, self.starts[leg + 1].0);
        [start, start + self.stop + self.turn_fractions[leg] * (end - start - self.stop)]
    }

    /// Returns the seconds of playback that come before a step.
    pub fn seconds(&self, step: f64) -> f64 {
        let leg = (step as usize).min(self.legs());
        let start = self.starts[leg].0;
        self.starts.get(leg + 1).map_or(start, |end| start + step.max(0.0).fract() * (end.0 - start))
    }

    /// Returns the step that comes `seconds` after `step`.
    pub fn advance(&self, step: f64, seconds: f64) -> f64 {
        let now = self.seconds(step) + seconds.max(0.0);
        let leg = self.starts.partition_point(|start| start.0 <= now) - 1;
        let start = self.starts[leg].0;
        leg as f64 + self.starts.get(leg + 1).map_or(0.0, |end| (now - start) / (end.0 - start))
    }

    /// Returns the first step at which the clock shows `clock` minutes.
    pub fn step_at(&self, clock: f64) -> f64 {
        const EPSILON: f64 = 1e-6;
        let leg = self.starts.partition_point(|start| start.1 as f64 <= clock + EPSILON).max(1) - 1;
        let (start, minutes) = self.starts[leg];
        match self.starts.get(leg + 1).filter(|_| clock > minutes as f64 + EPSILON) {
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
            waited: (self.turn_fractions[leg] > 0.0 && now < leaves).then(|| share(clock_starts, leaves)),
            clock: minutes as f64 + share(clock_starts, end) * (later_minutes - minutes) as f64,
        }
    }
}
