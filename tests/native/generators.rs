//! Tests of the random map generators.

use crate::minutes;
use biotrip::{Kind, Limits, generate, read};

const KINDS: [Kind; 3] = [Kind::Reserve, Kind::Grid, Kind::Random];

#[test]
fn maps_are_valid_contest_input_and_have_a_trip_that_the_limits_make_longer() {
    for (kind, seed) in KINDS.into_iter().flat_map(|kind| (0..4).map(move |seed| (kind, seed))) {
        for junctions in (2..30).chain([100, 1000]) {
            let text = generate(kind, junctions, seed).to_string();
            let mut reading = read(&text).unwrap();
            assert_eq!(
                (reading.reserve.junction_count(), reading.beyond_contest(&text)),
                (junctions as usize, vec![]),
                "{text}"
            );
            let limited = minutes(&reading.reserve).unwrap();
            reading.reserve.set_limits(Limits { left: 180, right: 180 }).unwrap();
            assert!(junctions < 5 || minutes(&reading.reserve).unwrap() < limited, "{kind:?} {seed}\n{text}");
        }
    }
}

#[test]
fn the_seed_decides_the_map() {
    for kind in KINDS {
        assert_eq!(generate(kind, 50, 1), generate(kind, 50, 1));
        assert_ne!(generate(kind, 50, 1), generate(kind, 50, 2));
        assert_eq!(minutes(&generate(kind, 1, 1)), Some(0));
    }
}
