//! Tests of the command's flags for real maps.

use crate::SAMPLE_1;
use crate::command::{check_refusal, run};

/// West Lane and South Lane meet at the corner of a one-way block, with no right turn from the first to the second.
const BLOCK: &str = include_str!("../../streets/block.osm");
const PLACES: &str = "--start 0,0 --box -0.002,0.002";

/// Runs a command that must succeed, and returns its standard output and standard error.
#[track_caller]
fn succeed(arguments: &str, input: &str) -> (String, String) {
    let (status, output, errors) = run(arguments, input);
    assert_eq!(status, 0, "{errors}");
    (output, errors)
}

#[test]
fn a_real_map_is_solved_with_a_summary_and_no_notes_about_contest_bounds() {
    let summary = "note: Loaded 3 roads, 1 of them one-way, and 1 banned turn.\nnote: An invented town, not a real place\n";
    assert_eq!(succeed(PLACES, BLOCK), ("215\n".into(), summary.into()));
    assert_eq!(succeed(&format!("tests/streets/block.osm {PLACES} --left 20"), "").0, "322\n");
    assert!(
        succeed(&format!("{PLACES} --json"), BLOCK).0.starts_with(r#"{"seconds":215,"route":[{"from":1,"#)
    );
    assert!(succeed("", BLOCK).0.trim().parse::<u64>().is_ok());
}

#[test]
fn a_saved_map_takes_the_same_flags_as_its_file() {
    let (saved, _) = succeed("import --start -0.002,0.002 --box 0,0.002 --right 100", BLOCK);
    assert!(saved.starts_with(r#"{"format":"biotrip","version":2,"#));
    assert_eq!(succeed("", &saved), ("161\n".into(), "note: An invented town, not a real place\n".into()));
    for flags in ["", "--left 20", "--gpx", "--geojson", "--left 20 --right 20"] {
        let [from_saved, from_file] = [&saved, BLOCK].map(|map| succeed(&format!("{PLACES} {flags}"), map).0);
        assert_eq!(from_saved, from_file, "{flags}");
    }
    assert_eq!(succeed("--box 1", &saved).0, "0\n");
}

#[test]
fn the_text_alone_keeps_the_answer_and_the_credit() {
    let (text, _) = succeed(&format!("import --text {PLACES}"), BLOCK);
    assert!(text.ends_with("\n# An invented town, not a real place\n"), "{text}");
    assert_eq!(succeed("", &text).0, "215\n");
    let (part, notes) = succeed("import --text --near -0.001,0.001 --km 0.2", BLOCK);
    assert!(part.starts_with("3 ") && notes.contains("outside the circle"), "{part}{notes}");
}

#[test]
fn a_trip_is_exported_as_a_track_even_if_there_is_none() {
    assert!(succeed(&format!("{PLACES} --gpx"), BLOCK).0.contains("<trkpt"));
    assert!(succeed(&format!("{PLACES} --geojson"), BLOCK).0.contains("LineString"));
    let (gpx, notes) = succeed(&format!("{PLACES} --left 20 --right 20 --gpx"), BLOCK);
    assert!(gpx.contains("<wpt") && !gpx.contains("<trkpt") && notes.contains("no track"), "{gpx}{notes}");
}

#[test]
fn the_other_commands_take_a_real_map() {
    assert!(succeed(&format!("draw {PLACES}"), BLOCK).0.contains("<svg"));
    assert!(succeed(&format!("draw --view states {PLACES}"), BLOCK).0.contains("<svg"));
    assert!(succeed(&format!("states {PLACES}"), BLOCK).0.starts_with("from,exit,to,box,seconds"));
    let (chart, _) = succeed(&format!("chart {PLACES}"), BLOCK);
    assert_eq!(
        [19, 134].map(|row| chart.lines().nth(row).unwrap().split(',').nth(134)),
        [Some("322"), Some("215")]
    );
}

#[test]
fn surprising_places_get_a_note() {
    let (_, notes) = succeed("--start 0,-0.1 --box 0,0", BLOCK);
    assert!(notes.contains("--start is 11.1 km from") && notes.contains("the same junction"), "{notes}");
    let cut_off = super::Sketch("A---B>>>C").xml("AB / BC? oneway=yes");
    let (answer, notes) = succeed("--start 0,0 --box 0,0.0018", &cut_off);
    assert!(answer == "impossible\n" && notes.contains("boundary"), "{answer}{notes}");
}

#[test]
fn flags_that_do_not_fit_the_map_are_rejected() {
    for flag in ["--start 0,0", "--box 0,0", "--gpx", "--geojson"] {
        check_refusal(flag, SAMPLE_1, "needs a real map");
    }
    check_refusal("import", SAMPLE_1, "does not start like OpenStreetMap data");
    check_refusal("--box 2", BLOCK, "give LAT,LON");
    check_refusal("--strict", BLOCK, "is a real map");
    check_refusal("--start 91,0", BLOCK, "a latitude of -90 to 90");
    check_refusal("--json --gpx", BLOCK, "cannot be used with");
    check_refusal("import --near 0,0", BLOCK, "--km");
    check_refusal("import --near 0,0 --km -1", BLOCK, "above 0");
    check_refusal("", &BLOCK[..300], "standard input: at line");
}
