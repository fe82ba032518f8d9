//! Tests of the solver on the samples, on extreme maps, and on random maps against the oracle.

use crate::oracle::{Map, maps, replay};
use crate::{SAMPLE_1, SAMPLE_2, minutes, reserve, seeded};
use biotrip::{Angle, Limits, best_trip};
use proptest::prelude::*;

#[test]
fn the_samples_have_their_known_answers() {
    //      ,--2
    //     /   |
    //    1----3
    //     \  /
    //      4
    let stops: Vec<u32> = best_trip(&reserve(SAMPLE_1)).unwrap().legs.iter().map(|leg| leg.to.0).collect();
    assert_eq!(
        (stops, minutes(&reserve(SAMPLE_1)), minutes(&reserve(SAMPLE_2))),
        (vec![3, 2, 1], Some(7), None)
    );
}

#[test]
fn the_turn_rule_holds_for_every_heading_and_exit() {
    for (left, right) in [(0, 0), (0, 180), (180, 0), (180, 180), (179, 179), (1, 90), (135, 44)] {
        for (heading, exit) in (0..360_i64).flat_map(|heading| (0..360).map(move |exit| (heading, exit))) {
            let expected = (exit - heading).rem_euclid(360) <= left.into()
                || (heading - exit).rem_euclid(360) <= right.into();
            assert_eq!(
                Limits { left, right }.allows(Angle::new(heading), Angle::new(exit)),
                expected,
                "{left} {right} {heading} {exit}"
            );
        }
    }
}

#[test]
fn the_last_of_64_exits_can_be_taken() {
    let (near, far) = ("2 9 0 ".repeat(63), "1 9 180 ".repeat(63));
    assert_eq!(minutes(&reserve(&format!("2 2 0 0\n64 {near} 2 50 0\n64 {far} 1 1 0"))), Some(10));
}

#[test]
fn totals_beyond_32_bits_are_exact() {
    let lines =
        (2..3000).map(|junction| format!("2 {} 1000000 180 {} 1000000 0\n", junction - 1, junction + 1));
    let text =
        format!("3000 3000 180 0\n1 2 1000000 0\n{}1 2999 1000000 180", lines.collect::<Vec<_>>().concat());
    assert_eq!(minutes(&reserve(&text)), Some(5_998_000_000));
}

fn with_angles(map: &Map, change: impl Fn(i64) -> i64) -> Map {
    let mut map = map.clone();
    for exit in map.lines.iter_mut().flatten() {
        exit.angle = change(exit.angle);
    }
    map
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_trip_is_legal_and_as_quick_as_brute_force_finds(map in maps()) {
        let trip = best_trip(&map.reserve());
        prop_assert_eq!(trip.as_ref().map(|trip| trip.minutes), map.brute_force());
        trip.inspect(|trip| replay(&map, trip));
    }

    #[test]
    fn rotating_keeps_the_answer(map in maps(), by in 1..360_i64) {
        prop_assert_eq!(minutes(&with_angles(&map, |angle| angle + by).reserve()), minutes(&map.reserve()));
    }

    #[test]
    fn mirroring_with_swapped_limits_keeps_the_answer(map in maps()) {
        let mirrored = Map { left: map.right, right: map.left, ..with_angles(&map, |angle| -angle) };
        prop_assert_eq!(minutes(&mirrored.reserve()), minutes(&map.reserve()));
    }

    #[test]
    fn renumbering_keeps_the_answer(map in maps(), order in Just((1..7_usize).collect::<Vec<_>>()).prop_shuffle()) {
        let numbers: Vec<usize> = [0].into_iter().chain(order).filter(|&number| number < map.lines.len()).collect();
        let mut renumbered = Map { bird_box: numbers[map.bird_box], ..map.clone() };
        for (junction, line) in map.lines.iter().enumerate() {
            renumbered.lines[numbers[junction]].clone_from(line);
        }
        for exit in renumbered.lines.iter_mut().flatten() {
            exit.to = numbers[exit.to];
        }
        prop_assert_eq!(minutes(&renumbered.reserve()), minutes(&map.reserve()));
    }

    #[test]
    fn wider_limits_are_never_worse(map in maps(), left in 0..90_i64, right in 0..90_i64) {
        let wider = Map { left: (map.left + left).min(180), right: (map.right + right).min(180), ..map.clone() };
        prop_assert!(minutes(&wider.reserve()).unwrap_or(u64::MAX) <= minutes(&map.reserve()).unwrap_or(u64::MAX));
    }

    #[test]
    fn writing_then_reading_gives_the_same_map(map in maps()) {
        prop_assert_eq!(reserve(&map.reserve().to_string()), map.reserve());
    }
}
