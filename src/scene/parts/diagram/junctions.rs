//! Junctions, and the two landmarks that stand beside theirs.

use crate::reserve::{Angle, JunctionId};
use crate::scene::paint::{Scene, add_shape, sprites};
use crate::scene::view::{Label, Labels, Viewport, towards};
use kurbo::{BezPath, Circle, Point, Rect};

/// In pixels. Smaller junctions are mere dots, and belong to the background.
const DISCS_FROM_RADIUS: f64 = 6.5;
const DOTS_FROM_RADIUS: f64 = 1.5;
const SMALLEST_NUMBER: f64 = 7.5;

fn circles(places: &[(JunctionId, Point)], radius: f64) -> BezPath {
    let mut path = BezPath::new();
    for &(_, at) in places {
        add_shape(&mut path, Circle::new(at, radius));
    }
    path
}

pub fn dots(scene: &mut Scene, viewport: &Viewport<'_>) {
    if (DOTS_FROM_RADIUS..DISCS_FROM_RADIUS).contains(&viewport.radius()) {
        for chunk in viewport.visible_junctions().collect::<Vec<_>>().chunks(32) {
            scene.outlined(
                circles(chunk, 0.8 * viewport.radius()),
                viewport.palette.paper,
                viewport.palette.faint_ink,
                0.9,
            );
        }
    }
}

/// The tractor puts up the number of the junction that it `covers` itself.
pub fn discs(scene: &mut Scene, viewport: &Viewport<'_>, labels: &mut Labels, covers: Option<JunctionId>) {
    let radius = viewport.radius();
    if radius < DISCS_FROM_RADIUS {
        return;
    }
    let mut unnumbered = Vec::new();
    for place @ (junction, at) in viewport.visible_junctions() {
        scene.outlined(
            circles(&[place], radius),
            viewport.palette.paper,
            viewport.palette.faint_ink,
            (0.09 * radius).max(1.0),
        );
        labels.keep_clear(Rect::from_center_size(at, (1.8 * radius, 1.8 * radius)));
        let number = junction.to_string();
        let size = (0.55 * radius + 5.0).min(2.55 * radius / number.len() as f64);
        // An export can be enlarged, and beside the disc there may be no room.
        if size >= SMALLEST_NUMBER || viewport.is_export {
            scene.text(at, number, size, viewport.palette.ink);
        } else if viewport.labels_turns() && covers != Some(junction) {
            unnumbered.push((at, number));
        }
    }
    // A number too long for its disc goes beside it, once every disc has claimed its place.
    for (at, text) in unnumbered {
        let label = Label::new(text, 9.5, viewport.palette.ink, viewport.palette.paper);
        let sides = [90, 270, 0, 180].map(|degrees| towards(Angle::new(degrees)));
        labels.place_disc(
            label,
            (viewport.palette.faint_ink, 1.0),
            sides.map(|away| (at + radius * away, away)),
        );
    }
}

pub fn landmarks(scene: &mut Scene, viewport: &Viewport<'_>, labels: &mut Labels, size: f64) {
    let mut first = None;
    for (junction, sprite) in [
        (viewport.reserve.biostation(), sprites::biostation as fn() -> Scene),
        (viewport.reserve.bird_box(), sprites::bird_box),
    ] {
        let Some(at) = viewport.at(junction) else { continue };
        let centre = open_place(viewport, (junction, at), size, first);
        if viewport.radius() < DISCS_FROM_RADIUS {
            scene.outlined(Circle::new(at, 0.14 * size), viewport.palette.paper, viewport.palette.ink, 1.5);
        }
        scene.append(sprites::upright(sprite(), centre, size));
        labels.keep_clear(Rect::from_center_size(centre, (size, size)));
        first = Some(centre);
    }
}

/// The place beside a junction that is clearest of its roads and of the other landmark, above it if that will do.
fn open_place(
    viewport: &Viewport<'_>,
    (junction, at): (JunctionId, Point),
    size: f64,
    other: Option<Point>,
) -> Point {
    let distance = 1.15 * viewport.radius().max(6.0) + 0.68 * size;
    let mut obstacles: Vec<(Point, f64)> = other.map(|other| (other, 0.6 * size)).into_iter().collect();
    for (id, exit) in viewport.reserve.exits_of(junction) {
        obstacles.push((at + distance * towards(exit.angle), 0.0));
        if let Some(curve) = viewport.curve(id) {
            obstacles.extend(
                curve
                    .samples(0.4 * size / viewport.camera.scale)
                    .map(|(point, _)| (viewport.camera.to_screen(point), 0.0)),
            );
        }
    }
    obstacles.retain(|(obstacle, _)| obstacle.distance_squared(at) < (distance + 2.0 * size).powi(2));
    let merit = |place: &Point| {
        let room = obstacles
            .iter()
            .map(|(obstacle, radius)| obstacle.distance_squared(*place).sqrt() - radius)
            .fold(1.2 * size, f64::min);
        // Under the lowest junction it would be behind the legend.
        room - 0.02 * place.y - 0.5 * (place.y - at.y).max(0.0)
    };
    let places = (0..24).map(|step| at + distance * towards(Angle::new(15 * step)));
    places.max_by(|a, b| merit(a).total_cmp(&merit(b))).unwrap_or(at)
}
