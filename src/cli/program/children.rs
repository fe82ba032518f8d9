//! The processes that are running, kept so that each can be ended with all that it started.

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

/// Dropping it ends the process and its group.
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
        // Locked first, so that Ctrl-C cannot fall between starting and listing.
        let mut running = self.running();
        let process = command.spawn()?;
        let id = process.id();
        running.insert(id, process);
        Ok(Child { id, children: self })
    }

    /// Until `last` returns, no run can start, or mistake its own ending for a crash.
    pub fn end_all_then(&self, last: impl FnOnce()) {
        let mut running = self.running();
        std::mem::take(&mut *running).into_values().for_each(end);
        #[cfg(target_os = "linux")]
        self.strays.end();
        last();
    }

    fn running(&self) -> MutexGuard<'_, Running> {
        self.running.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Child<'_> {
    /// `None` while the process itself runs, whatever the rest of its group does.
    pub fn status(&self) -> io::Result<Option<ExitStatus>> {
        self.children.running().get_mut(&self.id).map_or(Ok(None), |process| process.inner_mut().try_wait())
    }
}

impl Drop for Child<'_> {
    fn drop(&mut self) {
        self.children.running().remove(&self.id).into_iter().for_each(end);
    }
}

/// Each step fails if there is nothing left to end, which is as good.
fn end(mut process: Box<dyn ChildWrapper>) {
    let _ = process.start_kill();
    // The process itself may have left its group.
    let _ = process.inner_mut().start_kill();
    let _ = process.wait();
}
