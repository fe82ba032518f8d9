//! Draws meadows and trees as decoration. They are faint, and the trees avoid the roads. The numbers that shape and
//! scatter them are artwork and have no other meaning.

use super::roads::are_tangled;
use crate::reserve::ExitId;
use crate::scene::paint::{Scene, add_shape, polygon};
use crate::scene::view::Viewport;
use fastrand::Rng;
use kurbo::{BezPath, Circle, Point, Rect, Vec2};
use std::collections::BTreeSet;
use std::f64::consts::TAU;

/// The smallest spacing of junctions, in pixels, that leaves room for scenery.
const MIN_SPACING: f64 = 36.0;
/// The areas of the pictures that have scenery, in square pixels. An inset has no room for trees, and the file of a
/// huge export would consist mostly of trees.
const PICTURE_AREAS: std::ops::Range<f64> = 6e4..2e7;

pub fn draw(scene: &mut Scene, viewport: &Viewport<'_>, roads: &[ExitId]) {
    if viewport.spacing() >= MIN_SPACING
        && PICTURE_AREAS.contains(&viewport.camera.size.area())
        && !are_tangled(viewport, roads)
    {
        meadows(scene, viewport);
        trees(scene, viewport, roads);
    }
}

/// Returns the visible cells of a grid whose cells are `pitch` map units wide. Each item is the cell's column and
/// row, a random point in the cell, and a random generator. The seed depends only on the cell, so panning does not
/// change the scenery.
fn cells(viewport: &Viewport<'_>, pitch: f64) -> impl Iterator<Item = ((i32, i32), Point, Rng)> {
    let Rect { x0, y0, x1, y1 } =
        viewport.camera.area(pitch * viewport.camera.scale).scale_from_origin(1.0 / pitch).expand();
    (y0 as i32..y1 as i32).flat_map(move |row| {
        (x0 as i32..x1 as i32).map(move |column| {
            let mut rng = Rng::with_seed((i64::from(row) * 1_000_003 + i64::from(column) * 7919) as u64);
            let within =
                Point::new(f64::from(column) + 0.2 + 0.6 * rng.f64(), f64::from(row) + 0.2 + 0.6 * rng.f64());
            ((column, row), (within.to_vec2() * pitch).to_point(), rng)
        })
    })
}

fn meadows(scene: &mut Scene, viewport: &Viewport<'_>) {
    const CORNERS: usize = 7;
    let pitch = viewport.layout.spacing * if viewport.layout.junctions().len() < 12 { 1.3 } else { 3.0 };
    for (_, centre, mut rng) in cells(viewport, pitch) {
        let corners: [Point; CORNERS] = std::array::from_fn(|corner| {
            let outward = Vec2::from_angle(TAU * corner as f64 / CORNERS as f64);
            viewport.camera.to_screen(centre + pitch * (0.22 + 0.4 * rng.f64()) * outward)
        });
        let mut path = BezPath::new();
        path.move_to(corners[CORNERS - 1].midpoint(corners[0]));
        for (index, &corner) in corners.iter().enumerate() {
            path.quad_to(corner, corner.midpoint(corners[(index + 1) % CORNERS]));
        }
        if rng.f64() < 0.7 {
            scene.fill(path, viewport.palette.meadow);
        }
    }
}

fn trees(scene: &mut Scene, viewport: &Viewport<'_>, roads: &[ExitId]) {
    // The grid is scaled by a power of two. Trees then have a similar size at any zoom, and move only when the power
    // changes.
    let pitch = viewport.layout.spacing * (30.0 / viewport.spacing()).log2().round().exp2();
    let cell = |point: Point| ((point.x / pitch).floor() as i32, (point.y / pitch).floor() as i32);
    let curves = roads.iter().filter_map(|&road| viewport.layout.road_curve(viewport.reserve, road));
    let mut taken = BTreeSet::new();
    taken.extend(curves.flat_map(|curve| curve.samples(pitch)).map(|(point, _)| cell(point)));
    for (_, at) in viewport.visible_junctions() {
        let round = (0..8).map(|eighth| {
            at + 0.6 * viewport.wedge_radius() * Vec2::from_angle(TAU * f64::from(eighth) / 8.0)
        });
        taken.extend(round.map(|pixel| cell(viewport.camera.to_map(pixel))));
    }
    let (mut crowns, mut firs) = (BezPath::new(), BezPath::new());
    for ((column, row), foot, mut rng) in cells(viewport, pitch) {
        let wave = |x: f64, y: f64| (x * f64::from(column) + y * f64::from(row)).sin();
        // The product of two waves groups the trees into woods.
        let wooded = wave(0.47, 0.21) * wave(-0.19, 0.53) + 0.5 * rng.f64() > 0.78;
        if !wooded
            || (-1..=1).any(|across| {
                taken.range((column + across, row - 1)..=(column + across, row + 1)).next().is_some()
            })
        {
            continue;
        }
        let (at, size) =
            (viewport.camera.to_screen(foot), pitch * viewport.camera.scale * (0.2 + 0.09 * rng.f64()));
        let offset = |x: f64, y: f64| at + size * Vec2::new(x, y);
        if rng.bool() {
            add_shape(&mut crowns, Circle::new(offset(0.0, -0.3), 0.85 * size));
            add_shape(&mut firs, Rect::from_points(offset(-0.11, 0.2), offset(0.11, 1.15)));
        } else {
            let half = [(0.55, -0.3), (0.3, -0.3), (0.85, 0.7), (0.12, 0.7), (0.12, 1.15)];
            let outline =
                half.iter().copied().chain(half.iter().rev().map(|&(x, y)| (-x, y))).chain([(0.0, -1.35)]);
            firs.extend(polygon(outline.map(|(x, y)| offset(x, y))));
        }
    }
    scene.fill(crowns, viewport.palette.tree);
    scene.fill(firs, viewport.palette.tree_shade);
}
