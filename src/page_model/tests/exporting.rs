//! Tests of exported pictures and films.

use super::{SAMPLE_1, SAMPLE_2, map, model, request, solved};
use crate::format::View;
use crate::generate::{Kind, generate};
use crate::page_model::jobs;
use crate::page_model::overlay::Overlay;
use crate::page_model::picture::canvas::Picture;
use crate::page_model::picture::film::film;
use crate::page_model::picture::request::PictureRequest;
use crate::reserve::{JunctionId, Limits};
use crate::scene::{Drawing, Mark, Palette, StateDrawing, Target};
use crate::search::Mistake;

const ANSWER: &str = "7 minutes to the bird box and back";

/// Counts the roads in an SVG, as the lines that have the colour of a road's verge.
fn roads_in(svg: &str) -> usize {
    let verge = format!("stroke=\"{}\"", Palette::LIGHT.verge);
    svg.lines().filter(|line| line.contains(&verge)).map(|line| line.matches('M').count()).sum()
}

fn figure_texts(text: &str, request: &PictureRequest) -> Vec<String> {
    let marks = model(text).figure(request).unwrap().foreground().marks.into_iter();
    marks.filter_map(|mark| if let Mark::Text { text, .. } = mark { Some(text) } else { None }).collect()
}

#[test]
fn a_large_drawing_has_every_road_and_every_number() {
    let reserve = generate(Kind::Grid, 20_000, 1);
    let positions: Vec<_> = (0..20_000).map(|nth| [f64::from(nth % 141), f64::from(nth / 141)]).collect();
    let svg = Drawing::new(&reserve, View::Map, Some(&positions)).svg();
    assert_eq!(roads_in(&svg), reserve.exit_count() / 2);
    let numbers =
        svg.lines().filter_map(|line| line.strip_suffix("</text>")?.rsplit('>').next()?.parse().ok());
    let mut numbers: Vec<u32> = numbers.collect();
    numbers.sort_unstable();
    assert!(numbers.into_iter().eq(1..=20_000));
}

#[test]
fn a_tangle_is_sampled_on_the_screen_but_not_in_an_export() {
    let text = generate(Kind::Random, 3000, 1).to_string();
    let mut model = model(&text);
    model.load(
        text.clone(),
        crate::page_model::Placement::Given(&jobs::positions(&text, &mut |_| {}).unwrap()),
    );
    let roads = model.solved().unwrap().reserve().exit_count() / 2;
    let request = PictureRequest { width: 4000.0, height: 4000.0, ..request(Overlay::Bare) };
    let on_screen = model.map_picture(&request).unwrap().background().0.to_string();
    assert!(roads_in(&on_screen) < roads, "{roads} roads are too few to be sampled");
    assert_eq!(roads_in(&model.svg(&request).unwrap()), roads);
}

#[test]
fn an_export_shows_no_selection_hover_or_handles() {
    let (mut model, plain) = (model(SAMPLE_1), request(Overlay::Trip { step: 1.0 }));
    let hovered = Some(Target::Junction { junction: JunctionId(2) });
    for layers in [0.0, 2.0] {
        let plain = PictureRequest { layers, ..plain.clone() };
        let busy = PictureRequest { selected: Some(JunctionId(3)), hovered, ..plain.clone() };
        assert_eq!(model.svg(&busy), model.svg(&plain));
    }
    let knob = format!("stroke=\"{}\" stroke-width=\"2\"", Palette::LIGHT.wedge_edge);
    assert!(model.map_picture(&plain).unwrap().foreground().to_string().contains(&knob));
    assert!(!model.svg(&plain).unwrap().contains(&knob));
}

#[test]
fn the_legend_fits_what_is_shown() {
    let (trip, search) = (Overlay::Trip { step: 0.0 }, Overlay::Search { step: 3, quiet: false });
    let words = |text, overlay: &Overlay, layers| {
        figure_texts(text, &PictureRequest { layers, ..request(overlay.clone()) }).join(", ")
    };
    assert_eq!(
        words(SAMPLE_1, &trip, 0.0),
        format!("{ANSWER}, biostation, bird box, way out, way back, allowed turns")
    );
    assert!(words(SAMPLE_1, &search, 0.0).contains("queued, current, settled, after the box"));
    assert!(words(SAMPLE_1, &trip, 2.0).ends_with("never reached, best trip"));
    assert!(words(SAMPLE_1, &search, 1.0).ends_with("unseen, queued, current, settled"));
    let impossible = words(SAMPLE_2, &trip, 0.0);
    assert!(impossible.starts_with("Impossible") && impossible.contains("reached before the box"));
}

#[test]
fn the_answer_is_that_of_the_trip_shown_and_a_lesson_can_hide_it() {
    let preview = request(Overlay::Preview { limits: Limits { left: 180, right: 180 } });
    assert!(figure_texts(SAMPLE_2, &preview)[0].starts_with("25 minutes"));
    let hidden = PictureRequest { hides_answer: true, ..request(Overlay::Bare) };
    assert!(!model(SAMPLE_1).svg(&hidden).unwrap().contains("7 minutes"));
}

#[test]
fn two_methods_are_exported_side_by_side_under_their_headings() {
    let (text, mistake) = (map("one-label-per-junction").text, Mistake::OneLabel);
    let request = request(Overlay::Mistake { mistake, step: None, right: false });
    let words = figure_texts(&text, &request);
    assert_eq!([&words[0], &words[2]], [&format!("✕ {}", mistake.entry().name), "✓ The right method"]);
    assert!(model(&text).figure(&request).unwrap().camera().size.width >= 2.0 * request.width);
    let svg = model(&text).svg(&request).unwrap();
    let halves: Vec<_> =
        svg.split("clip-path=").skip(1).filter_map(|half| half.split("</g>").next()).collect();
    assert!(halves.len() == 2 && halves[0] != halves[1] && halves.iter().all(|half| half.contains(">1<")));
}

#[test]
fn the_commands_drawings_have_the_answer_and_a_legend() {
    let solved = solved(SAMPLE_1);
    let drawing = Drawing::new(solved.reserve(), View::Map, None);
    let states = StateDrawing::new(solved.reserve(), None).svg();
    for (svg, entry) in
        [(drawing.svg(), ">way back<"), (drawing.animated_svg(), ">way back<"), (states, ">best trip<")]
    {
        assert!(svg.contains(ANSWER) && svg.contains(entry));
    }
}

#[test]
fn a_film_runs_from_first_step_to_last_in_a_bounded_number_of_frames() {
    for text in [SAMPLE_1.into(), generate(Kind::Grid, 2000, 1).to_string()] {
        let solved = solved(&text);
        let (legs, last) = (solved.legs().len() as f64, solved.trace().last_step());
        let ends = [
            [0.0, legs].map(|step| Overlay::Trip { step }),
            [0, last].map(|step| Overlay::Search { step, quiet: false }),
        ];
        for [first, last] in ends {
            let shots = film(&solved, &last);
            assert!((10..=200).contains(&shots.len()));
            assert_eq!([&shots[0].overlay, &shots[shots.len() - 1].overlay], [&first, &last]);
            assert!(shots.iter().map(|shot| shot.seconds).sum::<f64>() < 33.0);
        }
    }
}
