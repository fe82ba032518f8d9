//! The city to measure on: a real one if there is a file, or else a generated one of about 60,000 junctions.

use crate::SEED;
use crate::pbf::{Ban, Node, Street, write};
use biotrip::{ImportOptions, Reserve, import};
use fastrand::Rng;
use std::path::{Path, PathBuf};

/// The generated city is a square grid with this many corners on each side, and some streets left out.
const SIDE: usize = 300;
/// The number of grid lines from one unbroken two-way main road to the next.
const MAIN_EVERY: usize = 20;
/// The side of a block, in ten-millionths of a degree. This is about 130 m.
const BLOCK: i64 = 12_000;

pub fn file() -> PathBuf {
    let generate = || {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("city.osm.pbf");
        std::fs::write(&path, generated()).unwrap();
        path
    };
    std::env::var_os("BIOTRIP_CITY").map_or_else(generate, PathBuf::from)
}

/// Imports the city. The importer chooses a biostation and a bird box that are far apart.
pub fn imported(file: &Path) -> Reserve {
    let bytes = std::fs::read(file).unwrap_or_else(|error| panic!("{}: {error}", file.display()));
    import(&bytes, &ImportOptions::default()).unwrap().reserve
}

/// Returns the generated city as a PBF file. It is the same every time.
pub fn generated() -> Vec<u8> {
    let mut random = Rng::with_seed(SEED);
    let mut nodes: Vec<Node> = (0..SIDE * SIDE)
        .map(|corner| [corner / SIDE, corner % SIDE])
        .map(|lines| lines.map(|line| line as i64 * BLOCK + random.i64(0..BLOCK / 2)))
        .collect();
    let mut streets = Vec::new();
    for line in 0..SIDE {
        for corners in [(line * SIDE..).step_by(1), (line..).step_by(SIDE)] {
            let corners: Vec<usize> = corners.take(SIDE).collect();
            lay_line(&corners, line % MAIN_EVERY == 0, &mut nodes, &mut streets, &mut random);
        }
    }
    let bans = bans(&streets, &mut random);
    write(&nodes, &streets, &bans)
}

fn lay_line(
    corners: &[usize],
    is_main: bool,
    nodes: &mut Vec<Node>,
    streets: &mut Vec<Street>,
    random: &mut Rng,
) {
    let mut goes_on = false;
    for &[from, to] in corners.array_windows() {
        if !is_main && random.f64() < 0.38 {
            goes_on = false;
            continue;
        }
        if !goes_on {
            let tags = tags(is_main, random);
            streets.push(Street { nodes: vec![from], tags });
        }
        let street = streets.last_mut().expect("one was begun");
        let parts = random.i64(1..9);
        for part in 1..parts {
            let between = |axis: usize| (nodes[from][axis] * (parts - part) + nodes[to][axis] * part) / parts;
            let bend = [0, 1].map(|axis| between(axis) + random.i64(-BLOCK / 50..BLOCK / 50));
            street.nodes.push(nodes.len());
            nodes.push(bend);
        }
        street.nodes.push(to);
        goes_on = random.f64() < 0.8;
    }
}

fn tags(is_main: bool, random: &mut Rng) -> Vec<[String; 2]> {
    let kinds = ["residential", "residential", "residential", "service"];
    let highway = if is_main { "primary" } else { random.choice(kinds).unwrap() };
    let name = format!("Street {}", random.u32(..15_000));
    let mut tags = vec![["highway", highway], ["name", &name], ["surface", "asphalt"]];
    if !is_main && random.f64() < 0.2 {
        tags.push(["oneway", if random.bool() { "yes" } else { "-1" }]);
    }
    tags.into_iter().map(|tag| tag.map(String::from)).collect()
}

/// Bans a turn at some of the corners where one street ends and another begins.
fn bans(streets: &[Street], random: &mut Rng) -> Vec<Ban> {
    let mut beginning = vec![None; SIDE * SIDE];
    for (index, street) in streets.iter().enumerate() {
        beginning[street.nodes[0]] = Some(index);
    }
    let turns = streets.iter().enumerate().filter_map(|(from, street)| {
        let via = *street.nodes.last()?;
        Some(Ban { from, via, to: beginning[via]? })
    });
    turns.filter(|_| random.f64() < 0.015).collect()
}
