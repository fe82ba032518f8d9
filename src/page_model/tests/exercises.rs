//! Tests of the two exercises in lessons: choosing what a state holds, and puzzles.

use super::lessons::{STORY, on_sample_1};
use super::{SAMPLE_1, model, request, solved};
use crate::generate::{Kind, generate};
use crate::page_model::lesson::Lesson;
use crate::page_model::lesson::choosing::judge_memory;
use crate::page_model::overlay::Overlay;
use crate::search::{Experiment, Task, best_trip};

#[test]
fn in_the_story_no_choice_of_state_is_right_by_luck() {
    let story = Lesson::new(STORY).unwrap();
    let mut said = Vec::new();
    for (page, choosing) in story.pages.iter().filter_map(|page| Some((page, page.choosing.as_ref()?))) {
        let mut model = model(&story.maps[page.map]);
        for ticks in 0..8 {
            let ticked = choosing.options.iter().enumerate().filter(|(bit, _)| ticks >> bit & 1 == 1);
            let memory: Vec<_> = ticked.map(|(_, option)| option.0).collect();
            let judgement = judge_memory(model.solved().unwrap(), choosing.task, &memory);
            let sentence = judgement.words.to_string().replace('\n', " ");
            assert!(!sentence.contains("luck") && judgement.is_solved == sentence.starts_with("Just enough"));
            said.push(format!("{:?} {memory:?}: {sentence}", choosing.task));
            let picture = model.svg(&request(Overlay::CustomState { task: choosing.task, memory })).unwrap();
            assert_eq!(picture.contains("thrown away"), sentence.starts_with("Not enough"), "{sentence}");
        }
    }
    insta::assert_snapshot!(said.join("\n"));
}

#[test]
fn enough_memory_gives_the_solver_s_answer_and_more_changes_nothing() {
    for seed in 0..60 {
        let reserve = generate(Kind::Reserve, 9, seed);
        for task in [Task::Trip, Task::Straight] {
            let Experiment { chosen, right, .. } = Experiment::new(&reserve, task, &task.options());
            assert!(chosen.answer() == right.answer() && !chosen.has_confused, "seed {seed}");
            assert!(task != Task::Trip || right.answer() == best_trip(&reserve).map(|trip| trip.minutes));
        }
    }
}

#[test]
fn every_puzzle_starts_unsolved_and_can_be_solved() {
    let lesson = Lesson::new(include_str!("../../../www/lessons/puzzles.json")).unwrap();
    assert_eq!(lesson.pages.len(), 8);
    for page in &lesson.pages {
        let puzzle = page.puzzle.as_ref().unwrap();
        let is_solved = |text: &str| puzzle.challenge.judge(&solved(text)).is_solved;
        assert!(!is_solved(&lesson.maps[page.map]) && is_solved(&puzzle.solution), "{}", page.title);
        assert!(!puzzle.hint.is_empty());
    }
}

/// Opens a puzzle on sample 1 in which the student may add up to two bans.
fn puzzle(goal: &str, solution: &str) -> Result<Lesson, String> {
    let puzzle =
        format!(r#""goal": "{goal}", "edit": "bans", "most": 2, "hint": "", "solution": [{solution}]"#);
    on_sample_1(&format!(r#"{{"puzzle": {{{puzzle}}}}}"#))
}

#[test]
fn a_puzzle_is_not_solved_by_other_edits_or_too_many() {
    let puzzle = puzzle("minutes 9", r#""ban 1 3 2", "ban 2 3 1""#).unwrap().pages.remove(0).puzzle.unwrap();
    assert_eq!(puzzle.rule, "You may add up to 2 bans on turns, and nothing else.");
    for (text, reason) in [
        (format!("{SAMPLE_1}ban 1 3 2\nban 2 3 1\nban 1 2 1"), "3 changes"),
        (format!("{SAMPLE_1}oneway 3 1\noneway 1 3"), "must stay"),
        (SAMPLE_1.replace("90 90", "79 79"), "The limits must stay"),
        ("1 1 0 0 0".into(), "must stay"),
    ] {
        let judgement = puzzle.challenge.judge(&solved(&text));
        assert!(!judgement.is_solved && judgement.words.to_string().contains(reason), "{text}");
    }
}

#[test]
fn a_faulty_puzzle_is_rejected() {
    for (goal, solution, cause) in [
        ("trip", "", "already solved at its start"),
        ("minutes 9", r#""ban 1 3 2""#, "does not solve the puzzle: The best trip takes 7 min"),
        ("minutes 9", r#""ban 2 4 1""#, "not an edit of this map"),
        ("minutes 9", r#""left 200""#, "at most 180°"),
        ("soon", "", "not a goal"),
    ] {
        let error = puzzle(goal, solution).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}
