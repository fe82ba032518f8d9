//! Tests of reading turn times and of their flags. The property tests in `signs` and `states` cover the search.

use crate::command::{check_refusal, run};
use crate::{SAMPLE_1, SAMPLE_2, minutes, reserve};
use biotrip::read;

#[test]
fn a_turn_takes_time_in_proportion_and_a_u_turn_twice_the_larger() {
    let with = |map: &str, lines: &str| minutes(&reserve(&format!("{map}\n{lines}")));
    // Sample 1's trip turns 90° and then 45° to the same side. Driven backwards, it turns to the other side.
    assert_eq!(with(SAMPLE_1, "left-turn 50"), Some(7));
    assert_eq!(with(SAMPLE_1, "LEFT-TURN 1\nright-turn 1\nleft-turn 1"), Some(9));
    let dead_end = "2 2 180 180  1 2 10 0  1 1 15 180";
    assert_eq!(with(dead_end, "left-turn 3\nright-turn 4"), Some(33));
    assert_eq!(with(dead_end, "left-turn 3 u-turn 0"), Some(25));
    assert_eq!(with(SAMPLE_2, "turn-at-dead-ends\nu-turn 100000"), Some(100_025));
}

#[test]
fn a_bad_line_gets_a_position_a_cause_and_a_fix() {
    let bad = [
        "left-turn",
        "left-turn 3 4",
        "left-turn 30 s",
        "left-turn 30s",
        "right-turn -1",
        "right-turn 1.5",
        "u-turn 100001",
        "u-turn 2\nu-turn 3",
        "left turn 3",
        "uturn 3",
        "7\nleft-turn 3",
    ];
    let errors = bad.map(|lines| {
        let error = read(&format!("{SAMPLE_1}{lines}\n")).unwrap_err();
        format!("{lines:?}: {error}; {}", error.mend)
    });
    insta::assert_snapshot!(errors.join("\n"));
    for prose in ["U-turn is not allowed here", "return 0"] {
        assert_eq!(reserve(&format!("{SAMPLE_1}{prose}")), reserve(SAMPLE_1));
    }
}

#[test]
fn flags_replace_the_lines_and_json_gains_a_field_only_with_them() {
    let timed = format!("{SAMPLE_1}left-turn 9\nright-turn 9\n");
    assert_eq!(run("--right-turn 0", &timed).1, "7\n");
    assert_eq!(run("--left-turn 9 --right-turn 9", SAMPLE_1).1, run("", &timed).1);
    assert!(!run("--json", SAMPLE_1).1.contains("turn_"));
    for (lines, unit) in [("", "minutes"), ("seconds", "seconds")] {
        let json: serde_json::Value =
            serde_json::from_str(&run("--json", format!("{timed}{lines}")).1).unwrap();
        let sum = |key: &str| {
            json["route"].as_array().unwrap().iter().map(|leg| leg[key].as_u64().unwrap()).sum::<u64>()
        };
        let turning = sum(&format!("turn_{unit}"));
        assert!(turning > 0 && json[unit] == sum(unit) + turning, "{json}");
    }
    check_refusal("--strict", &timed, "left-turn 9");
    check_refusal("--strict --u-turn 1", SAMPLE_1, "--u-turn");
    check_refusal("--u-turn 100001", SAMPLE_1, "100000");
}

#[test]
fn a_real_map_takes_the_flags_and_its_track_adds_up() {
    let block = include_str!("../streets/block.osm");
    let flags = "--left-turn 30 --right-turn 30";
    let seconds = |flags: &str| run(flags, block).1.trim().parse::<u64>().unwrap();
    assert!(seconds(flags) > seconds(""));
    assert_eq!(run("", run(&format!("import {flags}"), block).1).1, run(flags, block).1);
    let track: serde_json::Value =
        serde_json::from_str(&run(&format!("{flags} --geojson"), block).1).unwrap();
    let halves = track["features"]
        .as_array()
        .unwrap()
        .iter()
        .filter_map(|half| half["properties"]["seconds"].as_u64());
    assert!(track.to_string().contains(" s of turning") && !run("--geojson", block).1.contains("of turning"));
    assert_eq!(halves.sum::<u64>(), seconds(flags));
}
