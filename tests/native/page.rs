//! Tests of links that open a map or a lesson in the page. `biotrip page` and `biotrip open` are tested in a browser,
//! in `www/tests/`.

use crate::{SAMPLE_1, SAMPLE_2, reserve};
use biotrip::{Document, JunctionId, Kind, Limits, Link, generate};

#[test]
#[cfg(not(feature = "page"))]
fn without_the_page_feature_both_commands_say_how_to_install_it() {
    for command in ["page", "open -"] {
        crate::command::check_refusal(command, SAMPLE_1, "cargo install --path . --features page");
    }
}

#[test]
fn other_commands_say_which_commands_accept_a_lesson() {
    crate::command::check_refusal(
        "tests/frozen/lesson-v2.json",
        "",
        "is a lesson; use it with “biotrip open”",
    );
}

#[test]
fn a_link_needs_a_map_that_the_page_can_open() {
    let link = |text: String| Link::to_map(&Document::new(text));
    assert!(link(format!("{SAMPLE_1}\n{SAMPLE_2}")).is_ok());
    assert_eq!(link("2 2 90 90\n1 2 10\n1 1 15 180".into()).unwrap_err().line, 2);
    assert_eq!(link(generate(Kind::Grid, 100_001, 1).to_string()).unwrap_err().line, 1);
}

#[test]
fn a_link_needs_a_valid_lesson() {
    let lesson = include_str!("../frozen/lesson-v2.json");
    assert!(Link::to_lesson(lesson).unwrap().is_some() && Link::to_lesson(SAMPLE_1).unwrap().is_none());
    let error = Link::to_lesson(&lesson.replace("[10|", "[11|")).unwrap_err().to_string();
    assert!(error.starts_with("“A dead end”, page 1:"), "{error}");
}

#[test]
fn an_edited_map_keeps_its_comments_and_a_different_map_replaces_the_text() {
    let mut document = Document::new("# mine\n2 2 90 90 # limits\n1 2 10 0\n1 1 15 180\noneway 1 2\n");
    let mut changed = document.read().unwrap().reserve;
    changed.set_limits(Limits { left: 5, right: 180 }).unwrap();
    changed.set_bird_box(JunctionId(1)).unwrap();
    document.set_reserve(&changed);
    assert_eq!(document.text, "# mine\n2 1 5 180 # limits\n1 2 10 0\n1 1 15 180\noneway 1 2\n");
    document.set_reserve(&reserve(SAMPLE_1));
    assert_eq!(document.text, reserve(SAMPLE_1).to_string());
}
