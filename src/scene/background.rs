//! The lower layer: scenery, roads and their shading.

use super::content::{Progress, Shading};
use super::paint::{ROADS_PER_PATH, Scene};
use super::parts::{junctions, scenery, shading, streets, stubs};
use super::view::Viewport;
use crate::reserve::ExitId;
use kurbo::BezPath;

/// With more roads in view, painting the background takes longer than a frame.
const HEAVY_FROM_ROADS: usize = 250;

/// The background, and whether it is too heavy to paint on every frame.
pub(crate) fn background(viewport: &Viewport<'_>, shading: Option<&Shading<'_>>) -> (Scene, bool) {
    let (mut scene, roads) = (Scene::default(), viewport.visible_roads());
    if viewport.layout.is_surveyed {
        street_map(&mut scene, viewport, &roads, shading);
    } else {
        reserve_map(&mut scene, viewport, &roads, shading);
    }
    (scene, roads.len() > HEAVY_FROM_ROADS)
}

/// What a search has added to the background since an `earlier` step. Painted on top, it is close enough while the
/// search plays.
pub(crate) fn spread(
    viewport: &Viewport<'_>,
    shading: &Shading<'_>,
    progress: &Progress<'_>,
    earlier: usize,
) -> Scene {
    let reserve = viewport.reserve;
    let changed = progress.trace.changed(earlier, progress.step).filter(|state| viewport.shows(state.exit()));
    let roads: Vec<ExitId> = changed.map(|state| reserve.road_of(reserve.original(state.exit()))).collect();
    let mut scene = Scene::default();
    shading::draw(&mut scene, viewport, &roads, shading);
    scene
}

fn street_map(scene: &mut Scene, viewport: &Viewport<'_>, roads: &[ExitId], shading: Option<&Shading<'_>>) {
    streets::roads::draw(scene, viewport, roads);
    streets::arrows::draw(scene, viewport, roads);
    streets::crossings::dots(scene, viewport);
    if let Some(shading) = shading {
        shading::draw(scene, viewport, roads, shading);
    }
    if !viewport.is_inset() {
        streets::names::draw(scene, viewport, roads);
    }
}

fn reserve_map(scene: &mut Scene, viewport: &Viewport<'_>, roads: &[ExitId], shading: Option<&Shading<'_>>) {
    let tangled = roads.len() > 100 + 6 * viewport.visible_junctions().count()
        || (viewport.layout.is_tangle && roads.len() > HEAVY_FROM_ROADS);
    if !tangled {
        scenery::draw(scene, viewport, roads);
    }

    let paths = |roads_in_each: usize| {
        roads.chunks(roads_in_each).map(|chunk| {
            let mut path = BezPath::new();
            for &road in chunk {
                viewport.add_road(&mut path, road);
            }
            path
        })
    };
    let (palette, width) = (viewport.palette, viewport.road_width());
    let faint_line = if tangled {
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
        // On a small map each road gets its own verges, so that a crossing reads as a bridge and not a junction.
        for path in paths(if roads.len() <= 2 * ROADS_PER_PATH { 1 } else { ROADS_PER_PATH }) {
            scene.stroke(path.clone(), palette.verge, width + (0.2 * width).clamp(1.4, 2.2));
            scene.stroke(path, palette.road, width);
        }
    }
    if let Some(shading) = shading {
        shading::draw(scene, viewport, roads, shading);
    }
    junctions::dots(scene, viewport);
}
