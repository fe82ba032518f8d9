//! Tests of the library and the command, through their public interfaces.

mod antimeridian;
mod bad_streets;
mod cases;
mod chart;
mod checking;
mod command;
mod generators;
mod layout;
mod oracle;
mod page;
mod pasting;
mod reading;
mod signs;
mod solver;
mod states;
mod streets;
mod turn_times;

use biotrip::Reserve;
use proptest::test_runner::{Config, RngSeed};

const SAMPLE_1: &str = include_str!("../../www/examples/01-sample-1.in");
const SAMPLE_2: &str = include_str!("../../www/examples/02-sample-2.in");

fn reserve(text: &str) -> Reserve {
    biotrip::read(text).unwrap_or_else(|error| panic!("{error}\n{text}")).reserve
}

fn minutes(reserve: &Reserve) -> Option<u64> {
    biotrip::best_trip(reserve).map(|trip| trip.minutes)
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2019), failure_persistence: None, ..Config::default() }
}
