//! Junctions, and the two landmarks that stand beside theirs.

use super::labels::{Label, Labels};
use super::mark::add_shape;
use super::sheet::towards;
use super::{Scene, Sheet, sprites};
use crate::reserve::{Angle, JunctionId};
use kurbo::{BezPath, Circle, Point, Rect, Vec2};

/// In pixels. Smaller junctions are mere dots, and belong to the ground.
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

pub(super) fn dots(scene: &mut Scene, sheet: &Sheet<'_>) {
    if (DOTS_FROM_RADIUS..DISCS_FROM_RADIUS).contains(&sheet.radius()) {
        for chunk in sheet.visible_junctions().collect::<Vec<_>>().chunks(32) {
            scene.outlined(
                circles(chunk, 0.8 * sheet.radius()),
                sheet.palette.paper,
                sheet.palette.faint_ink,
                0.9,
            );
        }
    }
}

/// The tractor puts up the number of the junction that it `covers` itself.
pub(super) fn discs(scene: &mut Scene, sheet: &Sheet<'_>, labels: &mut Labels, covers: Option<JunctionId>) {
    let radius = sheet.radius();
    if radius < DISCS_FROM_RADIUS {
        return;
    }
    let mut unnumbered = Vec::new();
    for place @ (junction, at) in sheet.visible_junctions() {
        scene.outlined(
            circles(&[place], radius),
            sheet.palette.paper,
            sheet.palette.faint_ink,
            (0.09 * radius).max(1.0),
        );
        labels.keep_clear(Rect::from_center_size(at, (1.8 * radius, 1.8 * radius)));
        let number = junction.to_string();
        let size = (0.55 * radius + 5.0).min(2.55 * radius / number.len() as f64);
        if size >= SMALLEST_NUMBER {
            scene.text(at, number, size, sheet.palette.ink);
        } else if sheet.labels_turns() && covers != Some(junction) {
            unnumbered.push((at, number));
        }
    }
    // A number too long for its disc goes beside it, once every disc has claimed its place.
    for (at, text) in unnumbered {
        let label = Label {
            text,
            size: 9.5,
            ink: sheet.palette.ink,
            paper: sheet.palette.paper.faded(0.9),
            arrow: None,
        };
        let sides = [90, 270, 0, 180].map(|degrees| towards(Angle::new(degrees)));
        labels.place(label, sides.map(|away| (at + radius * away, away)));
    }
}

pub(super) fn landmarks(scene: &mut Scene, sheet: &Sheet<'_>, labels: &mut Labels, size: f64) {
    let mut first = None;
    for (junction, sprite) in [
        (JunctionId::BIOSTATION, sprites::biostation as fn() -> Scene),
        (sheet.reserve.bird_box(), sprites::bird_box),
    ] {
        let Some(at) = sheet.at(junction) else { continue };
        let centre = open_place(sheet, (junction, at), size, first);
        if sheet.radius() < DISCS_FROM_RADIUS {
            scene.outlined(Circle::new(at, 0.14 * size), sheet.palette.paper, sheet.palette.ink, 1.5);
        }
        scene.append(sprites::placed(sprite(), centre, Vec2::new(1.0, 0.0), size));
        labels.keep_clear(Rect::from_center_size(centre, (size, size)));
        first = Some(centre);
    }
}

/// The place beside a junction that is clearest of its roads and of the other landmark, above it if that will do.
fn open_place(
    sheet: &Sheet<'_>,
    (junction, at): (JunctionId, Point),
    size: f64,
    other: Option<Point>,
) -> Point {
    let distance = 1.15 * sheet.radius().max(6.0) + 0.68 * size;
    let mut obstacles: Vec<(Point, f64)> = other.map(|other| (other, 0.6 * size)).into_iter().collect();
    for (id, exit) in sheet.reserve.exits_of(junction) {
        obstacles.push((at + distance * towards(exit.angle), 0.0));
        if let Some(curve) = sheet.curve(id) {
            obstacles.extend(
                curve
                    .samples(0.4 * size / sheet.camera.scale)
                    .map(|(point, _)| (sheet.camera.to_screen(point), 0.0)),
            );
        }
    }
    obstacles.retain(|(obstacle, _)| obstacle.distance_squared(at) < (distance + 2.0 * size).powi(2));
    let merit = |place: &Point| {
        let room = obstacles
            .iter()
            .map(|(obstacle, radius)| obstacle.distance_squared(*place).sqrt() - radius)
            .fold(1.2 * size, f64::min);
        room - 0.02 * place.y
    };
    let places = (0..24).map(|step| at + distance * towards(Angle::new(15 * step)));
    places.max_by(|a, b| merit(a).total_cmp(&merit(b))).unwrap_or(at)
}
