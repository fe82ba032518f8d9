//! Chooses the junctions and roads that the state graph shows, and the sizes of their discs.

use crate::layout::{Excerpt, Layout};
use crate::reserve::{JunctionId, Reserve};
use crate::scene::view::Style;
use kurbo::{Circle, Point, Rect, Shape};
use std::collections::BTreeMap;

/// The most junctions and exits of a map that is shown whole. Two layers of a larger map would be too small to read.
const MAX_JUNCTIONS: usize = 14;
const MAX_EXITS: usize = 44;

/// The part of a map that the state graph shows. For a small map, this is the whole map.
pub(crate) struct Part<'a> {
    pub reserve: &'a Reserve,
    pub layout: &'a Layout,
    pub excerpt: Excerpt,
    /// The junction at the centre of the part, or `None` if the whole map is shown.
    pub centre: Option<JunctionId>,
    /// The disc of each junction, in map units.
    pub discs: BTreeMap<JunctionId, Circle>,
    /// The radius of the largest disc, in map units.
    pub disc_radius: f64,
    /// The bounds of the discs and lanes, in map units.
    pub bounds: Rect,
}

impl<'a> Part<'a> {
    /// Returns all of a small map, or the roads around `centre` on a large one.
    pub fn excerpt(reserve: &Reserve, centre: JunctionId) -> Excerpt {
        if Self::is_whole(reserve) {
            Excerpt::whole(reserve)
        } else {
            (Style::of(reserve).surroundings)(reserve, centre)
        }
    }

    /// Returns whether a map is small enough to be shown whole.
    pub fn is_whole(reserve: &Reserve) -> bool {
        reserve.junction_count() <= MAX_JUNCTIONS && reserve.exit_count() <= MAX_EXITS
    }

    /// Creates the part around `centre`. `layout` must contain everything in [`Self::excerpt`].
    pub fn new(reserve: &'a Reserve, layout: &'a Layout, centre: JunctionId) -> Self {
        let excerpt = Self::excerpt(reserve, centre);
        let is_whole = Self::is_whole(reserve);
        let placed: Vec<_> = excerpt
            .junctions
            .iter()
            .filter_map(|&junction| Some((junction, layout.position(junction)?)))
            .collect();
        let gap = |&(junction, at): &(JunctionId, Point)| {
            let others = placed.iter().filter(|other| other.0 != junction);
            others.map(|other| other.1.distance(at)).reduce(f64::min).unwrap_or(layout.spacing)
        };
        let least_gap = placed.iter().map(gap).fold(f64::INFINITY, f64::min);
        // A radius is a fraction of the gap to the nearest junction. On a whole map all discs are equal. Otherwise
        // the centre's disc is the largest, because its turns matter most.
        let radius = |place: &(JunctionId, Point)| match place.0 {
            _ if is_whole => (0.33 * least_gap).clamp(0.1 * layout.spacing, 0.31 * layout.spacing),
            junction if junction == centre => (0.44 * gap(place)).max(0.1 * layout.spacing),
            _ => (0.3 * gap(place)).clamp(0.1 * layout.spacing, 0.25 * layout.spacing),
        };
        let discs: BTreeMap<_, _> =
            placed.iter().map(|place| (place.0, Circle::new(place.1, radius(place)))).collect();
        let disc_radius = discs.values().map(|disc| disc.radius).fold(0.0, f64::max);
        let curves = excerpt.roads.iter().filter_map(|&road| layout.road_curve(reserve, road));
        let lanes = curves.map(|curve| curve.bounds().inflate(0.3 * disc_radius, 0.3 * disc_radius));
        let bounds = discs
            .values()
            .map(Circle::bounding_box)
            .chain(lanes)
            .reduce(|all, next| all.union(next))
            .unwrap_or_default();
        Self { reserve, layout, excerpt, centre: (!is_whole).then_some(centre), discs, disc_radius, bounds }
    }
}
