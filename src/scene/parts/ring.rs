//! Draws a coloured ring around a junction, which shows the answer for every angle that one of its exits could have.

use super::wedge::places_around;
use crate::reserve::Angle;
use crate::scene::content::Ring;
use crate::scene::paint::{Color, Scene};
use crate::scene::view::{Label, Labels, Viewport};
use kurbo::{Circle, Point};

/// The thickness of the ring, in pixels.
const WIDTH: f64 = 11.0;
/// The smallest arc that is drawn, in degrees. A narrower arc is widened so that it is visible.
const MIN_ARC_DEGREES: f64 = 2.0;
/// The gap between two arcs, in degrees.
const GAP_DEGREES: f64 = 1.2;
/// The most arcs that all get labels. If there are more, only a sample is labelled.
const MAX_LABELS: usize = 10;
/// The distance between the angles in that sample.
const SAMPLE_DEGREES: u16 = 45;

/// A range of angles that all give the same answer.
struct Arc {
    /// The first angle, in degrees.
    from: u16,
    /// The number of whole degrees in the range.
    span: u16,
    /// The answer, or `None` if no trip exists.
    minutes: Option<u64>,
    color: Color,
}

/// Returns the arcs of a ring. The first and last ranges meet at 0°, and become one arc if their answers are equal.
fn arcs(viewport: &Viewport<'_>, Ring { stretches, .. }: &Ring) -> Vec<Arc> {
    let is_joined = stretches.len() > 1 && stretches[0].minutes == stretches[stretches.len() - 1].minutes;
    let stretches = &stretches[usize::from(is_joined)..];
    let ends =
        stretches.iter().skip(1).map(|next| next.from).chain(stretches.first().map(|first| first.from + 360));
    let (best, palette) = (stretches.iter().filter_map(|stretch| stretch.minutes).min(), viewport.palette);
    let color = |minutes| match minutes {
        None => palette.refused,
        _ if minutes == best => palette.allowed,
        _ => palette.wedge_edge,
    };
    let arcs = stretches.iter().zip(ends);
    arcs.map(|(each, end)| Arc {
        from: each.from,
        span: end - each.from,
        minutes: each.minutes,
        color: color(each.minutes),
    })
    .collect()
}

pub fn draw(scene: &mut Scene, viewport: &Viewport<'_>, ring: &Ring, centre: Point) {
    let radius = viewport.wedge_radius();
    for Arc { from, span, color, .. } in arcs(viewport, ring) {
        let sweep = (f64::from(span) - if span < 360 { GAP_DEGREES } else { 0.0 }).max(MIN_ARC_DEGREES);
        let start = f64::from(from) + (f64::from(span) - 1.0 - sweep) / 2.0;
        let band = Circle::new(centre, radius + WIDTH / 2.0);
        scene.fill(
            band.segment(radius - WIDTH / 2.0, -start.to_radians(), -sweep.to_radians()),
            color.faded(0.85),
        );
    }
}

pub fn label(viewport: &Viewport<'_>, ring: &Ring, centre: Point, labels: &mut Labels) {
    let mut arcs = arcs(viewport, ring);
    // If turns take time, the answer can change with every degree. Label only the best arcs, the impossible ones and
    // a sample of the rest.
    if arcs.len() > MAX_LABELS {
        let best = arcs.iter().filter_map(|arc| arc.minutes).min();
        let is_sample = |from: u16, span: u16| from.next_multiple_of(SAMPLE_DEGREES) < from + span;
        arcs.retain(|&Arc { from, span, minutes, .. }| {
            minutes.is_none() || minutes == best || is_sample(from, span)
        });
    }
    // Label the narrow arcs first, because they have the fewest possible places.
    arcs.sort_by_key(|arc| arc.span);
    for Arc { from, span, minutes, color } in arcs {
        let answer = minutes
            .map_or("impossible".into(), |minutes| format!("trip: {}", viewport.reserve.duration(minutes)));
        let text = if span == 360 { format!("{answer} at any angle") } else { answer };
        let angles = [4, 3, 5, 2, 6].map(|eighths| Angle::new((from + span * eighths / 8).into()));
        let round = |angle| places_around(centre, viewport.wedge_radius() - 2.0, angle);
        let places = angles.into_iter().flat_map(|angle| round(angle).take(2)).chain(round(angles[0]));
        labels.place(Label::new(text, 14.0, viewport.palette.paper, color), places);
    }
}
