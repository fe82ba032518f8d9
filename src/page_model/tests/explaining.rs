//! Tests of the explanation that is shown after an edit.

use super::{SAMPLE_1, SAMPLE_2, model};
use crate::page_model::editing::Edit;
use crate::page_model::{PageModel, Placement};
use crate::reserve::{Closed, ExitId, JunctionId, Limits};

fn limits(left: u8, right: u8) -> Edit {
    Edit::Limits { limits: Limits { left, right } }
}

fn sentence(model: &PageModel) -> Option<String> {
    model.report().summary.unwrap().explanation.map(|words| words.to_string())
}

pub(super) fn after(model: &mut PageModel, edit: Edit) -> String {
    model.begin_gesture();
    model.edit(edit).unwrap();
    sentence(model).unwrap()
}

#[test]
fn each_kind_of_edit_gives_the_old_answer_and_the_cause() {
    let (mut one, mut two) = (model(SAMPLE_1), model(SAMPLE_2));
    let (one_to_three, three_to_two) = (ExitId(1), ExitId(6));
    let said = [
        limits(120, 90),
        limits(79, 90),
        limits(79, 79),
        limits(90, 79),
        Edit::Angle { exit: three_to_two, degrees: 100 },
        Edit::Angle { exit: three_to_two, degrees: 80 },
        Edit::Minutes { exit: one_to_three, minutes: 3 },
        Edit::Minutes { exit: one_to_three, minutes: 20 },
        Edit::Minutes { exit: one_to_three, minutes: 2 },
        Edit::Ban { arrival: one_to_three, exit: three_to_two, banned: true },
        Edit::Ban { arrival: one_to_three, exit: three_to_two, banned: false },
        Edit::Directions { exit: one_to_three, closed: Closed::Both },
        limits(89, 79),
    ]
    .map(|edit| after(&mut one, edit));
    let dead_end = [limits(100, 90), limits(180, 90), limits(179, 90)].map(|edit| after(&mut two, edit));
    insta::assert_snapshot!([said.join("\n"), dead_end.join("\n")].join("\n"));
}

#[test]
fn a_drag_is_explained_against_its_start() {
    let mut model = model(SAMPLE_1);
    after(&mut model, limits(85, 90));
    model.edit(limits(79, 90)).unwrap();
    let explained = model.solved().unwrap().explanation().unwrap();
    assert_eq!(
        explained.sentence.to_string(),
        "A different trip, with the same time. The old trip turns 90° left at junction 3; the limit is now 79°."
    );
    assert_eq!(explained.ghost, [1, 6, 3].map(ExitId));
    assert!(explained.turn.is_some_and(|turn| (turn.arrival, turn.exit, turn.turn_change)
        == (Some(ExitId(1)), ExitId(6), crate::scene::TurnChange::Lost)));
    model.edit(limits(90, 90)).unwrap();
    assert_eq!(sentence(&model), None);
}

#[test]
fn loading_another_map_or_moving_the_bird_box_is_not_explained() {
    let mut model = model(SAMPLE_1);
    after(&mut model, limits(79, 90));
    model.load(SAMPLE_1.replace("90 90", "60 60"), Placement::Fresh);
    assert_eq!(sentence(&model), None);
    model.begin_gesture();
    model.edit(Edit::BirdBox { junction: JunctionId(2) }).unwrap();
    assert_eq!(sentence(&model), None);
}

#[test]
fn the_jobs_find_where_sample_1_changes() {
    let [left, _] = crate::page_model::jobs::limit_stretches(SAMPLE_1).unwrap();
    let last = left[left.len() - 1];
    assert_eq!((last.from, last.minutes), (180, Some(4)));
    assert!(crate::page_model::jobs::angle_stretches(SAMPLE_1, &[ExitId(6)]).unwrap().len() > 2);
}
