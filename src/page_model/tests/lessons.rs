//! Tests of lesson files and practice questions.

use super::{SAMPLE_1, model, request, solved};
use crate::generate::{Kind, generate};
use crate::page_model::lesson::Lesson;
use crate::page_model::overlay::Overlay;
use crate::page_model::saving::unpack;
use crate::search::{Mistake, State, plain_rounds};

pub(super) const STORY: &str = include_str!("../../../www/lessons/story.json");

/// Opens a lesson on sample 1. `page` is the JSON of its pages, separated by commas.
pub(super) fn on_sample_1(page: &str) -> Result<Lesson, String> {
    on_map(SAMPLE_1, page)
}

fn on_map(map: &str, page: &str) -> Result<Lesson, String> {
    let chapter = format!(r#"{{"title": "One", "pages": [{page}]}}"#);
    Lesson::new(&format!(
        r#"{{"lesson": 2, "title": "", "maps": {{"a": [{map:?}]}}, "chapters": [{chapter}]}}"#
    ))
}

#[test]
fn the_solver_agrees_with_every_lesson() {
    for file in std::fs::read_dir("www/lessons").unwrap().map(|entry| entry.unwrap().path()) {
        let lesson = Lesson::new(&std::fs::read_to_string(&file).unwrap())
            .unwrap_or_else(|error| panic!("{}: {error}", file.display()));
        assert!(
            lesson.pages.iter().any(|page| page.question.is_some() || page.puzzle.is_some()),
            "{} asks nothing",
            file.display()
        );
    }
    assert_eq!(unpack(&Lesson::packed(STORY)).unwrap().text, STORY);
}

#[test]
fn a_version_2_file_opens_with_all_its_content() {
    let lesson = Lesson::new(include_str!("../../../tests/frozen/lesson-v2.json")).unwrap();
    assert_eq!((lesson.maps.len(), lesson.chapters[1].first_page, lesson.pages.len()), (2, 1, 12));
    assert_eq!(lesson.pages[0].conclusion.to_string(), "The trip is impossible.");
}

#[test]
fn a_version_3_file_opens_with_all_its_content() {
    let pages = Lesson::new(include_str!("../../../tests/frozen/lesson-v3.json")).unwrap().pages;
    assert_eq!(pages[0].question.as_ref().unwrap().choices[0].why_not.to_string(), "It steers only 90°.");
    assert!(pages[0].links == [1, 7] && pages[1].puzzle.is_some() && pages[2].choosing.is_some());
    assert!(
        pages[3].code.as_deref() == Some("print(25)\n") && pages[3].offers_test && pages[4].cards.len() == 1
    );
}

#[test]
fn each_page_number_in_a_story_link_opens_exactly_one_page() {
    let pages = Lesson::new(STORY).unwrap().pages;
    let mut links: Vec<usize> = pages.iter().flat_map(|page| page.links.clone()).collect();
    links.sort_unstable();
    assert!(pages.iter().all(|page| !page.links.is_empty()) && links.len() >= 44);
    assert!(links.into_iter().zip(1..).all(|(link, number)| link == number));
}

#[test]
fn practice_explains_a_time_that_is_too_small_by_naming_a_turn() {
    let mut named = 0;
    for set in 0..40 {
        let question = Lesson::practice(set, 4).pages.remove(0).question.unwrap();
        for choice in &question.choices[..question.right] {
            assert!(choice.why_not.to_string().contains(", but needs "), "{}", choice.why_not);
            named += 1;
        }
    }
    assert!(named > 20);
}

#[test]
fn a_lesson_with_a_false_or_unchecked_number_is_rejected() {
    for (page, cause) in [
        (r#"{"text": "It takes [8|minutes]."}"#, "“One”, page 1: “minutes” is “7”, not “8”"),
        (r#"{"text": "It takes 7."}"#, "neither a junction"),
        (r#"{"conclusion": "Go to #5."}"#, "neither a junction"),
        (r#"{"text": "[1|time 2 4]"}"#, "not a fact"),
        (r#"{"choices": ["6", "8"], "answer": "minutes"}"#, "not among the choices"),
        (r#"{"map": "b"}"#, "must name one of"),
        (r#"{"show": "labels 9"}"#, "cannot show"),
        (r#"{"run": true, "only": [0]}"#, "“only” has 0"),
        (r#"{"working": "1 2"}"#, "not a turn"),
        (r#"{"choices": ["7"], "answer": "minutes", "why_not": {"7": ""}}"#, "not one of the wrong choices"),
        (r#"{"remember": "coupon"}"#, "needs limits of 180°"),
        (r#"{"remember": "trip", "code": [""]}"#, "at most one of"),
        (r#"{"text": "Press Play."}"#, "no trip to play"),
    ] {
        let error = on_sample_1(page).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
    assert!(Lesson::new(r#"{"lesson": 4}"#).unwrap_err().contains("format 4"));
}

#[test]
fn a_version_1_page_that_says_press_play_shows_the_trip() {
    let file = format!(
        r#"{{"lesson": 1, "title": "", "map": [{SAMPLE_1:?}], "pages": [{{"text": "Press Play."}}]}}"#
    );
    assert!(Lesson::new(&file).unwrap().pages[0].shown.plays);
}

#[test]
fn a_turn_is_worked_out_from_marked_numbers_of_the_input() {
    let page = on_sample_1(r#"{"input": true, "working": "1 3 4"}"#).unwrap().pages.remove(0);
    assert_eq!(
        page.working.to_string().lines().collect::<Vec<_>>(),
        [
            "heading = 180° + 180° − 360° = 0°",
            "turn = 225° − 0° − 360° = −135°",
            "135° right > 90°: too sharp"
        ]
    );
    let numbers = page.shown.input.iter().flat_map(|line| line.groups.iter().flatten());
    let marked: Vec<_> = numbers.filter_map(|number| Some((number.value, number.tint?))).collect();
    assert_eq!(marked, [(90, 2), (180, 0), (225, 1)]);
}

#[test]
fn a_worked_turn_gives_the_real_reason_for_its_verdict() {
    // The turn 1 → 2 → 3 is 45° left, which is within the limits. Junction 3 is a dead end.
    let map = "3 3 90 90\n1 2 1 0\n2 1 1 180 3 1 45\n1 2 1 225\n";
    for (signs, turn, verdict) in [
        ("", "1 2 3", "45° left ≤ 90°: allowed"),
        ("ban 1 2 3", "1 2 3", "45° left: banned by a sign"),
        ("oneway 3 2", "1 2 3", "45° left: the wrong way into a one-way road"),
        ("oneway 3 2\noneway 2 3", "1 2 3", "45° left: into a closed road"),
        ("", "2 3 2", "a U-turn > 90°: too sharp"),
        ("turn-at-dead-ends", "2 3 2", "a U-turn at a dead end: allowed"),
        ("", "2 1 2", "a U-turn at the biostation: allowed"),
    ] {
        let lesson = on_map(&format!("{map}{signs}"), &format!(r#"{{"working": "{turn}"}}"#)).unwrap();
        assert_eq!(lesson.pages[0].working.to_string().lines().last(), Some(verdict));
    }
}

#[test]
fn a_file_may_write_refused_or_not_allowed() {
    for word in ["refused", "not allowed"] {
        let page = format!(
            r#"{{"text": "[{word}|verdict 1 3 4]", "choices": ["allowed", "{word}"], "answer": "verdict 1 3 4"}}"#
        );
        let page = on_sample_1(&page).unwrap().pages.remove(0);
        assert_eq!((page.text.to_string().as_str(), page.question.unwrap().right), (word, 1));
        assert!(on_sample_1(&format!(r#"{{"text": "[{word}|verdict 1 3 2]"}}"#)).is_err());
    }
}

#[test]
fn the_picture_of_plain_dijkstra_shows_an_arrival_thrown_away() {
    let story = Lesson::new(STORY).unwrap();
    let mut model = model(&story.maps[story.pages[0].map]);
    let mut labels = |round| {
        let svg = model.svg(&request(Overlay::Labels { round })).unwrap();
        [">best: 5?<", ">best: 5<", ">1\u{336}3\u{336} thrown away<", ">best: 35?<", ">best: 35<"]
            .map(|label| svg.contains(label))
    };
    assert_eq!(labels(0), [true, false, false, true, false]);
    assert_eq!(labels(2), [false, true, true, true, false]);
    assert_eq!(labels(3), [false, true, true, false, true]);
}

#[test]
fn plain_dijkstra_reaches_the_box_at_the_same_time_as_the_one_best_time_mistake() {
    let mut compared = 0;
    for seed in 0..40 {
        let solved = solved(&generate(Kind::Reserve, 12, seed).to_string());
        let Some(trip) = &solved.attempt(Mistake::OneLabel).trip else { continue };
        let out = trip.legs.iter().filter(|leg| !leg.state.homeward()).map(|leg| u64::from(leg.minutes));
        assert_eq!(plain_rounds(solved.reserve()).last().unwrap().settled.unwrap().minutes, out.sum::<u64>());
        compared += 1;
    }
    assert!(compared > 10);
}

#[test]
fn a_question_shows_the_tractor_and_its_angles_but_no_verdict() {
    let page = r#"{"text": "[|angle 3 4]", "show": "tractor 1 3 4", "choices": ["refused"],
        "answer": "verdict 1 3 4", "reveal": "arrival 1 3 4"}"#;
    let page = on_sample_1(page).unwrap().pages.remove(0);
    let [asking, revealed] = [page.shown.overlay, page.question.unwrap().shown.overlay]
        .map(|overlay| model(SAMPLE_1).svg(&request(overlay)).unwrap());
    assert!(asking.contains(">225°<") && !asking.contains("135° right") && revealed.contains("135° right"));
}

#[test]
fn a_run_asks_only_the_chosen_steps_and_shows_no_tried_turn() {
    let pages = on_sample_1(r#"{"run": true, "only": [1, 3]}"#).unwrap().pages;
    let skipped: Vec<_> =
        pages.iter().map(|page| page.text.to_string().contains("steps were skipped")).collect();
    assert_eq!(skipped, [false, true]);
    let Overlay::Search { step, quiet } = pages[1].shown.overlay else { panic!("not a search") };
    let picture = |quiet| {
        let mut request = request(Overlay::Search { step, quiet });
        request.layers = 2.0;
        model(SAMPLE_1).svg(&request).unwrap()
    };
    assert!(picture(quiet).len() < picture(false).len());
}

#[test]
fn a_revealed_answer_stays_visible_unless_a_page_asks_for_it() {
    let pages = r#"{}, {"show": "trip"}, {}, {"choices": ["7"], "answer": "minutes", "reveal": "trip"}, {}"#;
    let reveals_answer: Vec<_> =
        on_sample_1(pages).unwrap().pages.iter().map(|page| page.shown.reveals_answer).collect();
    assert_eq!(reveals_answer, [false, true, true, false, true]);
}

#[test]
fn practice_questions_have_new_maps_distinct_choices_and_explanations() {
    let mut maps = std::collections::BTreeSet::new();
    for number in 0..240 {
        let Lesson { maps: mut map, mut pages, .. } = Lesson::practice(number % 7, number);
        let page = pages.remove(0);
        let question = page.question.unwrap();
        let choices: std::collections::BTreeSet<_> =
            question.choices.iter().map(|choice| &choice.text).collect();
        assert!(choices.len() == question.choices.len() && choices.len() >= 2, "{number}");
        assert!(!question.because.is_empty() || !page.working.is_empty(), "{number} explains nothing");
        for (index, choice) in question.choices.iter().enumerate() {
            assert_eq!(choice.why_not.is_empty(), index == question.right, "{number}: {}", choice.text);
        }
        maps.insert(map.remove(0));
    }
    assert_eq!(maps.len(), 240);
}

/// Teachers share links to practice sets, so the maps and answers of a set must never change.
#[test]
fn a_practice_set_stays_the_same() {
    let questions = (0..6).map(|number| {
        let lesson = Lesson::practice(7, number);
        let (page, question) = (&lesson.pages[0], lesson.pages[0].question.as_ref().unwrap());
        let (map, right) = (lesson.maps[0].replace('\n', " / "), &question.choices[question.right].text);
        format!("{map}\n{} {}\n{right}\n", page.title, page.text)
    });
    insta::assert_snapshot!(questions.collect::<Vec<_>>().join("\n"));
}

#[test]
fn the_ban_in_the_signs_lesson_removes_one_edge_from_each_layer() {
    let lesson = Lesson::new(include_str!("../../../www/lessons/traffic-signs.json")).unwrap();
    let edges = |page: usize, homeward| {
        let reserve = crate::read(&lesson.maps[lesson.pages[page].map]).unwrap().reserve;
        let states = (0..State::count(&reserve)).map(State::at).filter(|state| state.homeward() == homeward);
        states.map(|state| state.edges(&reserve).count()).sum::<usize>()
    };
    assert_eq!([false, true].map(|homeward| edges(0, homeward) - edges(3, homeward)), [1, 1]);
}
