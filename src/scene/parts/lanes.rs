//! Draws the trip on the roads. The way out is a solid line with filled arrowheads. The way back is a dashed line
//! with open arrowheads.

use crate::reserve::ExitId;
use crate::scene::content::{Lane, Tone};
use crate::scene::paint::{Color, ROADS_PER_PATH, Scene, add_polyline, arrowhead, polygon};
use crate::scene::view::{Viewport, flip};
use kurbo::{BezPath, PathEl, Point};

/// The shortest road that has an arrowhead, in pixels.
const MIN_LENGTH_FOR_ARROW: f64 = 34.0;
/// The shortest road that has two arrowheads, in pixels.
const MIN_LENGTH_FOR_TWO_ARROWS: f64 = 330.0;
/// The smallest spacing of junctions, in pixels, at which the lanes of a road are drawn side by side.
const MIN_SPACING_FOR_OFFSETS: f64 = 8.0;
/// The distance between the points of a lane, in pixels. It is small enough for curves to look smooth.
const SAMPLE_STEP: f64 = 6.0;
/// The number of segments in a lane that is only partly driven.
const PARTIAL_SEGMENTS: u32 = 32;
/// The largest gap, in pixels, between two lines that are joined into one.
const MAX_JOIN_GAP: f64 = 0.1;
/// The shortest segment that smoothing keeps, in pixels.
const MIN_SMOOTH_SEGMENT: f64 = 3.0;

/// The opacity of the part of the trip that is ahead of the tractor.
const AHEAD_OPACITY: f64 = 0.3;

pub fn color(viewport: &Viewport<'_>, tone: Tone) -> Color {
    match tone {
        Tone::Out => viewport.palette.out,
        Tone::Back => viewport.palette.back,
        Tone::Ghost => viewport.palette.ink.faded(0.42),
    }
}

pub fn dash(tone: Tone, width: f64) -> Option<[f64; 2]> {
    match tone {
        Tone::Out | Tone::Ghost => None,
        Tone::Back => Some([2.0 * width, 2.0 * width]),
    }
}

/// Adds a line `offset` pixels to the right of an exit's road.
pub fn add_lane(path: &mut BezPath, viewport: &Viewport<'_>, exit: ExitId, offset: f64) {
    if offset == 0.0 || viewport.spacing() < MIN_SPACING_FOR_OFFSETS {
        viewport.add_road(path, exit);
    } else {
        add_beside(path, viewport, exit, offset, 1.0);
    }
}

/// Adds a line `offset` pixels to the right of an exit's road, along the first `share` of its length.
fn add_beside(path: &mut BezPath, viewport: &Viewport<'_>, exit: ExitId, offset: f64, share: f64) {
    let Some(curve) = viewport.curve(exit) else { return };
    let beside = |(point, direction)| viewport.camera.to_screen(point) + offset * flip(direction).turn_90();
    if share < 1.0 {
        add_polyline(
            path,
            (0..=PARTIAL_SEGMENTS)
                .map(|nth| beside(curve.along(share * f64::from(nth) / f64::from(PARTIAL_SEGMENTS)))),
        );
    } else {
        add_polyline(path, curve.samples(SAMPLE_STEP / viewport.camera.scale).map(beside));
    }
}

pub fn draw(scene: &mut Scene, viewport: &Viewport<'_>, lanes: &[Lane]) {
    let placed = side_by_side(viewport, lanes);
    for tone in [Tone::Ghost, Tone::Out, Tone::Back] {
        let of_tone = placed.iter().copied().filter(|(lane, _)| lane.tone == tone);
        let ahead = of_tone.clone().filter(|(lane, _)| lane.driven < 1.0);
        let ahead: Vec<_> = ahead.map(|(lane, place)| (Lane::new(lane.exit, tone), place)).collect();
        scene.append(lines(viewport, tone, &ahead).faded(AHEAD_OPACITY));
        scene.append(lines(
            viewport,
            tone,
            &of_tone.filter(|(lane, _)| lane.driven > 0.0).collect::<Vec<_>>(),
        ));
    }
}

/// Draws the driven part of each lane. Each lane comes with its offset from [`side_by_side`].
fn lines(viewport: &Viewport<'_>, tone: Tone, lanes: &[(Lane, f64)]) -> Scene {
    // The "Trip only" view has few other roads, so the trip's line is wider there.
    let share = if viewport.is_excerpt() { 0.4 } else { 0.28 };
    let width = (share * viewport.road_width()).max(viewport.style.min_lane_width);
    let is_zoomed_out = viewport.spacing() < viewport.style.min_spacing_for_separate_lanes;
    let width = if is_zoomed_out && tone != Tone::Back { 1.6 * width } else { width };
    let (mut scene, color, mut heads) = (Scene::default(), color(viewport, tone), BezPath::new());
    for chunk in lanes.chunks(if is_zoomed_out { 10 * ROADS_PER_PATH } else { ROADS_PER_PATH }) {
        let mut line = BezPath::new();
        for &(Lane { exit, driven, .. }, place) in chunk {
            let offset = place * (1.3 * width + 1.0);
            if driven < 1.0 {
                add_beside(&mut line, viewport, exit, offset, driven);
            } else {
                add_lane(&mut line, viewport, exit, offset);
                add_arrowheads(&mut heads, viewport, (exit, tone), offset, width);
            }
        }
        let line = if is_zoomed_out { smoothed(&joined(&line)) } else { joined(&line) };
        scene.dashed(line, color, width, dash(tone, width));
    }
    if tone == Tone::Back {
        scene.stroke(heads.clone(), viewport.palette.road, 1.5 * width);
        scene.stroke(heads, color, 0.75 * width);
    } else {
        scene.stroke(heads.clone(), viewport.palette.road, 0.6 * width);
        scene.fill(heads, color);
    }
    scene
}

/// Joins lines that meet, so that the dash pattern continues from one road to the next. If the pattern started again
/// on each road, short roads would look solid.
fn joined(line: &BezPath) -> BezPath {
    let mut pen = None;
    let needed = |element: &PathEl| match (std::mem::replace(&mut pen, element.end_point()), element) {
        (Some(end), PathEl::MoveTo(start)) => start.distance(end) > MAX_JOIN_GAP,
        _ => true,
    };
    line.iter().filter(needed).collect()
}

/// Removes segments of a few pixels, whose zigzags would close the gaps between dashes.
fn smoothed(line: &BezPath) -> BezPath {
    let (mut pen, last) = (Point::ZERO, line.elements().len().saturating_sub(1));
    let needed = |&(index, element): &(usize, PathEl)| match element {
        PathEl::LineTo(to)
            if index < last && to.distance_squared(pen) < MIN_SMOOTH_SEGMENT * MIN_SMOOTH_SEGMENT =>
        {
            false
        }
        _ => {
            pen = element.end_point().unwrap_or(pen);
            true
        }
    };
    line.iter().enumerate().filter(needed).map(|(_, element)| element).collect()
}

/// Returns the lanes that are in view, in their original order. Each comes with its offset to the right of the road's
/// centre, in lane widths. Traffic keeps to the right.
fn side_by_side(viewport: &Viewport<'_>, lanes: &[Lane]) -> Vec<(Lane, f64)> {
    let road = |lane: &Lane| viewport.reserve.road_of(lane.exit);
    let mut placed: Vec<(Lane, f64)> = lanes
        .iter()
        .filter(|lane| viewport.shows(lane.exit))
        .map(|&lane| (Lane { exit: viewport.reserve.original(lane.exit), ..lane }, 0.0))
        .collect();
    let mut by_road: Vec<&mut (Lane, f64)> = placed.iter_mut().collect();
    by_road.sort_unstable_by_key(|(lane, _)| (road(lane), lane.exit, lane.tone as u8));
    for sharing in by_road.chunk_by_mut(|a, b| road(&a.0) == road(&b.0)) {
        let middle = (sharing.len() - 1) as f64 / 2.0;
        for (index, (lane, place)) in sharing.iter_mut().map(|entry| &mut **entry).enumerate() {
            *place = (middle - index as f64) * if lane.exit == road(lane) { 1.0 } else { -1.0 };
        }
    }
    placed
}

/// Adds a lane's arrowheads to `heads`, if the road is long enough to have any.
pub fn add_arrowheads(
    heads: &mut BezPath,
    viewport: &Viewport<'_>,
    (exit, tone): (ExitId, Tone),
    offset: f64,
    width: f64,
) {
    let length =
        if viewport.spacing() >= viewport.style.min_spacing_for_arrows { viewport.length(exit) } else { 0.0 };
    let Some(curve) = (length >= MIN_LENGTH_FOR_ARROW).then(|| viewport.curve(exit)).flatten() else {
        return;
    };
    // Arrowheads avoid the middle of the road, so that those of opposite lanes are not side by side.
    let shares: &[f64] = match length {
        ..MIN_LENGTH_FOR_TWO_ARROWS if offset == 0.0 => &[0.53],
        ..MIN_LENGTH_FOR_TWO_ARROWS => &[0.6],
        _ => &[0.33, 0.6],
    };
    for &share in shares {
        let (middle, direction) = viewport.along(&curve, share);
        let corners = arrowhead(middle + offset * direction.turn_90(), direction, 1.55 * width + 1.5);
        if tone == Tone::Back { add_polyline(heads, corners) } else { heads.extend(polygon(corners)) }
    }
}
