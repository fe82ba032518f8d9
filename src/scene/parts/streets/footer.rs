//! Draws the scale bar and the data credit along the bottom of a picture of a real place.

use crate::itinerary::distance;
use crate::scene::paint::{Scene, polyline};
use crate::scene::view::{Viewport, text_width};
use kurbo::{Point, Rect};

/// The height of the footer, in pixels. The page keeps its own controls above the footer.
const HEIGHT: f64 = 19.0;
const FONT_SIZE: f64 = 11.0;
/// The longest scale bar, in pixels.
const MAX_BAR_LENGTH: f64 = 100.0;

pub fn credit(scene: &mut Scene, viewport: &Viewport<'_>) {
    let Some(credit) = viewport.reserve.credit().filter(|_| !viewport.is_inset()) else { return };
    let (width, length) = (viewport.camera.size.width, text_width(credit, FONT_SIZE) + 12.0);
    let middle = draw_background(scene, viewport, width - length, width + 6.0);
    scene.text(
        Point::new(width - length / 2.0, middle),
        credit.into(),
        FONT_SIZE,
        viewport.palette.faint_ink,
    );
}

pub fn scale_bar(scene: &mut Scene, viewport: &Viewport<'_>) {
    let Some(streets) = viewport.reserve.streets().filter(|_| !viewport.is_inset()) else { return };
    let (camera, ink) = (viewport.camera, viewport.palette.ink);
    let per_pixel = streets.survey.projection().metres_per_unit(camera.centre) / camera.scale;
    let metres = round_down(MAX_BAR_LENGTH.min(0.2 * camera.size.width) * per_pixel);
    let (end, words) = (10.0 + metres / per_pixel, distance(metres));
    let length = text_width(&words, FONT_SIZE) + 14.0;
    let middle = draw_background(scene, viewport, -6.0, end + length);
    let bar = [(10.0, -3.0), (10.0, 3.0), (end, 3.0), (end, -3.0)].map(|(x, y)| Point::new(x, middle + y));
    scene.stroke(polyline(bar), ink, 1.4);
    scene.text(Point::new(end + length / 2.0, middle), words, FONT_SIZE, ink);
}

/// Draws a background for the footer between two x coordinates, and returns the y of its centre.
fn draw_background(scene: &mut Scene, viewport: &Viewport<'_>, from: f64, to: f64) -> f64 {
    let bottom = viewport.camera.size.height;
    let strip = Rect::new(from, bottom - HEIGHT, to, bottom + 6.0);
    scene.fill(strip.to_rounded_rect(5.0), viewport.palette.paper.faded(0.85));
    bottom - HEIGHT / 2.0
}

/// Rounds a distance down to 1, 2 or 5 times a power of ten.
fn round_down(metres: f64) -> f64 {
    let power = 10_u64.pow((metres as u64).checked_ilog10().unwrap_or(0)) as f64;
    [5.0, 2.0].into_iter().map(|digit| digit * power).find(|&round| round <= metres).unwrap_or(power)
}
