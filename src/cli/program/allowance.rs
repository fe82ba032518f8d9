//! Chooses the time limit for each run when `--timeout` is not given.

use super::Program;
use biotrip::Outcome;
use std::io;
use std::time::{Duration, Instant};

/// The time allowed for solving a map, not counting the program's start-up.
const TIME_TO_SOLVE: Duration = Duration::from_secs(2);
/// The time limit for the run that measures the start-up time.
const LONGEST_START: Duration = Duration::from_secs(15);
/// The measured start-up time is multiplied by this, because a program starts more slowly on a busy machine.
const START_MARGIN: u32 = 3;
/// A map so small that a run on it measures only the start-up time.
const TINY_MAP: &str = "2 2 180 180\n1 2 1 0\n1 1 1 180\n";

impl Program<'_> {
    /// Returns a time limit that allows for the start-up of an interpreter, a virtual machine or a compiler. Runs the
    /// program once to measure that time.
    pub fn default_timeout(&self) -> io::Result<Duration> {
        let began = Instant::now();
        if let Outcome::TimedOut { .. } = self.run(TINY_MAP, LONGEST_START)? {
            return Ok(TIME_TO_SOLVE);
        }
        // Round down to tenths of a second, because the limit is shown to the user.
        let tenths = (START_MARGIN * began.elapsed()).as_millis() as u64 / 100;
        Ok(TIME_TO_SOLVE + Duration::from_millis(100 * tenths))
    }
}
