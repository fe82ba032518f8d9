//! The drawings of the tractor, the biostation and the bird box. Each fits a box that is about 100 wide and centred
//! on the origin. The coordinates are artwork and have no other meaning.

use super::mark::{Color, Mark, Scene};
use super::paths::polygon;
use kurbo::{Affine, Circle, Ellipse, Line, Point, Rect, RoundedRect, Vec2};

/// The width of the box in which each sprite and road sign is drawn.
const SPRITE_WIDTH: f64 = 100.0;

const OUTLINE: Color = Color::new(0x2b_2a_24);
const CREAM: Color = Color::new(0xff_f6_df);
const GLASS: Color = Color::new(0xb9_e2_f2);
const WOOD: Color = Color::new(0x9a_66_38);

fn rounded_rect(x0: f64, y0: f64, x1: f64, y1: f64, corner: f64) -> RoundedRect {
    Rect::new(x0, y0, x1, y1).to_rounded_rect(corner)
}

fn shape(corners: &[(f64, f64)]) -> kurbo::BezPath {
    polygon(corners.iter().map(|&corner| corner.into()))
}

/// Returns the tractor, seen from above and facing right.
pub fn tractor() -> Scene {
    let (red, tread) = (Color::new(0xd6_38_2c), Color::new(0x77_75_6c));
    let mut scene = Scene::default();
    for side in [-1.0, 1.0] {
        for wheel in [
            rounded_rect(-48.0, 20.0 * side, -2.0, 40.0 * side, 6.0),
            rounded_rect(18.0, 16.0 * side, 44.0, 30.0 * side, 5.0),
        ] {
            scene.stroke(wheel, CREAM, 6.0);
            scene.fill(wheel, OUTLINE);
        }
        for x in [-39.0, -29.5, -20.0, -10.5] {
            scene.stroke(Line::new((x, 25.0 * side), (x - 3.0, 35.0 * side)), tread, 2.5);
        }
    }
    scene.outlined(rounded_rect(-10.0, -14.0, 50.0, 14.0, 7.0), red, OUTLINE, 3.0);
    scene.outlined(rounded_rect(-45.0, -23.0, 5.0, 23.0, 7.0), red, OUTLINE, 3.0);
    scene.fill(rounded_rect(-14.0, -17.0, 0.0, 17.0, 4.0), GLASS);
    scene.fill(rounded_rect(-39.0, -18.0, -8.0, 18.0, 4.0), CREAM);
    scene.stroke(Line::new((14.0, 0.0), (36.0, 0.0)), CREAM.faded(0.7), 3.0);
    for side in [-7.0, 7.0] {
        scene.fill(Circle::new((45.0, side), 4.0), Color::new(0xff_e0_66));
    }
    scene
}

pub fn biostation() -> Scene {
    let green = Color::new(0x2f_8a_57);
    let mut scene = Scene::default();
    scene.stroke(Line::new((22.0, -14.0), (22.0, -48.0)), WOOD, 4.0);
    scene.outlined(
        shape(&[(22.0, -49.0), (46.0, -41.0), (22.0, -33.0)]),
        Color::new(0xf5_c8_36),
        OUTLINE,
        2.5,
    );
    scene.outlined(rounded_rect(-38.0, -2.0, 38.0, 42.0, 2.0), CREAM, OUTLINE, 3.5);
    scene.outlined(shape(&[(-48.0, 4.0), (-28.0, -26.0), (28.0, -26.0), (48.0, 4.0)]), green, OUTLINE, 3.5);
    scene.outlined(rounded_rect(-26.0, 14.0, -9.0, 42.0, 2.0), WOOD, OUTLINE, 3.0);
    scene.outlined(rounded_rect(3.0, 14.0, 28.0, 30.0, 2.0), GLASS, OUTLINE, 3.0);
    scene
}

pub fn bird_box() -> Scene {
    let blue = Color::new(0x3d_8f_dc);
    let mut scene = Scene::default();
    scene.outlined(rounded_rect(-13.0, 20.0, -3.0, 50.0, 1.0), WOOD, OUTLINE, 3.0);
    scene.outlined(
        shape(&[(-33.0, -16.0), (-8.0, -38.0), (17.0, -16.0), (13.0, 26.0), (-29.0, 26.0)]),
        Color::new(0xf2_c5_7c),
        OUTLINE,
        3.5,
    );
    let roof = [(-45.0, -14.0), (-8.0, -49.0), (29.0, -14.0), (22.0, -6.0), (-8.0, -34.0), (-38.0, -6.0)];
    scene.outlined(shape(&roof), Color::new(0xb5_45_2f), OUTLINE, 3.5);
    scene.fill(Circle::new((-8.0, -4.0), 9.5), OUTLINE);
    scene.stroke(Line::new((13.0, 24.0), (42.0, 24.0)), WOOD, 4.0);
    scene.fill(shape(&[(38.0, 8.0), (54.0, 6.0), (42.0, 19.0)]), blue);
    scene.fill(shape(&[(23.0, 0.0), (15.0, 4.0), (23.0, 7.0)]), Color::new(0xf0_9a_1c));
    scene.fill(Ellipse::new((34.0, 13.0), (11.5, 9.0), 0.4), blue);
    scene.fill(Circle::new((28.0, 3.0), 7.0), blue);
    scene.fill(Circle::new((26.5, 1.5), 1.6), OUTLINE);
    scene
}

/// Moves a sprite to `at`, scales it to `size` pixels wide, and rotates it to the unit direction `facing`.
pub fn placed(mut sprite: Scene, at: Point, facing: Vec2, size: f64) -> Scene {
    let scale = size / SPRITE_WIDTH;
    let transform = Affine::new([facing.x, facing.y, -facing.y, facing.x, at.x, at.y]).pre_scale(scale);
    for mark in &mut sprite.marks {
        if let Mark::Fill { path, .. } | Mark::Stroke { path, .. } = mark {
            path.apply_affine(transform);
        }
        if let Mark::Stroke { width, .. } = mark {
            *width *= scale;
        }
    }
    sprite
}

/// Works like [`placed`], but does not rotate the sprite.
pub fn upright(sprite: Scene, at: Point, size: f64) -> Scene {
    placed(sprite, at, Vec2::new(1.0, 0.0), size)
}
