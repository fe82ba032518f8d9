//! A layout seen through a camera, and the sizes that things have at that zoom.

use super::camera::{Camera, LARGEST_RADIUS, flip, towards};
use crate::layout::{Curve, Layout};
use crate::reserve::{ExitId, JunctionId, METRES_PER_MAP_UNIT, Reserve};
use crate::scene::paint::{Palette, add_polyline};
use kurbo::{BezPath, Point, Size, Vec2};

/// Below this many pixels to a road, nobody can tell a curve from its chord.
const CHORDS_BELOW: f64 = 6.0;
/// In pixels. A surveyed bend that is nearer to the last one is passed over.
const SHORTEST_STEP: f64 = 2.0;

pub(crate) struct Viewport<'a> {
    pub reserve: &'a Reserve,
    pub layout: &'a Layout,
    pub camera: Camera,
    pub palette: &'static Palette,
    /// An export leaves nothing out to save time, and has nothing to drag.
    pub is_export: bool,
}

impl Viewport<'_> {
    /// Pixels between neighbouring junctions: the measure by which detail gives way.
    pub fn spacing(&self) -> f64 {
        self.layout.spacing * self.camera.scale
    }

    /// For a street map, whose sizes go by the zoom alone, since no distance between junctions is usual there.
    pub fn pixels_per_metre(&self) -> f64 {
        self.camera.scale / METRES_PER_MAP_UNIT
    }

    pub fn radius(&self) -> f64 {
        if self.layout.is_surveyed {
            return (7.0 * self.pixels_per_metre().sqrt()).min(17.0);
        }
        (self.layout.radius * self.camera.scale).clamp((0.19 * self.spacing()).min(11.0), LARGEST_RADIUS)
    }

    /// On a street map, that of a residential street.
    pub fn road_width(&self) -> f64 {
        if self.layout.is_surveyed {
            // Few roads have room to stay bold from afar.
            let least = 14.0
                * libm::pow(self.layout.roads().len().max(200) as f64, -0.28)
                * (self.camera.size.max_side() / 700.0).min(1.0);
            return (8.6 * libm::pow(self.pixels_per_metre(), 0.68)).clamp(least, 30.0);
        }
        0.72 * self.radius()
    }

    /// The width of the single line that stands for a road too narrow to have verges or lanes. A line of at
    /// most a pixel is by far the quickest to paint.
    pub fn hairline(&self) -> Option<f64> {
        (self.road_width() < 3.5).then(|| (0.6 * self.road_width()).clamp(0.5, 1.0))
    }

    /// The radius of the wedge, and of the ring that carries a junction's angle handles.
    pub fn wedge_radius(&self) -> f64 {
        (self.radius() * if self.layout.is_surveyed { 4.8 } else { 4.0 }).clamp(26.0, 78.0)
    }

    /// Whether the map is large enough to label a junction's turns. If not, the close-up takes over.
    pub fn labels_turns(&self) -> bool {
        self.wedge_radius() >= 36.0
    }

    pub fn tractor_size(&self) -> f64 {
        (2.5 * self.radius()).max(20.0)
    }

    /// Whether it is one of the small pictures that stand on the map.
    pub fn is_inset(&self) -> bool {
        self.camera.size.width < 240.0
    }

    /// Whether roads are left out, as in the route view.
    pub fn is_excerpt(&self) -> bool {
        self.layout.has_stubs(self.reserve)
    }

    pub fn stub_length(&self) -> f64 {
        (0.4 * self.spacing()).min(self.wedge_radius())
    }

    pub fn at(&self, junction: JunctionId) -> Option<Point> {
        self.layout.position(junction).map(|position| self.camera.to_screen(position))
    }

    pub fn visible_junctions(&self) -> impl Iterator<Item = (JunctionId, Point)> {
        self.layout
            .junctions_within(self.camera.area(self.wedge_radius()))
            .map(|(junction, position)| (junction, self.camera.to_screen(position)))
    }

    pub fn visible_roads(&self) -> Vec<ExitId> {
        // Only a huge tangle has this many long roads through one window. On the screen a sample will do.
        const MOST_CURVES: usize = 6000;
        const MOST_CHORD_PIXELS: f64 = 2e6;
        let mut roads = self.layout.roads_near(self.reserve, self.camera.area(LARGEST_RADIUS));
        if self.layout.is_surveyed {
            return roads;
        }
        let chord_pixels = |&road: &ExitId| {
            self.layout
                .chord(self.reserve, road)
                .map_or(0.0, |[a, b]| (b - a).hypot2().sqrt() * self.camera.scale)
        };
        let stride = if roads.len() > MOST_CURVES && !self.is_export {
            (roads.iter().map(chord_pixels).sum::<f64>() / MOST_CHORD_PIXELS).ceil() as usize
        } else {
            1
        };
        roads = roads.into_iter().step_by(stride.max(1)).collect();
        roads.retain(|&road| self.shows(road));
        roads
    }

    /// Whether an exit's road is laid out and may be in view.
    pub fn shows(&self, exit: ExitId) -> bool {
        if self.spacing() < CHORDS_BELOW {
            return self.layout.has_road(self.reserve, exit);
        }
        let curve = self.layout.road_curve(self.reserve, self.reserve.road_of(exit));
        curve.is_some_and(|curve| curve.rough_bounds().overlaps(self.camera.area(LARGEST_RADIUS)))
    }

    pub fn curve(&self, exit: ExitId) -> Option<Curve> {
        self.layout.curve(self.reserve, exit)
    }

    /// Adds the middle line of an exit's road, in its direction.
    pub fn add_road(&self, path: &mut BezPath, exit: ExitId) {
        if let Some((line, is_reversed)) = self.layout.surveyed_line(self.reserve, exit) {
            let last = line.len() - 1;
            let pixel =
                |index: usize| self.camera.to_screen(line[if is_reversed { last - index } else { index }]);
            let mut pen = pixel(0);
            path.move_to(pen);
            for (index, at) in (1..=last).map(|index| (index, pixel(index))) {
                if index == last || at.distance_squared(pen) >= SHORTEST_STEP * SHORTEST_STEP {
                    path.line_to(at);
                    pen = at;
                }
            }
        } else if self.spacing() < CHORDS_BELOW {
            add_polyline(
                path,
                self.layout
                    .chord(self.reserve, exit)
                    .into_iter()
                    .flatten()
                    .map(|end| self.camera.to_screen(end)),
            );
        } else if let Some(curve) = self.curve(exit) {
            let transform = self.camera.transform();
            path.move_to(transform * curve.cubics()[0].p0);
            for cubic in curve.cubics().iter().map(|&cubic| transform * cubic) {
                path.curve_to(cubic.p1, cubic.p2, cubic.p3);
            }
        }
    }

    /// How many pixels long a road is. It decides how much detail that road gets on a street map.
    pub fn length(&self, exit: ExitId) -> f64 {
        let length = match self.layout.surveyed_line(self.reserve, exit) {
            Some((line, _)) => line.windows(2).map(|pair| pair[0].distance_squared(pair[1]).sqrt()).sum(),
            None => self.curve(exit).map_or(0.0, |curve| curve.length()),
        };
        length * self.camera.scale
    }

    /// The pixel this share of the way along a curve, and the direction there on the screen.
    pub fn along(&self, curve: &Curve, share: f64) -> (Point, Vec2) {
        let (point, direction) = curve.along(share);
        (self.camera.to_screen(point), flip(direction))
    }

    /// A junction's stubs, with their directions on the screen.
    pub fn stubs(&self, junction: JunctionId) -> impl Iterator<Item = (ExitId, Vec2)> {
        self.layout.stubs(self.reserve, junction).map(|(id, exit)| (id, towards(exit.angle)))
    }
}

impl<'a> Viewport<'a> {
    /// The whole layout on a page just large enough for it, with junctions at their true radius.
    pub(crate) fn for_print(reserve: &'a Reserve, layout: &'a Layout, palette: &'static Palette) -> Self {
        // The layout's own bounds pass over the curves of a large map, which would be cut off at the edge.
        let curves = layout.roads().iter().filter_map(|&road| layout.road_curve(reserve, road));
        let bounds = curves.fold(layout.bounds(reserve), |bounds, curve| bounds.union(curve.bounds()));
        let extent = bounds.size().max_side();
        let (scale, margin) = if layout.is_surveyed {
            (1500.0 / extent.max(layout.spacing), 60.0)
        } else {
            ((900.0 / extent).clamp(11.0 / layout.radius, LARGEST_RADIUS / layout.radius), 130.0)
        };
        let size = bounds.size() * scale + Size::new(2.0 * margin, 2.0 * margin);
        let size = Size::new(size.width.max(if layout.is_surveyed { 480.0 } else { 0.0 }), size.height);
        Self {
            reserve,
            layout,
            camera: Camera { centre: bounds.center(), scale, size },
            palette,
            is_export: true,
        }
    }
}
