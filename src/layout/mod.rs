//! Positions and curves from angles alone. A map unit is about one road's length, and y points up.

mod curve;
mod excerpt;
mod extension;
mod index;
mod place;
mod sweep;
mod swerve;
mod tangle;

pub(crate) use curve::Curve;
pub(crate) use excerpt::Excerpt;
pub(crate) use index::BoxIndex;
pub(crate) use place::{extend_positions, positions, restored_positions};

use crate::reserve::{Exit, ExitId, JunctionId, Reserve};
use curve::{End, Shape};
use kurbo::{Point, Rect};
use std::cell::OnceCell;

/// A street map has no usual distance between junctions, so this one, about 60 m, stands in for it.
pub(crate) const STREET_SPACING: f64 = 0.6;

/// Some or all of a reserve, placed on the plane.
pub(crate) struct Layout {
    /// Sorted, as are `roads`.
    junctions: Vec<JunctionId>,
    positions: Vec<Point>,
    roads: Vec<ExitId>,
    /// Made when first drawn: most roads of a huge map never are.
    curves: Vec<OnceCell<Curve>>,
    /// Of the positions.
    extent: Rect,
    /// What each road stays within. Looking through them all takes a millisecond for a city, so a tree would not repay
    /// building it after every edit.
    reaches: OnceCell<Vec<Rect>>,
    /// The median distance from a junction to its nearest neighbour.
    pub spacing: f64,
    pub radius: f64,
    /// Whether the roads cross too often to be followed.
    pub is_tangle: bool,
    /// Whether it is the whole of a real place, with the shapes of its survey.
    pub is_surveyed: bool,
}

impl Layout {
    /// The whole map at its survey's positions, or else at the `saved` ones, or else at those that its angles give.
    pub fn of_map(reserve: &Reserve, saved: Option<&[[f64; 2]]>) -> Self {
        let positions = match (reserve.streets(), saved) {
            (Some(streets), _) => streets.positions.to_vec(),
            (None, Some(saved)) => restored_positions(reserve, saved),
            (None, None) => positions(reserve, &mut |_| {}),
        };
        Self::whole(reserve, positions)
    }

    pub fn whole(reserve: &Reserve, positions: Vec<Point>) -> Self {
        if reserve.streets().is_some() {
            let sizes = Some((STREET_SPACING, 0.06 * STREET_SPACING));
            let mut layout = Self::new(reserve, Excerpt::whole(reserve), positions, sizes);
            layout.curves.fill(OnceCell::new());
            return Self { is_surveyed: true, ..layout };
        }
        let layout = Self::new(reserve, Excerpt::whole(reserve), positions, None);
        Self { is_tangle: layout.crosses_often(reserve), ..layout }
    }

    pub fn of_excerpt(reserve: &Reserve, excerpt: Excerpt) -> Self {
        let positions = place::excerpt_positions(reserve, &excerpt);
        Self::new(reserve, excerpt, positions, None)
    }

    /// The whole of an edited reserve, drawn at this layout's sizes so that nothing else shifts.
    pub fn edited(&self, reserve: &Reserve, positions: Vec<Point>) -> Self {
        let sizes = Some((self.spacing, self.radius));
        Self { is_tangle: self.is_tangle, ..Self::new(reserve, Excerpt::whole(reserve), positions, sizes) }
    }

    fn new(
        reserve: &Reserve,
        Excerpt { junctions, roads }: Excerpt,
        positions: Vec<Point>,
        sizes: Option<(f64, f64)>,
    ) -> Self {
        let (spacing, radius) = sizes.unwrap_or_else(|| {
            let gaps = place::Gaps::measure(&positions, &BoxIndex::of_points(&positions));
            // Few junctions are drawn large, so they can do with a smaller share of the road.
            let share = (0.07 + 0.018 * (positions.len() as f64).sqrt()).min(0.17);
            (gaps.median, (share * gaps.median).min(gaps.least / 3.01).max(0.101 * gaps.median))
        });
        let mut layout = Self {
            extent: bounds_of(&positions),
            junctions,
            positions,
            roads,
            curves: Vec::new(),
            reaches: OnceCell::new(),
            spacing,
            radius,
            is_tangle: false,
            is_surveyed: false,
        };
        layout.follow_angles(reserve);
        layout
    }

    /// Redraws the roads after angles have changed. No junction moves.
    pub fn follow_angles(&mut self, reserve: &Reserve) {
        self.curves = if self.junctions.len() <= swerve::MOST_JUNCTIONS
            && self.roads.len() <= swerve::MOST_ROADS
        {
            let roads: Vec<_> = self.roads.iter().map(|&road| self.ends(reserve, road)).collect();
            swerve::curves(&roads, &self.positions, self.spacing).into_iter().map(OnceCell::from).collect()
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
        place_of(&self.junctions, junction).map(|index| self.positions[index])
    }

    pub fn has_road(&self, reserve: &Reserve, exit: ExitId) -> bool {
        self.roads.binary_search(&reserve.road_of(reserve.original(exit))).is_ok()
    }

    /// Whether any road is left out.
    pub fn has_stubs(&self, reserve: &Reserve) -> bool {
        !self.is_surveyed && 2 * self.roads.len() < reserve.exit_count()
    }

    /// The exits of a junction whose roads are left out.
    pub fn stubs<'a>(
        &self,
        reserve: &'a Reserve,
        junction: JunctionId,
    ) -> impl Iterator<Item = (ExitId, &'a Exit)> {
        reserve.exits_of(junction).filter(|&(id, _)| !self.has_road(reserve, id) && !reserve.is_copy(id))
    }

    /// The curve of one of [`Self::roads`], from the junction that lists it first.
    pub fn road_curve(&self, reserve: &Reserve, road: ExitId) -> Option<&Curve> {
        let cell = &self.curves[self.roads.binary_search(&reserve.original(road)).ok()?];
        Some(cell.get_or_init(|| {
            let road = reserve.original(road);
            if let Some((line, is_reversed)) = self.surveyed_line(reserve, road) {
                let curve = Curve::through(line);
                return if is_reversed { curve.reversed() } else { curve };
            }
            let course = |exit| (reserve.exit(exit).to, reserve.exit(exit).angle, reserve.exit(exit).heading);
            let twins = reserve
                .exits_of(reserve.origin(road))
                .filter(|&(other, _)| other < road && course(other) == course(road));
            Curve::new(self.ends(reserve, road), Shape::beside_others(twins.count()), self.spacing)
        }))
    }

    /// A road's true line, unless it has given that up, and whether the exit runs against it.
    pub fn surveyed_line<'a>(&self, reserve: &'a Reserve, exit: ExitId) -> Option<(&'a [Point], bool)> {
        reserve.street(exit).filter(|_| self.is_surveyed)?.line()
    }

    /// The curve as driven from this exit.
    pub fn curve(&self, reserve: &Reserve, exit: ExitId) -> Option<Curve> {
        let road = reserve.road_of(exit);
        self.road_curve(reserve, road)
            .map(|curve| if road == exit { curve.clone() } else { curve.reversed() })
    }

    /// The positions of the two ends of an exit's road, if both are placed.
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

    /// The roads that may touch `area`, whatever their angles are.
    pub fn roads_near(&self, reserve: &Reserve, area: Rect) -> Vec<ExitId> {
        if area.contains_rect(self.extent) {
            return self.roads.clone();
        }
        let reach = |&road: &ExitId| match self.surveyed_line(reserve, road) {
            Some((line, _)) => bounds_of(line),
            None => curve::reach(self.ends(reserve, road), self.spacing),
        };
        let reaches = self.reaches.get_or_init(|| self.roads.iter().map(reach).collect());
        self.roads
            .iter()
            .zip(reaches)
            .filter(|(_, reach)| reach.overlaps(area))
            .map(|(&road, _)| road)
            .collect()
    }

    /// What a picture of the whole layout must take in.
    pub fn bounds(&self, reserve: &Reserve) -> Rect {
        const MOST_MEASURED: usize = 3000;
        let measured = if self.roads.len() <= MOST_MEASURED { &self.roads[..] } else { &[] };
        let curves = measured.iter().filter_map(|&road| self.road_curve(reserve, road));
        curves.fold(self.extent, |bounds, curve| bounds.union(curve.bounds()))
    }
}

/// The index of a junction in a sorted list. In a whole map it is where its number says.
fn place_of(junctions: &[JunctionId], junction: JunctionId) -> Option<usize> {
    let guess = (junction.0 as usize).wrapping_sub(1);
    if junctions.get(guess) == Some(&junction) {
        Some(guess)
    } else {
        junctions.binary_search(&junction).ok()
    }
}

fn bounds_of(points: &[Point]) -> Rect {
    points.iter().fold(Rect::from_points(points[0], points[0]), |bounds, &point| bounds.union_pt(point))
}
