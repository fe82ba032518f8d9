//! Tests on maps with known answers, from `tests/maps` and from the folders listed in `BIOTRIP_CASES`.

use crate::oracle::{Map, replay};
use crate::reserve;
use std::fs;
use std::path::Path;

pub struct Case {
    pub name: String,
    pub text: String,
    answer: String,
}

fn collect(folder: &Path, cases: &mut Vec<Case>) {
    for entry in fs::read_dir(folder).unwrap_or_else(|error| panic!("{}: {error}", folder.display())) {
        let path = entry.unwrap().path();
        if path.is_dir() {
            collect(&path, cases);
        } else if path.extension().is_some_and(|extension| extension == "in") {
            let (text, answer) =
                (fs::read_to_string(&path).unwrap(), fs::read_to_string(path.with_extension("ans")).unwrap());
            cases.push(Case { name: path.file_stem().unwrap().to_string_lossy().into(), text, answer });
        }
    }
}

pub fn all() -> Vec<Case> {
    let mut cases = Vec::new();
    for folder in ["tests/maps".into()]
        .into_iter()
        .chain(std::env::var_os("BIOTRIP_CASES").iter().flat_map(std::env::split_paths))
    {
        let before = cases.len();
        collect(Path::new(&folder), &mut cases);
        assert!(cases.len() > before, "no cases under {}", folder.display());
    }
    cases
}

#[test]
fn every_case_gives_its_answer_by_a_legal_trip() {
    for Case { name, text, answer } in all() {
        let trip = biotrip::best_trip(&reserve(&text));
        assert_eq!(
            trip.as_ref().map_or("impossible".into(), |trip| trip.minutes.to_string()),
            answer.trim(),
            "{name}"
        );
        trip.inspect(|trip| replay(&text.parse().unwrap(), trip));
    }
}

#[test]
fn every_example_has_the_oracles_answer_and_only_two_have_no_trip() {
    let mut impossible = Vec::new();
    for path in fs::read_dir("www/examples").unwrap().map(|entry| entry.unwrap().path()) {
        if path.extension().is_some_and(|extension| extension == "in") {
            let reserve = reserve(&fs::read_to_string(&path).unwrap());
            let minutes = biotrip::best_trip(&reserve).map(|trip| trip.minutes);
            let map: Map = reserve.to_string().parse().unwrap();
            assert_eq!(minutes, map.brute_force(), "{}", path.display());
            impossible.extend(minutes.is_none().then(|| path.file_stem().unwrap().to_owned()));
        }
    }
    impossible.sort();
    assert_eq!(impossible, ["02-sample-2", "09-dead-end"]);
}
