//! Kills descendants of the program that have left its process group, as daemons do. This process registers as a
//! subreaper, so Linux makes it their parent when their own parents end.

use rustix::process::{Pid, Signal, WaitOptions, getpid, kill_process, set_child_subreaper, waitpid};
use std::fs;

pub struct Strays {
    /// The children that existed before `biotrip check` started any, such as a shell's `>(tee log)`. They must not be killed.
    spared: Vec<Pid>,
}

impl Strays {
    pub fn adopt() -> Self {
        // If this fails, killing the process groups still ends everything except daemons.
        let _ = set_child_subreaper(Some(getpid()));
        Self { spared: own_children() }
    }

    /// Kills every stray process. The children of a killed process become children of this one, so this repeats until
    /// none are left.
    pub fn kill_all(&self) {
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
        // The file's format is "id (name) state parent …", and the name may contain any character.
        let stat = fs::read(entry.path().join("stat")).ok()?;
        let parent: u32 =
            String::from_utf8_lossy(&stat).rsplit_once(") ")?.1.split(' ').nth(1)?.parse().ok()?;
        (parent == std::process::id()).then_some(id)
    };
    fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(child).collect()
}
