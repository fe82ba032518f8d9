//! Computes the positions of junctions and the curves of roads from the angles of a map.
//!
//! Coordinates are in map units. One map unit is about the length of a road, and y points up.

mod avoidance;
mod curve;
mod dubins;
mod excerpt;
mod extension;
mod index;
mod place;
mod tangle;

pub(crate) use curve::Curve;
pub(crate) use excerpt::Excerpt;
pub(crate) use index::BoxIndex;
pub(crate) use place::{extend_positions, positions, restored_positions};

use crate::reserve::{Exit, ExitId, JunctionId, Reserve};
use curve::{End, Shape};
use kurbo::{Point, Rect};
use std::cell::OnceCell;

/// The radius of a junction on a street map, as a fraction of the spacing.
const STREET_RADIUS_SHARE: f64 = 0.06;
/// The golden angle in radians. Its multiples never repeat a direction, so they spread points evenly around a
/// centre.
const GOLDEN_ANGLE: f64 = 2.399_963;

/// The value of [`Layout::spacing`] for a street map, about 60 m. Real junctions have no typical distance between
/// them, so a fixed value is used.
pub(crate) const STREET_SPACING: f64 = 0.6;

/// The positions and curves of a whole map or of part of one.
pub(crate) struct Layout {
    /// The junctions that are shown, in sorted order.
    junctions: Vec<JunctionId>,
    /// The position of each of `junctions`.
    positions: Vec<Point>,
    /// The roads that are shown, in sorted order.
    roads: Vec<ExitId>,
    /// The curve of each of `roads`. On a large map a curve is computed when it is first needed, because most are
    /// never drawn.
    curves: Vec<OnceCell<Curve>>,
    /// The bounding box of the positions.
    extent: Rect,
    /// A box that contains each of `roads`. Scanning all the boxes of a city takes about a millisecond, which is
    /// less than building an R-tree after every edit would cost.
    road_boxes: OnceCell<Vec<Rect>>,
    /// The median distance from a junction to its nearest neighbour.
    pub spacing: f64,
    /// The radius at which a junction is drawn, in map units.
    pub radius: f64,
    /// Whether the roads cross so often that a reader cannot follow them.
    pub is_tangle: bool,
    /// Whether this is the whole map of a real place, drawn with the road shapes from its survey.
    pub is_surveyed: bool,
}

impl Layout {
    /// Lays out a whole map. The positions come from its survey if it has one, then from `saved`, and otherwise are
    /// computed from the angles.
    pub fn of_map(reserve: &Reserve, saved: Option<&[[f64; 2]]>) -> Self {
        let positions = match (reserve.streets(), saved) {
            (Some(streets), _) => streets.positions.to_vec(),
            (None, Some(saved)) => restored_positions(reserve, saved),
            (None, None) => positions(reserve, &mut |_| {}),
        };
        Self::whole(reserve, positions)
    }

    /// Lays out a whole map with its junctions at the given positions.
    pub fn whole(reserve: &Reserve, positions: Vec<Point>) -> Self {
        if reserve.streets().is_some() {
            let sizes = Some((STREET_SPACING, STREET_RADIUS_SHARE * STREET_SPACING));
            let mut layout = Self::new(reserve, Excerpt::whole(reserve), positions, sizes);
            layout.curves.fill(OnceCell::new());
            return Self { is_surveyed: true, ..layout };
        }
        let layout = Self::new(reserve, Excerpt::whole(reserve), positions, None);
        Self { is_tangle: layout.crosses_often(reserve), ..layout }
    }

    /// Lays out part of a map, with positions computed from the angles.
    pub fn of_excerpt(reserve: &Reserve, excerpt: Excerpt) -> Self {
        let positions = place::excerpt_positions(reserve, &excerpt);
        Self::new(reserve, excerpt, positions, None)
    }

    /// Lays out a whole map after an edit. This layout's spacing and radius are kept, so that the parts that were
    /// not edited look the same.
    pub fn edited(&self, reserve: &Reserve, positions: Vec<Point>) -> Self {
        let sizes = Some((self.spacing, self.radius));
        Self { is_tangle: self.is_tangle, ..Self::new(reserve, Excerpt::whole(reserve), positions, sizes) }
    }

    /// Creates a layout. `sizes` gives the spacing and the radius. If it is `None`, they are measured from the
    /// positions.
    fn new(
        reserve: &Reserve,
        Excerpt { junctions, roads }: Excerpt,
        positions: Vec<Point>,
        sizes: Option<(f64, f64)>,
    ) -> Self {
        let (spacing, radius) = sizes.unwrap_or_else(|| {
            let gaps = place::Gaps::measure(&positions, &BoxIndex::of_points(&positions));
            (gaps.median, junction_radius(positions.len(), &gaps))
        });
        let mut layout = Self {
            extent: bounds_of(&positions),
            junctions,
            positions,
            roads,
            curves: Vec::new(),
            road_boxes: OnceCell::new(),
            spacing,
            radius,
            is_tangle: false,
            is_surveyed: false,
        };
        layout.follow_angles(reserve);
        layout
    }

    /// Recomputes the curves after angles have changed. No junction moves.
    pub fn follow_angles(&mut self, reserve: &Reserve) {
        self.curves = if self.junctions.len() <= avoidance::MAX_JUNCTIONS
            && self.roads.len() <= avoidance::MAX_ROADS
        {
            let roads: Vec<_> = self.roads.iter().map(|&road| self.ends(reserve, road)).collect();
            avoidance::curves(&roads, &self.positions, self.spacing).into_iter().map(OnceCell::from).collect()
        } else {
            vec![OnceCell::new(); self.roads.len()]
        };
    }

    pub fn junctions(&self) -> &[JunctionId] {
        &self.junctions
    }

    pub fn positions(&self) -> &[Point] {
        &self.positions
    }

    pub fn roads(&self) -> &[ExitId] {
        &self.roads
    }

    pub fn position(&self, junction: JunctionId) -> Option<Point> {
        index_of(&self.junctions, junction).map(|index| self.positions[index])
    }

    pub fn has_road(&self, reserve: &Reserve, exit: ExitId) -> bool {
        self.roads.binary_search(&reserve.road_of(reserve.original(exit))).is_ok()
    }

    /// Returns whether any road of the map is left out of this layout.
    pub fn has_stubs(&self, reserve: &Reserve) -> bool {
        !self.is_surveyed && 2 * self.roads.len() < reserve.exit_count()
    }

    /// Returns the exits of a junction whose roads are left out of this layout. They are drawn as short stubs.
    pub fn stubs<'a>(
        &self,
        reserve: &'a Reserve,
        junction: JunctionId,
    ) -> impl Iterator<Item = (ExitId, &'a Exit)> {
        reserve.exits_of(junction).filter(|&(id, _)| !self.has_road(reserve, id) && !reserve.is_copy(id))
    }

    /// Returns the curve of one of [`Self::roads`], starting at the junction that lists the road first.
    pub fn road_curve(&self, reserve: &Reserve, road: ExitId) -> Option<&Curve> {
        let cell = &self.curves[self.roads.binary_search(&reserve.original(road)).ok()?];
        Some(cell.get_or_init(|| {
            let road = reserve.original(road);
            if let Some((line, is_reversed)) = self.surveyed_line(reserve, road) {
                let curve = Curve::through(line);
                return if is_reversed { curve.reversed() } else { curve };
            }
            let course = |exit| (reserve.exit(exit).to, reserve.exit(exit).angle, reserve.exit(exit).heading);
            let identical_roads = reserve
                .exits_of(reserve.origin(road))
                .filter(|&(other, _)| other < road && course(other) == course(road));
            Curve::new(self.ends(reserve, road), Shape::beside_others(identical_roads.count()), self.spacing)
        }))
    }

    /// Returns the real shape of a road, and whether the exit runs along it backwards. Returns `None` if this
    /// layout or this road does not use the survey's shapes.
    pub fn surveyed_line<'a>(&self, reserve: &'a Reserve, exit: ExitId) -> Option<(&'a [Point], bool)> {
        reserve.street(exit).filter(|_| self.is_surveyed)?.line()
    }

    /// Returns the curve of an exit's road, in the direction of that exit.
    pub fn curve(&self, reserve: &Reserve, exit: ExitId) -> Option<Curve> {
        let road = reserve.road_of(exit);
        self.road_curve(reserve, road)
            .map(|curve| if road == exit { curve.clone() } else { curve.reversed() })
    }

    /// Returns the positions of the two ends of an exit's road, if both are in this layout.
    pub fn chord(&self, reserve: &Reserve, exit: ExitId) -> Option<[Point; 2]> {
        Some([self.position(reserve.origin(exit))?, self.position(reserve.exit(exit).to)?])
    }

    fn ends(&self, reserve: &Reserve, road: ExitId) -> [End; 2] {
        let [from, to] = self.chord(reserve, road).expect("a layout holds both ends of its roads");
        [
            End { at: from, angle: reserve.exit(road).angle },
            End { at: to, angle: reserve.exit(road).heading.opposite() },
        ]
    }

    pub fn junctions_within(&self, area: Rect) -> impl Iterator<Item = (JunctionId, Point)> {
        self.placed().filter(move |&(_, at)| area.overlaps(Rect::from_points(at, at)))
    }

    pub fn nearest_junction(&self, point: Point) -> Option<JunctionId> {
        let distance = |(_, at): &(JunctionId, Point)| at.distance_squared(point);
        self.placed().min_by(|a, b| distance(a).total_cmp(&distance(b))).map(|(junction, _)| junction)
    }

    fn placed(&self) -> impl Iterator<Item = (JunctionId, Point)> {
        self.junctions.iter().copied().zip(self.positions.iter().copied())
    }

    /// Returns the roads that may touch `area`. The result stays valid when angles change.
    pub fn roads_near(&self, reserve: &Reserve, area: Rect) -> Vec<ExitId> {
        if area.contains_rect(self.extent) {
            return self.roads.clone();
        }
        let road_box = |&road: &ExitId| match self.surveyed_line(reserve, road) {
            Some((line, _)) => bounds_of(line),
            None => curve::max_bounds(self.ends(reserve, road), self.spacing),
        };
        let road_boxes = self.road_boxes.get_or_init(|| self.roads.iter().map(road_box).collect());
        self.roads
            .iter()
            .zip(road_boxes)
            .filter(|(_, road_box)| road_box.overlaps(area))
            .map(|(&road, _)| road)
            .collect()
    }

    /// Returns the area that a picture of the whole layout must show.
    pub fn bounds(&self, reserve: &Reserve) -> Rect {
        // On a larger map, computing every curve would be slow and would hardly change the result.
        const MAX_MEASURED_ROADS: usize = 3000;
        let measured = if self.roads.len() <= MAX_MEASURED_ROADS { &self.roads[..] } else { &[] };
        let curves = measured.iter().filter_map(|&road| self.road_curve(reserve, road));
        curves.fold(self.extent, |bounds, curve| bounds.union(curve.bounds()))
    }
}

/// Returns the radius at which junctions are drawn.
fn junction_radius(junction_count: usize, gaps: &place::Gaps) -> f64 {
    // The radius is a fraction of the spacing. A small map is drawn at a large scale, so a smaller fraction is enough.
    const BASE_SHARE: f64 = 0.07;
    const SHARE_GROWTH: f64 = 0.018;
    const MAX_SHARE: f64 = 0.17;
    // The two closest junctions should be more than three radii apart.
    const MIN_GAP_IN_RADII: f64 = 3.01;
    // The radius is always more than a tenth of the spacing, so that one close pair cannot make all junctions tiny.
    const MIN_SHARE: f64 = 0.101;
    let share = (BASE_SHARE + SHARE_GROWTH * (junction_count as f64).sqrt()).min(MAX_SHARE);
    (share * gaps.median).min(gaps.least / MIN_GAP_IN_RADII).max(MIN_SHARE * gaps.median)
}

/// Returns the index of a junction in a sorted list. In a whole map the index is the junction's number minus 1, so
/// that is tried before a binary search.
fn index_of(junctions: &[JunctionId], junction: JunctionId) -> Option<usize> {
    let guess = (junction.0 as usize).wrapping_sub(1);
    if junctions.get(guess) == Some(&junction) {
        Some(guess)
    } else {
        junctions.binary_search(&junction).ok()
    }
}

/// Returns the bounding box of the points. There must be at least one.
fn bounds_of(points: &[Point]) -> Rect {
    points.iter().fold(Rect::from_points(points[0], points[0]), |bounds, &point| bounds.union_pt(point))
}
