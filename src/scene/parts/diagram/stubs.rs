//! Draws stubs. A stub is a short line, at the true angle, for an exit whose road the layout leaves out.

use super::minutes::MIN_SPACING_FOR_TRIP_TIMES;
use crate::reserve::ExitId;
use crate::scene::content::Annotations;
use crate::scene::paint::{Scene, add_polyline, arrowhead};
use crate::scene::parts::wedge::shown;
use crate::scene::view::{Label, Labels, Viewport, towards};
use kurbo::{BezPath, Point, Rect};

/// The smallest arrowhead or bar that is worth drawing, in pixels.
const MIN_END_SIZE: f64 = 1.2;

pub fn lines(scene: &mut Scene, viewport: &Viewport<'_>, width: f64) {
    if !viewport.is_excerpt() {
        return;
    }
    let mut path = BezPath::new();
    for (junction, at) in viewport.visible_junctions() {
        for (_, direction) in viewport.stubs(junction) {
            add_polyline(&mut path, [at, at + viewport.stub_length() * direction]);
        }
    }
    scene.stroke(path, viewport.palette.verge, width);
}

/// Ends a stub with an arrowhead if the trip could turn into it on any visit to its junction, and with a bar if not.
pub fn ends(scene: &mut Scene, viewport: &Viewport<'_>, annotations: &Annotations, labels: &mut Labels) {
    let (reserve, size) = (viewport.reserve, 0.28 * viewport.radius());
    if size < MIN_END_SIZE || !viewport.is_excerpt() {
        return;
    }
    let wedge_at = shown(viewport, annotations).map(|(wedge, _)| wedge.junction(reserve));
    let (mut allowed, mut not_allowed) = (BezPath::new(), BezPath::new());
    for (junction, at) in viewport.visible_junctions().filter(|&(junction, _)| Some(junction) != wedge_at) {
        let arrivals: Vec<ExitId> = annotations
            .lanes
            .iter()
            .map(|lane| lane.exit)
            .filter(|&road| reserve.exit(road).to == junction)
            .collect();
        for (exit, direction) in viewport.stubs(junction).filter(|_| !arrivals.is_empty()) {
            let end = at + viewport.stub_length() * direction;
            if arrivals
                .iter()
                .any(|&arrival| reserve.turn_with(annotations.limits, arrival, exit).is_allowed())
            {
                add_polyline(&mut allowed, arrowhead(end, direction, size));
            } else {
                add_polyline(
                    &mut not_allowed,
                    [end + size * direction.turn_90(), end - size * direction.turn_90()],
                );
            }
            labels.keep_clear(Rect::from_center_size(end, (2.0 * size, 2.0 * size)));
        }
    }
    scene.stroke(allowed, viewport.palette.allowed, 0.55 * size);
    scene.stroke(not_allowed, viewport.palette.refused, 0.55 * size);
}

/// Labels each stub of the wedge's junction with the junction that it leads to.
pub fn wedge_destinations(viewport: &Viewport<'_>, annotations: &Annotations, labels: &mut Labels) {
    let Some((wedge, at)) = shown(viewport, annotations).filter(|_| viewport.labels_turns()) else { return };
    for (exit, direction) in viewport.stubs(wedge.junction(viewport.reserve)) {
        destination(viewport, exit, at + 0.84 * viewport.wedge_radius() * direction, labels);
    }
}

/// Labels the stubs of the other junctions with their destinations, when the map is zoomed in enough to show times.
pub fn destinations(viewport: &Viewport<'_>, annotations: &Annotations, labels: &mut Labels) {
    if !viewport.is_excerpt() || viewport.spacing() < MIN_SPACING_FOR_TRIP_TIMES {
        return;
    }
    let wedge_at = shown(viewport, annotations).map(|(wedge, _)| wedge.junction(viewport.reserve));
    let reach = viewport.stub_length() + 0.42 * viewport.radius();
    for (junction, at) in viewport.visible_junctions().filter(|&(junction, _)| Some(junction) != wedge_at) {
        for (exit, direction) in viewport.stubs(junction) {
            destination(viewport, exit, at + reach * direction, labels);
        }
    }
}

/// Draws the number of a stub's destination just beyond `end`. The disc is small and pale, because this is not the
/// junction's real position.
fn destination(viewport: &Viewport<'_>, exit: ExitId, end: Point, labels: &mut Labels) {
    let (exit, palette) = (viewport.reserve.exit(exit), viewport.palette);
    let label = Label::new(
        exit.to.to_string(),
        (0.3 * viewport.radius() + 6.5).max(9.5),
        palette.faint_ink,
        palette.land,
    );
    // Each pair is the degrees to add to the exit's angle, and the distance from `end` in pixels.
    let places = [
        (0, 0.0),
        (0, 4.0),
        (50, 4.0),
        (-50, 4.0),
        (0, 9.0),
        (90, 7.0),
        (-90, 7.0),
        (130, 10.0),
        (-130, 10.0),
    ];
    let places = places.map(|(degrees, further)| {
        let away = towards(exit.angle.turned(degrees));
        (end + further * away, away)
    });
    labels.place_disc(label, (palette.verge, 1.0), places);
}
