//! The three road signs. Each fits a box that is 100 wide and centred on the origin, and is the same in both themes.
//! The coordinates are artwork and have no other meaning.

use super::mark::{Color, Scene};
use super::paths::{arrowhead, polygon};
use kurbo::{Affine, BezPath, Circle, Line, Point, Rect, Vec2};
use std::f64::consts::PI;

const WHITE: Color = Color::new(0xff_ff_ff);
const BLACK: Color = Color::new(0x1c_1f_1c);
const RED: Color = Color::new(0xd0_1f_2c);

/// Returns a one-way sign that points right. The sign is black, because blue means the way back.
pub fn one_way() -> Scene {
    let mut scene = Scene::default();
    scene.outlined(Rect::new(-50.0, -25.0, 50.0, 25.0).to_rounded_rect(7.0), BLACK, WHITE, 5.0);
    scene.stroke(Line::new((-34.0, 0.0), (14.0, 0.0)), WHITE, 12.0);
    scene.fill(polygon(arrowhead(Point::new(24.0, 0.0), Vec2::new(1.0, 0.0), 22.0)), WHITE);
    scene
}

pub fn no_entry() -> Scene {
    let mut scene = Scene::default();
    scene.outlined(Circle::new(Point::ZERO, 47.0), RED, WHITE, 6.0);
    scene.fill(Rect::new(-32.0, -9.0, 32.0, 9.0), WHITE);
    scene
}

/// Returns the sign for a banned turn of `degrees` (left is positive). Its arrow starts by pointing right.
pub fn no_turn(degrees: i16) -> Scene {
    const HEAD_LENGTH: f64 = 23.0;
    const HEAD_WIDTH: f64 = 30.0;
    /// The smallest turn that is drawn as a U-turn.
    const MIN_U_TURN_DEGREES: i16 = 150;
    /// The sharpest bend that is drawn. In a sharper one, the arrow's head would touch its shaft.
    const MAX_BEND_DEGREES: i16 = 120;

    let (shaft, neck, onward, across) = if degrees.abs() >= MIN_U_TURN_DEGREES {
        u_turn()
    } else {
        bend(f64::from(degrees.abs().min(MAX_BEND_DEGREES)).to_radians())
    };
    let wing = 0.5 * HEAD_WIDTH * onward.turn_90();
    let mut arrow = [shaft, polygon([neck + wing, neck + HEAD_LENGTH * onward, neck - wing])];
    let mut bar = Line::new((43.0 * across).to_point(), (-43.0 * across).to_point());
    if degrees < 0 {
        arrow = arrow.map(|path| Affine::FLIP_Y * path);
        bar = Affine::FLIP_Y * bar;
    }
    let [shaft, head] = arrow;
    let mut scene = Scene::default();
    scene.fill(Circle::new(Point::ZERO, 50.0), WHITE);
    scene.stroke(Circle::new(Point::ZERO, 44.0), RED, 8.0);
    // The bar is drawn under the arrow and away from its head, so that the head is clear on a small sign.
    scene.stroke(bar, RED, 7.0);
    scene.stroke(shaft, BLACK, 8.5);
    scene.fill(head, BLACK);
    scene
}

/// An arrow that turns left: (its shaft, the end of the shaft, the direction at that end, the direction of the red
/// bar).
type Arrow = (BezPath, Point, Vec2, Vec2);

fn bend(radians: f64) -> Arrow {
    let (ahead, onward) = (Vec2::new(1.0, 0.0), Vec2::from_angle(-radians));
    // The corner moves outwards as the turn sharpens, which keeps the arrow in the middle.
    let corner = (13.0 * (ahead - onward)).to_point();
    let leg = 31.0 + 11.0 * (1.0 - onward.x);
    let neck = corner + (leg - 22.0) * onward;
    let mut shaft = BezPath::new();
    shaft.move_to(corner - (leg - 5.0) * ahead);
    shaft.line_to(corner - 12.0 * ahead);
    shaft.quad_to(corner, corner + 9.0 * onward);
    shaft.line_to(neck);
    (shaft, neck, onward, Vec2::from_angle((0.5 * (PI - radians)).min(1.0)))
}

fn u_turn() -> Arrow {
    let neck = Point::new(-6.0, -14.0);
    let mut shaft = BezPath::new();
    shaft.move_to((-22.0, 17.0));
    shaft.line_to((8.0, 17.0));
    shaft.curve_to((30.0, 17.0), (30.0, -14.0), (8.0, -14.0));
    shaft.line_to(neck);
    (shaft, neck, Vec2::new(-1.0, 0.0), Vec2::from_angle(-0.25 * PI))
}
