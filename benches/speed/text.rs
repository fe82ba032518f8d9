//! Times reading a map of a million junctions, and running the whole command on it.

use crate::measure::{megabytes, peak_megabytes, race};
use crate::{KINDS, SEED};
use biotrip::{generate, read};
use std::hint::black_box;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

pub fn reading() {
    for (name, kind) in KINDS {
        let text = generate(kind, 1_000_000, SEED).to_string();
        let [seconds] =
            race([&mut || drop(black_box(read(&biotrip::decode(text.as_bytes()).unwrap()).unwrap()))]);
        println!("reading, {name} 1000000: {:.0} MB/s", text.len() as f64 / 1e6 / seconds);
    }
}

pub fn process() {
    let command = crate::command::build();
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("million.in");
    for (name, kind) in KINDS {
        std::fs::write(&path, generate(kind, 1_000_000, SEED).to_string()).unwrap();
        let mut peak = None;
        let [seconds] = race([&mut || {
            let mut child = Command::new(&command)
                .arg(&path)
                .stdout(Stdio::null())
                .stderr(Stdio::null())
                .spawn()
                .unwrap();
            while child.try_wait().unwrap().is_none() {
                peak = peak_megabytes(child.id()).or(peak);
                std::thread::sleep(Duration::from_millis(1));
            }
            assert!(child.wait().unwrap().success());
        }]);
        let memory = megabytes(peak);
        println!("whole process, {name} 1000000: {seconds:.2} s, {memory}");
    }
    std::fs::remove_file(path).unwrap();
}
