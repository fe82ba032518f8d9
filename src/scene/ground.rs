//! The lower layer: scenery, roads and their shading.

use super::{Scene, Shading, Sheet, junctions, scenery, shading, stubs};
use kurbo::BezPath;

/// Rasterisers slow down more than linearly on one huge path.
pub(super) const ROADS_PER_PATH: usize = 48;
/// With more roads in view, painting the ground takes longer than a frame.
const HEAVY_FROM_ROADS: usize = 250;

/// The ground, and whether it is too heavy to paint on every frame.
pub(crate) fn ground(sheet: &Sheet<'_>, shading: Option<&Shading<'_>>) -> (Scene, bool) {
    let mut scene = Scene::default();
    let roads = sheet.visible_roads();
    let tangled = roads.len() > 100 + 6 * sheet.visible_junctions().count()
        || (sheet.layout.is_tangle && roads.len() > HEAVY_FROM_ROADS);
    if !tangled {
        scenery::draw(&mut scene, sheet, &roads);
    }

    let paths = |roads_in_each: usize| {
        roads.chunks(roads_in_each).map(|chunk| {
            let mut path = BezPath::new();
            for &road in chunk {
                sheet.add_road(&mut path, road);
            }
            path
        })
    };
    let (palette, width) = (sheet.palette, sheet.road_width());
    let faint_line = if tangled {
        Some((0.4, 0.8))
    } else {
        sheet.hairline().map(|width| ((sheet.spacing() as f32 / 6.0).clamp(0.35, 0.95), width))
    };
    if let Some((opacity, width)) = faint_line {
        for path in paths(ROADS_PER_PATH) {
            scene.stroke(path, palette.verge.faded(opacity), width);
        }
        stubs::lines(&mut scene, sheet, 1.0);
    } else {
        stubs::lines(&mut scene, sheet, 0.3 * width);
        // On a small map each road gets its own verges, so that a crossing reads as a bridge and not a junction.
        for path in paths(if roads.len() <= 2 * ROADS_PER_PATH { 1 } else { ROADS_PER_PATH }) {
            scene.stroke(path.clone(), palette.verge, width + (0.2 * width).clamp(1.4, 2.2));
            scene.stroke(path, palette.road, width);
        }
    }
    if let Some(shading) = shading {
        shading::draw(&mut scene, sheet, &roads, shading);
    }
    junctions::dots(&mut scene, sheet);
    (scene, roads.len() > HEAVY_FROM_ROADS)
}
