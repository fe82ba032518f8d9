//! Draws road signs: arrows on one-way roads, no-entry signs on closed roads, and a sign before each banned turn.

use crate::reserve::ExitId;
use crate::scene::content::Target;
use crate::scene::paint::{Scene, arrowhead, polygon, road_signs, sprites};
use crate::scene::view::{Labels, Viewport, towards};
use kurbo::{BezPath, Line, Point, Rect};

/// The smallest spacing of junctions, in pixels, at which one-way roads have plain arrowheads.
const MIN_SPACING_FOR_ARROWS: f64 = 16.0;
/// The smallest spacing of junctions, in pixels, at which one-way roads and banned turns have full signs.
const MIN_SPACING_FOR_SIGNS: f64 = 48.0;
/// The length that a one-way road must exceed to have two signs, as a multiple of a sign's width.
const MIN_LENGTH_FOR_TWO_SIGNS: f64 = 7.0;

/// Returns the width of a sign, in pixels.
pub fn size(viewport: &Viewport<'_>) -> f64 {
    (1.9 * viewport.radius()).clamp(18.0, 32.0)
}

/// Draws a sign for each banned turn.
pub fn no_turns(scene: &mut Scene, viewport: &Viewport<'_>, labels: &mut Labels) {
    let (reserve, size) = (viewport.reserve, size(viewport));
    for Ban { arrival, exit, foot, at } in bans(viewport) {
        if viewport.wedge_radius() < viewport.style.min_wedge_for_all_bans
            && !labels.is_clear(Rect::from_center_size(at, (0.4 * size, 0.4 * size)))
        {
            continue;
        }
        let sign = road_signs::no_turn(reserve.turn(arrival, exit).degrees);
        scene.stroke(Line::new(foot, at), viewport.palette.ink, 1.6);
        scene.append(sprites::placed(sign, at, towards(reserve.exit(arrival).heading), size));
        labels.keep_clear(Rect::from_center_size(at, (size, size)));
    }
}

/// Marks the roads that are closed in one direction or in both.
pub fn one_ways(scene: &mut Scene, viewport: &Viewport<'_>, labels: &mut Labels) {
    if viewport.reserve.signs().is_empty() || viewport.spacing() < MIN_SPACING_FOR_ARROWS {
        return;
    }
    let (reserve, size, mut heads) = (viewport.reserve, size(viewport), BezPath::new());
    for road in viewport.visible_roads() {
        let twin = reserve.exit(road).twin;
        let (open, is_fully_closed) = match [road, twin].map(|exit| reserve.is_closed(exit)) {
            [false, false] => continue,
            [true, false] => (twin, false),
            [is_fully_closed, true] => (road, is_fully_closed),
        };
        let Some(curve) = viewport.curve(open) else { continue };
        let is_long = curve.length() * viewport.camera.scale > MIN_LENGTH_FOR_TWO_SIGNS * size;
        for &share in if is_long && !is_fully_closed { &[0.36, 0.68][..] } else { &[0.46] } {
            let (at, direction) = viewport.along(&curve, share);
            if is_fully_closed {
                let size = (0.7 * size).min(0.5 * viewport.spacing());
                scene.append(sprites::upright(road_signs::no_entry(), at, size));
            } else if viewport.spacing() < MIN_SPACING_FOR_SIGNS {
                heads.extend(polygon(arrowhead(at, direction, 0.07 * viewport.spacing() + 2.5)));
                continue;
            } else {
                scene.append(sprites::placed(road_signs::one_way(), at, direction, 0.9 * size));
            }
            labels.keep_clear(Rect::from_center_size(at, (0.75 * size, 0.75 * size)));
        }
    }
    scene.fill(heads, viewport.palette.ink);
}

/// The sign for a banned turn. It stands on the right of the road that leads to the turn.
struct Ban {
    arrival: ExitId,
    exit: ExitId,
    /// The pixel at which the sign's post meets the road.
    foot: Point,
    /// The centre of the sign.
    at: Point,
}

fn bans(viewport: &Viewport<'_>) -> Vec<Ban> {
    let (reserve, size, mut bans) = (viewport.reserve, size(viewport), Vec::new());
    if reserve.signs().is_empty() || viewport.spacing() < MIN_SPACING_FOR_SIGNS {
        return bans;
    }
    for (junction, _) in viewport.visible_junctions() {
        for arrival in reserve.originals(junction).map(|road| reserve.exit(road).twin) {
            let banned = reserve.choices(Some(arrival)).filter(|&exit| reserve.is_banned(arrival, exit));
            bans.extend(banned.zip(0..).filter_map(|(exit, nth)| {
                let (curve, length) = (viewport.curve(arrival)?, viewport.length(arrival));
                let first = (viewport.radius() + 0.75 * size)
                    .max(clear_of_next_road(viewport, arrival).min(0.5 * length));
                let short_of_junction = first + 1.05 * size * f64::from(nth);
                let share = 1.0 - short_of_junction / length;
                let (middle, direction) = viewport.along(&curve, share.max(0.1));
                let foot = middle + 0.5 * viewport.road_width() * direction.turn_90();
                Some(Ban { arrival, exit, foot, at: foot + 0.68 * size * direction.turn_90() })
            }));
        }
    }
    bans
}

/// Returns how far from the junction a sign must be to avoid the neighbouring road. A sign that touched that road
/// would seem to belong to it.
fn clear_of_next_road(viewport: &Viewport<'_>, arrival: ExitId) -> f64 {
    let road = viewport.reserve.exit(arrival);
    let gaps = viewport.reserve.exits_of(road.to).map(|(_, exit)| road.heading.opposite().to(exit.angle));
    let gap = gaps.filter(|gap| (1..90).contains(gap)).min();
    gap.map_or(0.0, |gap| (1.7 * size(viewport) + viewport.road_width()) / f64::from(gap).to_radians().tan())
}

/// Returns each banned turn that has a sign, with the pixel of the sign.
pub fn places(viewport: &Viewport<'_>) -> impl Iterator<Item = (Target, Point)> {
    bans(viewport)
        .into_iter()
        .map(|Ban { arrival, exit, at, .. }| (Target::Turn { arrival, exit, banned: true }, at))
}
