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
fn exact_on_generated_maps() {
    for (kind, junctions, seed) in
        [(Kind::Reserve, 40, 1), (Kind::Reserve, 120, 2), (Kind::Grid, 30, 3), (Kind::Random, 40, 4)]
    {
        check_every_pair(generate(kind, junctions, seed));
    }
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn exact_on_random_maps(map in maps()) {
        check_every_pair(map.reserve());
    }
}
