//! The three road signs. Like the sprites, each is drawn in a box 100 wide, and looks the same in the dark.

use super::mark::{Color, Scene};
use super::paths::{arrowhead, polygon, polyline};
use kurbo::{Circle, Line, Point, Rect, Vec2};

const WHITE: Color = Color::new(0xff_ff_ff);
const BLACK: Color = Color::new(0x1c_1f_1c);
const RED: Color = Color::new(0xd0_1f_2c);

/// Pointing right. Black, since blue is the way back.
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

/// As a driver going right sees it; `degrees` is the banned turn, left positive.
pub fn no_turn(degrees: i16) -> Scene {
    let side = if degrees < 0 { 1.0 } else { -1.0 };
    let onward = Vec2::from_angle(-f64::from(degrees).to_radians());
    let points: Vec<Point> = if degrees.abs() >= 150 {
        [(-20.0, -14.0), (10.0, -14.0), (21.0, -7.0), (21.0, 7.0), (10.0, 14.0), (-6.0, 14.0)]
            .map(|(x, y)| Point::new(x, side * y))
            .into()
    } else {
        let corner = Point::new(10.0 - 12.0 * onward.x, -12.0 * onward.y);
        vec![Point::new(-26.0, corner.y), corner, corner + 21.0 * onward]
    };
    let (tip, before) = (points[points.len() - 1], points[points.len() - 2]);
    let mut scene = Scene::default();
    scene.fill(Circle::new(Point::ZERO, 50.0), WHITE);
    scene.stroke(Circle::new(Point::ZERO, 43.0), RED, 10.0);
    // The bar goes under the arrow, which would otherwise be hard to read at this size.
    scene.stroke(Line::new((30.0, 30.0 * side), (-30.0, -30.0 * side)), RED, 8.0);
    scene.stroke(polyline(points), BLACK, 10.0);
    scene.fill(polygon(arrowhead(tip, (tip - before).normalize(), 18.0)), BLACK);
    scene
}
