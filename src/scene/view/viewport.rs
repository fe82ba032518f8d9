//! The viewport: a layout seen through a camera. It gives the pixel positions and sizes of things at the current
//! zoom.

use super::camera::{Camera, MAX_JUNCTION_RADIUS, flip, towards};
use super::style::{MIN_LABELLED_WEDGE_RADIUS, Style, hairline};
use crate::layout::{Curve, Layout};
use crate::reserve::{ExitId, JunctionId, Reserve};
use crate::scene::paint::{Palette, add_polyline};
use kurbo::{BezPath, Point, Vec2};

/// The spacing in pixels below which roads are drawn as straight lines, because their curves are too small to see.
const MIN_SPACING_FOR_CURVES: f64 = 6.0;
/// The shortest segment of a surveyed road, in pixels. A point that is closer than this to the previous one is
/// skipped.
const MIN_SEGMENT_LENGTH: f64 = 2.0;
/// The limits of the wedge's radius in pixels, which keep it visible from far away and compact from close up.
const MIN_WEDGE_RADIUS: f64 = 26.0;
const MAX_WEDGE_RADIUS: f64 = 78.0;
/// The smallest sizes, in pixels, at which the tractor and the landmarks are easy to recognise.
const MIN_TRACTOR_SIZE: f64 = 20.0;
const MIN_LANDMARK_SIZE: f64 = 26.0;
/// A picture that is narrower than this many pixels is treated as an inset.
const MAX_INSET_WIDTH: f64 = 240.0;

pub(crate) struct Viewport<'a> {
    pub reserve: &'a Reserve,
    pub layout: &'a Layout,
    pub style: &'static Style,
    pub camera: Camera,
    pub palette: &'static Palette,
    /// Whether the picture is for a file. An export has no handles, and does not skip details to save time.
    pub is_export: bool,
}

impl Viewport<'_> {
    /// Returns the typical distance between neighbouring junctions, in pixels. Details are hidden as it gets smaller.
    pub fn spacing(&self) -> f64 {
        self.layout.spacing * self.camera.scale
    }

    /// Returns the radius of a junction, in pixels.
    pub fn radius(&self) -> f64 {
        (self.style.radius)(self.layout, &self.camera)
    }

    pub fn road_width(&self) -> f64 {
        (self.style.road_width)(self.layout, &self.camera)
    }

    /// Returns the width of the thin line that replaces each road, or `None` if roads are wide enough to draw in
    /// full.
    pub fn hairline(&self) -> Option<f64> {
        hairline(self.road_width())
    }

    /// Returns the radius of the wedge, which is also the radius of the circle of angle handles.
    pub fn wedge_radius(&self) -> f64 {
        (self.radius() * self.style.wedge_in_radii).clamp(MIN_WEDGE_RADIUS, MAX_WEDGE_RADIUS)
    }

    /// Returns whether the wedge is large enough to label its turns. If it is not, the close-up inset shows them.
    pub fn labels_turns(&self) -> bool {
        self.wedge_radius() >= MIN_LABELLED_WEDGE_RADIUS
    }

    pub fn tractor_size(&self) -> f64 {
        (2.5 * self.radius()).max(MIN_TRACTOR_SIZE)
    }

    pub fn landmark_size(&self) -> f64 {
        (2.3 * self.radius()).max(MIN_LANDMARK_SIZE)
    }

    /// Returns whether this is an inset: one of the small pictures in a corner of the map.
    pub fn is_inset(&self) -> bool {
        self.camera.size.width < MAX_INSET_WIDTH
    }

    /// Returns whether the layout leaves out some roads, as the "Trip only" view does.
    pub fn is_excerpt(&self) -> bool {
        self.layout.has_stubs(self.reserve)
    }

    /// Returns the length of a stub, which is the short line drawn for an exit whose road is left out.
    pub fn stub_length(&self) -> f64 {
        (0.4 * self.spacing()).min(self.wedge_radius())
    }

    /// Returns the pixel of a junction, or `None` if the layout leaves it out.
    pub fn at(&self, junction: JunctionId) -> Option<Point> {
        self.layout.position(junction).map(|position| self.camera.to_screen(position))
    }

    pub fn visible_junctions(&self) -> impl Iterator<Item = (JunctionId, Point)> {
        self.layout
            .junctions_within(self.camera.area(self.wedge_radius()))
            .map(|(junction, position)| (junction, self.camera.to_screen(position)))
    }

    /// Returns the roads that may be in view. If there are too many to paint quickly, returns an even sample of them.
    pub fn visible_roads(&self) -> Vec<ExitId> {
        /// The number of roads above which they may be sampled. Only a huge, tangled map has so many in view.
        const MAX_UNSAMPLED_ROADS: usize = 6000;
        /// The total length of road, in pixels, that a sample aims for.
        const SAMPLE_LENGTH: f64 = 2e6;
        let mut roads = self.layout.roads_near(self.reserve, self.camera.area(MAX_JUNCTION_RADIUS));
        if !self.style.has_long_roads {
            return roads;
        }
        let chord_pixels = |&road: &ExitId| {
            self.layout
                .chord(self.reserve, road)
                .map_or(0.0, |[a, b]| (b - a).hypot2().sqrt() * self.camera.scale)
        };
        let stride = if roads.len() > MAX_UNSAMPLED_ROADS && !self.is_export {
            (roads.iter().map(chord_pixels).sum::<f64>() / SAMPLE_LENGTH).ceil() as usize
        } else {
            1
        };
        roads = roads.into_iter().step_by(stride.max(1)).collect();
        roads.retain(|&road| self.shows(road));
        roads
    }

    /// Returns whether an exit's road is in the layout and may be in view.
    pub fn shows(&self, exit: ExitId) -> bool {
        if self.spacing() < MIN_SPACING_FOR_CURVES {
            return self.layout.has_road(self.reserve, exit);
        }
        let curve = self.layout.road_curve(self.reserve, self.reserve.road_of(exit));
        curve.is_some_and(|curve| curve.rough_bounds().overlaps(self.camera.area(MAX_JUNCTION_RADIUS)))
    }

    pub fn curve(&self, exit: ExitId) -> Option<Curve> {
        self.layout.curve(self.reserve, exit)
    }

    /// Returns the centre lines of these exits' roads, in pixels.
    pub fn path(&self, exits: &[ExitId]) -> BezPath {
        let mut path = BezPath::new();
        for &exit in exits {
            self.add_road(&mut path, exit);
        }
        path
    }

    /// Adds the centre line of an exit's road to `path`, in the direction of travel.
    pub fn add_road(&self, path: &mut BezPath, exit: ExitId) {
        if let Some((line, is_reversed)) = self.layout.surveyed_line(self.reserve, exit) {
            let last = line.len() - 1;
            let pixel =
                |index: usize| self.camera.to_screen(line[if is_reversed { last - index } else { index }]);
            let mut pen = pixel(0);
            path.move_to(pen);
            for (index, at) in (1..=last).map(|index| (index, pixel(index))) {
                if index == last || at.distance_squared(pen) >= MIN_SEGMENT_LENGTH * MIN_SEGMENT_LENGTH {
                    path.line_to(at);
                    pen = at;
                }
            }
        } else if self.spacing() < MIN_SPACING_FOR_CURVES {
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

    /// Returns the length of an exit's road in pixels.
    pub fn length(&self, exit: ExitId) -> f64 {
        let length = match self.layout.surveyed_line(self.reserve, exit) {
            Some((line, _)) => line.windows(2).map(|pair| pair[0].distance_squared(pair[1]).sqrt()).sum(),
            None => self.curve(exit).map_or(0.0, |curve| curve.length()),
        };
        length * self.camera.scale
    }

    /// Returns the pixel at the fraction `share` of the way along a curve, and the curve's direction on the screen
    /// there.
    pub fn along(&self, curve: &Curve, share: f64) -> (Point, Vec2) {
        let (point, direction) = curve.along(share);
        (self.camera.to_screen(point), flip(direction))
    }

    /// Returns a junction's stubs, each with its direction on the screen.
    pub fn stubs(&self, junction: JunctionId) -> impl Iterator<Item = (ExitId, Vec2)> {
        self.layout.stubs(self.reserve, junction).map(|(id, exit)| (id, towards(exit.angle)))
    }
}

impl<'a> Viewport<'a> {
    /// Returns a viewport that shows the whole layout on a page that is just large enough for it.
    pub(crate) fn for_print(reserve: &'a Reserve, layout: &'a Layout, palette: &'static Palette) -> Self {
        // The bounds of a large layout ignore its curves. Add them, or they would be cut off at the edge of the page.
        let curves = layout.roads().iter().filter_map(|&road| layout.road_curve(reserve, road));
        let bounds = curves.fold(layout.bounds(reserve), |bounds, curve| bounds.union(curve.bounds()));
        let style = Style::of_layout(reserve, layout);
        let (scale, size) = (style.page)(layout, bounds.size());
        let camera = Camera { centre: bounds.center(), scale, size };
        Self { reserve, layout, style, camera, palette, is_export: true }
    }
}
