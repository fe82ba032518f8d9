//! Draws the biostation and the bird box as pins that the user can drag.

use crate::scene::content::{Annotations, Landmark, Target};
use crate::scene::paint::{Scene, polygon, sprites};
use crate::scene::view::{Labels, Viewport};
use kurbo::{Circle, Point, Rect, Vec2};

/// The radius of a pin's head, in pixels.
pub const RADIUS: f64 = 19.0;
/// The offset, in pixels, from the centre of a pin's head to its tip, which is on the junction.
pub const TO_TIP: Vec2 = Vec2::new(0.0, 36.0);

/// Returns each landmark with the centre of its pin's head.
pub fn places(viewport: &Viewport<'_>) -> impl Iterator<Item = (Landmark, Point)> {
    let junctions = [
        (Landmark::Biostation, viewport.reserve.biostation()),
        (Landmark::BirdBox, viewport.reserve.bird_box()),
    ];
    junctions.into_iter().filter_map(|(landmark, junction)| Some((landmark, viewport.at(junction)? - TO_TIP)))
}

pub fn draw(scene: &mut Scene, viewport: &Viewport<'_>, annotations: &Annotations, labels: &mut Labels) {
    let palette = viewport.palette;
    for (landmark, head) in places(viewport) {
        if annotations.hovered == Some(Target::Landmark { landmark }) {
            scene.fill(Circle::new(head, RADIUS + 6.0), palette.glow.faded(0.6));
        }
        let shoulder = |side: f64| head + RADIUS * Vec2::new(0.45 * side, 0.8);
        scene.fill(polygon([shoulder(-1.0), head + TO_TIP, shoulder(1.0)]), palette.ink);
        scene.outlined(Circle::new(head + TO_TIP, 3.5), palette.paper, palette.ink, 1.8);
        scene.outlined(Circle::new(head, RADIUS), palette.paper, palette.ink, 2.0);
        let sprite =
            if landmark == Landmark::Biostation { sprites::biostation() } else { sprites::bird_box() };
        scene.append(sprites::upright(sprite, head - (0.0, 1.0), 1.42 * RADIUS));
        labels.keep_clear(Rect::from_center_size(head, (2.0 * RADIUS, 2.0 * RADIUS)));
    }
}
