//! Sends a command's result to standard output, or to the file given with `-o`.
//!
//! `-o` exists because the shell's `>` is not always safe: Windows PowerShell 5.1 converts redirected output to UTF-16.

use super::report::{Failure, printable};
use clap::Args;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

#[derive(Args, Default)]
pub struct Destination {
    /// Write the result to this file instead of standard output
    #[arg(short = 'o', long = "output", value_name = "FILE")]
    output_file: Option<PathBuf>,
}

impl Destination {
    /// Returns the writer for the result. Fails if the result would overwrite `input`, the file that the command reads.
    pub fn writer(&self, input: Option<&Path>) -> Result<Box<dyn Write>, Failure> {
        let Some(path) = self.output_file.clone().filter(|path| path != "-") else {
            return Ok(Box::new(io::stdout().lock()));
        };
        if input.is_some_and(|input| is_same_file(input, &path)) {
            return Err(Failure::Input(format!(
                "-o: {} is the input file, and the result would replace it; choose another name",
                printable(&path)
            )));
        }
        Ok(Box::new(LazyFile { path, file: None }))
    }
}

fn is_same_file(one: &Path, other: &Path) -> bool {
    matches!((fs::canonicalize(one), fs::canonicalize(other)), (Ok(one), Ok(other)) if one == other)
}

/// A file that is created on the first write, so that a command with no result leaves an existing file unchanged.
struct LazyFile {
    path: PathBuf,
    file: Option<File>,
}

impl LazyFile {
    fn file(&mut self) -> io::Result<&mut File> {
        let file = self.file.take().map_or_else(|| File::create(&self.path), Ok)?;
        Ok(self.file.insert(file))
    }
}

impl Write for LazyFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let written = self.file().and_then(|file| file.write(bytes));
        written.map_err(|error| io::Error::new(error.kind(), format!("{}: {error}", printable(&self.path))))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.as_mut().map_or(Ok(()), File::flush)
    }
}
