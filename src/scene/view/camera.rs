//! From map units (y up) to pixels (y down).

use crate::layout::Layout;
use crate::reserve::Angle;
use kurbo::{Affine, Point, Rect, Size, Vec2};

/// In pixels: a junction grows no further, however close the camera comes.
pub const LARGEST_RADIUS: f64 = 21.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub centre: Point,
    /// Pixels to a map unit.
    pub scale: f64,
    pub size: Size,
}

impl Camera {
    /// Takes in `bounds`, with room at the edges for wedges, labels and landmarks.
    pub(crate) fn fitting(layout: &Layout, bounds: Rect, size: Size) -> Self {
        const LONGEST_ROAD: f64 = 420.0;
        let scale_within = |margin: Size| {
            let room = size - margin * 2.0;
            (room.width.max(20.0) / bounds.width())
                .min(room.height.max(20.0) / bounds.height())
                .min(LONGEST_ROAD / layout.spacing)
        };
        let margin =
            (0.62 * layout.spacing * scale_within(Size::ZERO)).clamp(44.0, 104.0).min(0.15 * size.min_side());
        // A landmark stands about four radii tall over its junction.
        let landmark = 4.2 * (layout.radius * scale_within(Size::new(margin, margin))).min(LARGEST_RADIUS);
        let margin = margin.max(landmark);
        if layout.is_surveyed {
            // Pins stand above their junctions, so the top needs more room than the foot.
            let margin = (0.11 * size.height).min(40.0);
            let scale = scale_within(Size::new(24.0, margin));
            return Self { centre: bounds.center() + Vec2::new(0.0, 0.48 * margin / scale), scale, size };
        }
        Self { centre: bounds.center(), scale: scale_within(Size::new(margin, margin + 6.0)), size }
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

    /// The part of the map in view, and `margin` pixels round it.
    pub fn area(&self, margin: f64) -> Rect {
        Rect::from_center_size(self.centre, (self.size + Size::new(2.0 * margin, 2.0 * margin)) / self.scale)
    }
}

/// Turns a direction on the map into one on the screen, or back.
#[inline]
pub fn flip(direction: Vec2) -> Vec2 {
    Vec2::new(direction.x, -direction.y)
}

/// An angle as a unit direction on the screen.
pub fn towards(angle: Angle) -> Vec2 {
    flip(angle.unit())
}
