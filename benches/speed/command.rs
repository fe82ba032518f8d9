//! The `biotrip` command, for the sections that time a whole process.

use std::env::consts::EXE_SUFFIX;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Builds the command and returns its path. Cargo does not build another package's binary for a benchmark.
pub fn build() -> PathBuf {
    let arguments = ["build", "--quiet", "--locked", "--release", "--package", "biotrip"];
    let status = Command::new(env!("CARGO")).args(arguments).status().expect("Cargo can be started");
    assert!(status.success(), "the command could not be built");
    Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("release").join(format!("biotrip{EXE_SUFFIX}"))
}
