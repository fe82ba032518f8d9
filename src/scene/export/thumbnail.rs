//! Thumbnails: very small pictures that help people to recognise a map in a list.

use crate::layout::Layout;
use crate::reserve::{ExitId, JunctionId, Reserve};
use crate::scene::paint::{Palette, Scene};
use crate::scene::view::Camera;
use crate::search::Trip;
use kurbo::{BezPath, Circle, Shape, Size};
use std::collections::BTreeSet;

/// The size of a thumbnail, in pixels.
const SIZE: Size = Size::new(88.0, 60.0);
/// The gap around the map, in pixels.
const MARGIN: f64 = 6.0;
/// The most roads that are drawn as curves with junctions. On a larger map these would be too small to see.
const MAX_DETAILED_ROADS: usize = 60;
/// The most straight lines to draw. More would only fill the picture.
const MAX_LINES: usize = 4000;

/// Returns an SVG document with the roads, the trip, the biostation and the bird box.
pub(crate) fn thumbnail(
    reserve: &Reserve,
    layout: &Layout,
    trip: Option<&Trip>,
    palette: &Palette,
) -> String {
    let bounds = layout.bounds(reserve);
    // A map of one junction has no width or height, so use at least one map unit.
    let scale_to_fit = |room: f64, extent: f64| (room - 2.0 * MARGIN) / extent.max(1.0);
    let scale = scale_to_fit(SIZE.width, bounds.width()).min(scale_to_fit(SIZE.height, bounds.height()));
    let camera = Camera { centre: bounds.center(), scale, size: SIZE };
    let is_detailed = layout.roads().len() <= MAX_DETAILED_ROADS;
    let path_of = |roads: &[ExitId]| {
        if is_detailed {
            curves(reserve, layout, camera, roads)
        } else {
            lines(reserve, layout, camera, roads)
        }
    };
    let dot = |junction: JunctionId, radius: f64| {
        layout.position(junction).map(|position| Circle::new(camera.to_screen(position), radius))
    };

    let mut scene = Scene::default();
    scene.fill(SIZE.to_rect(), palette.land);
    scene.stroke(path_of(layout.roads()), palette.verge, if is_detailed { 1.5 } else { 0.5 });
    if let Some(trip) = trip {
        let driven: Vec<ExitId> = trip.legs.iter().map(|leg| reserve.original(leg.road())).collect();
        scene.stroke(path_of(&driven), palette.out, 2.0);
    }
    if is_detailed {
        for circle in layout.junctions().iter().filter_map(|&junction| dot(junction, 1.8)) {
            scene.fill(circle, palette.faint_ink);
        }
    }
    for (junction, color) in [(reserve.biostation(), palette.allowed), (reserve.bird_box(), palette.wedge)] {
        if let Some(circle) = dot(junction, 3.5) {
            scene.outlined(circle, color, palette.ink, 0.8);
        }
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {} {}\" stroke-linecap=\"round\">\n{scene}</svg>\n",
        SIZE.width, SIZE.height
    )
}

/// Draws each road as its curve.
fn curves(reserve: &Reserve, layout: &Layout, camera: Camera, roads: &[ExitId]) -> BezPath {
    let mut path = BezPath::new();
    for curve in roads.iter().filter_map(|&road| layout.curve(reserve, road)) {
        path.extend(curve.cubics().iter().flat_map(|cubic| cubic.path_elements(0.1)));
    }
    camera.transform() * path
}

/// Draws each road as a straight line. Roads that join the same two pixels share one line.
fn lines(reserve: &Reserve, layout: &Layout, camera: Camera, roads: &[ExitId]) -> BezPath {
    let pixel = |position| {
        let point = camera.to_screen(position).round();
        (point.x as i32, point.y as i32)
    };
    let lines: BTreeSet<_> =
        roads.iter().filter_map(|&road| layout.chord(reserve, road)).map(|ends| ends.map(pixel)).collect();
    let mut path = BezPath::new();
    for ends in lines.iter().step_by(lines.len() / MAX_LINES + 1) {
        let [from, to] = ends.map(|(x, y)| (f64::from(x), f64::from(y)));
        path.move_to(from);
        path.line_to(to);
    }
    path
}
