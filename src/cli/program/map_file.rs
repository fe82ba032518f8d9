//! Gives a map to the program as a file, as a judge does. Unlike a pipe, a file lets the program ask for its size, seek
//! in it, map it into memory or open it again.

use std::fs::{File, FileTimes};
use std::io::{self, Read, Seek, Write};
use std::time::SystemTime;

/// The access time that marks the file as not yet read.
const NEVER: SystemTime = SystemTime::UNIX_EPOCH;

pub struct MapFile(File);

impl MapFile {
    pub fn new(map: &str) -> io::Result<Self> {
        let mut file = anonymous_file()?;
        file.write_all(map.as_bytes())?;
        file.rewind()?;
        // If the access time cannot be set, the program is assumed to have read the map.
        let _ = file.set_times(FileTimes::new().set_accessed(NEVER));
        Ok(Self(file))
    }

    /// Returns a handle to use as the program's standard input.
    pub fn handle(&self) -> io::Result<File> {
        self.0.try_clone()
    }

    /// Returns whether the program certainly did not read the map.
    ///
    /// This uses the access time, because mapping the file or opening `/dev/stdin` does not move the file position.
    /// Only Linux is known to update the access time immediately in all these cases.
    pub fn is_surely_unread(&mut self) -> bool {
        cfg!(target_os = "linux") && self.is_untouched() && self.records_access_times()
    }

    fn is_untouched(&self) -> bool {
        self.0.metadata().and_then(|metadata| metadata.accessed()).is_ok_and(|time| time == NEVER)
    }

    /// Returns whether reading the file updates its access time. Some sandboxes do not record access times.
    fn records_access_times(&mut self) -> bool {
        self.0.rewind().and_then(|()| self.0.read_exact(&mut [0])).is_ok() && !self.is_untouched()
    }
}

/// Creates a file in memory, because the temporary folder may be full or mounted with `noatime`.
#[cfg(target_os = "linux")]
fn anonymous_file() -> io::Result<File> {
    Ok(rustix::fs::memfd_create("map", rustix::fs::MemfdFlags::CLOEXEC)?.into())
}

#[cfg(not(target_os = "linux"))]
fn anonymous_file() -> io::Result<File> {
    tempfile::tempfile()
}
