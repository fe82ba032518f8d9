//! Exits whose roads the layout leaves out, drawn short at their true angles.

use super::labels::Labels;
use super::lanes::arrowhead;
use super::mark::add_polyline;
use super::steering::shown;
use super::{Scene, Sheet, Story};
use crate::reserve::ExitId;
use kurbo::{BezPath, Rect};

pub(super) fn lines(scene: &mut Scene, sheet: &Sheet<'_>, width: f64) {
    if !sheet.layout.has_stubs(sheet.reserve) {
        return;
    }
    let mut path = BezPath::new();
    for (junction, at) in sheet.visible_junctions() {
        sheet
            .stubs(junction)
            .for_each(|(_, direction)| add_polyline(&mut path, [at, at + sheet.stub_length() * direction]));
    }
    scene.stroke(path, sheet.palette.verge, width);
}

/// Ends each stub with an arrowhead if some arrival of the trip could take it, or else with a bar.
pub(super) fn ends(scene: &mut Scene, sheet: &Sheet<'_>, story: &Story, labels: &mut Labels) {
    let (reserve, size) = (sheet.reserve, 0.28 * sheet.radius());
    if size < 1.2 || !sheet.layout.has_stubs(reserve) {
        return;
    }
    let wedge_at = shown(sheet, story).map(|(steering, _)| steering.junction(reserve));
    let (mut allowed, mut refused) = (BezPath::new(), BezPath::new());
    for (junction, at) in sheet.visible_junctions().filter(|&(junction, _)| Some(junction) != wedge_at) {
        let arrivals: Vec<ExitId> = story
            .lanes
            .iter()
            .map(|lane| lane.exit)
            .filter(|&road| reserve.exit(road).to == junction)
            .collect();
        for (exit, direction) in sheet.stubs(junction).filter(|_| !arrivals.is_empty()) {
            let end = at + sheet.stub_length() * direction;
            if arrivals.iter().any(|&arrival| reserve.turn_with(story.limits, arrival, exit).is_allowed()) {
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
    scene.stroke(allowed, sheet.palette.allowed, 0.55 * size);
    scene.stroke(refused, sheet.palette.refused, 0.55 * size);
}
