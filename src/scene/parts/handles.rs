//! Draws the editing controls: the handles for a junction's angles and for the limits, and the road that the user is
//! drawing.

use super::ring;
use super::wedge::{places_around, shown};
use crate::reserve::Side;
use crate::scene::content::{Annotations, Target, Wedge};
use crate::scene::paint::{Scene, polyline};
use crate::scene::view::{Label, Labels, Viewport, towards};
use kurbo::{Circle, Line, Point, Rect};

/// The distance, in pixels, between the handles of exits that have the same angle.
const HANDLE_PITCH: f64 = 17.0;

/// Returns each handle that can be dragged, with its pixel.
pub fn places(viewport: &Viewport<'_>, annotations: &Annotations) -> Vec<(Target, Point)> {
    let (reserve, radius) = (viewport.reserve, viewport.wedge_radius());
    let mut handles = Vec::new();
    if let Some((junction, at)) =
        annotations.selected.and_then(|junction| Some((junction, viewport.at(junction)?)))
    {
        for (id, exit) in reserve.originals(junction).map(|id| (id, reserve.exit(id))) {
            let same_angle = reserve
                .originals(junction)
                .filter(|&other| other < id && reserve.exit(other).angle == exit.angle)
                .count();
            handles.push((
                Target::Angle { exit: id },
                at + (radius + HANDLE_PITCH * same_angle as f64) * towards(exit.angle),
            ));
        }
    }
    if let Some((Wedge { arrival: Some(arrival), .. }, at)) =
        shown(viewport, annotations).filter(|_| viewport.labels_turns())
    {
        let road = reserve.exit(arrival);
        let edges = [
            (Side::Left, i32::from(annotations.limits.left)),
            (Side::Right, -i32::from(annotations.limits.right)),
        ];
        let edges = edges.into_iter().filter(|_| !reserve.steers_freely(road.to));
        handles.extend(edges.map(|(side, degrees)| {
            (Target::Edge { arrival, side }, at + radius * towards(road.heading.turned(degrees)))
        }));
    }
    handles
}

/// Draws the new road that the user is dragging from a junction.
pub fn sketch(scene: &mut Scene, viewport: &Viewport<'_>, annotations: &Annotations) {
    if let Some((from, to)) = annotations.sketch.and_then(|(junction, to)| Some((viewport.at(junction)?, to)))
    {
        scene.dashed(Line::new(from, to), viewport.palette.ink, 3.0, Some([6.0, 7.0]));
    }
}

pub fn draw(scene: &mut Scene, viewport: &Viewport<'_>, annotations: &Annotations, labels: &mut Labels) {
    let (palette, radius) = (viewport.palette, viewport.wedge_radius());
    let centre = annotations.selected.and_then(|junction| viewport.at(junction));
    let mut handles = places(viewport, annotations);
    match (centre, &annotations.ring) {
        (Some(at), Some(ring)) => {
            ring::draw(scene, viewport, ring, at);
            // The ring applies to only one exit, so hide the other handles.
            handles.retain(|&(target, _)| target == Target::Angle { exit: ring.exit });
        }
        (Some(at), None) => scene.dashed(Circle::new(at, radius), palette.faint_ink, 1.0, Some([2.0, 5.0])),
        _ => {}
    }
    for &(target, at) in &handles {
        let grown = if annotations.hovered == Some(target) { 2.0 } else { 0.0 };
        if let (Target::Angle { .. }, Some(centre)) = (target, centre) {
            scene.stroke(
                polyline([centre + (at - centre).normalize() * viewport.radius(), at]),
                palette.ink,
                1.3,
            );
            scene.outlined(Circle::new(at, 7.0 + grown), palette.glow, palette.ink, 1.6);
        } else {
            scene.outlined(Circle::new(at, 5.0 + grown), palette.paper, palette.wedge_edge, 2.0);
        }
        labels.keep_clear(Rect::from_center_size(at, (11.0, 11.0)));
    }
    if let Some((at, ring)) = centre.zip(annotations.ring.as_ref()) {
        ring::label(viewport, ring, at, labels);
    }
    for (target, at) in handles {
        if let (Target::Angle { exit }, Some(centre)) = (target, centre) {
            let angle = viewport.reserve.exit(exit).angle;
            let label = Label::new(format!("{}°", angle.degrees()), 13.0, palette.paper, palette.ink);
            labels.place(label, places_around(centre, centre.distance(at) + 2.0, angle));
        }
    }
}
