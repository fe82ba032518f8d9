//! The native benchmark. The contenders take turns within one run, so their ratio holds even on a noisy machine.
//!
//! | arguments | |
//! | --- | --- |
//! | `search`, `chart`, `turn-times`, `reading`, `process`, `streets` or `large` | Runs only that section |
//! | a number | Prints the milliseconds of one search on a `reserve` map of that many junctions |
//! | `write-city FILE` | Writes the generated city as OSM PBF |
//!
//! The city is the OpenStreetMap file that `BIOTRIP_CITY` names, or else the generated one.

mod chart;
mod city;
mod command;
mod large;
mod measure;
mod pbf;
mod peers;
mod search;
mod streets;
mod text;

use biotrip::Kind;

const KINDS: [(&str, Kind); 3] = [("reserve", Kind::Reserve), ("grid", Kind::Grid), ("random", Kind::Random)];
const SEED: u64 = 1;

const SECTIONS: [(&str, fn()); 7] = [
    ("search", search::run),
    ("chart", chart::run),
    ("turn-times", search::run_with_turn_times),
    ("reading", text::reading),
    ("process", text::process),
    ("streets", streets::run),
    ("large", large::run),
];

fn main() {
    let arguments: Vec<_> = std::env::args().skip(1).filter(|argument| !argument.starts_with("--")).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["write-city", file] => std::fs::write(file, city::generated()).expect("a file that can be written"),
        [streets::CONTEND, router, file, start, end] => streets::contend(router, file, [start, end]),
        [number] if let Ok(junctions) = number.parse() => search::bare(junctions),
        [wanted, ..] => run_sections(wanted),
        [] => run_sections(""),
    }
}

fn run_sections(wanted: &str) {
    for (_, section) in SECTIONS.iter().filter(|(name, _)| name.contains(wanted)) {
        section();
        println!();
    }
}
