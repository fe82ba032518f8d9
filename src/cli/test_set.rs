//! `biotrip tests`: a judge's test set as files.

use super::judged;
use super::report::{Failure, shown};
use biotrip::{TestCase, best_trip, test_set};
use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

const NOTES: &str = "notes.txt";

/// Writes nothing unless every file is either absent or already as it should be.
pub fn write(dir: &Path, out: &mut impl Write) -> Result<(), Failure> {
    let cannot_write = |path: &Path, error| Failure::Input(format!("cannot write {}: {error}", shown(path)));
    fs::create_dir_all(dir).map_err(|error| cannot_write(dir, error))?;
    let cases = test_set();
    let (mut absent, mut kept) = (Vec::new(), 0);
    for (name, text) in files(&cases) {
        let path = dir.join(name);
        match holds(&path, &text) {
            Ok(true) => kept += 1,
            Ok(false) => {
                return Err(Failure::Input(format!(
                    "{} has other content, so nothing was written; move it, or choose another folder",
                    shown(path)
                )));
            }
            Err(error) if error.kind() == ErrorKind::NotFound => absent.push((path, text)),
            Err(error) => return Err(cannot_write(&path, error)),
        }
    }
    for (path, text) in &absent {
        File::create_new(path)
            .and_then(|mut file| file.write_all(text.as_bytes()))
            .map_err(|error| cannot_write(path, error))?;
    }
    writeln!(
        out,
        "{} holds {} cases as .in and .ans; {NOTES} says what each is for.",
        shown(dir),
        cases.len()
    )?;
    Ok(writeln!(out, "Files written: {}. Already there: {kept}.", absent.len())?)
}

fn holds(path: &Path, text: &str) -> io::Result<bool> {
    Ok(fs::metadata(path)?.len() == text.len() as u64 && fs::read(path)? == text.as_bytes())
}

/// Each file's name and text.
fn files(cases: &[TestCase]) -> Vec<(String, String)> {
    let mut files = Vec::new();
    let mut notes =
        vec!["Test cases for Bio Trip. NAME.in is a map, and NAME.ans is its answer.\n".to_owned()];
    for TestCase { name, purpose, reserve, .. } in cases {
        files.push((format!("{name}.in"), reserve.to_string()));
        files.push((format!("{name}.ans"), judged(best_trip(reserve).map(|trip| trip.minutes)) + "\n"));
        notes.push(format!("{name}\n  {purpose}\n"));
    }
    files.push((NOTES.into(), notes.join("\n")));
    files
}
