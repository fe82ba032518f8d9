//! Draws the roads of a diagram, with verges (border lines) if there is room and as faint lines if not.

use super::stubs;
use crate::reserve::ExitId;
use crate::scene::paint::{ROADS_PER_PATH, Scene};
use crate::scene::view::Viewport;

/// The most roads per visible junction that can be followed by eye.
const MAX_ROADS_PER_JUNCTION: usize = 6;
/// An extra allowance, so that a view with few roads never counts as tangled.
const SPARE_ROADS: usize = 100;
/// The most roads in view that can be followed if the layout has many crossings.
const MAX_ROADS_OF_TANGLE: usize = 250;

/// Returns whether there are too many roads in view to tell them apart.
pub fn are_tangled(viewport: &Viewport<'_>, roads: &[ExitId]) -> bool {
    roads.len() > SPARE_ROADS + MAX_ROADS_PER_JUNCTION * viewport.visible_junctions().count()
        || (viewport.layout.is_tangle && roads.len() > MAX_ROADS_OF_TANGLE)
}

pub fn draw(scene: &mut Scene, viewport: &Viewport<'_>, roads: &[ExitId]) {
    let paths = |roads_in_each: usize| roads.chunks(roads_in_each).map(|chunk| viewport.path(chunk));
    let (palette, width) = (viewport.palette, viewport.road_width());
    let faint_line = if are_tangled(viewport, roads) {
        Some((0.4, 0.8))
    } else {
        viewport.hairline().map(|width| ((viewport.spacing() as f32 / 6.0).clamp(0.35, 0.95), width))
    };
    if let Some((opacity, width)) = faint_line {
        for path in paths(ROADS_PER_PATH) {
            scene.stroke(path, palette.verge.faded(opacity), width);
        }
        stubs::lines(scene, viewport, 1.0);
    } else {
        stubs::lines(scene, viewport, 0.3 * width);
        // On a small map, each road is painted separately with its verges. Two roads that cross then look like a
        // bridge, not a junction.
        for path in paths(if roads.len() <= 2 * ROADS_PER_PATH { 1 } else { ROADS_PER_PATH }) {
            scene.stroke(path.clone(), palette.verge, width + (0.2 * width).clamp(1.4, 2.2));
            scene.stroke(path, palette.road, width);
        }
    }
}
