//! The overview: a small picture of the whole map that shows which part is in view.

use super::content::Lane;
use super::paint::Scene;
use super::parts::{diagram::junctions, lanes};
use super::view::{Labels, Viewport};
use kurbo::Rect;

/// The width of the biostation and of the bird box, in pixels.
const LANDMARK_SIZE: f64 = 14.0;
/// The smallest side, in pixels, of the outline around the part in view. This keeps it visible at any zoom.
const MIN_OUTLINE_SIDE: f64 = 7.0;

/// Draws the trip, the landmarks, and an outline around `seen`, which is the area that the main camera shows.
pub(crate) fn overview(viewport: &Viewport<'_>, lanes: &[Lane], seen: Rect) -> Scene {
    let mut scene = Scene::default();
    lanes::draw(&mut scene, viewport, lanes);
    junctions::landmarks(&mut scene, viewport, &mut Labels::new(viewport.camera.size), LANDMARK_SIZE);
    let outline = viewport.camera.transform().transform_rect_bbox(seen);
    let outline = outline
        .union(Rect::from_center_size(outline.center(), (MIN_OUTLINE_SIDE, MIN_OUTLINE_SIDE)))
        .intersect(viewport.camera.size.to_rect().inset(-1.0));
    scene.outlined(
        outline.to_rounded_rect(2.0),
        viewport.palette.glow.faded(0.18),
        viewport.palette.ink,
        1.5,
    );
    scene
}
