//! Small helpers for building paths.

use kurbo::{BezPath, Point, Shape, Vec2};

/// The largest error, in pixels, when a shape such as a circle is converted to a path.
pub const TOLERANCE: f64 = 0.1;
/// The most roads to put in one path. A rasteriser paints many small paths faster than one huge path.
pub const ROADS_PER_PATH: usize = 48;

pub fn add_shape(path: &mut BezPath, shape: impl Shape) {
    path.extend(shape.path_elements(TOLERANCE));
}

pub fn add_polyline(path: &mut BezPath, points: impl IntoIterator<Item = Point>) {
    for (index, point) in points.into_iter().enumerate() {
        if index == 0 { path.move_to(point) } else { path.line_to(point) }
    }
}

pub fn polyline(points: impl IntoIterator<Item = Point>) -> BezPath {
    let mut path = BezPath::new();
    add_polyline(&mut path, points);
    path
}

pub fn polygon(points: impl IntoIterator<Item = Point>) -> BezPath {
    let mut path = polyline(points);
    path.close_path();
    path
}

/// Returns the corners of an arrowhead in this order: one wing, the tip, the other wing.
pub fn arrowhead(at: Point, direction: Vec2, size: f64) -> [Point; 3] {
    let (back, wing) = (at - 0.7 * size * direction, 0.85 * size * direction.turn_90());
    [back + wing, at + size * direction * 0.8, back - wing]
}
