use super::{SAMPLE_1, request, studio};
use crate::format::{SavedCamera, View};
use crate::generate::{Kind, generate};
use crate::scene::Mark;
use crate::studio::overlay::Overlay;
use crate::studio::panels::trip::advance;
use crate::studio::picture::canvas::Picture;
use crate::studio::picture::request::{Aim, Pane, PictureRequest};
use crate::studio::report::MapState;
use kurbo::{Rect, Vec2};

#[test]
fn the_tractor_faces_where_it_goes_and_ends_at_home() {
    let mut studio = studio(SAMPLE_1);
    let mut pose =
        |step| studio.map_picture(&request(Overlay::Trip { step })).unwrap().annotations.tractor.unwrap();
    for step in [0.7, 1.6, 2.5, 2.9] {
        let ((here, facing), (next, _)) = (pose(step), pose(step + 0.001));
        assert!((next - here).normalize().dot(facing) > 0.999);
    }
    assert!(pose(1.0).1.dot(Vec2::new(1.0, 0.0)) > 0.999, "it waits with its arrival heading");
    assert!(pose(3.0).0.distance(pose(0.0).0) < 1e-9);
}

#[test]
fn legs_take_time_in_proportion_to_their_minutes() {
    let studio = studio(SAMPLE_1);
    let timeline = &studio.solved.as_ref().unwrap().timeline;
    let driving = |leg: usize| timeline.stop(leg + 1)[0] - timeline.stop(leg)[1];
    assert!((driving(2) / driving(0) - 1.5).abs() < 1e-9);
    assert!(timeline.advance(0.0, 8.0) < 3.0 && timeline.advance(0.0, 10.0) >= 3.0);
}

#[test]
fn a_trip_of_1998_legs_plays_in_about_a_minute_with_the_camera_following() {
    let lines: Vec<String> =
        (2..1000).map(|junction| format!("2 {} 1 180 {} 1 0", junction - 1, junction + 1)).collect();
    let studio = studio(&format!("1000 1000 180 1\n1 2 1 0\n{}\n1 999 1 180", lines.join("\n")));
    let solved = studio.solved().unwrap();
    assert!(advance(solved, 0.0, 55.0) < 1998.0 && advance(solved, 0.0, 61.0) >= 1998.0);
    assert_eq!(studio.report().summary.unwrap().map, MapState::Thin);
}

#[test]
fn only_tangles_are_called_so() {
    let state =
        |kind, junctions| studio(&generate(kind, junctions, 1).to_string()).report().summary.unwrap().map;
    assert_eq!(
        [state(Kind::Random, 100), state(Kind::Reserve, 1000), state(Kind::Grid, 9000)],
        [MapState::Tangle, MapState::Clear, MapState::Pending]
    );
}

#[test]
fn labels_never_overlap_and_give_way_as_the_map_shrinks() {
    let mut studio = studio(&generate(Kind::Reserve, 60, 1).to_string());
    let SavedCamera { x, y, .. } = studio.map_picture(&request(Overlay::Bare)).unwrap().info().camera;
    let counts = [10.0, 50.0, 75.0, 100.0, 200.0].map(|scale| {
        let request = PictureRequest {
            aim: Aim::Free { camera: SavedCamera { x, y, scale } },
            ..request(Overlay::Trip { step: 4.6 })
        };
        let marks = studio.map_picture(&request).unwrap().foreground().marks;
        let texts = marks.iter().filter_map(|mark| match mark {
            Mark::Text { at, text, size, .. } => {
                Some(Rect::from_center_size(*at, (0.55 * size * text.chars().count() as f64, *size)))
            }
            _ => None,
        });
        let texts: Vec<Rect> = texts.collect();
        assert!((0..texts.len()).all(|a| (0..a).all(|b| !texts[a].overlaps(texts[b]))), "at scale {scale}");
        texts.len()
    });
    assert!(counts[0] == 0 && counts[1] < counts[3] && counts[4] > 20, "{counts:?}");
}

#[test]
fn a_long_number_under_the_tractor_is_written_once() {
    let mut studio = studio(&format!("10000 10000 180 180\n1 10000 5 0\n{}1 1 5 180", "0\n".repeat(9998)));
    let request = PictureRequest { view: View::Route, ..request(Overlay::Trip { step: 1.0 }) };
    let picture = studio.picture(&request, Pane::CloseUp { side: 220 }).unwrap();
    let is_number = |mark: &&Mark| matches!(mark, Mark::Text { text, .. } if text == "10000");
    assert_eq!(picture.foreground().marks.iter().filter(is_number).count(), 1);
}

#[test]
fn the_background_is_kept_while_the_tractor_moves_but_not_while_the_search_does() {
    let mut studio = studio(SAMPLE_1);
    let mut key = |overlay| studio.picture(&request(overlay), Pane::Map).unwrap().background_key().unwrap();
    assert_eq!(key(Overlay::Trip { step: 0.0 }), key(Overlay::Trip { step: 1.5 }));
    assert_ne!(key(Overlay::Search { step: 4 }), key(Overlay::Search { step: 5 }));
}

#[test]
fn exports_show_the_step_or_the_whole_trip() {
    let (mut studio, request) = (studio(SAMPLE_1), request(Overlay::Trip { step: 1.0 }));
    let [still, animated] = [studio.svg(&request), studio.animated_svg(&request)].map(Option::unwrap);
    assert!(
        still.contains(">135° right<") && !still.contains("<animate") && animated.contains("<animateMotion")
    );
}
