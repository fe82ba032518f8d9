//! Tracks the running child processes, so that each can be killed together with every process that it started.

use process_wrap::std::{ChildWrapper, CommandWrap};
use std::collections::BTreeMap;
use std::io;
use std::process::{Command, ExitStatus};
use std::sync::{Mutex, MutexGuard, PoisonError};

type Running = BTreeMap<u32, Box<dyn ChildWrapper>>;

pub struct Children {
    running: Mutex<Running>,
    #[cfg(target_os = "linux")]
    strays: super::strays::Strays,
}

/// A running process. Dropping this value kills the process and its process group.
pub struct Child<'a> {
    id: u32,
    children: &'a Children,
}

impl Children {
    pub fn new() -> Self {
        Self {
            running: Mutex::default(),
            #[cfg(target_os = "linux")]
            strays: super::strays::Strays::adopt(),
        }
    }

    pub fn start(&self, command: Command) -> io::Result<Child<'_>> {
        let mut command = CommandWrap::from(command);
        #[cfg(unix)]
        command.wrap(process_wrap::std::ProcessGroup::leader());
        #[cfg(windows)]
        command.wrap(process_wrap::std::JobObject);
        // Take the lock first, so that Ctrl-C cannot be handled after the process starts but before it is recorded.
        let mut running = self.running();
        let process = command.spawn()?;
        let id = process.id();
        running.insert(id, process);
        Ok(Child { id, children: self })
    }

    /// Kills every child process and then calls `last`. The lock is held until `last` returns, so no new run can start,
    /// and no run can report being killed as a crash.
    pub fn kill_all_then(&self, last: impl FnOnce()) {
        let mut running = self.running();
        for process in std::mem::take(&mut *running).into_values() {
            kill(process);
        }
        #[cfg(target_os = "linux")]
        self.strays.kill_all();
        last();
    }

    fn running(&self) -> MutexGuard<'_, Running> {
        self.running.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Child<'_> {
    /// Returns the exit status, or `None` if the process is still running. Other processes in its group are ignored.
    pub fn status(&self) -> io::Result<Option<ExitStatus>> {
        self.children.running().get_mut(&self.id).map_or(Ok(None), |process| process.inner_mut().try_wait())
    }
}

impl Drop for Child<'_> {
    fn drop(&mut self) {
        if let Some(process) = self.children.running().remove(&self.id) {
            kill(process);
        }
    }
}

/// Kills a process and its group, and waits for it. Errors are ignored, because they mean that it has already ended.
fn kill(mut process: Box<dyn ChildWrapper>) {
    let _ = process.start_kill();
    // The process itself may have left its group.
    let _ = process.inner_mut().start_kill();
    let _ = process.wait();
}
