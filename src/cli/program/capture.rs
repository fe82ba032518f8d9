//! Collects a program's standard output or standard error, using a bounded amount of memory.

use std::io::{self, ErrorKind, PipeReader, PipeWriter, Read, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::{self, JoinHandle};

/// A marker that is written to the pipe after the program ends, to tell the reader thread to stop.
///
/// The reader cannot wait for end of file, because a process that the program started may keep the pipe open. It cannot
/// use a timeout either, because that would lose output on a busy machine.
const END_MARK: &[u8] = b"\xff\0biotrip: end of output\0\xfe";

pub struct Capture {
    pipe: PipeWriter,
    overflowed: Arc<AtomicBool>,
    reader: JoinHandle<io::Result<Vec<u8>>>,
}

impl Capture {
    /// Keeps the first `most` bytes.
    pub fn beginning(most: usize) -> io::Result<Self> {
        Self::new(most, Vec::truncate)
    }

    /// Keeps the last `most` bytes.
    pub fn end(most: usize) -> io::Result<Self> {
        Self::new(most, |kept, most| drop(kept.drain(..kept.len() - most)))
    }

    fn new(most: usize, cut: fn(&mut Vec<u8>, usize)) -> io::Result<Self> {
        let (source, pipe) = io::pipe()?;
        let overflowed = Arc::new(AtomicBool::new(false));
        let flag = Arc::clone(&overflowed);
        let reader = thread::Builder::new().spawn(move || {
            let mut kept = Vec::new();
            read_to_mark(source, |bytes| {
                kept.extend_from_slice(bytes);
                if kept.len() > most {
                    flag.store(true, Ordering::Relaxed);
                    cut(&mut kept, most);
                }
            })?;
            Ok(kept)
        })?;
        Ok(Self { pipe, overflowed, reader })
    }

    /// Returns the end of the pipe that the program writes to.
    pub fn pipe(&self) -> io::Result<PipeWriter> {
        self.pipe.try_clone()
    }

    pub fn overflowed(&self) -> bool {
        self.overflowed.load(Ordering::Relaxed)
    }

    /// Stops reading. Returns the text that was kept, and whether any was discarded.
    pub fn finish(mut self) -> io::Result<(String, bool)> {
        // Retry, because the program may have made the pipe non-blocking. A write this short is atomic, so a retry
        // never repeats part of the marker.
        while let Err(error) = self.pipe.write_all(END_MARK) {
            if error.kind() != ErrorKind::WouldBlock {
                break;
            }
            thread::yield_now();
        }
        drop(self.pipe);
        let kept = self.reader.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?;
        Ok((String::from_utf8_lossy(&kept).into_owned(), self.overflowed.load(Ordering::Relaxed)))
    }
}

/// Passes everything read from `source` to `take`, up to `END_MARK` or the end of the file.
fn read_to_mark(mut source: PipeReader, mut take: impl FnMut(&[u8])) -> io::Result<()> {
    let (mut chunk, mut pending) = ([0; 16_384], Vec::new());
    loop {
        let count = match source.read(&mut chunk) {
            Err(error) if error.kind() == ErrorKind::Interrupted => continue,
            count => count?,
        };
        pending.extend_from_slice(&chunk[..count]);
        let mark = pending.windows(END_MARK.len()).position(|window| window == END_MARK);
        if mark.is_some() || count == 0 {
            take(&pending[..mark.unwrap_or(pending.len())]);
            return Ok(());
        }
        // Hold back the last few bytes, because they may be the start of the marker.
        let settled = pending.len().saturating_sub(END_MARK.len());
        take(&pending[..settled]);
        pending.drain(..settled);
    }
}
