//! Runs the user's program on a map, and copes with crashes, endless loops and endless output.

mod allowance;
mod capture;
mod children;
mod interruption;
mod map_file;
#[cfg(target_os = "linux")]
mod strays;

use biotrip::Outcome;
use capture::Capture;
use children::Children;
use map_file::MapFile;
use std::ffi::{OsStr, OsString};
use std::io;
use std::process::Command;
use std::sync::Arc;
use std::thread;
use std::time::{Duration, Instant};

const MAX_PRINTED_BYTES: usize = 1_000_000;
const KEPT_ERROR_BYTES: usize = 2000;
const KEPT_ERROR_LINES: usize = 12;
/// The conventional exit status after Ctrl-C: 128 plus the number of SIGINT.
const INTERRUPTED: i32 = 130;

/// The program under test. Dropping this value kills any processes that its runs left behind.
pub struct Program<'a> {
    name: &'a OsStr,
    arguments: &'a [OsString],
    children: Arc<Children>,
}

impl<'a> Program<'a> {
    /// Prepares to run a program, and installs handlers for the signals that stop a check. Call this only once per
    /// process.
    pub fn new(name: &'a OsStr, arguments: &'a [OsString]) -> io::Result<Self> {
        let children = Arc::new(Children::new());
        let watched = Arc::clone(&children);
        interruption::watch(move || watched.kill_all_then(|| std::process::exit(INTERRUPTED)))?;
        Ok(Self { name, arguments, children })
    }

    pub fn run(&self, map: &str, timeout: Duration) -> io::Result<Outcome> {
        let mut input = MapFile::new(map)?;
        let (output, errors) = (Capture::beginning(MAX_PRINTED_BYTES)?, Capture::end(KEPT_ERROR_BYTES)?);
        let mut command = Command::new(self.name);
        command.args(self.arguments).stdin(input.handle()?).stdout(output.pipe()?).stderr(errors.pipe()?);

        let child = self.children.start(command)?;
        let started = Instant::now();
        let mut status = None;
        while status.is_none() && !output.overflowed() && started.elapsed() < timeout {
            thread::sleep(Duration::from_millis(1));
            status = child.status()?;
        }
        drop(child);

        let read_input = !input.is_surely_unread();
        let ((printed, flooded), (errors, _)) = (output.finish()?, errors.finish()?);
        Ok(match status {
            _ if flooded => Outcome::Flooded(printed),
            None => Outcome::TimedOut { printed, after: timeout, read_input },
            Some(status) if !status.success() => {
                let (status, errors) = (status.to_string(), last_lines(&errors));
                if read_input {
                    Outcome::Crashed { printed, status, errors }
                } else {
                    Outcome::CrashedUnread { printed, status, errors }
                }
            }
            Some(_) if read_input => Outcome::Printed(printed),
            Some(_) => Outcome::IgnoredInput(printed),
        })
    }
}

impl Drop for Program<'_> {
    fn drop(&mut self) {
        self.children.kill_all_then(|| ());
    }
}

fn last_lines(text: &str) -> String {
    let lines: Vec<&str> = text.trim_end().lines().collect();
    lines[lines.len().saturating_sub(KEPT_ERROR_LINES)..].join("\n")
}
