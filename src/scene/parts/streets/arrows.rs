//! Draws arrows on one-way streets, and no-entry signs on closed streets.

use super::roads;
use crate::reserve::ExitId;
use crate::scene::paint::{Scene, add_polyline, arrowhead, polygon, road_signs, sprites};
use crate::scene::view::Viewport;
use kurbo::BezPath;

/// The narrowest street that has arrows, in pixels.
const MIN_WIDTH: f64 = 4.0;
/// The preferred distance between two arrows, in pixels.
const ARROW_SPACING: f64 = 170.0;
/// The most arrows on one road. This limits the work when a long road is zoomed in.
const MAX_ARROWS_PER_ROAD: f64 = 200.0;
/// The shortest road that has an arrow, as a multiple of the arrowhead's size.
const MIN_LENGTH: f64 = 9.0;

pub fn draw(scene: &mut Scene, viewport: &Viewport<'_>, roads: &[ExitId]) {
    let (reserve, mut shafts, mut heads) = (viewport.reserve, BezPath::new(), BezPath::new());
    let usual_width = viewport.road_width();
    for &road in roads {
        let (twin, width) =
            (reserve.exit(road).twin, usual_width * roads::relative_width(roads::class(viewport, road)));
        let (open, is_fully_closed) = match [road, twin].map(|exit| reserve.is_closed(exit)) {
            [true, true] => (road, true),
            [true, false] if width >= MIN_WIDTH => (twin, false),
            [false, true] if width >= MIN_WIDTH => (road, false),
            _ => continue,
        };
        let (length, size) = (viewport.length(open), (0.2 * width + 1.7).min(6.0));
        let Some(curve) =
            (is_fully_closed || length >= MIN_LENGTH * size).then(|| viewport.curve(open)).flatten()
        else {
            continue;
        };
        let count = (length / ARROW_SPACING).round().clamp(1.0, MAX_ARROWS_PER_ROAD);
        for nth in 0..count as u32 {
            let (at, direction) = viewport.along(&curve, (f64::from(nth) + 0.5) / count);
            if is_fully_closed {
                scene.append(sprites::upright(road_signs::no_entry(), at, width.clamp(10.0, 22.0)));
            } else {
                add_polyline(&mut shafts, [at - 2.0 * size * direction, at + size * direction]);
                heads.extend(polygon(arrowhead(at + 1.3 * size * direction, direction, size)));
            }
        }
    }
    scene.stroke(shafts, viewport.palette.faint_ink, (0.09 * usual_width).clamp(1.0, 2.0));
    scene.fill(heads, viewport.palette.faint_ink);
}
