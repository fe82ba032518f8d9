//! Tests of the panels that explain the search, the wrong methods, the trip and why no trip exists.

use super::{SAMPLE_1, SAMPLE_2, map, solved};
use crate::generate::{Kind, generate};
use crate::page_model::jobs;
use crate::page_model::panels::compare::comparisons;
use crate::page_model::panels::drive::drive;
use crate::page_model::panels::no_trip::no_trip;
use crate::page_model::panels::search::search_step;
use crate::page_model::panels::{inspector, trip};
use crate::reserve::{ExitId, JunctionId, Limits};
use crate::search::Line;
use crate::search::{Mistake, NoTripReason, Search, smallest_widening};

#[test]
fn the_search_of_sample_1_in_words() {
    let solved = solved(SAMPLE_1);
    let steps = (0..=search_step(&solved, 0).last).map(|step| search_step(&solved, step));
    insta::assert_snapshot!(
        steps
            .map(|step| format!("{:?}, {} queued: {}", step.line, step.queued_count, step.sentence))
            .collect::<Vec<_>>()
            .join("\n")
    );
}

#[test]
fn each_step_settles_the_front_of_the_queue_and_the_last_gives_the_answer() {
    for seed in 0..5 {
        let solved = solved(&generate(Kind::Reserve, 20, seed).to_string());
        let steps: Vec<_> =
            (0..=search_step(&solved, 0).last).map(|step| search_step(&solved, step)).collect();
        for pair in steps.windows(2).filter(|pair| pair[1].line == Line::Take) {
            assert_eq!(
                (pair[1].clock, pair[1].queued_count + 1),
                (pair[0].queue[0].minutes, pair[0].queued_count)
            );
        }
        assert!(steps[steps[0].box_reached.unwrap()].sentence.contains("This is the bird box"));
        assert_eq!(Some(steps.last().unwrap().clock), solved.minutes());
    }
}

#[test]
fn each_wrong_method_differs_on_its_trap_and_not_on_a_plain_map() {
    let plain = comparisons(&solved("2 1 180 180\n1 2 1 0\n1 1 1 180"));
    assert!(
        plain.len() == 19
            && plain.iter().all(|method| method.is_right && method.slip.contains("happens to be right"))
    );
    for (mistake, name, answer, words) in [
        (Mistake::IgnoreLimits, "junction-three-times", "4", "takes that road anyway"),
        (Mistake::OneLabel, "one-label-per-junction", "18", "The best trip arrives from junction 2"),
        (
            Mistake::FreeTurnAtBox,
            "free-turn-at-box",
            "2",
            "from junction 1. The road to junction 1 needs a U-turn",
        ),
        (Mistake::FastestThere, "fastest-arrival-first", "16", "The best trip arrives from junction 4"),
        (Mistake::SwapSides, "left-right-swapped", "10", "needs 72° right; the limit is 60°"),
    ] {
        let method = comparisons(&map(name)).into_iter().find(|method| method.mistake == mistake).unwrap();
        assert!(
            !method.is_right && method.answer == answer && method.slip.contains(words),
            "{name}: {} {}",
            method.answer,
            method.slip
        );
    }
}

#[test]
fn a_wrong_answer_always_comes_with_where_the_method_goes_wrong() {
    for (kind, seed) in [Kind::Reserve, Kind::Grid, Kind::Random]
        .into_iter()
        .flat_map(|kind| (0..10).map(move |seed| (kind, seed)))
    {
        for method in comparisons(&solved(&generate(kind, 100, seed).to_string())) {
            assert!(
                method.is_right || !method.slip.contains("right on this map"),
                "{kind:?} {seed} {}",
                method.name
            );
        }
    }
}

#[test]
fn each_of_the_three_reasons_for_no_trip_is_detected() {
    let why = |text| {
        no_trip(&solved(text))
            .map(|no_trip| (no_trip.barrier, no_trip.blocking.first().map(|turn| turn.sentence.to_string())))
    };
    assert_eq!(why(SAMPLE_1), None);
    assert_eq!(why("2 2 90 90 0 0"), Some((NoTripReason::NoRoad, None)));
    let too_sharp = "At junction 2 from junction 1, the road to junction 3 needs 90° left; the limit is 45°.";
    assert_eq!(
        why("3 3 45 45  1 2 1 0  2 1 1 180 3 1 90  1 2 1 270"),
        Some((NoTripReason::CannotReach, Some(too_sharp.into())))
    );
    assert_eq!(why(SAMPLE_2).unwrap().0, NoTripReason::CannotReturn);
}

#[test]
fn no_smaller_widening_makes_a_trip() {
    let mut search = Search::default();
    for seed in 0..12 {
        let mut reserve = generate(Kind::Reserve, 14, seed);
        let own = Limits { left: 3 * seed as u8, right: 10 };
        reserve.set_limits(own).unwrap();
        let total = |limits: Limits| u32::from(limits.left) + u32::from(limits.right);
        let wider =
            (own.left..=180).flat_map(|left| (own.right..=180).map(move |right| Limits { left, right }));
        let least = wider.filter(|&limits| search.with_limits(&reserve, limits).is_some()).map(total).min();
        let found = smallest_widening(&reserve).unwrap();
        assert!(Some(total(found)) == least && search.with_limits(&reserve, found).is_some(), "{reserve}");
    }
}

#[test]
fn following_the_hints_drives_the_best_trip() {
    let solved = map("junction-three-times");
    let mut exits = Vec::new();
    while let Some(exit) = drive(&solved, &exits).best {
        exits.push(exit);
    }
    let drive = drive(&solved, &exits);
    assert!(drive.finished && drive.minutes == 8 && drive.sentence.contains("well driven"));
}

#[test]
fn an_exit_that_is_not_allowed_has_a_reason() {
    let refusals: Vec<_> =
        drive(&solved(SAMPLE_1), &[ExitId(1)]).choices.into_iter().map(|choice| choice.refusal).collect();
    assert_eq!(
        refusals[1..],
        [None, Some("The road to junction 4 needs 135° right; the limit is 90°.".into())]
    );
}

#[test]
fn a_hint_leads_on_from_the_biostation_before_the_box() {
    let solved = solved("3 3 180 180  2 2 1 0 3 5 90  1 1 1 180  1 1 5 270");
    assert_eq!(drive(&solved, &[ExitId(0), ExitId(2)]).best, Some(ExitId(1)));
}

#[test]
fn the_trip_panel_and_the_inspector_describe_sample_1() {
    let solved = solved(SAMPLE_1);
    let clocks: Vec<u64> = trip::legs(&solved, 1, 5).iter().map(|leg| leg.clock).collect();
    assert_eq!(clocks, [4, 7]);
    assert_eq!(trip::progress(&solved, 3.0).unwrap().sentence, "Back at the biostation after 7 min.");
    let exit = &inspector::junction(&solved, JunctionId(3)).unwrap().exits[2];
    assert_eq!((exit.to, exit.degrees), (JunctionId(4), 225));
    assert_eq!(inspector::origin(&solved, exit.twin), Some(JunctionId(4)));
}

#[test]
fn the_background_jobs_agree_that_sample_2_needs_a_u_turn() {
    let Limits { left, right } = jobs::widening(SAMPLE_2).unwrap().unwrap();
    assert_eq!((left.min(right), left.max(right)), (90, 180));
    assert_eq!(jobs::chart(SAMPLE_2, &mut |_, _| {}).unwrap()[178..180], [f64::INFINITY, 25.0]);
}
