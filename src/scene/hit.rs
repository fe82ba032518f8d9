//! Hit testing: finds the thing on the map that is under the pointer.

use super::content::{Annotations, Target};
use super::paint::Scene;
use super::parts::{diagram::minutes, handles, signs, streets::pins, tractor, wedge};
use super::view::{ForegroundPart, Viewport};
use crate::reserve::{Class, ExitId, JunctionId};
use kurbo::{Line, ParamCurveNearest, Point, Rect};
use std::cmp::Reverse;

/// The clickable radius of a handle, a tick or a cross, in pixels.
const MARK_RADIUS: f64 = 8.0;

impl Viewport<'_> {
    /// Returns the target at `pixel`. Roads have the lowest priority.
    ///
    /// `slack` is the number of pixels by which the pointer may miss, which is larger for a finger than for a mouse.
    /// `drawn` returns the foreground, and is called only if the result depends on where a label was placed.
    pub fn hit(
        &self,
        annotations: &Annotations,
        drawn: impl FnOnce() -> Scene,
        pixel: Point,
        slack: f64,
    ) -> Option<Target> {
        if self.style.draws(ForegroundPart::Pins)
            && let Some((landmark, _)) =
                pins::places(self).filter(|(_, head)| head.distance(pixel) <= pins::RADIUS + slack).last()
        {
            return Some(Target::Landmark { landmark });
        }
        let junctions = self.layout.junctions_within(self.around(pixel, self.radius() + slack));
        let junctions = junctions.map(|(junction, at)| {
            (Target::Junction { junction }, self.camera.to_screen(at).distance(pixel) - self.radius())
        });
        let handles = handles::places(self, annotations)
            .into_iter()
            .map(|(target, at)| (target, at.distance(pixel) - MARK_RADIUS));
        let marks = wedge::turn_places(self, annotations)
            .into_iter()
            .map(|(target, at)| (target, at.distance(pixel) - MARK_RADIUS));
        let signs =
            signs::places(self).map(|(target, at)| (target, at.distance(pixel) - 0.4 * signs::size(self)));
        let number = tractor::number_near(self, annotations, drawn, pixel)
            .map(|(junction, distance)| (Target::Junction { junction }, distance));
        nearest(handles.chain(junctions).chain(marks).chain(signs).chain(number), slack)
            .or_else(|| nearest(self.exits_near(pixel), self.road_width() / 2.0 + slack))
    }

    /// Returns the exits whose time is shown by the signpost at `pixel`. `drawn` returns the foreground.
    pub fn signpost_at(
        &self,
        annotations: &Annotations,
        drawn: impl FnOnce() -> Scene,
        pixel: Point,
    ) -> Option<Vec<ExitId>> {
        self.style
            .draws(ForegroundPart::DrivenMinutes)
            .then(|| minutes::exits_at(self, annotations, &drawn(), pixel))?
    }

    /// Returns the junction that a pin moves to when its tip is dropped on the pixel `tip`.
    ///
    /// If several junctions are within a few pixels, a junction on a street is preferred to one on a driveway or
    /// track.
    pub fn junction_for_pin(&self, tip: Point) -> Option<JunctionId> {
        /// The distance in pixels within which junctions count as being under the tip.
        const REACH: f64 = 7.0;

        let class = |junction| {
            self.reserve
                .exits_of(junction)
                .filter_map(|(exit, _)| self.reserve.street(exit))
                .map(|street| street.class.min(Class::Minor))
                .max()
        };
        let near = self.layout.junctions_within(self.around(tip, REACH));
        let best = near.min_by_key(|&(junction, at)| {
            (Reverse(class(junction)), self.camera.to_screen(at).distance_squared(tip) as u32)
        });
        best.map(|(junction, _)| junction).or_else(|| self.layout.nearest_junction(self.camera.to_map(tip)))
    }

    /// Returns the square of the map that extends `pixels` to each side of `pixel`.
    fn around(&self, pixel: Point, pixels: f64) -> Rect {
        let side = 2.0 * pixels / self.camera.scale;
        Rect::from_center_size(self.camera.to_map(pixel), (side, side))
    }

    /// Returns the roads and stubs near `pixel`, each with its distance in pixels.
    fn exits_near(&self, pixel: Point) -> impl Iterator<Item = (Target, f64)> {
        /// The most roads to measure. The limit keeps the pointer responsive where thousands of roads cross.
        const MAX_ROADS_TESTED: usize = 500;
        let point = self.camera.to_map(pixel);
        let roads = self
            .layout
            .roads_near(self.reserve, self.around(pixel, self.road_width() + 4.0))
            .into_iter()
            .filter(|&road| self.length(road) >= self.style.min_length_for_pointing)
            .take(MAX_ROADS_TESTED)
            .filter_map(move |road| {
                let curve = self.layout.road_curve(self.reserve, road)?;
                let nearer_start = curve.along(0.25).0.distance(point) <= curve.along(0.75).0.distance(point);
                let exit = if nearer_start { road } else { self.reserve.exit(road).twin };
                Some((Target::Exit { exit }, curve.distance(point) * self.camera.scale))
            });
        let stubs = self.layout.junctions_within(self.around(pixel, self.stub_length() + 10.0)).flat_map(
            move |(junction, at)| {
                let at = self.camera.to_screen(at);
                self.stubs(junction).map(move |(exit, direction)| {
                    (
                        Target::Exit { exit },
                        Line::new(at, at + self.stub_length() * direction)
                            .nearest(pixel, 0.1)
                            .distance_sq
                            .sqrt(),
                    )
                })
            },
        );
        roads.chain(stubs)
    }
}

/// Returns the nearest target, unless its distance is greater than `within`.
fn nearest(targets: impl Iterator<Item = (Target, f64)>, within: f64) -> Option<Target> {
    targets
        .filter(|&(_, distance)| distance <= within)
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .map(|(target, _)| target)
}
