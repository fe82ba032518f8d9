//! Tests of `biotrip check` on programs that misbehave, and of `biotrip tests`.

use crate::{minutes, reserve};
use serde_json::{Value, json};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::LazyLock;
use std::time::{Duration, Instant};

const BIOTRIP: &str = env!("CARGO_BIN_EXE_biotrip");
const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");

static UNRULY: LazyLock<PathBuf> = LazyLock::new(|| {
    let path = Path::new(SCRATCH).join("unruly").with_extension(std::env::consts::EXE_EXTENSION);
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    assert!(
        rustc
            .args(["--edition=2024", "tests/programs/unruly.rs", "-o"])
            .arg(&path)
            .status()
            .unwrap()
            .success()
    );
    path
});

fn empty_folder(name: &str) -> PathBuf {
    let folder = Path::new(SCRATCH).join("checking").join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

/// Builds a `biotrip check` command. Unless `flags` has a timeout, it uses a long one, so that a busy machine cannot
/// change the result.
fn check(flags: &str, behaviour: &str, folder: &Path) -> Command {
    let mut command = Command::new(BIOTRIP);
    command.env("XDG_CACHE_HOME", SCRATCH).arg("check").args(flags.split_whitespace());
    if !flags.contains("--timeout") {
        command.args(["--timeout", "100"]);
    }
    command.arg("--").arg(&*UNRULY).args([behaviour, BIOTRIP]).arg(folder);
    command
}

/// Runs a command, and returns its exit status, standard output and standard error.
fn run(command: &mut Command) -> (i32, String, String) {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

/// Asserts that the check fails with `verdict` and that its explanation contains `words`. Returns the JSON and the
/// explanation.
#[track_caller]
fn assert_fails(flags: &str, behaviour: &str, verdict: &str, words: &str) -> (Value, String) {
    let (status, output, errors) =
        run(&mut check(&format!("--json {flags}"), behaviour, &empty_folder(behaviour)));
    let json: Value = serde_json::from_str(&output).unwrap();
    assert!(
        status == 1 && json["verdict"] == verdict && errors.contains(words),
        "{status} {output} {errors}"
    );
    (json, errors)
}

fn lock_files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some()).collect()
}

#[track_caller]
fn assert_all_ended(folder: &Path) {
    let files = lock_files(folder);
    assert!(!files.is_empty());
    for path in files {
        assert!(File::open(&path).unwrap().try_lock().is_ok(), "{} still runs", path.display());
    }
}

#[test]
fn a_right_program_passes_in_any_case_and_spacing() {
    let (status, output, errors) = run(&mut check("", "right", SCRATCH.as_ref()));
    assert_eq!((status, output.as_str()), (0, ""));
    assert!(errors.contains("100 maps of up to 1000 junctions (seed 1)"), "{errors}");
}

#[test]
fn a_program_may_write_a_lot_to_standard_error() {
    let (status, output, _) = run(&mut check("--json --runs 3", "noisy", SCRATCH.as_ref()));
    let passed = json!({"verdict": "passed", "map": null, "expected": null, "printed": null, "mistakes": []});
    assert_eq!((status, serde_json::from_str::<Value>(&output).unwrap()), (0, passed));
}

#[test]
fn a_wrong_program_gets_the_same_map_and_mistake_for_a_seed() {
    let (json, explanation) = assert_fails("--seed 5", "swap-sides", "wrong", "\nbiotrip open ");
    let map = json["map"].as_str().unwrap();
    assert_eq!(json["mistakes"], json!(["swap-sides"]));
    assert_eq!(
        json["expected"],
        minutes(&reserve(map)).map_or("impossible".into(), |right| right.to_string())
    );
    assert_ne!(json["expected"], json["printed"]);
    assert_eq!(run(&mut check("--seed 5", "swap-sides", SCRATCH.as_ref())), (1, map.into(), explanation));
}

#[test]
fn a_crash_shows_the_end_of_standard_error_with_control_codes_escaped() {
    let (_, errors) = assert_fails("", "crash", "crashed", "line 5000\n  | \\u{1b}[2Jlast words");
    assert!(errors.contains(": 3)") && !errors.contains("line 4900"), "{errors}");
    assert_eq!(
        errors.contains("3). It never read the map from standard input"),
        cfg!(target_os = "linux"),
        "{errors}"
    );
}

#[test]
fn a_program_that_prints_without_end_is_stopped() {
    let (json, _) = assert_fails("", "flood", "wrong", "printed too much");
    assert!((1..=1000).contains(&json["printed"].as_str().unwrap().len()));
    assert_fails("--timeout 0.2", "flood-errors", "timeout", "after 0.2 s");
}

#[test]
fn unread_input_does_not_block_the_check() {
    assert_fails("--runs 30", "first-line-if-large", "crashed", "1000 junctions");
}

#[cfg(unix)]
#[test]
fn standard_input_is_a_file() {
    let (status, _, errors) = run(&mut check("--runs 25", "measure-and-seek", SCRATCH.as_ref()));
    assert_eq!(status, 0, "{errors}");
}

#[cfg(target_os = "linux")]
#[test]
fn input_is_called_unread_only_if_it_was_not_read_in_any_way() {
    assert_eq!(assert_fails("", "deaf", "wrong", "never read").0["printed"], "0");
    for (behaviour, verdict) in
        [("reopen", "wrong"), ("map-into-memory", "wrong"), ("read-then-crash", "crashed")]
    {
        let (_, errors) = assert_fails("", behaviour, verdict, "the program");
        assert!(!errors.contains("never read"), "{behaviour}: {errors}");
    }
}

#[test]
fn without_a_timeout_a_slow_start_is_allowed_for() {
    let mut command = Command::new(BIOTRIP);
    command.args(["check", "--runs", "1", "--"]).arg(&*UNRULY).args(["slow-start", BIOTRIP, SCRATCH]);
    let (status, _, errors) = run(&mut command);
    assert_eq!(status, 0, "{errors}");
    assert_fails("--runs 1 --timeout 0.1", "slow-start", "timeout", "more time with --timeout SECONDS");
}

#[cfg(unix)]
#[test]
fn under_nohup_a_hangup_stops_neither_the_check_nor_the_program() {
    let check = check("--runs 4", "hang-up", SCRATCH.as_ref());
    let (status, _, errors) = run(Command::new("nohup").arg(BIOTRIP).args(check.get_args()));
    assert_eq!(status, 0, "{errors}");
}

#[cfg(unix)]
#[test]
fn a_source_file_gets_a_suggested_command_for_its_language() {
    let folder = empty_folder("sources");
    for (file, line) in [
        ("trip.cpp", "g++ -O2 -o trip trip.cpp && biotrip check -- ./trip 7"),
        ("my trip.c", "gcc -O2 -o 'my trip' 'my trip.c' -lm && biotrip check -- './my trip' 7"),
        ("./trip.go", "go build -o ./trip ./trip.go && biotrip check -- ./trip 7"),
        ("Trip.kt", "kotlinc Trip.kt -include-runtime -d Trip.jar && biotrip check -- java -jar Trip.jar 7"),
        ("Trip.class", "try: biotrip check -- java -cp . Trip 7"),
        ("trip.rb", "try: biotrip check -- ruby trip.rb 7"),
        ("my-trip", "try: biotrip check -- ./my-trip 7"),
    ] {
        fs::write(folder.join(file), "").unwrap();
        let (status, _, errors) =
            run(Command::new(BIOTRIP).args(["check", "--", file, "7"]).current_dir(&folder));
        assert!(status == 2 && errors.trim_end().ends_with(line), "{errors}");
    }
}

#[test]
fn source_code_given_as_a_map_or_as_an_argument_gets_a_suggested_command() {
    const SOURCE: &str = "tests/programs/unruly.rs";
    for words in [&[SOURCE][..], &["check", "--", "echo", SOURCE]] {
        let (_, _, errors) = run(Command::new(BIOTRIP).env("XDG_CACHE_HOME", SCRATCH).args(words));
        assert!(errors.contains("&& biotrip check -- tests/programs/unruly\n"), "{errors}");
    }
}

#[test]
fn a_faulty_map_in_source_code_keeps_its_own_error() {
    let path = empty_folder("map-in-source").join("sample.cpp");
    fs::write(&path, "2 2 90 90\n1 2 10.5 0\n1 1 15 180\n").unwrap();
    let (status, _, errors) = run(Command::new(BIOTRIP).arg(path));
    assert!(status == 2 && errors.contains("line 2") && errors.contains("is a decimal"), "{errors}");
}

#[test]
fn output_need_not_be_utf_8() {
    assert_eq!(assert_fails("", "not-utf-8", "wrong", "judge expects").0["printed"], "\u{fffd}7\u{fffd}");
}

#[test]
fn a_hang_is_ended_with_its_grandchildren() {
    assert_fails("--timeout 1.5", "hang", "timeout", "still running after 1.5 s");
    assert_all_ended(&Path::new(SCRATCH).join("checking/hang"));
}

#[test]
fn grandchildren_that_keep_the_pipes_open_do_not_block_or_outlive_the_check() {
    let daemon = cfg!(target_os = "linux").then_some("leave-daemon");
    for behaviour in daemon.into_iter().chain(["leave-grandchild"]) {
        let folder = empty_folder(behaviour);
        assert_eq!(run(&mut check("--runs 4", behaviour, &folder)).0, 0);
        assert_all_ended(&folder);
    }
}

#[cfg(unix)]
#[test]
fn no_child_outlives_a_signal() {
    // SIGHUP is ignored if these tests run under nohup, so it is tested only if it ends a shell.
    let hangs_up = !Command::new("sh").args(["-c", "kill -HUP $$"]).status().unwrap().success();
    for signal in ["INT", "TERM"].into_iter().chain(hangs_up.then_some("HUP")) {
        let folder = empty_folder(signal);
        let mut checker = check("--runs 1", "hang", &folder).spawn().unwrap();
        let deadline = Instant::now() + Duration::from_mins(1);
        while lock_files(&folder).len() < 2 && Instant::now() < deadline {
            assert_eq!(checker.try_wait().unwrap(), None);
            std::thread::sleep(Duration::from_millis(5));
        }
        // The signal is sent before the assertion, so that a failed test leaves no process running.
        let started = lock_files(&folder).len();
        assert_eq!(run(Command::new("sh").args(["-c", &format!("kill -{signal} {}", checker.id())])).0, 0);
        assert!(started >= 2, "the program and its child did not start within a minute");
        assert_eq!(checker.wait().unwrap().code(), Some(130));
        assert_all_ended(&folder);
    }
}

#[test]
fn a_closed_pipe_does_not_hide_a_fault() {
    for flags in ["", "--json"] {
        let (_, closed) = std::io::pipe().unwrap();
        let status = check(flags, "deaf", SCRATCH.as_ref()).stdout(closed).stderr(Stdio::null()).status();
        assert_eq!(status.unwrap().code(), Some(1));
    }
}

#[test]
fn bad_usage_and_commands_that_cannot_start_give_status_2() {
    for (arguments, words) in [
        (&[][..], "after --"),
        (&["mine.py"], "biotrip check -- python3 mine.py"),
        (&["mine.cc"], "g++ -O2 -o mine mine.cc && biotrip check -- "),
        (&["--", "mine.py"], "biotrip check -- python3 mine.py"),
        (&["--", "python3 mine.py"], "leave out the quotes"),
        (&["--json", "--", "./no-such-program"], "cannot start ./no-such-program: no such program"),
        (&["--", "tests/programs/unruly.rs"], "compile it first"),
        (&["--runs", "0", "--", "x"], "--runs"),
        (&["--timeout", "0", "--", "x"], "above 0"),
        (&["--timeout", "-1", "--", "x"], "above 0"),
        (&["--timeout", "nan", "--", "x"], "above 0"),
    ] {
        let (status, output, errors) = run(Command::new(BIOTRIP).arg("check").args(arguments));
        assert!(status == 2 && output.is_empty() && errors.contains(words), "{arguments:?}: {errors}");
    }
}

#[test]
fn the_test_set_is_written_with_answers_and_notes_and_overwrites_nothing() {
    let folder = empty_folder("tests").join("new");
    let write = || run(Command::new(BIOTRIP).arg("tests").arg(&folder));
    let cases = biotrip::test_set();
    assert!(write().1.contains(&format!("Files written: {}.", 2 * cases.len() + 1)));
    let notes = fs::read_to_string(folder.join("notes.txt")).unwrap();
    for case in &cases {
        let map = folder.join(format!("{}.in", case.name));
        let answer = fs::read_to_string(map.with_extension("ans")).unwrap();
        assert_eq!(run(Command::new(BIOTRIP).arg("--strict").arg(map)), (0, answer, String::new()));
        assert!(notes.contains(&format!("{}\n  {}", case.name, case.purpose)));
    }
    assert!(write().1.contains("Files written: 0."));

    let first = folder.join(format!("{}.in", cases[0].name));
    fs::remove_file(&first).unwrap();
    fs::write(folder.join("notes.txt"), "mine").unwrap();
    let (status, _, errors) = write();
    assert!(status == 2 && errors.contains("notes.txt has other content") && !first.exists(), "{errors}");
    assert_eq!(fs::read_to_string(folder.join("notes.txt")).unwrap(), "mine");
}

#[test]
fn the_program_in_the_story_passes() {
    let story: Value = serde_json::from_str(include_str!("../../www/lessons/story.json")).unwrap();
    let chapters = story["chapters"].as_array().unwrap();
    let mut pages = chapters.iter().flat_map(|chapter| chapter["pages"].as_array().unwrap());
    let lines = pages.find_map(|page| page["code"].as_array()).unwrap();
    let program = empty_folder("story").join("solution.py");
    fs::write(&program, lines.iter().map(|line| line.as_str().unwrap()).collect::<Vec<_>>().join("\n"))
        .unwrap();
    // `python3` may be a version manager's script, which takes longer to start than the program takes to run.
    let found = Command::new("python3").args(["-c", "import sys; print(sys.executable)"]).output().unwrap();
    let python = String::from_utf8(found.stdout).unwrap();
    let (status, map, errors) =
        run(Command::new(BIOTRIP).args(["check", "--timeout", "100", "--", python.trim()]).arg(program));
    assert_eq!(status, 0, "{map}{errors}");
}

#[test]
fn an_output_file_gets_the_failing_map_and_keeps_it_after_a_pass() {
    let path = empty_folder("output-file").join("failing.in");
    let check_biotrip = |flags: &[&str]| {
        let mut command = Command::new(BIOTRIP);
        command.env("XDG_CACHE_HOME", SCRATCH).args(["check", "--runs", "10", "--timeout", "100", "-o"]);
        let (status, output, _) = run(command.arg(&path).args(["--", BIOTRIP]).args(flags));
        (status, output, fs::read_to_string(&path).unwrap())
    };
    let (status, output, map) = check_biotrip(&["--box", "1"]);
    assert_eq!((status, output.as_str()), (1, ""));
    assert_ne!(minutes(&reserve(&map)), Some(0));
    assert_eq!(check_biotrip(&[]), (0, String::new(), map));
}
