//! Marks the turn that an edit has changed, with an arrow through its junction. The arrow has a tick if the turn is
//! now allowed, a cross if it is no longer allowed, and neither if only its time has changed.

use super::wedge::{draw_verdict, places_around};
use crate::reserve::Angle;
use crate::scene::content::{MarkedTurn, TurnChange};
use crate::scene::paint::{Scene, arrowhead, polygon};
use crate::scene::view::{Label, Labels, Viewport, flip, towards};
use kurbo::{Circle, ParamCurve, QuadBez, Rect, Vec2};

pub fn draw(scene: &mut Scene, viewport: &Viewport<'_>, marked: MarkedTurn, labels: &mut Labels) {
    let (MarkedTurn { arrival, exit, turn_change }, reserve, palette) =
        (marked, viewport.reserve, viewport.palette);
    let Some(at) = viewport.at(reserve.origin(exit)) else { return };
    let minutes = reserve.duration(reserve.turn_minutes(arrival, exit));
    let (color, new_status) = match turn_change {
        TurnChange::Lost => (palette.refused, "not allowed".into()),
        TurnChange::Opened => (palette.allowed, "allowed".into()),
        TurnChange::Retimed => (palette.wedge_edge, minutes.to_string()),
    };
    let arrow_size = (2.7 * viewport.radius()).max(24.0);
    let onward = towards(reserve.exit(exit).angle);
    let back = arrival.map_or(0.4 * onward, |arrival| -towards(reserve.exit(arrival).heading));
    // The arrow follows the inside of the corner, to avoid the junction's number. A nearly straight turn has no
    // inside, so its arrow passes on the right.
    let inside = if (back + onward).hypot() < 0.5 { onward.turn_90() } else { (back + onward).normalize() };
    // The two halves of a U-turn are moved apart, so that they do not overlap.
    let apart = if back.dot(onward) > 0.9 { 0.3 * arrow_size * onward.turn_90() } else { Vec2::ZERO };
    let corner = at + 0.4 * arrow_size * inside;
    let curve = QuadBez::new(
        corner + 0.9 * arrow_size * back - apart,
        corner,
        corner + 0.9 * arrow_size * onward + apart,
    );
    scene.stroke(Circle::new(at, viewport.radius().max(6.0) + 3.0), color, 3.0);
    scene.stroke(curve, palette.paper, 8.0);
    scene.stroke(curve, color, 4.0);
    scene.outlined(polygon(arrowhead(curve.p2, onward, 9.0)), color, palette.paper, 1.0);
    for eighths in 0..=8 {
        labels.keep_clear(Rect::from_center_size(curve.eval(f64::from(eighths) / 8.0), (12.0, 12.0)));
    }
    if turn_change != TurnChange::Retimed {
        draw_verdict(scene, viewport, curve.eval(0.5), turn_change == TurnChange::Opened, labels);
    }
    let turn = arrival.map_or("this road".into(), |arrival| reserve.turn(arrival, exit).label());
    let text = format!("{turn}: now {new_status}");
    let places =
        [inside, -inside].into_iter().flat_map(|side| places_around(at, arrow_size, Angle::of(flip(side))));
    labels.place(Label::new(text, 13.0, palette.paper, color), places);
}
