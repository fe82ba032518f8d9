//! Draws callouts: the visit to the bird box, a turn's time, highlighted junctions, the angles of exits, and the best
//! times of plain Dijkstra.

use crate::reserve::{Angle, ExitId, JunctionId, Reserve};
use crate::scene::content::{Annotations, Callout, TimeStatus};
use crate::scene::paint::Scene;
use crate::scene::view::{Label, Labels, Viewport, towards, trial_angles};
use kurbo::{Arc, Circle, Line, Point, Vec2};
use std::cmp::Reverse;
use std::f64::consts::{FRAC_PI_2, TAU};

/// The gaps between a junction and its label, in pixels, in the order in which they are tried.
const LABEL_GAPS: [f64; 4] = [8.0, 20.0, 40.0, 64.0];

/// Draws the callouts' lines and circles, which go under the junctions.
pub fn lines(scene: &mut Scene, viewport: &Viewport<'_>, callouts: &[Callout]) {
    for callout in callouts {
        match *callout {
            Callout::Ring(junction) => {
                if let Some(at) = viewport.at(junction) {
                    scene.fill(Circle::new(at, viewport.radius() + 7.0), viewport.palette.glow.faded(0.7));
                }
            }
            Callout::Visit { junction, spread } => {
                if let Some(at) = viewport.at(junction) {
                    let radius = viewport.radius() + 14.0 + spread * viewport.wedge_radius();
                    let color = viewport.palette.glow.faded(0.9 - 0.7 * spread as f32);
                    scene.stroke(Circle::new(at, radius), color, 6.0);
                }
            }
            Callout::Wait { junction, waited, .. } => {
                if let Some(at) = viewport.at(junction) {
                    let (radius, palette) = (0.62 * viewport.tractor_size(), viewport.palette);
                    scene.stroke(Circle::new(at, radius), palette.paper, 8.0);
                    scene.stroke(
                        Arc::new(at, (radius, radius), -FRAC_PI_2, waited * TAU, 0.0),
                        palette.wedge_edge,
                        5.0,
                    );
                }
            }
            Callout::Angle(exit) => protractor(scene, viewport, exit),
            Callout::BestTime { .. } => {}
        }
    }
}

/// Shows an exit's angle as an arc from east to the exit.
fn protractor(scene: &mut Scene, viewport: &Viewport<'_>, exit: ExitId) {
    let Some(at) = viewport.at(viewport.reserve.origin(exit)) else { return };
    let (angle, reach, ink) =
        (viewport.reserve.exit(exit).angle, viewport.wedge_radius(), viewport.palette.ink);
    // A larger angle gets a larger radius, so that two arcs at one junction do not overlap.
    let radius = reach * (0.45 + 0.06 * angle.radians());
    scene.dashed(Line::new(at, at + Vec2::new(reach, 0.0)), ink, 1.2, Some([2.0, 4.0]));
    scene.stroke(Line::new(at, at + reach * towards(angle)), ink, 2.0);
    scene.stroke(Arc::new(at, (radius, radius), 0.0, -angle.radians(), 0.0), ink, 1.4);
}

/// Places the callouts' labels.
pub fn words(viewport: &Viewport<'_>, annotations: &Annotations, labels: &mut Labels) {
    let (palette, size) = (viewport.palette, (0.5 * viewport.radius() + 8.0).max(12.0));
    let label = |text, ink, paper| Label::new(text, size, ink, paper);
    for callout in &annotations.callouts {
        match *callout {
            Callout::Ring(_) => {}
            Callout::Visit { junction, .. } => labels.place(
                label("bird box reached".into(), palette.paper, palette.back),
                between_roads(viewport, annotations, junction),
            ),
            Callout::Wait { junction, minutes, .. } => labels.place(
                label(
                    format!("turning: {}", viewport.reserve.duration(minutes)),
                    palette.paper,
                    palette.wedge_edge,
                ),
                between_roads(viewport, annotations, junction),
            ),
            Callout::Angle(exit) => {
                let Some(at) = viewport.at(viewport.reserve.origin(exit)) else { continue };
                let angle = viewport.reserve.exit(exit).angle;
                labels.place(
                    label(format!("{}°", angle.degrees()), palette.paper, palette.ink),
                    super::wedge::places_around(at, viewport.wedge_radius() - 9.0, angle),
                );
            }
            Callout::BestTime { junction, minutes, time_status } => {
                let time = minutes.map_or("∞".into(), |minutes| minutes.to_string());
                let label = match time_status {
                    TimeStatus::Tentative => label(format!("best: {time}?"), palette.out, palette.paper),
                    TimeStatus::Settled => label(format!("best: {time}"), palette.paper, palette.out),
                    TimeStatus::ThrownAway => label(
                        format!("{} thrown away", strike_through(&time)),
                        palette.paper,
                        palette.refused,
                    ),
                };
                labels.place(label, between_roads(viewport, annotations, junction));
            }
        }
    }
}

/// Returns `text` with a line through it, made of Unicode combining characters.
fn strike_through(text: &str) -> String {
    const STROKE_OVERLAY: char = '\u{336}';
    text.chars().flat_map(|letter| [letter, STROKE_OVERLAY]).collect()
}

/// Returns directions around a junction, sorted so that those furthest from its roads come first.
pub(super) fn clearest_directions(reserve: &Reserve, junction: JunctionId) -> Vec<Angle> {
    let mut angles: Vec<Angle> = trial_angles().collect();
    angles.sort_by_key(|angle| {
        Reverse(reserve.exits_of(junction).map(|(_, exit)| angle.to(exit.angle).abs()).min())
    });
    angles
}

/// Returns places for a label beside a junction. Nearer places come first, and then those furthest from the roads.
/// Places in front of the tractor are left out.
fn between_roads(
    viewport: &Viewport<'_>,
    annotations: &Annotations,
    junction: JunctionId,
) -> Vec<(Point, Vec2)> {
    let Some(at) = viewport.at(junction) else { return Vec::new() };
    let mut angles = clearest_directions(viewport.reserve, junction);
    let arrival = annotations.wedge.and_then(|wedge| wedge.arrival).map(|road| viewport.reserve.exit(road));
    if let Some(road) = arrival.filter(|road| road.to == junction) {
        angles.retain(|&angle| road.heading.to(angle).abs() > 90);
    }
    let ring = |gap: f64| {
        let distance = viewport.radius() + gap;
        angles.iter().map(move |&angle| (at + distance * towards(angle), towards(angle)))
    };
    LABEL_GAPS.into_iter().flat_map(ring).collect()
}
