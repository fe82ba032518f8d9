//! Tests that the steering chart agrees with a separate search for every pair of limits.

use crate::oracle::maps;
use crate::{SAMPLE_2, reserve, seeded};
use biotrip::{Chart, Kind, Limits, Reserve, Search, generate};
use proptest::prelude::*;

#[track_caller]
fn check_every_pair(mut reserve: Reserve) {
    let (chart, mut search) = (Chart::new(&reserve), Search::default());
    for limits in (1..=180).flat_map(|left| (1..=180).map(move |right| Limits { left, right })) {
        reserve.set_limits(limits).unwrap();
        assert_eq!(chart.minutes(limits), search.best_trip(&reserve).map(|trip| trip.minutes), "\n{reserve}");
    }
}

#[test]
fn a_u_turn_needs_either_limit_at_180() {
    check_every_pair(reserve(SAMPLE_2));
}

#[test]
fn the_chart_is_exact_on_generated_maps() {
    for (kind, junctions, seed) in
        [(Kind::Reserve, 40, 1), (Kind::Reserve, 120, 2), (Kind::Grid, 30, 3), (Kind::Random, 40, 4)]
    {
        check_every_pair(generate(kind, junctions, seed));
    }
}

#[test]
fn the_chart_is_exact_with_turn_times() {
    for (kind, times) in
        [(Kind::Reserve, "left-turn 7\nright-turn 2"), (Kind::Random, "right-turn 30\nu-turn 1")]
    {
        check_every_pair(reserve(&format!("{}{times}", generate(kind, 40, 5))));
    }
}

#[test]
fn the_chart_is_exact_when_half_a_trip_overflows_32_bits() {
    let mut text = String::from("4400 4400 1 1\n1 2 1000000 0\n");
    text.extend((2..4400).map(|at| format!("2 {} 1000000 180 {} 1000000 0\n", at - 1, at + 1)));
    // The last junction has two loops to turn round in: one with gentle turns, and a quicker one with sharp turns.
    text += "5 4399 1000000 180 4400 9 10 4400 9 350 4400 2 100 4400 2 260";
    let (chart, roads) = (Chart::new(&reserve(&text)), 2 * 4399 * 1_000_000);
    let beyond_roads = |left, right| chart.minutes(Limits { left, right }).map(|minutes| minutes - roads);
    assert_eq!(
        [beyond_roads(180, 1), beyond_roads(1, 100), beyond_roads(99, 99), beyond_roads(9, 9)],
        [Some(0), Some(2), Some(9), None]
    );
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn the_chart_is_exact_on_random_maps(map in maps()) {
        check_every_pair(map.reserve());
    }
}
