//! Tests of the `biotrip` command's flags, output and errors.

use crate::{SAMPLE_1, SAMPLE_2};
use std::io::Write;
use std::process::{Child, Command, Stdio};

fn spawn(arguments: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_biotrip"));
    command
        .args(arguments.split_whitespace())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

/// Runs `biotrip`, and returns its exit status, standard output and standard error.
pub fn run(arguments: &str, input: impl AsRef<[u8]>) -> (i32, String, String) {
    let mut child = spawn(arguments);
    // A usage error may end the command before it has read anything.
    let _ = child.stdin.take().unwrap().write_all(input.as_ref());
    let output = child.wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

#[track_caller]
fn check(arguments: &str, input: &str, expected: &str) {
    assert_eq!(run(arguments, input), (0, format!("{expected}\n"), String::new()));
}

#[track_caller]
pub fn check_refusal(arguments: &str, input: &str, words: &str) {
    let (status, output, errors) = run(arguments, input);
    assert!(status == 2 && output.is_empty() && errors.contains(words), "{status} {output} {errors}");
}

/// Returns the path of a temporary file. The path is relative if possible, because `run` splits its arguments at
/// spaces.
fn scratch_file(name: &str) -> String {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
    folder.strip_prefix(env!("CARGO_MANIFEST_DIR")).unwrap_or(folder).join(name).display().to_string()
}

#[test]
fn prints_just_what_the_judge_expects() {
    check("", SAMPLE_1, "7");
    check("- --strict", SAMPLE_2, "impossible");
    check("www/examples/01-sample-1.in", "", "7");
}

#[test]
fn flags_change_the_problem() {
    check("--right 180", SAMPLE_2, "25");
    check("--left 180", SAMPLE_2, "25");
    check("--box 4 --left 180", SAMPLE_1, "4");
}

#[test]
fn json_gives_every_leg() {
    check("--json", SAMPLE_2, r#"{"minutes":null,"route":[]}"#);
    let legs = r#"{"from":1,"to":2,"exit":1,"minutes":10,"turn":null},{"from":2,"to":1,"exit":1,"minutes":15,"turn":-180}"#;
    check("--json --right 180", SAMPLE_2, &format!(r#"{{"minutes":25,"route":[{legs}]}}"#));
}

#[test]
fn states_are_printed_as_a_table_and_as_a_picture() {
    let header = "from,exit,to,box,minutes,status,previous_from,previous_exit";
    check("states", SAMPLE_2, &format!("{header}\n1,1,2,before,10,settled,,"));
    assert!(
        run("states", SAMPLE_1).1.contains("queued") && !run("states --all", SAMPLE_1).1.contains("queued")
    );
    assert!(run("draw --view states", SAMPLE_1).1.contains(">Layer 2: after the bird box<"));
    let large = run("generate --kind grid --junctions 100", "").1;
    assert!(run("draw --view states --box 50", &large).1.contains("only the part around junction 50"));
    check_refusal("draw --view states --animate", SAMPLE_1, "cannot be used with --view states");
}

#[test]
fn signs_and_seconds_work_unless_strict_is_given() {
    let text = format!("{SAMPLE_2}turn-at-dead-ends\nseconds\n");
    assert_eq!(run("", &text).1, "25\n");
    for arguments in ["--json", "states", "draw --view states --format json"] {
        let output = run(arguments, &text).1;
        assert!(output.contains("seconds") && !output.contains("minutes"), "{output}");
    }
    assert!(run("draw", text.replace(" 10 ", " 710 ")).1.contains("12 min 5 s"));
    check_refusal("--strict", &text, "turn-at-dead-ends");
}

#[test]
fn notes_go_to_standard_error() {
    let (status, output, notes) = run("", "Sample Input\n2 2 180 90\n1 2 30 0\n1 1 5 180\n36\n");
    assert_eq!((status, output.as_str()), (0, "35\n"));
    insta::assert_snapshot!(notes);
}

#[test]
fn bad_input_and_usage_give_status_2() {
    insta::assert_snapshot!(run("", "2 2 90 90\n1 2 1.5 0\n1 1 15 180").2);
    check_refusal("", "", "empty");
    check_refusal("", &format!("{SAMPLE_1}{SAMPLE_2}"), "contains 2 maps");
    check_refusal("--strict", "2 2 90 90\n1 2 21 0\n1 1 5 180", "line 2, column 3");
    check_refusal("--strict --left 0", SAMPLE_1, "left limit is 0");
    check_refusal("--left 181", SAMPLE_1, "181");
    check_refusal("solve map.in", "", "one FILE");
    check_refusal("--box 5", SAMPLE_1, "1 to 4");
    check_refusal("no-such-file", "", "cannot read no-such-file");
    check_refusal("draw --animate --format json", SAMPLE_1, "--animate");
    check_refusal("", r#"{"format": "biotrip", "version": 3, "text": []}"#, "newer");
    check_refusal("", r#"{"format": "biotrip", "vers"#, "damaged");
}

#[test]
fn an_oversized_file_is_rejected_without_being_read() {
    let path = format!("{}/oversized.in", env!("CARGO_TARGET_TMPDIR"));
    std::fs::File::create(&path).unwrap().set_len(513_000_000).unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_biotrip")).arg(&path).output().unwrap();
    std::fs::remove_file(path).unwrap();
    assert!(output.status.code() == Some(2) && String::from_utf8_lossy(&output.stderr).contains("512 MB"));
}

#[test]
fn reads_a_version_1_file_with_its_positions() {
    check("tests/frozen/document-v1.json", "", "7");
    assert!(
        run("draw tests/frozen/document-v1.json --format json", "")
            .1
            .contains(r#"{"id":4,"x":0.75,"y":-1.25}"#)
    );
}

#[test]
fn draws_and_animates() {
    let (still, animated) = (run("draw", SAMPLE_1).1, run("draw --animate --view route", SAMPLE_1).1);
    assert!(still.starts_with("<svg") && still.contains(">4</text>") && !still.contains("animate"));
    assert!(animated.contains("<animateMotion") && animated.contains(">90° left</text>"));
    let timed_roads = [&still, &animated].map(|svg| svg.matches(" min</text>").count());
    assert_eq!(timed_roads, [5, 3], "the Trip only view has only the trip's roads");
    assert!(!run("draw --animate", SAMPLE_2).1.contains("<animateMotion"));
}

#[test]
fn the_chart_has_a_row_for_each_left_limit() {
    let csv = run("chart tests/maps/left-right-swapped.in", "").1;
    let rows: Vec<Vec<&str>> = csv.lines().map(|row| row.split(',').collect()).collect();
    assert!(rows.len() == 180 && rows.iter().all(|row| row.len() == 180));
    assert_eq!([rows[71][0], rows[0][71], rows[70][70]], ["15", "10", "impossible"]);
}

#[test]
fn generate_prints_the_same_map_as_the_library() {
    check(
        "generate --kind grid --junctions 20 --seed 3",
        "",
        biotrip::generate(biotrip::Kind::Grid, 20, 3).to_string().trim_end(),
    );
}

#[test]
fn an_output_file_gets_exactly_what_standard_output_would() {
    let path = scratch_file("result");
    for arguments in [
        "www/examples/01-sample-1.in",
        "tests/streets/block.osm --gpx",
        "draw www/examples/01-sample-1.in --view states",
        "states www/examples/01-sample-1.in",
        "chart www/examples/01-sample-1.in",
        "import tests/streets/block.osm",
        "generate --kind grid --junctions 9",
    ] {
        let (_, printed, notes) = run(arguments, "");
        assert_eq!(run(&format!("{arguments} -o {path}"), ""), (0, String::new(), notes), "{arguments}");
        assert_eq!(std::fs::read_to_string(&path).unwrap(), printed, "{arguments}");
    }
    check("-o -", SAMPLE_1, "7");
}

#[test]
fn an_output_file_is_not_overwritten_after_an_error_or_if_it_is_the_input() {
    let path = scratch_file("precious.in");
    std::fs::write(&path, SAMPLE_1).unwrap();
    check_refusal(&format!("-o {path}"), "2 2 90", "line 1");
    check_refusal(&format!("draw {path} --output {path}"), "", "is the input file");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), SAMPLE_1);
    check_refusal("-o no-such-folder/answer", SAMPLE_1, "cannot write the result: no-such-folder/answer: ");
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut child = spawn("generate --kind grid --junctions 20000");
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}
