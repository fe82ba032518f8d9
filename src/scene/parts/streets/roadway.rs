//! A coarse grid that records where the roads are in the picture, so that street names can avoid them.

use crate::reserve::ExitId;
use crate::scene::view::Viewport;
use kurbo::{Point, Size, Vec2};

/// The side of a grid cell, in pixels.
const CELL_SIDE: f64 = 5.0;
/// The most steps along one line. This limits the work for a line that extends far outside the window.
const MAX_STEPS: f64 = 2000.0;

pub struct Roadway {
    /// The number of columns and rows.
    size: Size,
    /// Whether a road passes through each cell, row by row.
    cells: Vec<bool>,
}

impl Roadway {
    pub fn new(viewport: &Viewport<'_>, roads: impl Iterator<Item = ExitId>) -> Self {
        let size = (viewport.camera.size / CELL_SIDE).ceil();
        let mut roadway = Self { size, cells: vec![false; size.area() as usize] };
        for line in roads.map(|road| line(viewport, &[road])) {
            for at in line.windows(2).flat_map(|pair| steps(pair[0], pair[1] - pair[0])) {
                if let Some(cell) = roadway.cell(at) {
                    roadway.cells[cell] = true;
                }
            }
        }
        roadway
    }

    fn cell(&self, at: Point) -> Option<usize> {
        let cell = Point::new(at.x / CELL_SIDE, at.y / CELL_SIDE).floor();
        self.size.to_rect().contains(cell).then_some((cell.y * self.size.width + cell.x) as usize)
    }

    /// Returns the fraction of a straight line that lies on roads. The line is centred on `middle`, and `span` is the
    /// vector from one end to the other.
    pub fn fraction_on_roads(&self, middle: Point, span: Vec2) -> f64 {
        let steps = steps(middle - span / 2.0, span);
        let on_road = steps.clone().filter(|&at| self.cell(at).is_some_and(|cell| self.cells[cell]));
        on_road.count() as f64 / steps.count() as f64
    }
}

/// Returns points about one cell apart, from `from` to `from + span`.
fn steps(from: Point, span: Vec2) -> impl Iterator<Item = Point> + Clone {
    let count = (span.hypot2().sqrt() / CELL_SIDE).ceil().clamp(1.0, MAX_STEPS);
    (0..=count as u32).map(move |nth| from + f64::from(nth) / count * span)
}

/// Returns a chain of roads as a polyline, in pixels.
pub fn line(viewport: &Viewport<'_>, roads: &[ExitId]) -> Vec<Point> {
    let mut line = Vec::new();
    kurbo::flatten(viewport.path(roads), 1.0, |element| line.extend(element.end_point()));
    line
}
