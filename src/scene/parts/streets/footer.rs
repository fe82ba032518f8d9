//! The scale bar and the credit, along the foot of a picture of a real place.

use crate::itinerary::distance;
use crate::scene::paint::{Scene, polyline};
use crate::scene::view::{Viewport, text_width};
use kurbo::{Point, Rect, Size};

/// In pixels. The page keeps its own controls above this strip.
const HEIGHT: f64 = 19.0;
const TEXT: f64 = 11.0;
const LONGEST_BAR: f64 = 100.0;

pub fn draw(scene: &mut Scene, viewport: &Viewport<'_>) {
    let (Size { width, height }, palette) = (viewport.camera.size, viewport.palette);
    let Some(streets) = viewport.reserve.streets().filter(|_| !viewport.is_inset()) else { return };
    let middle = height - HEIGHT / 2.0;
    let backed = |scene: &mut Scene, from: f64, to: f64| {
        scene.fill(
            Rect::new(from, height - HEIGHT, to, height + 6.0).to_rounded_rect(5.0),
            palette.paper.faded(0.85),
        );
    };
    let credit = &streets.survey.credit;
    let length = text_width(credit, TEXT) + 12.0;
    backed(scene, width - length, width + 6.0);
    scene.text(Point::new(width - length / 2.0, middle), credit.clone(), TEXT, palette.faint_ink);
    if viewport.layout.is_surveyed {
        let per_pixel =
            streets.survey.projection().metres_per_unit(viewport.camera.centre) / viewport.camera.scale;
        let metres = round_down(LONGEST_BAR.min(0.2 * width) * per_pixel);
        let (end, words) = (10.0 + metres / per_pixel, distance(metres));
        let length = text_width(&words, TEXT) + 14.0;
        backed(scene, -6.0, end + length);
        let bar =
            [(10.0, -3.0), (10.0, 3.0), (end, 3.0), (end, -3.0)].map(|(x, y)| Point::new(x, middle + y));
        scene.stroke(polyline(bar), palette.ink, 1.4);
        scene.text(Point::new(end + length / 2.0, middle), words, TEXT, palette.ink);
    }
}

/// To 1, 2 or 5 times a power of ten.
fn round_down(metres: f64) -> f64 {
    let power = 10_u64.pow((metres as u64).checked_ilog10().unwrap_or(0)) as f64;
    [5.0, 2.0].into_iter().map(|digit| digit * power).find(|&round| round <= metres).unwrap_or(power)
}
