//! The background of a picture: the scenery, the roads, and the colours that a search gives to the roads.

use super::content::{Progress, Shading};
use super::paint::Scene;
use super::parts::{diagram, shading, streets};
use super::view::{BackgroundPart, Viewport};
use crate::reserve::ExitId;

/// If more roads than this are in view, painting the background takes longer than one frame.
const MAX_ROADS_PER_FRAME: usize = 250;

/// Returns the background, and whether it is too slow to paint in every frame.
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
    (scene, roads.len() > MAX_ROADS_PER_FRAME)
}

/// Draws the roads whose states have changed since the `earlier` step of a search.
///
/// While the search plays, the painter adds these to its cached background. The result is not exact, but it is much
/// quicker than painting the whole background again.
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
