//! The frame of an exported picture: the answer and the legend below it, and the headings of a side-by-side
//! comparison.

use super::legend::Symbol;
use crate::reserve::Reserve;
use crate::scene::paint::{Color, Palette, Scene};
use crate::scene::view::text_width;
use kurbo::{Point, Rect, Size, TranslateScale, Vec2};

/// The heights of the rows of the frame, in pixels.
const HEADING_HEIGHT: f64 = 54.0;
const ANSWER_HEIGHT: f64 = 34.0;
const LEGEND_HEIGHT: f64 = 56.0;
/// The gap between two pictures, in pixels.
const GUTTER: f64 = 2.0;
/// The smallest gap on each side of a line of text, in pixels.
const MARGIN: f64 = 10.0;
/// The widest picture, in pixels, that is likely to be viewed at full size. The frame of a wider picture is enlarged,
/// so that its text is still readable when the picture is scaled down.
const MAX_FULL_SIZE_WIDTH: f64 = 1400.0;

/// The answer in words: a `title` for the document, and a `sentence` to write below the picture.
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

/// The heading of one side of a comparison: the method's name and the time on its clock.
pub(crate) struct Heading {
    pub name: String,
    pub clock: String,
    pub color: Color,
}

pub(crate) struct Frame {
    pub size: Size,
    /// The area of each picture. A comparison has two, and any other export has one.
    pub stages: Vec<Rect>,
    pub scene: Scene,
    pub(super) title: String,
    pub(super) palette: &'static Palette,
}

impl Frame {
    /// Creates a frame with one picture area for each heading, or a single area if there are no headings.
    ///
    /// The frame's size does not depend on the legend, because the legend changes during an animation.
    pub fn new(
        stage: Size,
        palette: &'static Palette,
        answer: Option<Answer>,
        legend: &[Symbol],
        headings: Vec<Heading>,
    ) -> Self {
        let (stage, top) = (stage.round(), if headings.is_empty() { 0.0 } else { HEADING_HEIGHT });
        let stages: Vec<Rect> = (0..headings.len().max(1))
            .map(|nth| Rect::from_origin_size((nth as f64 * (stage.width + GUTTER), top), stage))
            .collect();
        let Rect { x1: width, y1: bottom, .. } = stages[stages.len() - 1];
        let zoom = (width / MAX_FULL_SIZE_WIDTH).max(1.0);
        let height =
            (bottom + zoom * (LEGEND_HEIGHT + if answer.is_some() { ANSWER_HEIGHT } else { 0.0 })).round();

        let mut scene = Scene::default();
        scene.fill(Rect::new(0.0, 0.0, width, height), palette.paper);
        scene.fill(Rect::new(0.0, (top - 1.0).max(0.0), width, bottom + zoom), palette.verge);
        for (Heading { name, clock, color }, stage) in headings.into_iter().zip(&stages) {
            let middle = stage.center().x;
            fitted_text(&mut scene, Point::new(middle, 18.0), name, 16.0, stage.width(), color);
            fitted_text(&mut scene, Point::new(middle, 39.0), clock, 15.0, stage.width(), palette.ink);
        }
        let title = answer.map_or("Bio Trip".into(), |Answer { title, sentence }| {
            let at = Point::new(width / 2.0, bottom + 22.0 * zoom);
            fitted_text(&mut scene, at, sentence, 19.0 * zoom, width, palette.ink);
            title
        });
        let (row, length) = legend_row(legend, palette);
        let scale = zoom.min((width - 2.0 * MARGIN) / length);
        let start = Vec2::new((width - scale * length) / 2.0, height - 36.0 * zoom);
        scene.append(row.moved(TranslateScale::new(start, scale)));
        Self { size: Size::new(width, height), stages, scene, title, palette }
    }
}

/// Draws text at the font size `size`, or smaller if the text would be wider than `room`.
fn fitted_text(scene: &mut Scene, at: Point, text: String, size: f64, room: f64, color: Color) {
    let size = size.min((room - 2.0 * MARGIN) / text_width(&text, 1.0));
    scene.text(at, text, size, color);
}

/// Draws the legend as one row, and returns it with its width. Each symbol is centred above its text, so that the two
/// line up in any font.
fn legend_row(legend: &[Symbol], palette: &Palette) -> (Scene, f64) {
    const FONT_SIZE: f64 = 12.5;
    let (mut row, mut length) = (Scene::default(), 0.0);
    for symbol in legend {
        let width = text_width(symbol.meaning(), FONT_SIZE) + 16.0;
        let middle = length + width / 2.0;
        row.append(symbol.sample(palette).moved(TranslateScale::translate((middle, 0.0))));
        row.text(Point::new(middle, 21.0), symbol.meaning().into(), FONT_SIZE, palette.faint_ink);
        length += width;
    }
    (row, length)
}
