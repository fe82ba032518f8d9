//! Tests of editing a map, through the picture and through its text.

use super::{SAMPLE_1, model, request};
use crate::format::Role;
use crate::page_model::editing::Edit;
use crate::page_model::jobs;
use crate::page_model::overlay::Overlay;
use crate::page_model::picture::canvas::Picture;
use crate::page_model::report::Span;
use crate::page_model::{PageModel, Placement};
use crate::reserve::{ExitId, JunctionId, Limits, Side};
use crate::scene::Target;
use kurbo::{Point, Vec2};

const COMMENTED: &str =
    "Sample Input\n3 3 90 90 # head\n1  2,1,0°  # one\n2  1 1 180  3 2 0 # two\n1  2 2 180 # three\n7\n";

#[track_caller]
fn check(edit: Edit, expected_body: &str) {
    let mut model = model(COMMENTED);
    model.edit(edit).unwrap();
    assert_eq!(model.text(), format!("Sample Input\n{expected_body}\n7\n"));
}

fn drawn(model: &PageModel) -> Vec<Point> {
    model.layouts.map().unwrap().layout.positions().to_vec()
}

#[test]
fn edits_change_only_their_own_numbers() {
    let [one, two, three] = [1, 2, 3].map(JunctionId);
    check(
        Edit::Limits { limits: Limits { left: 5, right: 90 } },
        "3 3 5 90 # head\n1  2,1,0°  # one\n2  1 1 180  3 2 0 # two\n1  2 2 180 # three",
    );
    check(
        Edit::Angle { exit: ExitId(2), degrees: -10 },
        "3 3 90 90 # head\n1  2,1,0°  # one\n2  1 1 180  3 2 350 # two\n1  2 2 180 # three",
    );
    check(
        Edit::AddJunction { at: None },
        "4 3 90 90 # head\n1  2,1,0°  # one\n2  1 1 180  3 2 0 # two\n1  2 2 180 # three\n0",
    );
    check(
        Edit::AddRoad { from: one, to: three },
        "3 3 90 90 # head\n2  2,1,0° 3 6 0  # one\n2  1 1 180  3 2 0 # two\n2  2 2 180 1 6 180 # three",
    );
    check(
        Edit::RemoveRoad { exit: ExitId(1) },
        "3 3 90 90 # head\n0  # one\n1  3 2 0 # two\n1  2 2 180 # three",
    );
    check(Edit::RemoveJunction { junction: two }, "2 2 90 90 # head\n0  # one\n # two\n0 # three");
}

#[test]
fn moving_keeps_angles_and_straightening_recomputes_them() {
    let mut model = model("2 2 90 90\n1 2 1 0\n1 1 1 180");
    let start = drawn(&model)[0];
    model.edit(Edit::Move { junction: JunctionId(2), to: [start.x, start.y + 2.0] }).unwrap();
    assert_eq!(model.text(), "2 2 90 90\n1 2 1 0\n1 1 1 180");
    model.edit(Edit::Straighten { junction: JunctionId(2) }).unwrap();
    assert_eq!(model.text(), "2 2 90 90\n1 2 1 90\n1 1 1 270");
}

#[test]
fn junctions_keep_their_positions_until_another_map_is_loaded() {
    let mut model = model(SAMPLE_1);
    let before = drawn(&model);
    model.edit(Edit::Angle { exit: ExitId(1), degrees: 200 }).unwrap();
    for text in ["4 3 90".into(), SAMPLE_1.replace("315", "10")] {
        model.load(text, Placement::Kept);
        assert_eq!(drawn(&model), before);
    }
    model.load(model.text().into(), Placement::Fresh);
    assert!(drawn(&model) != before && model.positions().is_none());
}

#[test]
fn random_edits_always_leave_a_valid_text() {
    let mut rng = fastrand::Rng::with_seed(5);
    for start in [COMMENTED, "1 1 90 90 0", "```\n2;2;90;90;1;2;1;0;1;1;1;180```"] {
        let mut model = model(start);
        for _ in 0..300 {
            let [junction, to] = [(); 2].map(|()| JunctionId(rng.u32(0..7)));
            let exit = ExitId(rng.u32(0..12));
            let edits = [
                Edit::AddJunction { at: None },
                Edit::AddRoad { from: junction, to },
                Edit::RemoveJunction { junction },
                Edit::RemoveRoad { exit },
                Edit::Minutes { exit, minutes: rng.u32(0..1_100_000) },
                Edit::Straighten { junction },
                Edit::BirdBox { junction },
            ];
            let before = model.text().to_owned();
            let is_rejected = model.edit(edits[rng.usize(..edits.len())].clone()).is_err();
            assert!(
                model.broken.is_none() && (!is_rejected || model.text() == before),
                "{before}\n{}",
                model.text()
            );
            assert_eq!(
                (drawn(&model).len(), model.text().matches('#').count()),
                (model.report().summary.unwrap().junctions, start.matches('#').count())
            );
        }
    }
}

#[test]
fn text_positions_count_utf_16_units() {
    let mut model = model("# 🚜\n1 1 90 90\n0");
    assert_eq!(
        (model.span_of(JunctionId(1)), model.junction_on_line(3), model.junction_on_line(2)),
        (Some(Span { from: 15, to: 16 }), Some(JunctionId(1)), None)
    );
    model.load("100001 1 90 90".into(), Placement::Kept);
    assert!(model.report().problem.unwrap().fix.contains("1 to 100000"));
    assert!(model.edit(Edit::AddJunction { at: None }).is_err());
}

#[test]
fn a_pointer_finds_a_junction_and_drags_it_its_angles_and_the_wedge() {
    let mut model = model(SAMPLE_1);
    let three = drawn(&model)[2];
    let map = model.map_picture(&request(Overlay::Trip { step: 1.0 })).unwrap();
    let (at, junction) = (map.camera().to_screen(three), JunctionId(3));
    let north_east = at + Vec2::new(50.0, -50.0);
    assert_eq!(map.hit(at, 4.0), Some(Target::Junction { junction }));
    assert_eq!(
        [
            Target::Junction { junction },
            Target::Angle { exit: ExitId(6) },
            Target::Edge { arrival: ExitId(1), side: Side::Left }
        ]
        .map(|target| map.dragged(target, north_east).unwrap()),
        [
            Edit::Move { junction, to: map.point_at(north_east) },
            Edit::Angle { exit: ExitId(6), degrees: 45 },
            Edit::Limits { limits: Limits { left: 45, right: 90 } }
        ]
    );
}

#[test]
fn a_large_map_takes_its_positions_from_a_job_unless_it_has_changed_since() {
    let text = crate::generate(crate::Kind::Grid, 2500, 1).to_string();
    let mut model = model(&text);
    let (revision, positions) =
        (model.layouts.shape_revision(), jobs::positions(&text, &mut |_| {}).unwrap());
    model.accept_positions(revision - 1, &positions);
    assert!(model.layouts.map().is_none());
    model.accept_positions(revision, &positions);
    assert!(drawn(&model).len() == 2500 && model.positions().is_none());
}

#[test]
fn the_fitted_camera_includes_an_edit_only_after_a_refit() {
    let mut model = model(SAMPLE_1);
    model.edit(Edit::AddJunction { at: Some([50.0, 0.0]) }).unwrap();
    let includes_edit = |model: &PageModel| model.layouts.map().unwrap().bounds.x1 >= 50.0;
    assert!(!includes_edit(&model));
    model.refit();
    assert!(includes_edit(&model));
}

#[test]
fn every_kind_of_number_says_what_it_means() {
    let model = model("2 2 30 40\n1 2 7 100\n1 1 9 180");
    let meanings = [0, 2, 5, 9, 10, 12, 14, 17, 24].map(|place| model.meaning_at(place).unwrap().sentence);
    assert_eq!(
        meanings,
        [
            "The map has 2 junctions.",
            "The bird box is at junction 2.",
            "At a junction the tractor can turn up to 30° left.",
            "At a junction the tractor can turn up to 40° right.",
            "Junction 1, the biostation, has 1 exit.",
            "This exit of junction 1 leads to junction 2.",
            "This road takes 7 min from junction 1 to junction 2.",
            "The road to junction 2 leaves junction 1 heading north (100°). East is 0° and north is 90°.",
            "This road takes 9 min from junction 2 to junction 1.",
        ]
    );
}

#[test]
fn number_positions_count_utf_16_units_and_comments_have_no_meaning() {
    let text = format!("# {} 5\n2 2 90° 90 # é 6\n1 2,7,0° # 🚜\n1 1\n9 180\n16", "🚜".repeat(3000));
    let (model, units) = (model(&text), text.encode_utf16().collect::<Vec<_>>());
    let written = |from, to| {
        let numbers = model.numbers(&Span { from, to }).0.into_iter();
        let words =
            numbers.map(|number| String::from_utf16(&units[number.span.from..number.span.to]).unwrap());
        words.collect::<Vec<_>>().join(" ")
    };
    assert_eq!(written(0, usize::MAX), "2 2 90° 90 1 2 7 0° 1 1 9 180");
    assert_eq!(written(units.len() - 5, units.len()), "1 1 9 180");
    assert!([3, 6003, units.len(), usize::MAX].iter().all(|&place| model.meaning_at(place).is_none()));
}

#[test]
fn only_the_junctions_in_view_are_listed() {
    let text = crate::generate(crate::Kind::Grid, 2500, 1).to_string();
    let (model, junction) = (model(&text), JunctionId(2000));
    let numbers = model.numbers(&model.span_of(junction).unwrap()).0;
    let exits = model.solved().unwrap().reserve().exit_range(junction);
    assert_eq!(numbers.len(), 1 + 3 * exits.len());
    assert_eq!(numbers[0].role, Role::ExitCount { junction });
    assert_eq!(numbers[3].role, Role::Angle { exit: ExitId(exits.start) });
}

#[test]
fn a_broken_text_has_no_meanings() {
    let mut model = model(SAMPLE_1);
    model.load("4 3 90".into(), Placement::Kept);
    assert!(model.numbers(&Span { from: 0, to: 6 }).0.is_empty() && model.meaning_at(0).is_none());
}

#[test]
fn undo_and_redo_keep_the_frame_but_another_map_gets_its_own() {
    let frame = |model: &PageModel| model.layouts.map().map(|map| (map.bounds, map.layout.spacing));
    let junction = JunctionId(2);
    for edit in [
        Edit::Move { junction, to: [40.0, 9.0] },
        Edit::AddJunction { at: Some([-30.0, 2.0]) },
        Edit::RemoveJunction { junction },
        Edit::Angle { exit: ExitId(0), degrees: 17 },
    ] {
        let mut model = model(SAMPLE_1);
        let automatic = drawn(&model);
        model.edit(edit).unwrap();
        model.refit();
        let (text, positions, before) = (model.text().to_owned(), model.positions(), frame(&model));
        assert!(model.restore(SAMPLE_1.into(), None));
        assert_eq!((frame(&model), drawn(&model), model.positions()), (before, automatic, None));
        assert!(model.restore(text, positions.as_deref()));
        assert_eq!((frame(&model), model.positions()), (before, positions));
        assert!(!model.restore(super::SAMPLE_2.into(), None));
        assert_ne!(frame(&model), before);
    }
}

#[test]
fn undoing_the_first_edit_of_a_large_map_needs_no_new_layout() {
    let text = format!("4100 1 90 90\n{}", "0\n".repeat(4100));
    let mut model = model(&text);
    let found: Vec<_> = (0..4100).map(|index| [f64::from(index % 64), f64::from(index / 64)]).collect();
    model.accept_positions(model.layouts.shape_revision(), &found);
    let automatic = drawn(&model);
    model.edit(Edit::Move { junction: JunctionId(7), to: [-3.0, -3.0] }).unwrap();
    assert!(model.restore(text, None));
    assert_eq!(drawn(&model), automatic);
}

#[test]
fn each_time_label_is_found_where_it_is_drawn() {
    let mut model = model("3 2 180 180\n2 2 11 0 3 44 60\n2 1 22 180 3 55 120\n2 1 44 240 2 66 300");
    let picture = model.map_picture(&request(Overlay::Trip { step: 0.0 })).unwrap();
    let mut found = Vec::new();
    for mark in &picture.foreground().marks {
        if let crate::scene::Mark::Text { at, text, .. } = mark
            && let Some(sign) = picture.signpost_at(*at)
        {
            assert!(text.starts_with(&sign.minutes.to_string()), "{text}");
            found.push((sign.minutes, sign.from.0, sign.to.0, sign.exits.len()));
        }
    }
    found.sort_unstable();
    assert_eq!(found, [(11, 1, 2, 1), (22, 2, 1, 1), (44, 1, 3, 2), (55, 2, 3, 1), (66, 3, 2, 1)]);
}

#[test]
fn a_pasted_whole_map_is_distinguished_from_a_fragment() {
    let pastes = [SAMPLE_1, &format!("{SAMPLE_1}\n{SAMPLE_1}"), "1 1 90 90 0", "3 2 0", "ban 1 3 2"];
    assert_eq!(pastes.map(crate::page_model::opening::is_whole_map), [true, true, false, false, false]);
}
