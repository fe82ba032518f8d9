//! Directions in whole degrees.

use kurbo::Vec2;

/// A direction in whole degrees, 0 to 359: 0 is east and 90 north.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Angle(u16);

impl Angle {
    /// Creates an angle from any number of degrees, reduced modulo 360.
    #[inline]
    pub fn new(degrees: i64) -> Self {
        Self(if (0..360).contains(&degrees) { degrees } else { degrees.rem_euclid(360) } as u16)
    }

    /// Returns the angle in degrees, 0 to 359.
    pub fn degrees(self) -> u16 {
        self.0
    }

    /// Returns the direction of a vector, rounded to whole degrees. `libm` gives the same result on every platform.
    pub(crate) fn of(direction: Vec2) -> Self {
        Self::new(libm::atan2(direction.y, direction.x).to_degrees().round() as i64)
    }

    pub(crate) fn turned(self, degrees_left: i32) -> Self {
        Self::new(i64::from(self.0) + i64::from(degrees_left))
    }

    #[inline]
    pub(crate) fn opposite(self) -> Self {
        Self(if self.0 < 180 { self.0 + 180 } else { self.0 - 180 })
    }

    /// Returns the smaller turn from this angle to `other`, from -179 to 180 degrees. Left turns are positive.
    #[inline]
    pub(crate) fn to(self, other: Self) -> i16 {
        let left = ((other.0 + 360 - self.0) % 360) as i16;
        if left > 180 { left - 360 } else { left }
    }

    /// Returns the name of the nearest of the eight compass points.
    pub(crate) fn compass_point(self) -> &'static str {
        const POINTS: [&str; 8] =
            ["east", "north-east", "north", "north-west", "west", "south-west", "south", "south-east"];
        POINTS[self.compass_index()]
    }

    pub(crate) fn compass_initials(self) -> &'static str {
        ["E", "NE", "N", "NW", "W", "SW", "S", "SE"][self.compass_index()]
    }

    /// Returns the index of the nearest compass point, counted anticlockwise from east. The points are 45° apart,
    /// and adding 22 rounds to the nearest.
    fn compass_index(self) -> usize {
        usize::from((self.0 + 22) / 45 % 8)
    }

    pub(crate) fn radians(self) -> f64 {
        f64::from(self.0).to_radians()
    }

    /// Returns the vector of length 1 in this direction.
    pub(crate) fn unit(self) -> Vec2 {
        let (y, x) = libm::sincos(self.radians());
        Vec2::new(x, y)
    }
}
