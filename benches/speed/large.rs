//! Times the chart and `biotrip draw` on maps far larger than the contest's.

use crate::SEED;
use crate::measure::{megabytes, peak_megabytes, race};
use biotrip::{Chart, Kind, generate};
use std::fmt::Write;
use std::hint::black_box;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

pub fn run() {
    charts();
    drawing();
}

fn charts() {
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    for junctions in [10_000, 100_000] {
        let reserve = generate(Kind::Reserve, junctions, SEED);
        let [seconds] = race([&mut || drop(black_box(Chart::new(&reserve)))]);
        println!("chart, reserve {junctions}: {seconds:.2} s on {cores} cores");
    }
}

/// Returns a map whose junctions are in a row, with random angles. The trip drives every road both ways.
fn chain(junctions: u32) -> String {
    let mut rng = fastrand::Rng::with_seed(SEED);
    let mut text = format!("{junctions} {junctions} 180 180");
    for at in 1..=junctions {
        let neighbours = [at - 1, at + 1].into_iter().filter(|to| (1..=junctions).contains(to));
        write!(text, "\n{}", neighbours.clone().count()).unwrap();
        for to in neighbours {
            write!(text, " {to} {} {}", rng.u32(1..10), rng.u32(0..360)).unwrap();
        }
    }
    text
}

fn drawing() {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("chain.in");
    std::fs::write(&path, chain(100_000)).unwrap();
    let mut command = Command::new(crate::command::build());
    let (start, mut peak) = (Instant::now(), None);
    let mut child =
        command.arg("draw").arg(&path).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    while child.try_wait().unwrap().is_none() {
        peak = peak_megabytes(child.id()).or(peak);
        std::thread::sleep(Duration::from_millis(1));
    }
    assert!(child.wait().unwrap().success());
    println!("draw, chain 100000: {:.1} s, {}", start.elapsed().as_secs_f64(), megabytes(peak));
    std::fs::remove_file(path).unwrap();
}
