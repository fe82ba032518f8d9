//! Which junctions and roads are opened up, and how large their discs can be.

use crate::layout::{Excerpt, Layout};
use crate::reserve::{JunctionId, Reserve};
use kurbo::{Point, Rect};

/// Beyond either, two sheets of the whole map are too small to read.
const MOST_JUNCTIONS: usize = 14;
const MOST_EXITS: usize = 44;

pub(crate) struct Part<'a> {
    pub reserve: &'a Reserve,
    pub layout: &'a Layout,
    pub excerpt: Excerpt,
    /// The junction that it is round, unless it is the whole map.
    pub centre: Option<JunctionId>,
    /// In map units, as are the bounds.
    pub disc_radius: f64,
    pub bounds: Rect,
}

impl<'a> Part<'a> {
    /// The whole of a small map, or else the roads round `centre`.
    pub fn excerpt(reserve: &Reserve, centre: JunctionId) -> Excerpt {
        if Self::is_whole(reserve) {
            Excerpt::whole(reserve)
        } else {
            Excerpt::neighbourhood(reserve, centre)
        }
    }

    pub fn is_whole(reserve: &Reserve) -> bool {
        reserve.junction_count() <= MOST_JUNCTIONS && reserve.exit_count() <= MOST_EXITS
    }

    /// The layout must hold [`Self::excerpt`].
    pub fn new(reserve: &'a Reserve, layout: &'a Layout, centre: JunctionId) -> Self {
        let excerpt = Self::excerpt(reserve, centre);
        let positions: Vec<Point> =
            excerpt.junctions.iter().filter_map(|&junction| layout.position(junction)).collect();
        let gaps = positions
            .iter()
            .enumerate()
            .flat_map(|(index, a)| positions[..index].iter().map(|&b| a.distance(b)));
        let least_gap = gaps.reduce(f64::min).unwrap_or(layout.spacing);
        let disc_radius = (0.31 * least_gap).clamp(0.1 * layout.spacing, 0.3 * layout.spacing);
        let discs =
            positions.iter().map(|&at| Rect::from_center_size(at, (2.0 * disc_radius, 2.0 * disc_radius)));
        let curves = excerpt.roads.iter().filter_map(|&road| layout.road_curve(reserve, road));
        let lanes = curves.map(|curve| curve.bounds().inflate(0.3 * disc_radius, 0.3 * disc_radius));
        let bounds = discs.chain(lanes).reduce(|all, next| all.union(next)).unwrap_or_default();
        Self {
            reserve,
            layout,
            excerpt,
            centre: (!Self::is_whole(reserve)).then_some(centre),
            disc_radius,
            bounds,
        }
    }
}
