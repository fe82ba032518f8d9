//! Tests of `check` and `test_set` on wrong programs that were written independently of the catalogue of mistakes.

mod programs;
mod solver;

use biotrip::{Fault, Outcome};
use programs::{Program, catalogued, too_small, unknown};
use solver::{Map, RIGHT};
use std::collections::BTreeSet;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

const RUNS: usize = 150;

fn assert_valid(text: &str) {
    let beyond = biotrip::read(text).expect("a map").beyond_contest(text);
    assert!(beyond.is_empty(), "{}\n{text}", beyond[0]);
}

fn check(seed: u64, run: impl Fn(&str) -> String + Sync) -> Option<Fault> {
    let program = |text: &str| {
        assert_valid(text);
        Ok::<_, ()>(Outcome::Printed(run(text)))
    };
    biotrip::check(RUNS, seed, program).expect("the program starts")
}

/// Asserts that `check` finds a small map on which the program fails, and names exactly `mistakes`. Returns that map.
fn assert_caught(program: &Program, mistakes: &[&str], max_junctions: usize) -> Map {
    let name = format!("{} ({})", program.fault, program.variant);
    let fault = check(1, &program.run).unwrap_or_else(|| panic!("{name} passed"));
    let text = fault.reserve().to_string();
    let printed = (program.run)(&text);
    assert_valid(&text);
    assert_eq!(fault.outcome().printed(), printed, "{name}");
    assert_ne!(printed, RIGHT.run(&text), "{name}");
    assert_eq!(fault.mistakes(), mistakes, "{name}");
    assert!(fault.reserve().junction_count() <= max_junctions, "{name}\n{text}");
    Map::read(&text)
}

/// Counts the angles and limits that are not multiples of 5°.
fn unrounded_angles(map: &Map) -> usize {
    let angles = map.exits.iter().flatten().map(|exit| exit.angle);
    angles.chain([map.left, map.right]).filter(|degrees| degrees % 5 != 0).count()
}

#[test]
fn each_known_mistake_is_caught_on_a_small_map_and_is_the_only_one_named() {
    let programs = catalogued();
    assert_eq!(programs.iter().map(|program| program.fault).collect::<BTreeSet<_>>().len(), 18);
    for program in &programs {
        let map = assert_caught(program, &[program.fault], 5);
        assert_eq!(unrounded_angles(&map), 0, "{}", program.fault);
        assert!(map.exits.iter().flatten().all(|exit| exit.minutes <= 5), "{}", program.fault);
    }
}

#[test]
fn other_logic_errors_are_caught_on_a_small_map_and_reported_as_unknown() {
    for program in &unknown() {
        // A program that is wrong by one degree can only fail on a map with a number that is not a multiple of 5°.
        assert!(unrounded_angles(&assert_caught(program, &[], 5)) <= 1, "{}", program.fault);
    }
}

#[test]
fn errors_that_need_a_large_map_are_caught_and_reported_as_unknown() {
    for (program, max_junctions) in &too_small() {
        let map = assert_caught(program, &[], *max_junctions);
        assert!(map.junctions() > 10 || unrounded_angles(&map) == 0, "{}", program.fault);
    }
}

#[test]
fn a_right_program_passes() {
    assert!((1..=3).all(|seed| check(seed, |text| RIGHT.run(text)).is_none()));
    assert!(check(4, |text| format!(" {}\r\n", RIGHT.run(text).to_uppercase())).is_none());
}

#[test]
fn a_timeout_counts_only_if_it_repeats_when_the_program_runs_alone() {
    let timed_out = || Outcome::TimedOut { printed: String::new(), after: Duration::ZERO, read_input: true };
    let (seen, running) = (Mutex::new(BTreeSet::new()), AtomicUsize::new(0));
    let times_out_unless_rerun_alone = |text: &str| {
        let is_alone = running.fetch_add(1, Ordering::SeqCst) == 0;
        let (is_new, printed) = (seen.lock().unwrap().insert(text.to_owned()), RIGHT.run(text));
        let stayed_alone = running.fetch_sub(1, Ordering::SeqCst) == 1;
        Ok::<_, ()>(if is_alone && stayed_alone && !is_new { Outcome::Printed(printed) } else { timed_out() })
    };
    assert!(biotrip::check(40, 1, times_out_unless_rerun_alone).unwrap().is_none());
    assert!(seen.lock().unwrap().iter().any(|text| text.starts_with("1000 ")));
    let fault = biotrip::check(40, 1, |_| Ok::<_, ()>(timed_out())).unwrap();
    assert_eq!(fault.unwrap().outcome(), &timed_out());
}

#[test]
fn a_seed_gives_the_same_result() {
    for program in &unknown() {
        let [first, second] = [7, 7].map(|seed| check(seed, &program.run).expect("a fault").to_string());
        assert_eq!(first, second);
    }
}

#[test]
fn the_test_set_is_valid_reaches_the_extremes_and_catches_every_program() {
    let texts: Vec<String> = biotrip::test_set().iter().map(|case| case.reserve.to_string()).collect();
    for text in &texts {
        assert_valid(text);
    }
    assert!(texts.iter().any(|text| RIGHT.solve(text) > Some(100_000)));
    assert!(texts.iter().any(|text| Map::read(text).junctions() == 1000 && RIGHT.solve(text).is_none()));
    let programs =
        catalogued().into_iter().chain(unknown()).chain(too_small().into_iter().map(|pair| pair.0));
    let missed = programs.filter(|program| texts.iter().all(|text| (program.run)(text) == RIGHT.run(text)));
    assert_eq!(missed.map(|program| (program.fault, program.variant)).collect::<Vec<_>>(), []);
}

#[test]
fn an_unknown_mistake_comes_with_a_hint() {
    let explanation = |run: fn(&str) -> String| check(1, run).expect("a fault").to_string();
    assert!(explanation(|_| "1".into()).contains("Its answer is too small"));
    assert!(explanation(|text| RIGHT.run(text).replace('2', "3")).contains("It misses the best trip"));
    let by_size = |text: &str| if Map::read(text).junctions() > 100 { "0".into() } else { RIGHT.run(text) };
    assert!(explanation(by_size).contains("It failed only on large maps"));
}
