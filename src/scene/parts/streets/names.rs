//! Draws street names along the straight parts of each street. A name is beside its street, so that the trip's line
//! does not cover it.

use super::roads;
use super::roadway::{self, Roadway};
use crate::reserve::{Class, ExitId, Reserve};
use crate::scene::paint::{Mark, Scene};
use crate::scene::view::{Labels, Viewport};
use kurbo::{Point, Rect, Vec2};
use std::cmp::Reverse;

/// The furthest that a part of a street may be from a straight line and still count as straight, in pixels.
const MAX_DEVIATION: f64 = 5.0;
/// The preferred distance between two labels with the same name, in pixels.
const REPEAT_DISTANCE: f64 = 380.0;
/// The smallest distance between two labels with the same name, in pixels.
const MIN_REPEAT_DISTANCE: f64 = 0.7 * REPEAT_DISTANCE;
/// The most labels on one straight part. This limits the work when a long street is zoomed in.
const MAX_REPEATS: f64 = 200.0;
/// The zoom, in pixels per metre, from which tertiary roads are named. Larger roads are always named.
const MIN_ZOOM_FOR_TERTIARY: f64 = 0.08;
/// The zoom, in pixels per metre, from which all roads are named.
const MIN_ZOOM_FOR_ALL: f64 = 0.22;
/// The fraction of a name that may lie on roads. This lets a name cross a side street but not run along a road.
const MAX_ROAD_OVERLAP: f64 = 0.45;
/// The turn, in degrees, from which a road no longer counts as continuing the same street.
const MAX_BEND_DEGREES: i16 = 45;

pub fn draw(scene: &mut Scene, viewport: &Viewport<'_>, roads: &[ExitId]) {
    let reserve = viewport.reserve;
    let size = (9.6 + 0.22 * viewport.road_width()).min(15.0);
    let min_class = match viewport.camera.pixels_per_metre() {
        ..MIN_ZOOM_FOR_TERTIARY => Class::Secondary,
        ..MIN_ZOOM_FOR_ALL => Class::Tertiary,
        _ => Class::Track,
    };
    let named = |&road: &ExitId| {
        let street = reserve.street(road).filter(|street| street.class >= min_class)?;
        street.name.map(|_| (Reverse(street.class), road))
    };
    let mut named: Vec<_> = roads.iter().filter_map(named).collect();
    named.sort();
    let (mut labels, mut is_visited) = (Labels::new(viewport.camera.size), vec![false; reserve.exit_count()]);
    let in_the_way = |&road: &ExitId| roads::class(viewport, road) >= min_class.max(Class::Minor);
    let roadway = Roadway::new(viewport, roads.iter().copied().filter(in_the_way));
    let mut written: Vec<(&str, Point)> = Vec::new();
    for (Reverse(class), road) in named {
        let Some(name) = name(reserve, road).filter(|_| !is_visited[road.index()]) else { continue };
        let (length, aside) = (length_of(name, size), roads::width(viewport, class) / 2.0 + 0.8 * size);
        let mut line = roadway::line(viewport, &whole_street(reserve, road, &mut is_visited));
        if line[0].x > line[line.len() - 1].x {
            line.reverse();
        }
        for (middle, direction) in places(&line, length) {
            let is_repeat =
                |&(other, at): &(&str, Point)| other == name && at.distance(middle) < MIN_REPEAT_DISTANCE;
            if !viewport.camera.size.to_rect().contains(middle) || written.iter().any(is_repeat) {
                continue;
            }
            // Try above the street first, and then below it. Another road may be in the way, as on a dual
            // carriageway.
            let (span, sides) =
                (length * direction, [-aside, aside].map(|aside| middle + aside * direction.turn_90()));
            let is_off_road = |at: Point| {
                [-0.25, 0.25].iter().all(|part| {
                    roadway
                        .fraction_on_roads(at + part * size * direction.turn_90() + 0.2 * (at - middle), span)
                        < MAX_ROAD_OVERLAP
                })
            };
            for at in sides {
                if !is_off_road(at) || !claim(&mut labels, viewport, at, span, size) {
                    continue;
                }
                let (color, halo) = (viewport.palette.faint_ink, viewport.palette.land);
                let degrees = direction.atan2().to_degrees();
                scene.marks.push(Mark::Name { at, degrees, text: name.into(), size, color, halo });
                written.push((name, middle));
                break;
            }
        }
    }
}

fn name(reserve: &Reserve, road: ExitId) -> Option<&str> {
    reserve.street(road)?.name
}

/// Estimates the width of a name in pixels. Chinese, Japanese and Korean characters are square, and so are wider than
/// other letters.
fn length_of(name: &str, size: f64) -> f64 {
    const FIRST_CJK_CHARACTER: char = '\u{2e80}';
    /// The average width of any other letter, in ems.
    const LETTER_WIDTH: f64 = 0.57;
    size * name
        .chars()
        .map(|letter| if letter >= FIRST_CJK_CHARACTER { 1.0 } else { LETTER_WIDTH })
        .sum::<f64>()
}

/// Returns the chain of roads with the same name that continues `road` in both directions, and marks them as visited.
/// The chain includes roads that are out of view, so that panning does not move the names.
fn whole_street(reserve: &Reserve, road: ExitId, is_visited: &mut [bool]) -> Vec<ExitId> {
    is_visited[road.index()] = true;
    let mut follow = |mut last: ExitId| {
        let mut onward = Vec::new();
        loop {
            let bend = |&exit: &ExitId| reserve.exit(last).heading.to(reserve.exit(exit).angle).abs();
            let same = reserve.originals(reserve.exit(last).to).filter(|exit| {
                bend(exit) < MAX_BEND_DEGREES
                    && name(reserve, *exit) == name(reserve, road)
                    && !is_visited[reserve.road_of(*exit).index()]
            });
            let Some(next) = same.min_by_key(bend) else { return onward };
            is_visited[reserve.road_of(next).index()] = true;
            onward.push(next);
            last = next;
        }
    };
    let before = follow(reserve.exit(road).twin).into_iter().rev().map(|exit| reserve.exit(exit).twin);
    before.chain([road]).chain(follow(road)).collect()
}

/// Returns places along `line` for a name of the given length. Each is a centre and the unit direction of the text.
fn places(line: &[Point], length: f64) -> Vec<(Point, Vec2)> {
    let mut places = Vec::new();
    let mut stretches = vec![line];
    // Split the line at the point furthest from straight, until every part is straight (the Douglas–Peucker method).
    while let Some(stretch) = stretches.pop() {
        let (from, chord) = (stretch[0], stretch[stretch.len() - 1] - stretch[0]);
        let room = chord.hypot2().sqrt();
        let deviation = |&index: &usize| match stretch[index] - from {
            offset if room < 1.0 => offset.hypot2().sqrt(),
            offset => chord.cross(offset).abs() / room,
        };
        let furthest = (1..stretch.len() - 1).max_by(|a, b| deviation(a).total_cmp(&deviation(b)));
        if let Some(corner) = furthest.filter(|corner| deviation(corner) > MAX_DEVIATION) {
            stretches.extend([&stretch[..=corner], &stretch[corner..]]);
        } else if room >= 0.9 * length {
            let direction = chord / room * if chord.x < 0.0 { -1.0 } else { 1.0 };
            // Divide the line into equal parts, and try their centres first. Their quarter points are used if the
            // centres are taken or out of view.
            let parts = (room / REPEAT_DISTANCE.max(2.0 * length)).round().clamp(1.0, MAX_REPEATS);
            for within in [0.5, 0.25, 0.75] {
                let shares = (0..parts as u32).map(|part| (f64::from(part) + within) / parts);
                let fitting = shares.filter(|share| share.min(1.0 - share) * room >= 0.45 * length);
                places.extend(fitting.map(|share| (from + share * chord, direction)));
            }
        }
    }
    places
}

/// Reserves the area of a name, as a row of squares, if all of it is free and in the window. Returns whether it did.
fn claim(labels: &mut Labels, viewport: &Viewport<'_>, middle: Point, span: Vec2, size: f64) -> bool {
    let count = (span.hypot2().sqrt() / size).ceil();
    let squares = (0..=count as u32).map(|nth| {
        Rect::from_center_size(middle + (f64::from(nth) / count - 0.5) * span, (1.15 * size, 1.15 * size))
    });
    let is_free = |square| viewport.camera.size.to_rect().contains_rect(square) && labels.is_clear(square);
    let is_free = squares.clone().all(is_free);
    if is_free {
        for square in squares {
            labels.keep_clear(square);
        }
    }
    is_free
}
