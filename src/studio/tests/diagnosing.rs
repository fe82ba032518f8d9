//! The catalogue of mistakes, and Test my program.

use super::solved;
use crate::format::read;
use crate::reserve::Reserve;
use crate::search::{CATALOGUE, Method, best_trip};
use crate::studio::panels::compare::comparisons;
use crate::studio::panels::diagnosis::{Diagnosis, Interview};
use crate::studio::words;

fn interview(program: impl Fn(&Reserve) -> Option<u64>) -> Diagnosis {
    let mut interview = Interview::default();
    while let Some(map) = interview.diagnosis().next_map {
        let reading = read(&map).unwrap();
        assert!(reading.beyond_contest(&map).is_empty() && interview.diagnosis().answered.len() < 4, "{map}");
        interview.answer(&words::answer(program(&reading.reserve))).unwrap();
    }
    interview.diagnosis()
}

#[test]
fn each_mistake_is_wrong_on_its_smallest_map_and_says_where() {
    for (index, entry) in CATALOGUE.iter().enumerate() {
        let solved = solved(entry.smallest_map);
        assert!(
            solved.reading.beyond_contest(&solved.text).is_empty() && solved.reserve().junction_count() <= 5
        );
        assert_eq!(
            (entry.mistake as usize, serde_json::to_value(entry.mistake).unwrap()),
            (index, entry.id.into())
        );
        for method in Method::all().filter(|method| method.mistake == entry.mistake) {
            let answer = method.answer(solved.reserve());
            assert!(
                answer != solved.minutes() && !method.depends_on_ties(solved.reserve(), answer),
                "{method:?}"
            );
        }
        assert!(!comparisons(&solved)[index].slip.contains("right on this map"), "{}", entry.id);
    }
}

#[test]
fn every_mistake_is_named_within_four_maps_and_never_on_one_wrong_answer() {
    for method in Method::all() {
        let Diagnosis { culprit, answered, .. } = interview(|reserve| method.answer(reserve));
        assert_eq!(culprit, Some(method.mistake), "{method:?}");
        assert!(answered.iter().filter(|map| map.printed != map.right).count() >= 2);
    }
}

#[test]
fn a_right_program_is_cleared_and_a_strange_one_is_not_blamed_for_a_known_mistake() {
    let minutes = |reserve: &Reserve| best_trip(reserve).map(|trip| trip.minutes);
    assert!(interview(minutes).sentence.contains("none of the known mistakes"));
    assert!(
        interview(|reserve| minutes(reserve).map(|minutes| minutes + 1))
            .sentence
            .contains("no known mistake fits")
    );
    assert!(Interview::default().answer("-1").is_err_and(|why| why.contains("the word impossible")));
}
