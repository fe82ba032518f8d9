//! The steering wedge, and its verdict on each exit.

use super::labels::{Label, Labels};
use super::mark::add_polyline;
use super::sheet::towards;
use super::{Scene, Sheet, Steering, Story};
use crate::reserve::{Angle, ExitId, JunctionId, Turn};
use kurbo::{BezPath, Circle, CircleSegment, Line, Point, Rect, Vec2};

/// With a smaller wedge, labels would cover the neighbours; the close-up takes over.
const LABELS_FROM_RADIUS: f64 = 36.0;

impl Sheet<'_> {
    /// Whether the map is large enough to label a junction's turns.
    pub fn labels_turns(&self) -> bool {
        self.wedge_radius() >= LABELS_FROM_RADIUS
    }
}

/// The story's wedge and its centre. It gives way to the handles of a selected junction.
pub(super) fn shown(sheet: &Sheet<'_>, story: &Story) -> Option<(Steering, Point)> {
    let steering = story.steering?;
    let junction =
        Some(steering.junction(sheet.reserve)).filter(|&junction| story.selected != Some(junction))?;
    Some((steering, sheet.at(junction)?))
}

pub(super) fn wedge(scene: &mut Scene, sheet: &Sheet<'_>, story: &Story) {
    let Some((steering, at)) = shown(sheet, story) else { return };
    let (palette, radius) = (sheet.palette, sheet.wedge_radius());
    let arrival = steering
        .arrival
        .map(|arrival| sheet.reserve.exit(arrival))
        .filter(|road| road.to != JunctionId::BIOSTATION);
    let Some(road) = arrival else {
        scene.outlined(
            Circle::new(at, radius),
            palette.wedge.faded(0.2),
            palette.wedge_edge.faded(0.45),
            1.0,
        );
        return;
    };
    let (left, right) =
        (f64::from(story.limits.left).to_radians(), f64::from(story.limits.right).to_radians());
    let sector = CircleSegment::new(at, radius, 0.0, -road.heading.radians() - left, left + right);
    scene.outlined(sector, palette.wedge.faded(0.34), palette.wedge_edge, 1.4);
    scene.dashed(
        Line::new(at, at + radius * towards(road.heading)),
        palette.wedge_edge,
        1.2,
        Some([2.0, 4.0]),
    );
}

/// Marks each exit of the wedge's junction allowed or refused, with its turn.
pub(super) fn verdicts(scene: &mut Scene, sheet: &Sheet<'_>, story: &Story, labels: &mut Labels) {
    let Some((steering, at)) = shown(sheet, story) else { return };
    let (reserve, palette, radius) = (sheet.reserve, sheet.palette, sheet.wedge_radius());
    let junction = steering.junction(reserve);
    let mut exits: Vec<(ExitId, Angle)> =
        reserve.exits_of(junction).map(|(id, exit)| (id, exit.angle)).collect();
    exits.sort_unstable_by_key(|&(id, angle)| (Some(id) != steering.chosen, angle, id));
    let turn = |exit| steering.arrival.map(|arrival| reserve.turn_with(story.limits, arrival, exit));
    for &(id, angle) in &exits {
        let place = at + 0.68 * radius * towards(angle);
        verdict(scene, sheet, place, turn(id).is_none_or(Turn::is_allowed), labels);
    }
    if !story.keyed {
        exits.dedup_by_key(|exit| exit.1);
    }
    for (id, angle) in exits.into_iter().filter(|_| sheet.labels_turns()) {
        let turn = turn(id);
        let words = turn.map(|turn| turn.to_string().trim_start_matches("a ").to_owned());
        let text = match (story.keyed, words) {
            (true, Some(words)) => format!("{} · {words}", reserve.exit_number(id)),
            (true, None) => format!("exit {}", reserve.exit_number(id)),
            (false, Some(words)) => words,
            (false, None) => continue,
        };
        let color = if turn.is_none_or(Turn::is_allowed) { palette.allowed } else { palette.refused };
        let (ink, paper) = if Some(id) == steering.chosen {
            (palette.paper, color)
        } else {
            (color, palette.paper.faded(0.92))
        };
        labels.place(
            Label { text, size: (0.13 * radius + 4.5).max(10.5), ink, paper, arrow: None },
            round_ring(at, radius, angle),
        );
    }
}

/// Places just outside a ring, starting at an angle and trying a little to each side.
pub(super) fn round_ring(centre: Point, radius: f64, angle: Angle) -> impl Iterator<Item = (Point, Vec2)> {
    [
        (0, 9.0),
        (14, 4.0),
        (-14, 4.0),
        (0, 26.0),
        (28, 4.0),
        (-28, 4.0),
        (42, 0.0),
        (-42, 0.0),
        (25, -16.0),
        (-25, -16.0),
    ]
    .into_iter()
    .map(move |(degrees, further)| {
        let away = towards(angle.turned(degrees));
        (centre + (radius + further) * away, away)
    })
}

/// A round tick or a square cross.
pub(super) fn verdict(scene: &mut Scene, sheet: &Sheet<'_>, at: Point, allowed: bool, labels: &mut Labels) {
    let (palette, size) = (sheet.palette, (0.115 * sheet.wedge_radius()).max(4.5));
    let area = Rect::from_center_size(at, (1.8 * size, 1.8 * size));
    let offset = |(x, y): (f64, f64)| at + size * Vec2::new(x, y);
    let mut glyph = BezPath::new();
    if allowed {
        scene.outlined(Circle::new(at, size), palette.allowed, palette.paper, 1.0);
        add_polyline(&mut glyph, [(-0.45, 0.02), (-0.12, 0.36), (0.46, -0.33)].map(offset));
    } else {
        scene.outlined(area.to_rounded_rect(0.3 * size), palette.refused, palette.paper, 1.0);
        add_polyline(&mut glyph, [(-0.38, -0.38), (0.38, 0.38)].map(offset));
        add_polyline(&mut glyph, [(-0.38, 0.38), (0.38, -0.38)].map(offset));
    }
    scene.stroke(glyph, palette.paper, 0.25 * size);
    labels.keep_clear(area);
}
