//! Draws the wedge, which shows the directions that the limits allow. Each exit gets a verdict: a tick if the tractor
//! may take it, or a cross if not.

use crate::reserve::{Angle, ExitId, Limits, Refusal, Reserve, Turn, TurnKind};
use crate::scene::content::{Annotations, Target, Wedge};
use crate::scene::paint::{Scene, add_polyline};
use crate::scene::view::{Label, Labels, Viewport, towards};
use kurbo::{BezPath, Circle, CircleSegment, Line, Point, Rect, Vec2};

/// The distance from a junction to its ticks and crosses, as a fraction of the wedge's radius.
const MARK_DISTANCE: f64 = 0.68;

impl Wedge {
    /// Returns the digit that a user can press to drive along an exit. Only a junction's first nine exits have one.
    pub fn key(reserve: &Reserve, exit: ExitId) -> Option<u32> {
        let original = reserve.original(exit);
        reserve
            .originals(reserve.origin(exit))
            .zip(1..=9)
            .find(|&(other, _)| other == original)
            .map(|(_, key)| key)
    }
}

/// Returns the wedge to draw, and its centre. A selected junction has no wedge, because its handles are drawn there.
pub fn shown(viewport: &Viewport<'_>, annotations: &Annotations) -> Option<(Wedge, Point)> {
    let wedge = annotations.wedge?;
    let junction =
        Some(wedge.junction(viewport.reserve)).filter(|&junction| annotations.selected != Some(junction))?;
    Some((wedge, viewport.at(junction)?))
}

/// Draws the directions that the tractor can take: a sector, or a full circle where no limit applies.
pub fn sector(scene: &mut Scene, viewport: &Viewport<'_>, annotations: &Annotations) {
    let Some((wedge, at)) = shown(viewport, annotations) else { return };
    let (palette, radius) = (viewport.palette, viewport.wedge_radius());
    let arrival = wedge
        .arrival
        .map(|arrival| viewport.reserve.exit(arrival))
        .filter(|road| !viewport.reserve.steers_freely(road.to));
    let Some(road) = arrival else {
        scene.outlined(
            Circle::new(at, radius),
            palette.wedge.faded(0.2),
            palette.wedge_edge.faded(0.45),
            1.0,
        );
        return shade_by_time(scene, viewport, wedge, at, Limits::FREE);
    };
    let (left, right) =
        (f64::from(annotations.limits.left).to_radians(), f64::from(annotations.limits.right).to_radians());
    let sector = CircleSegment::new(at, radius, 0.0, -road.heading.radians() - left, left + right);
    scene.outlined(sector, palette.wedge.faded(0.34), palette.wedge_edge, 1.4);
    shade_by_time(scene, viewport, wedge, at, annotations.limits);
    scene.dashed(
        Line::new(at, at + radius * towards(road.heading)),
        palette.wedge_edge,
        1.2,
        Some([2.0, 4.0]),
    );
}

/// Darkens the wedge where turns take longer. This stacks translucent sectors, each of which starts a little further
/// from straight ahead and ends at the limit.
fn shade_by_time(scene: &mut Scene, viewport: &Viewport<'_>, wedge: Wedge, at: Point, limits: Limits) {
    /// The angle between the starts of two successive sectors.
    const STEP_DEGREES: usize = 10;
    let (reserve, times) = (viewport.reserve, viewport.reserve.turn_times());
    let Some(road) = wedge.arrival.map(|arrival| reserve.exit(arrival)) else { return };
    let sides = [(TurnKind::Left, -1.0, limits.left), (TurnKind::Right, 1.0, limits.right)];
    let longest = times.of_kind(TurnKind::Left).max(times.of_kind(TurnKind::Right));
    for (kind, clockwise, limit) in sides {
        if road.to == reserve.biostation() || times.of_kind(kind) == 0 {
            continue;
        }
        let color = viewport.palette.wedge_edge.faded(0.075 * times.of_kind(kind) as f32 / longest as f32);
        for from in (STEP_DEGREES as u8 / 2..limit).step_by(STEP_DEGREES) {
            let [start, sweep] =
                // Each pair is the degrees to add to `angle`, and the pixels to add to `radius`.
                [from, limit - from].map(|degrees| clockwise * f64::from(degrees).to_radians());
            scene.fill(
                CircleSegment::new(at, viewport.wedge_radius(), 0.0, start - road.heading.radians(), sweep),
                color,
            );
        }
    }
}

/// Returns the exits of the wedge's junction with their angles. The chosen exit comes first.
fn exits(reserve: &Reserve, wedge: Wedge) -> Vec<(ExitId, Angle)> {
    let mut exits: Vec<_> = reserve.choices(wedge.arrival).map(|id| (id, reserve.exit(id).angle)).collect();
    exits.sort_by_key(|&(id, angle)| (Some(id) != wedge.chosen, angle, id));
    exits
}

/// Returns the turn into an exit, the reason why it is not allowed (if any), and whether it gets a tick.
fn judge_exit(
    reserve: &Reserve,
    annotations: &Annotations,
    wedge: Wedge,
    exit: ExitId,
) -> (Option<Turn>, Option<Refusal>, bool) {
    let turn = wedge.arrival.map(|arrival| reserve.turn_with(annotations.limits, arrival, exit));
    let refusal = turn.map_or_else(|| reserve.refusal(None, exit), |turn| turn.refusal);
    (turn, refusal, refusal.is_none() && annotations.wrongly_rejected != Some(exit))
}

/// Draws a tick or a cross on each exit of the wedge's junction.
pub fn verdicts(scene: &mut Scene, viewport: &Viewport<'_>, annotations: &Annotations, labels: &mut Labels) {
    let has_room = viewport.wedge_radius() >= viewport.style.min_wedge_for_verdicts;
    let Some((wedge, at)) = shown(viewport, annotations).filter(|_| has_room) else { return };
    for (id, angle) in exits(viewport.reserve, wedge) {
        let (.., is_allowed) = judge_exit(viewport.reserve, annotations, wedge, id);
        draw_verdict(scene, viewport, mark_place(viewport, at, angle), is_allowed, labels);
    }
}

/// Draws a cross on each of `exits`, which belong to junctions without a wedge.
pub fn blocked(scene: &mut Scene, viewport: &Viewport<'_>, exits: &[ExitId], labels: &mut Labels) {
    let reach = MARK_DISTANCE * viewport.wedge_radius().min(0.6 * viewport.spacing());
    for &exit in exits {
        let Some(at) = viewport.at(viewport.reserve.origin(exit)) else { continue };
        draw_verdict(scene, viewport, at + reach * towards(viewport.reserve.exit(exit).angle), false, labels);
    }
}

/// Labels each exit with its turn. If the user is driving, each label also shows the key to press.
pub fn turn_labels(viewport: &Viewport<'_>, annotations: &Annotations, labels: &mut Labels) {
    let Some((wedge, at)) = shown(viewport, annotations).filter(|_| viewport.labels_turns()) else { return };
    let (reserve, palette, radius) = (viewport.reserve, viewport.palette, viewport.wedge_radius());
    let size = (0.15 * radius + 3.8).max(10.5);
    // No limit applies at the biostation, and showing angles would suggest that one does.
    if wedge.junction(reserve) == reserve.biostation() && wedge.arrival.is_some() && !annotations.keyed {
        let label = Label::new("any turn".into(), size, palette.allowed, palette.paper.faded(0.92));
        return labels.place(label, places_around(at, radius, Angle::of(wedge.facing(reserve))));
    }
    let mut exits = exits(reserve, wedge);
    if !annotations.keyed {
        exits.dedup_by_key(|exit| exit.1);
    }
    for (id, angle) in exits {
        let (turn, refusal, is_allowed) = judge_exit(reserve, annotations, wedge, id);
        let text = turn_label(turn, refusal) + &time_label(reserve, wedge.arrival.filter(|_| is_allowed), id);
        let color = if is_allowed { palette.allowed } else { palette.refused };
        let (ink, paper) = if Some(id) == wedge.chosen {
            (palette.paper, color)
        } else {
            (color, palette.paper.faded(0.92))
        };
        let label = Label::new(text, size, ink, paper);
        let places = places_around(at, radius, angle);
        match Wedge::key(reserve, id).filter(|_| annotations.keyed) {
            Some(key) => labels.place_with_key(key, label, places),
            None if !label.text.is_empty() => labels.place(label, places),
            None => {}
        }
    }
}

/// Returns the name of the sign that forbids a turn, or the turn's angle if there is no such sign.
pub fn turn_label(turn: Option<Turn>, refusal: Option<Refusal>) -> String {
    let angle = || turn.map(Turn::label);
    refusal.and_then(Refusal::sign).map(String::from).or_else(angle).unwrap_or_default()
}

/// Returns a suffix such as " +3 min" for a turn that takes time, or an empty string for a free turn.
pub fn time_label(reserve: &Reserve, arrival: Option<ExitId>, exit: ExitId) -> String {
    match reserve.turn_minutes(arrival, exit) {
        0 => String::new(),
        minutes => format!(" +{}", reserve.duration(minutes)),
    }
}

fn mark_place(viewport: &Viewport<'_>, junction: Point, angle: Angle) -> Point {
    junction + MARK_DISTANCE * viewport.wedge_radius() * towards(angle)
}

/// Returns each turn of the wedge that a click can ban or allow, with the pixel of its tick or cross.
pub fn turn_places(viewport: &Viewport<'_>, annotations: &Annotations) -> Vec<(Target, Point)> {
    let shown = shown(viewport, annotations).filter(|_| viewport.labels_turns() && !annotations.hides_wedge);
    let Some((Wedge { arrival: Some(arrival), .. }, at)) = shown else { return Vec::new() };
    let reserve = viewport.reserve;
    let place =
        |id| Some((Target::turn(reserve, arrival, id)?, mark_place(viewport, at, reserve.exit(id).angle)));
    reserve.choices(Some(arrival)).filter_map(place).collect()
}

/// Returns places for a label near a circle. The first is just outside the circle at `angle`, and later ones are
/// further out, to each side, or inside.
pub fn places_around(centre: Point, radius: f64, angle: Angle) -> impl Iterator<Item = (Point, Vec2)> {
    [
        (0, 9.0),
        (0, 17.0),
        (14, 4.0),
        (-14, 4.0),
        (0, 26.0),
        (28, 4.0),
        (-28, 4.0),
        (42, 0.0),
        (-42, 0.0),
        (25, -16.0),
        (-25, -16.0),
        (50, -16.0),
        (-50, -16.0),
    ]
    .into_iter()
    .map(move |(degrees, further)| {
        let away = towards(angle.turned(degrees));
        (centre + (radius + further) * away, away)
    })
}

/// Draws a tick in a circle, or a cross in a square.
pub fn draw_verdict(
    scene: &mut Scene,
    viewport: &Viewport<'_>,
    at: Point,
    allowed: bool,
    labels: &mut Labels,
) {
    let (palette, size) = (viewport.palette, (0.115 * viewport.wedge_radius()).max(4.5));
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
