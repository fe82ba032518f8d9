//! The small picture of the whole map that shows where the camera is.

use super::content::Lane;
use super::paint::Scene;
use super::parts::{diagram::junctions, lanes};
use super::view::{Labels, Viewport};
use kurbo::Rect;

/// The trip, the landmarks, and the outline of what another camera has `seen`.
pub(crate) fn overview(viewport: &Viewport<'_>, lanes: &[Lane], seen: Rect) -> Scene {
    let mut scene = Scene::default();
    lanes::draw(&mut scene, viewport, lanes);
    junctions::landmarks(&mut scene, viewport, &mut Labels::new(viewport.camera.size), 14.0);
    let outline = viewport.camera.transform().transform_rect_bbox(seen);
    let outline = outline
        .union(Rect::from_center_size(outline.center(), (7.0, 7.0)))
        .intersect(viewport.camera.size.to_rect().inset(-1.0));
    scene.outlined(
        outline.to_rounded_rect(2.0),
        viewport.palette.glow.faded(0.18),
        viewport.palette.ink,
        1.5,
    );
    scene
}
