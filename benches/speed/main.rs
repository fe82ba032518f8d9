//! The native benchmark. Rivals take turns within one run, so their ratio holds even on a noisy machine.
//!
//! An argument picks one section: `search`, `chart`, `reading` or `process`. A number prints only the
//! milliseconds of one search on a `reserve` map of that many junctions.

mod peers;

use biotrip::{Chart, JunctionId, Kind, Limits, Reserve, Search, generate, read};
use std::fmt::Write;
use std::hint::black_box;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const KINDS: [(&str, Kind); 3] = [("reserve", Kind::Reserve), ("grid", Kind::Grid), ("random", Kind::Random)];
const SEED: u64 = 1;

/// The median seconds of each contender, over at least five rounds and a second.
fn race<const N: usize>(mut contenders: [&mut dyn FnMut(); N]) -> [f64; N] {
    let mut times = [const { Vec::new() }; N];
    let began = Instant::now();
    while times[0].len() < 5 || began.elapsed() < Duration::from_secs(1) {
        for (contender, times) in contenders.iter_mut().zip(&mut times) {
            let start = Instant::now();
            contender();
            times.push(start.elapsed().as_secs_f64());
        }
    }
    times.map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[times.len() / 2]
    })
}

/// The same roads with other minutes, and with the bird box cut off if `isolated`.
fn variant(reserve: &Reserve, isolated: bool, minutes: impl Fn(u32) -> u32) -> Reserve {
    let count = reserve.junction_count() as u32;
    let bird_box = if isolated { count + 1 } else { reserve.bird_box().0 };
    let mut text = format!("{} {bird_box} {} {}", count + 1, reserve.limits().left, reserve.limits().right);
    for junction in (1..=count).map(JunctionId) {
        write!(text, "\n{}", reserve.exits_of(junction).len()).unwrap();
        for (_, exit) in reserve.exits_of(junction) {
            write!(text, " {} {} {}", exit.to, minutes(exit.minutes), exit.angle.degrees()).unwrap();
        }
    }
    read(&(text + "\n0")).unwrap().reserve
}

fn compare(name: &str, reserve: &Reserve) {
    let mut search = Search::default();
    let answer = search.best_trip(reserve).map(|trip| trip.minutes);
    let [ours, pathfinding, petgraph] = race([
        &mut || assert_eq!(search.best_trip(black_box(reserve)).map(|trip| trip.minutes), answer),
        &mut || assert_eq!(peers::with_pathfinding(black_box(reserve)), answer),
        &mut || assert_eq!(peers::with_petgraph(black_box(reserve)), answer),
    ]);
    let ratio = pathfinding.min(petgraph) / ours;
    println!(
        "| {name} | {:.3} | {:.3} | {:.3} | {ratio:.1}× |",
        1e3 * ours,
        1e3 * pathfinding,
        1e3 * petgraph
    );
}

fn searches() {
    println!(
        "| map | ours, ms | pathfinding, ms | petgraph with building, ms | against the faster |\n| --- | ---: | ---: | ---: | ---: |"
    );
    for (name, kind) in KINDS {
        for junctions in [1000, 100_000, 1_000_000] {
            compare(&format!("{name} {junctions}"), &generate(kind, junctions, SEED));
        }
    }
    let reserve = generate(Kind::Reserve, 100_000, SEED);
    compare("reserve 100000, impossible", &variant(&reserve, true, |minutes| minutes));
    compare("reserve 100000, all 0 minutes", &variant(&reserve, false, |_| 0));
    compare("reserve 100000, all 1000000 minutes", &variant(&reserve, false, |_| 1_000_000));
    compare(
        "reserve 100000, up to 1000000 minutes",
        &variant(&reserve, false, |minutes| minutes * 618_033 % 1_000_001),
    );
}

fn chart() {
    let mut reserve = generate(Kind::Reserve, 1000, SEED);
    let (original, mut search) = (reserve.clone(), Search::default());
    let expected = Chart::new(&original);
    let [ours, every_pair] = race([&mut || drop(black_box(Chart::new(&original))), &mut || {
        for limits in (1..=180).flat_map(|left| (1..=180).map(move |right| Limits { left, right })) {
            reserve.set_limits(limits).unwrap();
            assert_eq!(search.best_trip(&reserve).map(|trip| trip.minutes), expected.minutes(limits));
        }
    }]);
    println!(
        "chart, reserve 1000: {:.1} ms against {:.0} ms for 32,400 searches: {:.0}×",
        1e3 * ours,
        1e3 * every_pair,
        every_pair / ours
    );
}

fn reading() {
    for (name, kind) in KINDS {
        let text = generate(kind, 1_000_000, SEED).to_string();
        let [seconds] =
            race([&mut || drop(black_box(read(&biotrip::decode(text.as_bytes()).unwrap()).unwrap()))]);
        println!("reading, {name} 1000000: {:.0} MB/s", text.len() as f64 / 1e6 / seconds);
    }
}

/// Linux keeps a process's peak memory where it can be read only while the process lives.
fn peak_megabytes(process: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kibibytes: f64 = status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()?;
    Some(kibibytes * 1024.0 / 1e6)
}

fn process() {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("million.in");
    for (name, kind) in KINDS {
        std::fs::write(&path, generate(kind, 1_000_000, SEED).to_string()).unwrap();
        let mut peak = None;
        let [seconds] = race([&mut || {
            let mut child = Command::new(env!("CARGO_BIN_EXE_biotrip"))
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
        let memory = peak.map_or("memory is measured on Linux only".into(), |peak| format!("{peak:.0} MB"));
        println!("whole process, {name} 1000000: {seconds:.2} s, {memory}");
    }
    std::fs::remove_file(path).unwrap();
}

/// For the browser benchmark, which sets the wasm module's times beside these.
fn bare_search(junctions: u32) {
    let (reserve, mut search) = (generate(Kind::Reserve, junctions, SEED), Search::default());
    let [seconds] = race([&mut || drop(black_box(search.best_trip(&reserve)))]);
    println!("{}", 1e3 * seconds);
}

fn main() {
    let wanted = std::env::args().skip(1).find(|argument| !argument.starts_with("--")).unwrap_or_default();
    if let Ok(junctions) = wanted.parse() {
        return bare_search(junctions);
    }
    for (name, section) in
        [("search", searches as fn()), ("chart", chart), ("reading", reading), ("process", process)]
    {
        if name.contains(&wanted) {
            section();
            println!();
        }
    }
}
