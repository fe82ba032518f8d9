//! Tests of the catalogue of mistakes, “Test my program” and “Check my route”.

use super::{SAMPLE_1, model, solved};
use crate::format::read;
use crate::page_model::panels::compare::comparisons;
use crate::page_model::panels::diagnosis::{Diagnosis, ProgramTest};
use crate::page_model::panels::route::check_route;
use crate::page_model::{PageModel, words};
use crate::reserve::Reserve;
use crate::search::{CONTEST_CATALOGUE, Method, Mistake, best_trip};

fn program_test(program: impl Fn(&Reserve) -> Option<u64>) -> Diagnosis {
    let mut program_test = ProgramTest::default();
    while let Some(map) = program_test.diagnosis().next_map {
        let reading = read(&map).unwrap();
        assert!(
            reading.beyond_contest(&map).is_empty() && program_test.diagnosis().answered.len() < 4,
            "{map}"
        );
        program_test.answer(&words::answer(program(&reading.reserve))).unwrap();
    }
    program_test.diagnosis()
}

#[test]
fn each_mistake_says_where_it_goes_wrong_on_its_smallest_map() {
    for (index, entry) in CONTEST_CATALOGUE.iter().enumerate() {
        let solved = solved(entry.smallest_map);
        assert!(
            solved.reading.beyond_contest(&solved.text).is_empty() && solved.reserve().junction_count() <= 5
        );
        assert_eq!(
            (entry.mistake as usize, serde_json::to_value(entry.mistake).unwrap()),
            (index, entry.id.into())
        );
        assert!(!comparisons(&solved)[index].slip.contains("right on this map"), "{}", entry.id);
    }
}

#[test]
fn every_mistake_is_named_within_four_maps_and_never_on_one_wrong_answer() {
    for method in Method::all() {
        let Diagnosis { culprit, answered, .. } = program_test(|reserve| method.answer(reserve));
        assert_eq!(culprit, Some(method.mistake), "{method:?}");
        assert!(answered.iter().filter(|map| map.printed != map.right).count() >= 2);
    }
}

#[test]
fn no_known_mistake_is_named_for_a_right_program_or_an_unknown_error() {
    let minutes = |reserve: &Reserve| best_trip(reserve).map(|trip| trip.minutes);
    assert!(program_test(minutes).sentence.contains("none of the known mistakes"));
    assert!(
        program_test(|reserve| minutes(reserve).map(|minutes| minutes + 1))
            .sentence
            .contains("no known mistake explains")
    );
    assert!(
        ProgramTest::default()
            .answer("-1")
            .is_err_and(|why| why.contains("“impossible” if there is no trip"))
    );
}

#[test]
fn a_typed_route_is_driven_as_far_as_it_is_legal() {
    let solved = solved(SAMPLE_1);
    for (typed, legs, words) in [
        ("1 3 4 1", 1, "Illegal turn at junction 3, after 2 min: the road to junction 4 needs 135° right"),
        ("1 → 3 → 2 → 1", 3, "takes 7 min. No trip is quicker"),
        ("[1, 2, 3, 4, 1]", 4, "takes 9 min. The best trip takes 7 min"),
        (
            "1 3 2 1 3 2 1",
            3,
            "ends at stop 4, so the later stops are ignored. The route is legal and takes 7",
        ),
        ("1 2 3 4 1 1", 4, "ends at stop 5, so the later stops are ignored. The route is legal and takes 9"),
        ("1->2->4", 1, "No road leads from junction 2 to junction 4"),
        ("1 4", 1, "misses the bird box"),
        ("1 3 2", 2, "ends at junction 2"),
    ] {
        let route = check_route(&solved, typed).unwrap();
        assert!(route.exits.len() == legs && route.sentence.contains(words), "{route:?}");
        assert_eq!(
            (route.is_trip, route.refused.is_some()),
            (words.contains("takes"), words.contains("Illegal"))
        );
    }
    for (typed, words) in
        [("1 3 x", "Stop 3, “x”"), ("1 5", "Stop 2, “5”"), ("3 2 1", "starts at"), ("", "starts at")]
    {
        assert!(check_route(&solved, typed).unwrap_err().contains(words), "{typed}");
    }
}

#[test]
fn a_route_takes_the_parallel_roads_that_make_it_legal() {
    // The quick road arrives heading east. The slow road arrives heading south-west, which allows a turn back home.
    let solved = solved("2 2 60 60  2 2 1 0 2 5 90  2 1 1 180 1 9 45");
    assert_eq!(solved.minutes(), Some(6));
    assert!(check_route(&solved, "1 2 1").unwrap().sentence.contains("takes 6 min. No trip is quicker"));
}

#[test]
fn a_mistake_is_shown_in_the_form_that_prints_what_the_program_did() {
    const U_TURN: &str = "2 2 90 90\n1 2 1 0\n1 1 1 0\n";
    let answer =
        |model: &PageModel| comparisons(model.solved().unwrap())[Mistake::NoWrap as usize].answer.clone();
    let mut checked = model(U_TURN);
    assert_eq!(answer(&checked), "impossible");
    checked.note_printed("2");
    assert_eq!(answer(&checked), "2");
    assert_eq!(answer(&model(&format!("Input\n{U_TURN}Output\n2\nAnswer\nimpossible"))), "2");
}
