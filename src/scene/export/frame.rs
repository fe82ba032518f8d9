//! What surrounds an exported picture: the answer and a legend below it, and a heading over each of two halves.

use super::legend::Symbol;
use crate::reserve::Reserve;
use crate::scene::paint::{Color, Palette, Scene};
use crate::scene::view::text_width;
use kurbo::{Point, Rect, Size, TranslateScale, Vec2};

/// In pixels.
const HEADING: f64 = 54.0;
const ANSWER: f64 = 34.0;
const LEGEND: f64 = 56.0;
const GUTTER: f64 = 2.0;
const MARGIN: f64 = 10.0;
/// A wider picture will be seen shrunk, so its frame grows with it.
const WIDEST_UNSHRUNK: f64 = 1400.0;

pub(crate) struct Answer {
    pub title: String,
    pub sentence: String,
}

impl Answer {
    pub fn new(reserve: &Reserve, minutes: Option<u64>) -> Self {
        match minutes.map(|minutes| reserve.duration(minutes).spelled_out()) {
            Some(time) => Self {
                title: format!("Bio Trip: {time}"),
                sentence: format!("{time} to the bird box and back"),
            },
            None => Self {
                title: "Bio Trip: impossible".into(),
                sentence: format!("Impossible with the bird box at junction {}", reserve.bird_box()),
            },
        }
    }
}

pub(crate) struct Heading {
    pub name: String,
    pub clock: String,
    pub color: Color,
}

pub(crate) struct Frame {
    pub size: Size,
    /// Where the picture goes, or each half.
    pub stages: Vec<Rect>,
    pub scene: Scene,
    pub(super) title: String,
    pub(super) palette: &'static Palette,
}

impl Frame {
    /// With a stage for each heading, or one if there are none. Its size does not depend on the legend, which
    /// changes during an animation.
    pub fn new(
        stage: Size,
        palette: &'static Palette,
        answer: Option<Answer>,
        legend: &[Symbol],
        headings: Vec<Heading>,
    ) -> Self {
        let (stage, top) = (stage.round(), if headings.is_empty() { 0.0 } else { HEADING });
        let stages: Vec<Rect> = (0..headings.len().max(1))
            .map(|nth| Rect::from_origin_size((nth as f64 * (stage.width + GUTTER), top), stage))
            .collect();
        let Rect { x1: width, y1: foot, .. } = stages[stages.len() - 1];
        let zoom = (width / WIDEST_UNSHRUNK).max(1.0);
        let height = (foot + zoom * (LEGEND + if answer.is_some() { ANSWER } else { 0.0 })).round();

        let mut scene = Scene::default();
        scene.fill(Rect::new(0.0, 0.0, width, height), palette.paper);
        scene.fill(Rect::new(0.0, (top - 1.0).max(0.0), width, foot + zoom), palette.verge);
        for (Heading { name, clock, color }, stage) in headings.into_iter().zip(&stages) {
            let middle = stage.center().x;
            write(&mut scene, Point::new(middle, 18.0), name, 16.0, stage.width(), color);
            write(&mut scene, Point::new(middle, 39.0), clock, 15.0, stage.width(), palette.ink);
        }
        let title = answer.map_or("Bio Trip".into(), |Answer { title, sentence }| {
            let at = Point::new(width / 2.0, foot + 22.0 * zoom);
            write(&mut scene, at, sentence, 19.0 * zoom, width, palette.ink);
            title
        });
        let (row, length) = in_a_row(legend, palette);
        let scale = zoom.min((width - 2.0 * MARGIN) / length);
        let start = Vec2::new((width - scale * length) / 2.0, height - 36.0 * zoom);
        scene.append(row.moved(TranslateScale::new(start, scale)));
        Self { size: Size::new(width, height), stages, scene, title, palette }
    }
}

/// Smaller than `size` if it would not fit the `room`.
fn write(scene: &mut Scene, at: Point, text: String, size: f64, room: f64, color: Color) {
    let size = size.min((room - 2.0 * MARGIN) / text_width(&text, 1.0));
    scene.text(at, text, size, color);
}

/// Each sample over its meaning, which centres them in any font, and the length of the row.
fn in_a_row(legend: &[Symbol], palette: &Palette) -> (Scene, f64) {
    const SIZE: f64 = 12.5;
    let (mut row, mut length) = (Scene::default(), 0.0);
    for symbol in legend {
        let width = text_width(symbol.meaning(), SIZE) + 16.0;
        let middle = length + width / 2.0;
        row.append(symbol.sample(palette).moved(TranslateScale::translate((middle, 0.0))));
        row.text(Point::new(middle, 21.0), symbol.meaning().into(), SIZE, palette.faint_ink);
        length += width;
    }
    (row, length)
}
