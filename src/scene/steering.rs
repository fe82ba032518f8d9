//! What stands round a junction: the steering wedge with its verdicts, or the handles that set its angles.

use super::labels::{Label, Labels};
use super::lanes::arrowhead;
use super::mark::{add_polyline, polyline};
use super::sheet::towards;
use super::{Scene, Sheet, Side, Steering, Story, Target};
use crate::reserve::{Angle, ExitId, JunctionId};
use kurbo::{BezPath, Circle, CircleSegment, Line, Point, Rect, Vec2};

/// With a smaller wedge, labels would cover the neighbours; the close-up takes over.
const LABELS_FROM_RADIUS: f64 = 36.0;

impl Sheet<'_> {
    /// Whether the map is large enough to label a junction's turns.
    pub fn labels_turns(&self) -> bool {
        self.wedge_radius() >= LABELS_FROM_RADIUS
    }
}

/// The knobs that can be dragged, and where they are.
pub(super) fn handles(sheet: &Sheet<'_>, story: &Story) -> Vec<(Target, Point)> {
    let (reserve, radius) = (sheet.reserve, sheet.wedge_radius());
    let mut handles = Vec::new();
    if let Some((junction, at)) = story.selected.and_then(|junction| Some((junction, sheet.at(junction)?))) {
        for (id, exit) in reserve.exits_of(junction) {
            let same_angle = reserve
                .exits_of(junction)
                .filter(|&(other, earlier)| other < id && earlier.angle == exit.angle)
                .count();
            handles.push((
                Target::Angle { exit: id },
                at + (radius + 17.0 * same_angle as f64) * towards(exit.angle),
            ));
        }
    }
    if let Some((Steering { arrival: Some(arrival), .. }, at)) =
        shown(sheet, story).filter(|_| sheet.labels_turns())
    {
        let road = reserve.exit(arrival);
        let edges =
            [(Side::Left, i32::from(story.limits.left)), (Side::Right, -i32::from(story.limits.right))];
        let edges = edges.into_iter().filter(|_| road.to != JunctionId::BIOSTATION);
        handles.extend(edges.map(|(side, degrees)| {
            (Target::Edge { arrival, side }, at + radius * towards(road.heading.turned(degrees)))
        }));
    }
    handles
}

/// The story's wedge and its centre. It gives way to the handles of a selected junction.
fn shown(sheet: &Sheet<'_>, story: &Story) -> Option<(Steering, Point)> {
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
    let turn = |angle| {
        steering.arrival.map(|arrival| story.limits.at(junction).turn(reserve.exit(arrival).heading, angle))
    };
    for &(_, angle) in &exits {
        let place = at + 0.68 * radius * towards(angle);
        verdict(scene, sheet, place, turn(angle).is_none_or(|turn| turn.allowed), labels);
    }
    if !story.keyed {
        exits.dedup_by_key(|exit| exit.1);
    }
    for (id, angle) in exits.into_iter().filter(|_| sheet.labels_turns()) {
        let turn = turn(angle);
        let words = turn.map(|turn| turn.to_string().trim_start_matches("a ").to_owned());
        let text = match (story.keyed, words) {
            (true, Some(words)) => format!("{} · {words}", reserve.exit_number(id)),
            (true, None) => format!("exit {}", reserve.exit_number(id)),
            (false, Some(words)) => words,
            (false, None) => continue,
        };
        let color = if turn.is_none_or(|turn| turn.allowed) { palette.allowed } else { palette.refused };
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
fn round_ring(centre: Point, radius: f64, angle: Angle) -> impl Iterator<Item = (Point, Vec2)> {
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

/// Ends each stub with an arrowhead if some arrival of the trip could take it, or else with a bar.
pub(super) fn stub_ends(scene: &mut Scene, sheet: &Sheet<'_>, story: &Story, labels: &mut Labels) {
    let (reserve, size) = (sheet.reserve, 0.28 * sheet.radius());
    if size < 1.2 || sheet.layout.roads().len() * 2 == reserve.exit_count() {
        return;
    }
    let wedge_at = shown(sheet, story).map(|(steering, _)| steering.junction(reserve));
    let (mut allowed, mut refused) = (BezPath::new(), BezPath::new());
    for (junction, at) in sheet.visible_junctions().filter(|&(junction, _)| Some(junction) != wedge_at) {
        let arrivals: Vec<Angle> = story
            .lanes
            .iter()
            .map(|lane| reserve.exit(lane.exit))
            .filter(|road| road.to == junction)
            .map(|road| road.heading)
            .collect();
        for (exit, direction) in sheet.stubs(junction).filter(|_| !arrivals.is_empty()) {
            let end = at + sheet.stub_length() * direction;
            if arrivals
                .iter()
                .any(|&heading| story.limits.at(junction).allows(heading, reserve.exit(exit).angle))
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
    scene.stroke(allowed, sheet.palette.allowed, 0.55 * size);
    scene.stroke(refused, sheet.palette.refused, 0.55 * size);
}

pub(super) fn knobs(scene: &mut Scene, sheet: &Sheet<'_>, story: &Story, labels: &mut Labels) {
    let (palette, radius) = (sheet.palette, sheet.wedge_radius());
    let centre = story.selected.and_then(|junction| sheet.at(junction));
    if let Some(at) = centre {
        scene.dashed(Circle::new(at, radius), palette.faint_ink, 1.0, Some([2.0, 5.0]));
    }
    let handles = handles(sheet, story);
    for &(target, at) in &handles {
        let grown = if story.hovered == Some(target) { 2.0 } else { 0.0 };
        if let (Target::Angle { .. }, Some(centre)) = (target, centre) {
            scene.stroke(
                polyline([centre + (at - centre).normalize() * sheet.radius(), at]),
                palette.ink,
                1.3,
            );
            scene.outlined(Circle::new(at, 7.0 + grown), palette.glow, palette.ink, 1.6);
        } else {
            scene.outlined(Circle::new(at, 5.0 + grown), palette.paper, palette.wedge_edge, 2.0);
        }
        labels.keep_clear(Rect::from_center_size(at, (11.0, 11.0)));
    }
    for (target, at) in handles {
        if let (Target::Angle { exit }, Some(centre)) = (target, centre) {
            let angle = sheet.reserve.exit(exit).angle;
            let label = Label {
                text: format!("{}°", angle.degrees()),
                size: 13.0,
                ink: palette.paper,
                paper: palette.ink,
                arrow: None,
            };
            labels.place(label, round_ring(centre, centre.distance(at) + 2.0, angle));
        }
    }
}
