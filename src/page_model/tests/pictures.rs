//! Tests of the map's picture: the tractor, the labels and the Trip only view.

use super::{SAMPLE_1, model, request};
use crate::format::{SavedCamera, View};
use crate::generate::{Kind, generate};
use crate::page_model::overlay::Overlay;
use crate::page_model::panels::drive::drive;
use crate::page_model::panels::no_trip::no_trip;
use crate::page_model::panels::trip::{advance, progress};
use crate::page_model::picture::canvas::Picture;
use crate::page_model::picture::request::{Aim, Pane, PictureRequest};
use crate::page_model::report::MapState;
use crate::page_model::{PageModel, Placement};
use crate::reserve::{ExitId, JunctionId, Limits};
use crate::scene::Mark;
use crate::search::{NoTripReason, legal_path};
use kurbo::{Point, Rect, Vec2};

/// Returns each text on the stage in drawing order, with its position and size.
fn written(model: &mut PageModel, request: &PictureRequest) -> Vec<(String, Point, f64)> {
    let marks = model.map_picture(request).unwrap().foreground().marks;
    let texts = marks.into_iter().filter_map(|mark| match mark {
        Mark::Text { text, at, size, .. } => Some((text, at, size)),
        _ => None,
    });
    texts.collect()
}

fn trip_only(overlay: Overlay) -> PictureRequest {
    PictureRequest { view: View::Route, width: 1400.0, height: 1000.0, ..request(overlay) }
}

#[test]
fn the_tractor_faces_where_it_goes_and_ends_at_home() {
    let mut model = model(SAMPLE_1);
    let mut pose =
        |step| model.map_picture(&request(Overlay::Trip { step })).unwrap().annotations.tractor.unwrap();
    for step in [0.7, 1.6, 2.5, 2.9] {
        let ((here, facing), (next, _)) = (pose(step), pose(step + 0.001));
        assert!((next - here).normalize().dot(facing) > 0.999);
    }
    assert!(pose(1.0).1.dot(Vec2::new(1.0, 0.0)) > 0.999, "it waits with its arrival heading");
    assert!(pose(3.0).0.distance(pose(0.0).0) < 1e-9);
}

#[test]
fn legs_take_time_in_proportion_to_their_minutes() {
    let model = model(SAMPLE_1);
    let timeline = &model.solved.as_ref().unwrap().timeline;
    let driving = |leg: usize| timeline.seconds(leg as f64 + 1.0) - timeline.stop(leg)[1];
    assert!((driving(2) / driving(0) - 1.5).abs() < 1e-9);
    assert!(timeline.advance(0.0, 8.0) < 3.0 && timeline.advance(0.0, 10.0) >= 3.0);
}

#[test]
fn a_trip_of_1998_legs_plays_in_about_a_minute_with_the_camera_following() {
    let lines: Vec<String> =
        (2..1000).map(|junction| format!("2 {} 1 180 {} 1 0", junction - 1, junction + 1)).collect();
    let model = model(&format!("1000 1000 180 1\n1 2 1 0\n{}\n1 999 1 180", lines.join("\n")));
    let solved = model.solved().unwrap();
    assert!(advance(solved, 0.0, 55.0) < 1998.0 && advance(solved, 0.0, 61.0) >= 1998.0);
    assert_eq!(model.report().summary.unwrap().map, MapState::Thin);
}

#[test]
fn only_tangled_maps_are_reported_as_tangled() {
    let state =
        |kind, junctions| model(&generate(kind, junctions, 1).to_string()).report().summary.unwrap().map;
    assert_eq!(
        [state(Kind::Random, 100), state(Kind::Reserve, 1000), state(Kind::Grid, 9000)],
        [MapState::Tangle, MapState::Clear, MapState::Pending]
    );
}

#[test]
fn labels_never_overlap_and_are_dropped_as_the_map_shrinks() {
    let mut model = model(&generate(Kind::Reserve, 60, 1).to_string());
    let SavedCamera { x, y, .. } = model.map_picture(&request(Overlay::Bare)).unwrap().info().camera;
    let counts = [10.0, 50.0, 75.0, 100.0, 200.0].map(|scale| {
        let request = PictureRequest {
            aim: Aim::Free { camera: SavedCamera { x, y, scale } },
            ..request(Overlay::Trip { step: 4.6 })
        };
        let texts = written(&mut model, &request).into_iter().map(|(text, at, size)| {
            Rect::from_center_size(at, (0.55 * size * text.chars().count() as f64, size))
        });
        let texts: Vec<Rect> = texts.collect();
        assert!((0..texts.len()).all(|a| (0..a).all(|b| !texts[a].overlaps(texts[b]))), "at scale {scale}");
        texts.len()
    });
    assert!(counts[0] == 0 && counts[1] < counts[3] && counts[4] > 20, "{counts:?}");
}

#[test]
fn a_long_number_under_the_tractor_is_written_once() {
    let mut model = model(&format!("10000 10000 180 180\n1 10000 5 0\n{}1 1 5 180", "0\n".repeat(9998)));
    let request = PictureRequest { view: View::Route, ..request(Overlay::Trip { step: 1.0 }) };
    let picture = model.picture(&request, Pane::CloseUp { side: 220 }).unwrap();
    let is_number = |mark: &&Mark| matches!(mark, Mark::Text { text, .. } if text == "10000");
    assert_eq!(picture.foreground().marks.iter().filter(is_number).count(), 1);
}

#[test]
fn the_background_is_kept_while_the_tractor_moves_but_not_while_the_search_does() {
    let mut model = model(SAMPLE_1);
    let mut key = |overlay| model.picture(&request(overlay), Pane::Map).unwrap().background_key().unwrap();
    assert_eq!(key(Overlay::Trip { step: 0.0 }), key(Overlay::Trip { step: 1.5 }));
    assert_ne!(
        key(Overlay::Search { step: 4, quiet: false }),
        key(Overlay::Search { step: 5, quiet: false })
    );
}

#[test]
fn exports_show_the_step_or_the_whole_trip() {
    let (mut model, request) = (model(SAMPLE_1), request(Overlay::Trip { step: 1.0 }));
    let [still, animated] = [model.svg(&request), model.animated_svg(&request)].map(Option::unwrap);
    assert!(
        still.contains(">135° right<") && !still.contains("<animate") && animated.contains("<animateMotion")
    );
}

#[test]
fn minutes_are_large_and_have_their_unit_so_a_bare_number_is_a_junction() {
    let words = written(&mut model(SAMPLE_1), &request(Overlay::Bare));
    let (minutes, bare): (Vec<_>, Vec<_>) = words.iter().partition(|word| word.0.ends_with(" min"));
    assert!(minutes.len() == 5 && minutes.iter().all(|word| word.2 >= 14.0), "{minutes:?}");
    let mut bare: Vec<&str> = bare.iter().map(|word| word.0.as_str()).collect();
    bare.sort_unstable();
    assert_eq!(bare, ["1", "2", "3", "4"]);
}

#[test]
fn on_a_projector_no_step_of_the_search_crowds_out_a_road_s_minutes() {
    let mut model = model(SAMPLE_1);
    for step in 0..=29 {
        let request = request(Overlay::Search { step, quiet: false });
        let words = written(&mut model, &PictureRequest { width: 667.0, height: 427.0, ..request });
        assert!(words.iter().filter(|word| word.0.ends_with(" min")).count() >= 5, "step {step}: {words:?}");
    }
}

#[test]
fn each_direction_has_its_minutes_on_the_drivers_right() {
    let words = written(&mut model("2 2 180 180\n1 2 10 0\n1 1 15 180"), &request(Overlay::Bare));
    let height = |text: &str| words.iter().find(|word| word.0 == text).unwrap().1.y;
    assert!(height("15 min") < height("1") && height("1") < height("10 min"), "{words:?}");
}

#[test]
fn the_trip_only_view_labels_only_driven_directions_and_says_where_stubs_lead() {
    let mut model = model(
        "5 2 90 90\n3 2 1 0 3 12 90 4 7 225\n3 1 11 180 3 2 90 5 8 315\n2 2 13 0 1 3 180\n1 1 7 45\n1 2 8 135",
    );
    let words = written(&mut model, &trip_only(Overlay::Trip { step: 0.0 }));
    let mut texts: Vec<&str> = words.iter().map(|word| word.0.as_str()).collect();
    texts.sort_unstable();
    texts.dedup();
    let has = |text| texts.contains(&text);
    assert!(["4", "5"].into_iter().all(has), "{texts:?}");
    let mut driven: Vec<String> =
        model.solved().unwrap().legs().iter().map(|leg| format!("{} min", leg.minutes)).collect();
    driven.sort_unstable();
    texts.retain(|text| text.ends_with(" min"));
    assert!(texts.len() == 3 && texts == driven, "{texts:?}");
}

#[test]
fn sentences_say_whether_a_number_is_a_junction_or_a_key() {
    let model = model(SAMPLE_1);
    let solved = model.solved().unwrap();
    assert_eq!(
        progress(solved, 2.0).unwrap().sentence,
        "At junction 2 turn left 45°, 3 min to junction 1. Not allowed: a U-turn to junction 3."
    );
    let start = drive(solved, &[]);
    let choice = &start.choices[1];
    assert_eq!((choice.key, choice.text.to_string().as_str()), (Some(2), "east, 2 min to junction 3"));
    assert!(drive(solved, &[ExitId(2)]).hint.starts_with("Take the road to junction 3 (key 2)."));
}

#[test]
fn only_nine_roads_have_a_key() {
    let spokes: Vec<String> = (2..=11).map(|to| format!("{to} 1 {}", 30 * to)).collect();
    let model = model(&format!("11 2 90 90\n10 {}\n{}", spokes.join(" "), "1 1 1 0\n".repeat(10)));
    let keys: Vec<_> = drive(model.solved().unwrap(), &[]).choices.iter().map(|choice| choice.key).collect();
    assert_eq!(keys[8..], [Some(9), None]);
}

#[test]
fn with_no_trip_the_trip_only_view_shows_the_bird_box_and_where_the_tractor_is_stuck() {
    let mut barriers = Vec::new();
    for (kind, seed) in (0..30).flat_map(|seed| [(Kind::Random, seed), (Kind::Reserve, seed)]) {
        let mut reserve = generate(kind, 100, seed);
        reserve.set_limits(Limits { left: 45, right: 20 }).unwrap();
        let mut model = model(&reserve.to_string());
        let picture = model.map_picture(&trip_only(Overlay::Trip { step: 0.0 })).unwrap();
        let (Some(why), Some(obstacle)) = (no_trip(picture.solved), picture.solved.obstacle()) else {
            continue;
        };
        barriers.push(why.barrier);

        let stuck = picture.annotations.wedge.unwrap();
        let here = stuck.junction(&reserve);
        assert!(why.sentence.ends_with(&format!("stuck at junction {here}.")), "{}", why.sentence);
        assert!(!reserve.turn(stuck.arrival.unwrap(), stuck.chosen.unwrap()).is_allowed());
        for junction in [JunctionId::BIOSTATION, reserve.bird_box(), here] {
            assert!(picture.camera().size.to_rect().contains(picture.viewport.at(junction).unwrap()));
        }
        let drawn: Vec<ExitId> = picture.annotations.lanes.iter().map(|lane| lane.exit).collect();
        assert!(legal_path(&reserve, &drawn).len() == drawn.len() && drawn.last() == stuck.arrival.as_ref());
        let passes_box = obstacle.approach.iter().any(|leg| leg.to == reserve.bird_box());
        assert_eq!(passes_box, why.barrier == NoTripReason::CannotReturn);
    }
    assert!(barriers.contains(&NoTripReason::CannotReach) && barriers.contains(&NoTripReason::CannotReturn));
}

#[test]
fn the_trip_only_view_shows_a_bird_box_that_no_road_leads_to() {
    let mut model = model("5 3 90 90\n1 2 1 0\n1 1 1 180\n1 4 1 0\n1 3 1 180\n0");
    let picture = model.map_picture(&trip_only(Overlay::Trip { step: 0.0 })).unwrap();
    assert_eq!(picture.viewport.layout.junctions(), [1, 2, 3, 4].map(JunctionId));
}

#[test]
fn a_precomputed_layout_is_used_only_for_its_own_map() {
    let first_position = |text: &str| {
        let mut model = PageModel::default();
        model
            .remember_positions(SAMPLE_1, &[[50.0, 50.0], [51.0, 51.0], [51.0, 50.0], [51.0, 49.0]])
            .unwrap();
        model.load(text.into(), Placement::Fresh);
        model.layouts.map().unwrap().layout.positions()[0]
    };
    assert_eq!(first_position(SAMPLE_1), Point::new(50.0, 50.0));
    assert_ne!(first_position(&SAMPLE_1.replace("135", "136")), Point::new(50.0, 50.0));
}
