//! Tests of how the page edits, explains and plays turn times.

use super::explaining::after;
use super::{SAMPLE_1, model, solved};
use crate::page_model::editing::Edit;
use crate::page_model::opening::contest_text;
use crate::page_model::panels::compare::comparisons;
use crate::page_model::panels::drive::drive;
use crate::page_model::panels::route::check_route;
use crate::page_model::panels::search::{search_step, states_csv};
use crate::reserve::{JunctionId, TurnKind};
use crate::search::{Line, Mistake};

/// A map on which three right turns around a block can replace the left turn at junction 2.
const BLOCK: &str = "6 3 90 90\n2 2 2 90 3 15 180\n4 1 2 270 3 2 180 4 1 90 6 1 0\n2 2 2 0 1 3 180\n\
                     2 2 1 270 5 1 0\n2 4 1 180 6 1 270\n2 5 1 90 2 1 180\n";

fn time(turn: TurnKind, minutes: u32) -> Edit {
    Edit::TurnTime { turn, minutes }
}

#[test]
fn an_edit_adds_changes_or_removes_one_line() {
    let mut model = model(&format!("{SAMPLE_1}right-turn 1 # slow\nban 1 3 2\n"));
    let mut lines_after = |edit| {
        model.edit(edit).unwrap();
        model.solved().unwrap().text.split_once("270\nright").unwrap().1.to_owned()
    };
    assert_eq!(lines_after(time(TurnKind::Left, 3)), "-turn 1 # slow\nban 1 3 2\nleft-turn 3\n");
    assert_eq!(lines_after(time(TurnKind::Right, 20)), "-turn 20 # slow\nban 1 3 2\nleft-turn 3\n");
    assert_eq!(lines_after(time(TurnKind::UTurn, 0)), "-turn 20 # slow\nban 1 3 2\nleft-turn 3\nu-turn 0\n");
    assert_eq!(lines_after(time(TurnKind::Left, 0)), "-turn 20 # slow\nban 1 3 2\nu-turn 0\n");
    assert_eq!(
        lines_after(Edit::BirdBox { junction: JunctionId(2) }),
        "-turn 20 # slow\nban 1 3 2\nu-turn 0\n"
    );
    assert_eq!(lines_after(time(TurnKind::UTurn, 40)), "-turn 20 # slow\nban 1 3 2\n");
    assert!(model.edit(time(TurnKind::Left, 100_001)).is_err());
    model.edit(Edit::RemoveJunction { junction: JunctionId(4) }).unwrap();
    let solved = model.solved().unwrap();
    assert!(solved.text.contains("right-turn 20") && !contest_text(&solved.text).unwrap().contains("turn"));
}

#[test]
fn a_slow_left_turn_is_replaced_by_three_right_turns() {
    let mut model = model(BLOCK);
    let said = [3, 9, 10, 1].map(|minutes| {
        let sentence = after(&mut model, time(TurnKind::Left, minutes));
        format!("{}: {sentence}", model.solved().unwrap().trip.as_ref().unwrap().route())
    });
    insta::assert_snapshot!(said.join("\n"));
}

#[test]
fn the_search_shows_a_better_time_replacing_the_first() {
    let solved = solved(&format!("{BLOCK}left-turn 9"));
    let steps: Vec<_> = (0..=solved.trace().last_step()).map(|step| search_step(&solved, step)).collect();
    let at = steps.iter().position(|step| step.line == Line::Improve).unwrap();
    let row = |step: usize| {
        let row = steps[step].queue.iter().find(|row| row.road == "2 → 3").unwrap();
        (row.minutes, row.beaten, row.came_from.as_str())
    };
    assert_eq!(
        [row(at - 1), row(at), row(at + 1)],
        [(13, None, "1 → 2"), (8, Some(13), "6 → 2"), (8, None, "6 → 2")]
    );
    assert!(steps[at].sentence.ends_with("Improve 2 → 3 from 13 min to 6 + 0 + 2 = 8 min."));
    assert!(states_csv(&solved, at - 1).contains("2,2,3,before,13,queued,1,1"));
    assert!(steps.iter().all(|step| step.queue.is_sorted_by_key(|row| row.minutes)));
}

#[test]
fn keeping_the_first_time_found_fails_only_if_turns_take_time() {
    let compared = |text: &str| comparisons(&solved(text)).swap_remove(Mistake::FirstOffer as usize);
    let wrong = compared(&format!("{BLOCK}left-turn 9"));
    assert!(
        wrong.answer == "16"
            && wrong.slip.contains("2 → 3 at 13 min")
            && wrong.slip.contains("a new time of 8 min")
    );
    assert!(compared(BLOCK).is_right && !compared(wrong.smallest_map).is_right);
}

#[test]
fn the_tractor_waits_with_the_clock_running_and_every_sum_agrees() {
    let solved = solved(&format!("{BLOCK}left-turn 3"));
    let moments = (0..=300).map(|hundredths| solved.timeline.moment(f64::from(hundredths) / 100.0));
    let waiting: Vec<_> = moments.filter(|moment| moment.waited.is_some()).collect();
    assert!(waiting.iter().all(|moment| moment.leg == 1 && moment.driven == 0.0));
    assert_eq!([waiting[0], waiting[waiting.len() - 1]].map(|moment| moment.clock.round() as u8), [2, 5]);
    let roads: Vec<_> = solved.legs().iter().map(crate::search::Leg::road).collect();
    assert_eq!((solved.minutes(), drive(&solved, &roads).minutes), (Some(10), 10));
    assert!(drive(&solved, &roads[..1]).hint.ends_with("is 10 min."));
    assert!(check_route(&solved, "1 2 3 1").unwrap().sentence.contains("takes 10 min. No trip is quicker"));
}
