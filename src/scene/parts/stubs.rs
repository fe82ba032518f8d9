//! Exits whose roads the layout leaves out, drawn short at their true angles.

use super::wedge::shown;
use crate::reserve::ExitId;
use crate::scene::content::Annotations;
use crate::scene::paint::{Scene, add_polyline, arrowhead};
use crate::scene::view::{Labels, Viewport};
use kurbo::{BezPath, Rect};

pub fn lines(scene: &mut Scene, viewport: &Viewport<'_>, width: f64) {
    if !viewport.layout.has_stubs(viewport.reserve) {
        return;
    }
    let mut path = BezPath::new();
    for (junction, at) in viewport.visible_junctions() {
        viewport.stubs(junction).for_each(|(_, direction)| {
            add_polyline(&mut path, [at, at + viewport.stub_length() * direction]);
        });
    }
    scene.stroke(path, viewport.palette.verge, width);
}

/// Ends each stub with an arrowhead if some arrival of the trip could take it, or else with a bar.
pub fn ends(scene: &mut Scene, viewport: &Viewport<'_>, annotations: &Annotations, labels: &mut Labels) {
    let (reserve, size) = (viewport.reserve, 0.28 * viewport.radius());
    if size < 1.2 || !viewport.layout.has_stubs(reserve) {
        return;
    }
    let wedge_at = shown(viewport, annotations).map(|(wedge, _)| wedge.junction(reserve));
    let (mut allowed, mut refused) = (BezPath::new(), BezPath::new());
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
                    &mut refused,
                    [end + size * direction.turn_90(), end - size * direction.turn_90()],
                );
            }
            labels.keep_clear(Rect::from_center_size(end, (2.0 * size, 2.0 * size)));
        }
    }
    scene.stroke(allowed, viewport.palette.allowed, 0.55 * size);
    scene.stroke(refused, viewport.palette.refused, 0.55 * size);
}
