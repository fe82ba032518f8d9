//! Draws the junctions, and the two landmarks (the biostation and the bird box) beside their junctions.

use crate::reserve::{Angle, JunctionId};
use crate::scene::paint::{Scene, add_shape, sprites};
use crate::scene::view::{Label, Labels, Viewport, towards, trial_angles};
use kurbo::{BezPath, Circle, Point, Rect};

/// The smallest radius, in pixels, at which junctions are numbered discs. Smaller junctions are dots in the
/// background.
const MIN_DISC_RADIUS: f64 = 6.5;
/// The smallest radius, in pixels, at which junctions are drawn at all.
const MIN_DOT_RADIUS: f64 = 1.5;
/// The smallest font size, in pixels, that is readable inside a disc.
const MIN_FONT_SIZE: f64 = 7.5;
/// The most dots to put in one path. A rasteriser paints many small paths faster than one huge path.
const DOTS_PER_PATH: usize = 32;

fn circles(places: &[(JunctionId, Point)], radius: f64) -> BezPath {
    let mut path = BezPath::new();
    for &(_, at) in places {
        add_shape(&mut path, Circle::new(at, radius));
    }
    path
}

pub fn dots(scene: &mut Scene, viewport: &Viewport<'_>) {
    if (MIN_DOT_RADIUS..MIN_DISC_RADIUS).contains(&viewport.radius()) {
        for chunk in viewport.visible_junctions().collect::<Vec<_>>().chunks(DOTS_PER_PATH) {
            scene.outlined(
                circles(chunk, 0.8 * viewport.radius()),
                viewport.palette.paper,
                viewport.palette.faint_ink,
                0.9,
            );
        }
    }
}

/// Draws the junctions as numbered discs. `covered` is the junction under the tractor. It gets no number beside its
/// disc, because the tractor's own part draws one.
pub fn discs(scene: &mut Scene, viewport: &Viewport<'_>, labels: &mut Labels, covered: Option<JunctionId>) {
    let radius = viewport.radius();
    if radius < MIN_DISC_RADIUS {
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
        // An export keeps even a tiny number inside its disc, because the reader can zoom in.
        if size >= MIN_FONT_SIZE || viewport.is_export {
            scene.text(at, number, size, viewport.palette.ink);
        } else if viewport.labels_turns() && covered != Some(junction) {
            unnumbered.push((at, number));
        }
    }
    // Numbers that do not fit their discs go beside them. They are placed last, so that they avoid every disc.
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

/// Draws the biostation and the bird box, each `size` pixels wide.
pub fn landmarks(scene: &mut Scene, viewport: &Viewport<'_>, labels: &mut Labels, size: f64) {
    let mut first = None;
    for (junction, sprite) in [
        (viewport.reserve.biostation(), sprites::biostation as fn() -> Scene),
        (viewport.reserve.bird_box(), sprites::bird_box),
    ] {
        let Some(at) = viewport.at(junction) else { continue };
        let centre = landmark_place(viewport, (junction, at), size, first);
        if viewport.radius() < MIN_DISC_RADIUS {
            scene.outlined(Circle::new(at, 0.14 * size), viewport.palette.paper, viewport.palette.ink, 1.5);
        }
        scene.append(sprites::upright(sprite(), centre, size));
        labels.keep_clear(Rect::from_center_size(centre, (size, size)));
        first = Some(centre);
    }
}

/// Returns the place beside a junction that is furthest from its roads and from the `other` landmark. Higher places
/// are preferred.
fn landmark_place(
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
    let score = |place: &Point| {
        let room = obstacles
            .iter()
            .map(|(obstacle, radius)| obstacle.distance_squared(*place).sqrt() - radius)
            .fold(1.2 * size, f64::min);
        // Penalise places below the junction, because at the bottom of the map the legend would hide them.
        room - 0.02 * place.y - 0.5 * (place.y - at.y).max(0.0)
    };
    let places = trial_angles().map(|angle| at + distance * towards(angle));
    places.max_by(|a, b| score(a).total_cmp(&score(b))).unwrap_or(at)
}
