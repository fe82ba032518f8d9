//! Tests of one-way roads and banned turns, in the reader, the search and the chart.

use crate::oracle::{Map, replay, signed_maps};
use crate::{SAMPLE_1, minutes, reserve, seeded};
use biotrip::{Chart, Limits, Search, best_trip, read};
use proptest::prelude::*;

#[track_caller]
fn check(map: &str, signs: &str, expected: Option<u64>) {
    assert_eq!(minutes(&reserve(&format!("{map}\n{signs}\n"))), expected, "{signs}");
}

#[test]
fn each_sign_changes_the_trip() {
    //      ,--2
    //     /   |
    //    1----3
    //     \  /
    //      4
    check(SAMPLE_1, "oneway 3 1\nONEWAY 1 3", Some(9));
    check(SAMPLE_1, "ban 1 3 2 # no left turn\nban 2 3 1", Some(9));
    check(SAMPLE_1, "ban 2 1 3\nseconds", Some(7));
    check(SAMPLE_1, "oneway 2 1\noneway 3 1\noneway 4 1", None);
    let dead_end = "2 2 90 90\n1 2 10 0\n1 1 15 180";
    check(dead_end, "turn-at-dead-ends\n25", Some(25));
    check(dead_end, "turn-at-dead-ends\nban 1 2 1", None);
}

#[test]
fn a_ban_at_the_biostation_gets_a_note() {
    let notes = read(&format!("{SAMPLE_1}ban 2 1 3")).unwrap().set_aside;
    assert!(notes.len() == 1 && notes[0].contains("“ban 2 1 3” has no effect"), "{notes:?}");
}

#[test]
fn a_bad_sign_gets_a_position_a_cause_and_a_fix() {
    let bad = [
        "oneway 2 4",
        "oneway 1 9",
        "oneway 1",
        "ban 1 3 2 1",
        "ban 1 3/2 2",
        "ban 1/1 3 2",
        "oneway 1 3/0",
        "oneway 1 x",
        "one-way 1 3",
        "one way 1 3",
        "bam 1 3 2",
        "banned 1 3 2",
        "second",
        "turn at dead ends",
        "seconds 5",
        "7\nban 1 3 2",
    ];
    let errors = bad.map(|sign| {
        let error = read(&format!("{SAMPLE_1}{sign}\n")).unwrap_err();
        format!("{sign:?}: {error}; {}", error.mend)
    });
    insta::assert_snapshot!(errors.join("\n"));
    assert!(read(&format!("oneway 1 3\n{SAMPLE_1}")).is_err());
    check(SAMPLE_1, "# oneway 3 1\nBan on cheating: see rule 4", Some(7));
}

#[test]
fn the_contest_has_no_signs() {
    for sign in ["oneway 1 3", "ban 1 3 2", "turn-at-dead-ends", "seconds"] {
        let text = format!("{SAMPLE_1}{sign}");
        assert_eq!(
            read(&text).unwrap().beyond_contest(&text).iter().map(|beyond| beyond.line).collect::<Vec<_>>(),
            [6]
        );
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn the_search_agrees_with_the_oracle_and_the_text_round_trips(map in signed_maps()) {
        let (reserve_read, trip) = (map.reserve(), best_trip(&map.reserve()));
        prop_assert_eq!(trip.as_ref().map(|trip| trip.minutes), map.brute_force());
        trip.inspect(|trip| replay(&map, trip));
        prop_assert_eq!(reserve(&reserve_read.to_string()), reserve_read);
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_chart_agrees_with_the_search_and_the_oracle(map in signed_maps()) {
        let (mut reserve, mut search) = (map.reserve(), Search::default());
        let chart = Chart::new(&reserve);
        let sides = || (1..=180).filter(|limit| limit % 9 == 0 || limit % 45 < 2 || limit % 45 == 44);
        for limits @ Limits { left, right } in sides().flat_map(|left| sides().map(move |right| Limits { left, right })) {
            reserve.set_limits(limits).unwrap();
            prop_assert_eq!(chart.minutes(limits), search.best_trip(&reserve).map(|trip| trip.minutes));
            if left % 45 == 0 && right % 45 == 0 {
                prop_assert_eq!(chart.minutes(limits), Map { left: left.into(), right: right.into(), ..map.clone() }.brute_force());
            }
        }
    }
}
