//! The camera, which converts between map units (y points up) and pixels (y points down).

use crate::layout::Layout;
use crate::reserve::{Angle, METRES_PER_MAP_UNIT};
use kurbo::{Affine, Point, Rect, Size, Vec2};

/// The largest radius of a junction in pixels, however far the user zooms in.
pub const MAX_JUNCTION_RADIUS: f64 = 21.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub centre: Point,
    /// The number of pixels per map unit.
    pub scale: f64,
    pub size: Size,
}

impl Camera {
    pub fn pixels_per_metre(&self) -> f64 {
        self.scale / METRES_PER_MAP_UNIT
    }

    pub fn transform(&self) -> Affine {
        let origin = self.to_screen(Point::ZERO);
        Affine::new([self.scale, 0.0, 0.0, -self.scale, origin.x, origin.y])
    }

    #[inline]
    pub fn to_screen(self, point: Point) -> Point {
        (self.size.to_vec2() / 2.0 + flip(point - self.centre) * self.scale).to_point()
    }

    pub fn to_map(self, pixel: Point) -> Point {
        self.centre + flip(pixel.to_vec2() - self.size.to_vec2() / 2.0) / self.scale
    }

    /// Returns the area of the map that is in view, extended by `margin` pixels on every side.
    pub fn area(&self, margin: f64) -> Rect {
        Rect::from_center_size(self.centre, (self.size + Size::new(2.0 * margin, 2.0 * margin)) / self.scale)
    }
}

/// Returns the scale at which `bounds` fit in a window of the given `size`, with a `margin` on every side.
pub fn scale_within(layout: &Layout, bounds: Rect, size: Size, margin: Size) -> f64 {
    /// The most pixels between neighbouring junctions, so that a tiny map does not become huge.
    const MAX_SPACING: f64 = 420.0;
    /// The fewest pixels to fit the map into, so that the scale is positive even if the margins fill the window.
    const MIN_ROOM: f64 = 20.0;
    let room = size - margin * 2.0;
    (room.width.max(MIN_ROOM) / bounds.width())
        .min(room.height.max(MIN_ROOM) / bounds.height())
        .min(MAX_SPACING / layout.spacing)
}

/// Converts a direction on the map to a direction on the screen, or the reverse.
#[inline]
pub fn flip(direction: Vec2) -> Vec2 {
    Vec2::new(direction.x, -direction.y)
}

/// Returns the unit direction of an angle on the screen.
pub fn towards(angle: Angle) -> Vec2 {
    flip(angle.unit())
}

/// Returns the angles at which to try placing something beside a point: a full circle in equal steps, from east.
pub fn trial_angles() -> impl Iterator<Item = Angle> + Clone {
    const STEP_DEGREES: usize = 15;
    (0..360).step_by(STEP_DEGREES).map(Angle::new)
}
