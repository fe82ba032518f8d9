//! A spatial index (an R-tree), used to find nearest neighbours and overlapping labels.

use kurbo::{Point, Rect};
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

type Entry = GeomWithData<Rectangle<[f64; 2]>, u32>;

/// A set of rectangles. Each is identified by its index, in the order in which they were added.
#[derive(Default)]
pub(crate) struct BoxIndex(RTree<Entry>);

fn envelope(area: Rect) -> AABB<[f64; 2]> {
    AABB::from_corners([area.x0, area.y0], [area.x1, area.y1])
}

fn entry((index, area): (usize, Rect)) -> Entry {
    Entry::new(envelope(area).into(), index as u32)
}

impl BoxIndex {
    pub fn new(areas: impl Iterator<Item = Rect>) -> Self {
        Self(RTree::bulk_load(areas.enumerate().map(entry).collect()))
    }

    pub fn of_points(points: &[Point]) -> Self {
        Self::new(points.iter().map(|&point| Rect::from_points(point, point)))
    }

    pub fn add(&mut self, area: Rect) {
        self.0.insert(entry((self.0.size(), area)));
    }

    /// Returns the indices of the rectangles that overlap or touch `area`.
    pub fn touching(&self, area: Rect) -> impl Iterator<Item = usize> {
        self.0.locate_in_envelope_intersecting(envelope(area)).map(|entry| entry.data as usize)
    }

    /// Returns the indices of all the rectangles, starting with the one nearest to `point`.
    pub fn nearest(&self, point: Point) -> impl Iterator<Item = usize> {
        self.0.nearest_neighbor_iter([point.x, point.y]).map(|entry| entry.data as usize)
    }
}
