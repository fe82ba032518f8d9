//! Tests of how the state graph's two layers share the stage, and that nothing on them overlaps.

use super::{SAMPLE_1, model, request};
use crate::page_model::PageModel;
use crate::page_model::lesson::Lesson;
use crate::page_model::overlay::Overlay;
use crate::page_model::picture::request::{Pane, PictureRequest};
use crate::reserve::{ExitId, JunctionId};
use crate::scene::{Mark, Target};
use kurbo::{Rect, Shape};

const LAPTOP: (f64, f64) = (1000.0, 640.0);
const PHONE: (f64, f64) = (390.0, 330.0);
const SPRITE_OUTLINE: u32 = 0x2b_2a_24;

fn opened((width, height): (f64, f64), overlay: Overlay) -> PictureRequest {
    PictureRequest { width, height, layers: 2.0, ..request(overlay) }
}

fn search(step: usize) -> Overlay {
    Overlay::Search { step, quiet: false }
}

fn marks(model: &mut PageModel, request: &PictureRequest) -> Vec<Mark> {
    model.picture(request, Pane::Map).unwrap().foreground().marks
}

/// Returns the state squares, texts and sprite parts among `marks`, each with an id, a description and its bounds. The
/// parts of one sprite have the same id.
fn items(marks: &[Mark]) -> Vec<(usize, &str, Rect)> {
    let mut items: Vec<(usize, &str, Rect)> = Vec::new();
    for (index, pair) in marks.windows(2).enumerate() {
        let last = items.last().copied();
        match pair {
            [_, Mark::Stroke { path, color, .. } | Mark::Fill { path, color }]
                if color.rgb == SPRITE_OUTLINE =>
            {
                let area = path.bounding_box();
                let same = last.filter(|last| last.1 == "a sprite");
                items.push((
                    same.map_or(index, |last| last.0),
                    "a sprite",
                    area.inset(-0.15 * area.size().min_side()),
                ));
            }
            [Mark::Fill { path, .. }, Mark::Stroke { path: outline, .. }] if path == outline => {
                let area = path.bounding_box();
                if area.size().max_side() < 90.0 && path.area().abs() > 0.9 * area.area() {
                    items.push((index, "a square", area));
                }
            }
            [_, Mark::Text { at, text, size, .. }]
                if last.is_none_or(|last| last.2.center().distance(*at) > 0.01) =>
            {
                let width = 0.55 * size * text.chars().count() as f64;
                items.push((index, text, Rect::from_center_size(*at, (width, 0.8 * size))));
            }
            _ => {}
        }
    }
    items
}

fn says(model: &mut PageModel, request: &PictureRequest, words: &str) -> bool {
    marks(model, request)
        .iter()
        .any(|mark| matches!(mark, Mark::Text { text, .. } if text.starts_with(words)))
}

#[test]
fn nothing_overlaps_on_the_story_and_practice_maps() {
    let story = Lesson::new(include_str!("../../../www/lessons/story.json")).unwrap().maps;
    let practice = (0..100).flat_map(|set| Lesson::practice(set, 2).maps);
    let mut covered = Vec::new();
    for (map, text) in story.into_iter().chain(practice).enumerate() {
        let mut model = model(&text);
        let last = model.solved().unwrap().trace().last_step();
        let trips = [0.0, 1.0, 2.0].map(|step| Overlay::Trip { step });
        for overlay in [last / 4, last / 2, 3 * last / 4, last].map(search).into_iter().chain(trips) {
            for stage in [LAPTOP, PHONE] {
                let marks = marks(&mut model, &opened(stage, overlay.clone()));
                let items = items(&marks);
                assert!(items.iter().any(|item| item.1 == "a square"));
                for (index, a) in items.iter().enumerate() {
                    let under = items[..index].iter().filter(|b| a.0 != b.0 && a.2.overlaps(b.2));
                    covered.extend(
                        under.map(|b| format!("map {map}, {stage:?}, {overlay:?}: {} on {}", a.1, b.1)),
                    );
                }
            }
        }
    }
    covered.dedup();
    assert!(covered.is_empty(), "{} in all: {:#?}", covered.len(), &covered[..covered.len().min(30)]);
}

#[test]
fn a_layer_is_folded_until_it_is_reached_and_a_phone_shows_only_the_active_one() {
    let mut model = model(SAMPLE_1);
    let mut open = |stage, overlay| {
        let request = opened(stage, overlay);
        ["Layer 1", "Layer 2"].map(|title| says(&mut model, &request, title))
    };
    assert_eq!([open(LAPTOP, search(2)), open(LAPTOP, search(7))], [[true, false], [true, true]]);
    assert_eq!([open(PHONE, search(2)), open(PHONE, search(7))], [[true, false], [false, true]]);
    assert_eq!(open(PHONE, Overlay::Trip { step: 0.0 }), [true, true]);
}

#[test]
fn the_biostations_turns_show_when_it_is_pointed_at() {
    let (mut model, plain) = (model(SAMPLE_1), opened(LAPTOP, Overlay::Trip { step: 0.0 }));
    let hovered = Some(Target::Junction { junction: JunctionId::BIOSTATION });
    let pointing = marks(&mut model, &PictureRequest { hovered, ..plain.clone() });
    assert_eq!(pointing.len(), marks(&mut model, &plain).len() + 3 * 3);
}

#[test]
fn important_labels_fit_at_every_common_stage_size() {
    let mut model = model(SAMPLE_1);
    for stage in [(775.0, 560.0), (700.0, 500.0), (690.0, 440.0), (860.0, 680.0)] {
        assert!(says(&mut model, &opened(stage, Overlay::Trip { step: 0.0 }), "goal"));
        assert!(says(&mut model, &opened(stage, search(7)), "✕ 135"));
        for (exit, homeward) in (0..10).flat_map(|exit| [(ExitId(exit), false), (ExitId(exit), true)]) {
            let hovered = Some(Target::State { exit, homeward });
            let marks = marks(&mut model, &PictureRequest { hovered, ..opened(stage, search(7)) });
            assert!(items(&marks).iter().any(|item| item.1.contains('→')), "{stage:?} {exit:?}");
        }
    }
}
