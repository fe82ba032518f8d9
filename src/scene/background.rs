//! The lower layer: scenery, roads and their shading.

use super::content::{Progress, Shading};
use super::paint::Scene;
use super::parts::{diagram, shading, streets};
use super::view::{BackgroundPart, Viewport};
use crate::reserve::ExitId;

/// With more roads in view, painting the background takes longer than a frame.
const HEAVY_FROM_ROADS: usize = 250;

/// The background, and whether it is too heavy to paint on every frame.
pub(crate) fn background(viewport: &Viewport<'_>, shading: Option<&Shading<'_>>) -> (Scene, bool) {
    let (mut scene, roads) = (Scene::default(), viewport.visible_roads());
    for part in viewport.style.background {
        let scene = &mut scene;
        match part {
            BackgroundPart::Scenery => diagram::scenery::draw(scene, viewport, &roads),
            BackgroundPart::Roads => diagram::roads::draw(scene, viewport, &roads),
            BackgroundPart::JunctionDots => diagram::junctions::dots(scene, viewport),
            BackgroundPart::Streets => streets::roads::draw(scene, viewport, &roads),
            BackgroundPart::StreetArrows | BackgroundPart::StreetNames if viewport.is_inset() => {}
            BackgroundPart::StreetArrows => streets::arrows::draw(scene, viewport, &roads),
            BackgroundPart::CrossingDots => streets::crossings::dots(scene, viewport),
            BackgroundPart::StreetNames => streets::names::draw(scene, viewport, &roads),
            BackgroundPart::Search => {
                if let Some(shading) = shading {
                    shading::draw(scene, viewport, &roads, shading);
                }
            }
        }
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
