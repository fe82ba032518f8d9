//! Tests of the state graph, the search on it, and the race between a wrong method and the right one.

use super::{SAMPLE_1, map, model, request, solved};
use crate::format::View;
use crate::generate::{Kind, generate};
use crate::page_model::PageModel;
use crate::page_model::overlay::Overlay;
use crate::page_model::panels::compare::{advance_race, race_step};
use crate::page_model::panels::search::{search_step, states_csv};
use crate::page_model::picture::request::{Pane, PictureRequest};
use crate::reserve::{ExitId, JunctionId};
use crate::scene::{Mark, Shade, Target};
use crate::search::Mistake;
use kurbo::Point;

fn opened(overlay: Overlay) -> PictureRequest {
    PictureRequest { layers: 2.0, width: 1000.0, ..request(overlay) }
}

fn words(model: &mut PageModel, request: &PictureRequest) -> Vec<(String, Point)> {
    let marks = model.picture(request, Pane::Map).unwrap().foreground().marks;
    marks
        .into_iter()
        .filter_map(|mark| if let Mark::Text { text, at, .. } = mark { Some((text, at)) } else { None })
        .collect()
}

#[test]
fn junction_3_of_sample_1_has_three_best_times() {
    let (mut model, request) = (model(SAMPLE_1), opened(Overlay::Trip { step: 0.0 }));
    let into_3: Vec<ExitId> =
        model.solved().unwrap().reserve().exits_of(JunctionId(3)).map(|(_, exit)| exit.twin).collect();
    let words = words(&mut model, &request);
    let picture = model.picture(&request, Pane::Map).unwrap();
    let is_label = |at| matches!(picture.hit(at, 0.0), Some(Target::State { exit, homeward: false }) if into_3.contains(&exit));
    let mut labels: Vec<&str> =
        words.iter().filter(|word| is_label(word.1)).map(|word| word.0.as_str()).collect();
    labels.sort_unstable();
    assert_eq!(labels, ["2", "4", "5"]);
}

#[test]
fn a_large_state_graph_shows_the_part_around_the_current_junction() {
    for kind in [Kind::Grid, Kind::Random] {
        let mut model = model(&generate(kind, 200, 1).to_string());
        let solved = model.solved().unwrap();
        let current = solved.trace().current(60).unwrap().junction(solved.reserve());
        let request = opened(Overlay::Search { step: 60, quiet: false });
        assert_eq!(model.picture(&request, Pane::Map).unwrap().info().part_round, Some(current));
        assert!(
            words(&mut model, &request)
                .iter()
                .any(|word| word.0.ends_with(&format!("around junction {current}")))
        );
    }
}

#[test]
fn every_frame_from_map_to_state_graph_can_be_drawn_on_unusual_maps() {
    let odd = ["oddities", "parallel-roads", "loop-road-turns-tractor"].map(|name| map(name).text);
    for text in odd.iter().map(String::as_str).chain(["1 1 90 90 0", "2 2 90 90 0 0", SAMPLE_1]) {
        let mut model = model(text);
        for step in 0..=20 {
            for overlay in [
                Overlay::Bare,
                Overlay::Search { step, quiet: false },
                Overlay::Trip { step: 0.3 * step as f64 },
            ] {
                let svg = model
                    .svg(&PictureRequest { layers: 0.01 + 0.1 * step as f64, ..request(overlay) })
                    .unwrap();
                assert!(!svg.contains("NaN") && !svg.contains("inf"), "{text} at {step}");
            }
        }
    }
}

#[test]
fn the_table_fills_and_the_trip_is_traced_back() {
    let solved = solved(SAMPLE_1);
    let expected = "from,exit,to,box,minutes,status,previous_from,previous_exit\n1,2,3,before,2,settled,,\n\
                    1,3,4,before,2,queued,,\n1,1,2,before,3,queued,,\n3,2,2,after,4,queued,1,2\n";
    assert_eq!(states_csv(&solved, 7), expected);
    assert_eq!(search_step(&solved, 7).settled[0].shade, Shade::Current);
    let marked = |step| {
        search_step(&solved, step)
            .settled
            .into_iter()
            .filter(|row| row.is_marked)
            .map(|row| row.road)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        (marked(26), marked(29)),
        (vec!["2 → 1".to_owned()], ["1 → 3", "3 → 2", "2 → 1"].map(String::from).to_vec())
    );
}

#[test]
fn a_race_pauses_where_the_trips_split_and_each_has_its_own_clock() {
    let solved = map("free-turn-at-box");
    let at = |step| race_step(&solved, Mistake::FreeTurnAtBox, step);
    assert!(at(Some(0.0)).sentence.contains("the same way") && at(None).sentence.contains("illegal turn"));
    assert_eq!(at(None).stops, [1.0, 1.0]);
    let end = at(Some(advance_race(&solved, Mistake::FreeTurnAtBox, 0.0, 1e3)));
    assert_eq!(
        (end.wrong_clock, end.right_clock),
        ("2 of 2 min".into(), format!("{0} of {0} min", solved.minutes().unwrap()))
    );
}

#[test]
fn choosing_a_method_moves_no_junction_in_the_trip_only_view() {
    let mut model = model(&generate(Kind::Random, 300, 2).to_string());
    let mut placed = |overlay| {
        let picture = model.map_picture(&PictureRequest { view: View::Route, ..request(overlay) }).unwrap();
        let layout = picture.viewport.layout;
        layout.junctions().iter().copied().zip(layout.positions().iter().copied()).collect::<Vec<_>>()
    };
    let before = placed(Overlay::Trip { step: 0.0 });
    let after = Mistake::all()
        .map(|mistake| placed(Overlay::Mistake { mistake, step: None, right: false }))
        .collect::<Vec<_>>();
    assert!(after.iter().all(|after| before.iter().all(|junction| after.contains(junction))));
    assert!(after.iter().any(|after| after.len() > before.len()));
}

#[test]
fn the_wrong_methods_can_be_run_one_at_a_time() {
    let solved = solved(SAMPLE_1);
    solved.attempt(Mistake::OneLabel);
    assert_eq!((0..99).take_while(|_| solved.attempt_another()).count(), Mistake::all().count() - 1);
}

#[test]
fn a_method_that_finds_no_trip_drives_up_to_the_turn_that_it_rejects() {
    let solved = solved(Mistake::UTurnNever.entry().smallest_map);
    let split = race_step(&solved, Mistake::UTurnNever, Some(1.0));
    assert!(
        split.stops == [1.0] && split.sentence.contains("The wrong method is stuck."),
        "{}",
        split.sentence
    );
}

#[test]
fn after_the_trips_split_both_clocks_agree_until_the_quicker_one_ends() {
    let solved = map("one-label-per-junction");
    for tenths in 0..=40 {
        let step = race_step(&solved, Mistake::OneLabel, Some(f64::from(tenths) / 10.0));
        let [wrong, right] = [step.wrong_clock, step.right_clock]
            .map(|clock| clock.split(' ').next().unwrap().parse::<u64>().unwrap());
        assert_eq!(right, wrong.min(10));
    }
}
