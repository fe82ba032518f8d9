//! `biotrip tests`, which writes a judge's test set to a folder.

use super::format_answer;
use super::report::{Failure, printable};
use biotrip::{TestCase, best_trip, test_set};
use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

const NOTES: &str = "notes.txt";

/// Writes the missing files of the test set. Writes nothing if any of the files already exists with different content.
pub fn write(dir: &Path, out: &mut impl Write) -> Result<(), Failure> {
    let cannot_write =
        |path: &Path, error| Failure::Input(format!("cannot write {}: {error}", printable(path)));
    fs::create_dir_all(dir).map_err(|error| cannot_write(dir, error))?;
    let cases = test_set();
    let (mut absent, mut kept) = (Vec::new(), 0);
    for (name, text) in files(&cases) {
        let path = dir.join(name);
        match has_content(&path, &text) {
            Ok(true) => kept += 1,
            Ok(false) => {
                return Err(Failure::Input(format!(
                    "{} has other content, so nothing was written; move it, or choose another folder",
                    printable(path)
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
        printable(dir),
        cases.len()
    )?;
    Ok(writeln!(out, "Files written: {}. Already there: {kept}.", absent.len())?)
}

fn has_content(path: &Path, text: &str) -> io::Result<bool> {
    Ok(fs::metadata(path)?.len() == text.len() as u64 && fs::read(path)? == text.as_bytes())
}

/// Returns the name and the content of each file.
fn files(cases: &[TestCase]) -> Vec<(String, String)> {
    let mut files = Vec::new();
    let mut notes =
        vec!["Test cases for Bio Trip. NAME.in is a map, and NAME.ans is its answer.\n".to_owned()];
    for TestCase { name, purpose, reserve, .. } in cases {
        files.push((format!("{name}.in"), reserve.to_string()));
        files
            .push((format!("{name}.ans"), format_answer(best_trip(reserve).map(|trip| trip.minutes)) + "\n"));
        notes.push(format!("{name}\n  {purpose}\n"));
    }
    files.push((NOTES.into(), notes.join("\n")));
    files
}
