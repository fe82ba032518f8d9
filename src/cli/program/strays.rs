//! Descendants that have left their process group, as daemons do. Linux hands them to us when their parents end.

use rustix::process::{Pid, Signal, WaitOptions, getpid, kill_process, set_child_subreaper, waitpid};
use std::fs;

pub struct Strays {
    /// Children from before the check, such as a shell's `>(tee log)`, are not ours to end.
    spared: Vec<Pid>,
}

impl Strays {
    pub fn adopt() -> Self {
        // Where this is refused, process groups still end all but daemons.
        let _ = set_child_subreaper(Some(getpid()));
        Self { spared: own_children() }
    }

    /// Ending one generation hands us the next.
    pub fn end(&self) {
        loop {
            let mut strays = own_children();
            strays.retain(|&id| !self.spared.contains(&id) && kill_process(id, Signal::KILL).is_ok());
            if strays.is_empty() {
                return;
            }
            for id in strays {
                let _ = waitpid(Some(id), WaitOptions::empty());
            }
        }
    }
}

fn own_children() -> Vec<Pid> {
    let child = |entry: fs::DirEntry| {
        let id = Pid::from_raw(entry.file_name().to_str()?.parse().ok()?)?;
        // It reads "id (name) state parent …", and the name may hold anything.
        let stat = fs::read(entry.path().join("stat")).ok()?;
        let parent: u32 =
            String::from_utf8_lossy(&stat).rsplit_once(") ")?.1.split(' ').nth(1)?.parse().ok()?;
        (parent == std::process::id()).then_some(id)
    };
    fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(child).collect()
}
