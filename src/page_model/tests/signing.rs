//! Tests of adding and removing signs, and of the sentences about them.

use super::{SAMPLE_1, SAMPLE_2, model, solved};
use crate::page_model::editing::Edit;
use crate::page_model::panels::inspector::TurnVerdict::{Allowed, Banned, TooSharp};
use crate::page_model::panels::{
    drive::drive, inspector, no_trip::no_trip, route::check_route, search::search_step,
};
use crate::page_model::report::SignKind;
use crate::reserve::{Closed, ExitId, JunctionId, Reserve};
use crate::search::Mistake;
use fastrand::Rng;
use std::collections::BTreeSet;

/// Asserts the effect of an edit. `before` and `after` are the text that follows sample 1's numbers.
#[track_caller]
fn check(before: &str, edit: Edit, after: &str) {
    let mut model = model(&format!("{SAMPLE_1}{before}"));
    model.edit(edit).unwrap();
    assert_eq!(model.text().strip_prefix(SAMPLE_1), Some(after), "{}", model.text());
}

#[test]
fn an_edit_rewrites_only_its_own_line() {
    let (one_to_three, three_to_two) = (ExitId(1), ExitId(6));
    let road = |closed| Edit::Directions { exit: one_to_three, closed };
    let ban = |banned| Edit::Ban { arrival: one_to_three, exit: three_to_two, banned };
    check("7\n", road(Closed::Back), "oneway 1 3\n7\n");
    check("oneway 1 3 # lane\nBAN  2 3 4\n", road(Closed::There), "oneway 3 1 # lane\nBAN  2 3 4\n");
    check("ONEWAY 1 3\n", road(Closed::Both), "ONEWAY 1 3\noneway 3 1\n");
    check("oneway 1 3\nseconds\noneway 3 1\n", road(Closed::Neither), "seconds\n");
    check("seconds # here\n", ban(true), "seconds # here\nban 1 3 2\n");
    check("ban 1 3 2\nban 1 3 2\n7", ban(false), "7");
}

/// Returns the closed directions and the banned turns. Each road is identified by its time, which these edits keep.
fn forbidden(reserve: &Reserve) -> BTreeSet<(Option<u32>, u32)> {
    let exits = || reserve.junctions().flat_map(|junction| reserve.exits_of(junction));
    let closed = exits().filter(|&(id, _)| reserve.is_closed(id)).map(|(_, exit)| (None, exit.minutes));
    let banned = exits().flat_map(|(arrival, road)| {
        let banned = reserve.exits_of(road.to).filter(move |&(exit, _)| reserve.is_banned(arrival, exit));
        banned.map(|(_, exit)| (Some(road.minutes), exit.minutes))
    });
    closed.chain(banned).collect()
}

#[test]
fn random_edits_change_only_the_intended_signs() {
    const MAP: &str = "4 3 90 90\n3 2 101 0 2 102 40 4 103 80\n6 1 104 0 1 105 40 3 106 80 3 107 120 2 108 160 2 109 200\n\
                       3 2 110 0 2 111 40 4 112 80\n2 1 113 0 3 114 40\nban 1 2 3\noneway 2 3\nban 2 2 3/2\nban 3 2/1 2\noneway 2 2\n";
    for seed in 0..150 {
        let (mut rng, mut model) = (Rng::with_seed(seed), model(MAP));
        for _ in 0..4 {
            let reserve = model.solved().unwrap().reserve().clone();
            let old: Vec<_> = reserve
                .junctions()
                .flat_map(|junction| reserve.exits_of(junction))
                .filter(|(_, exit)| exit.minutes > 100)
                .collect();
            let Some(&(arrival, road)) = rng.choice(&old) else { break };
            let (next, onward) = rng.choice(reserve.exits_of(road.to)).unwrap();
            let (mut expected, closed) = (forbidden(&reserve), [rng.bool(), rng.bool()]);
            let mut set = |item, is_forbidden| {
                _ = if is_forbidden { expected.insert(item) } else { expected.remove(&item) }
            };
            let edit = match rng.u8(..7) {
                0 | 1 if road.to != JunctionId::BIOSTATION && onward.minutes > 100 => {
                    set((Some(road.minutes), onward.minutes), closed[0]);
                    Edit::Ban { arrival, exit: next, banned: closed[0] }
                }
                2 => Edit::RemoveRoad { exit: arrival },
                3 if road.to != JunctionId::BIOSTATION => Edit::RemoveJunction { junction: road.to },
                4 => Edit::AddRoad { from: reserve.origin(arrival), to: road.to },
                _ => {
                    set((None, road.minutes), closed[0]);
                    set((None, reserve.exit(road.twin).minutes), closed[1]);
                    Edit::Directions { exit: arrival, closed: Closed::new(closed[0], closed[1]) }
                }
            };
            model.edit(edit.clone()).unwrap();
            let new = model.current().unwrap_or_else(|| panic!("{edit:?} broke\n{}", model.text())).reserve();
            let exists =
                |minutes| (0..new.exit_count() as u32).any(|exit| new.exit(ExitId(exit)).minutes == minutes);
            expected.retain(|&(arrival, exit)| arrival.is_none_or(exists) && exists(exit));
            assert_eq!(forbidden(new), expected, "{edit:?} on\n{reserve}gave\n{new}");
        }
    }
}

#[test]
fn moving_the_biostation_swaps_two_numbers_and_keeps_all_positions() {
    let mut model = model(&format!("{SAMPLE_1}oneway 1 3\nban 4 3 2\n"));
    let mut places = model.layouts.map().unwrap().layout.positions().to_vec();
    model.edit(Edit::Biostation { junction: JunctionId(3) }).unwrap();
    places.swap(0, 2);
    assert_eq!(model.layouts.map().unwrap().layout.positions(), places);
    assert!(
        model.text().starts_with("4 1 90 90\n3 3 2 180 2 2 90 4 2 225\n")
            && model.text().ends_with("oneway 3 1\nban 4 1 2\n")
    );
}

#[test]
fn the_inspector_and_the_summary_know_the_signs() {
    let solved = solved(&format!("{SAMPLE_1}oneway 1 3\nban 1 3 2\n"));
    let details = |junction| inspector::junction(&solved, JunctionId(junction)).unwrap();
    let closed: Vec<_> = details(3).exits.iter().map(|exit| exit.closed.there_and_back()).collect();
    assert_eq!(closed, [[true, false], [false; 2], [false; 2]]);
    // The tractor cannot leave by the road to junction 1, so that road has no column.
    let rows = details(3).turns.unwrap().rows;
    let verdicts: Vec<Vec<_>> =
        rows.iter().map(|row| row.cells.iter().map(|cell| cell.verdict).collect()).collect();
    assert_eq!(verdicts, [[Banned, TooSharp], [TooSharp, Allowed], [Allowed, TooSharp]]);
    assert!(details(1).turns.is_none());

    let kinds = |lines| model(&format!("{SAMPLE_1}{lines}")).report().summary.unwrap().sign_kinds;
    assert_eq!(kinds("ban 1 3 2\noneway 1 3"), [SignKind::OneWay, SignKind::Ban]);
    assert_eq!(kinds("oneway 3 1\noneway 1 3"), [SignKind::Closed]);

    let has_signs = |lines| model(&format!("{SAMPLE_1}{lines}")).report().summary.unwrap().has_signs;
    assert_eq!(["", "seconds", "ban 1 3 2"].map(has_signs), [false, false, true]);
}

#[test]
fn a_turn_that_is_not_allowed_gets_the_right_reason() {
    let solved = solved(&format!("{SAMPLE_1}oneway 2 1\nban 1 3 2\noneway 3 4\noneway 4 3"));
    for (route, words) in [
        ("1 2", "is one-way, the other way"),
        ("1 3 2", "90° left, which a sign bans"),
        ("1 4 3", "is closed"),
        ("1 3 1", "only a limit of 180°"),
    ] {
        assert!(check_route(&solved, route).unwrap().sentence.contains(words), "{route}");
    }
    assert!(
        drive(&solved, &[]).choices[0].refusal.is_some()
            && search_step(&solved, 1).sentence.contains("one-way")
    );
}

#[test]
fn wrong_methods_obey_the_signs() {
    let solved = solved(&format!("{SAMPLE_1}oneway 1 3\nban 1 3 2\nban 1 3 4\noneway 2 1"));
    assert_eq!(solved.attempt(Mistake::IgnoreLimits).trip.as_ref().unwrap().route(), "1 → 4 → 3 → 4 → 1");
}

#[test]
fn the_no_trip_panel_names_signs_and_suggests_wider_limits_only_if_they_help() {
    let remedies = |text: &str| {
        let no_trip = no_trip(&solved(text)).unwrap();
        (no_trip.widening_helps, no_trip.signs.map(|signs| (signs.label, signs.is_enough)))
    };
    let (ban, one_way) =
        ("Remove the ban on 1 → 2 → 1".to_owned(), "Remove the one-way sign on 2 → 1".to_owned());
    assert_eq!(remedies(SAMPLE_2), (true, None));
    assert!(
        remedies(&format!("{SAMPLE_2}oneway 2 1\noneway 1 2"))
            .1
            .unwrap()
            .0
            .starts_with("Reopen the closed road")
    );
    assert_eq!(remedies(&format!("{SAMPLE_2}turn-at-dead-ends\nban 1 2 1")), (false, Some((ban, true))));
    assert_eq!(remedies(&format!("{SAMPLE_2}oneway 2 1")), (false, Some((one_way, false))));

    let mut model = model(&format!("{SAMPLE_1}oneway 1 2\noneway 1 3\noneway 1 4\n"));
    model.edit(no_trip(model.solved().unwrap()).unwrap().signs.unwrap().edit).unwrap();
    assert!(model.solved().unwrap().trip.is_some() && model.text().matches("oneway").count() == 2);
}
