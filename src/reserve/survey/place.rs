//! Places on Earth, and their projection onto the flat map.

use crate::reserve::Angle;
use kurbo::{Point, Vec2};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::str::FromStr;

/// The Earth's mean radius, in metres.
const EARTH_RADIUS: f64 = 6_371_008.8;
/// Coordinates are stored in ten-millionths of a degree (about 1 cm), as in OpenStreetMap.
const STEPS_PER_DEGREE: f64 = 1e7;
/// The scale of the map. It is exact only at the latitude of the projection's origin.
pub(crate) const METRES_PER_MAP_UNIT: f64 = 100.0;
/// The projection clamps latitudes to this, because the poles would be infinitely far away.
const HIGHEST_LATITUDE: f64 = 89.9;

/// A place on Earth, to a ten-millionth of a degree. It is read and written as `LAT,LON`.
///
/// ```
/// let place: biotrip::Place = "-33.8568, 151.2153".parse()?;
/// assert_eq!(place.to_string(), "-33.8568,151.2153");
/// # Ok::<(), biotrip::PlaceError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(into = "[i32; 2]", try_from = "[i64; 2]")]
pub struct Place {
    lat: i32,
    lon: i32,
}

/// The error for text or numbers that are not a valid [`Place`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a place is LAT,LON in degrees, with a latitude of -90 to 90 and a longitude of -180 to 180")]
#[non_exhaustive]
pub struct PlaceError;

impl Place {
    pub(crate) fn from_degrees(lat: f64, lon: f64) -> Result<Self, PlaceError> {
        if lat.is_nan() || lon.is_nan() {
            return Err(PlaceError);
        }
        [lat, lon].map(|degrees| (degrees * STEPS_PER_DEGREE).round() as i64).try_into()
    }

    pub(crate) fn lat(self) -> f64 {
        f64::from(self.lat) / STEPS_PER_DEGREE
    }

    pub(crate) fn lon(self) -> f64 {
        f64::from(self.lon) / STEPS_PER_DEGREE
    }

    /// Returns how far east `other` is, in radians of longitude, going the shorter way round the Earth.
    fn east_to(self, other: Self) -> f64 {
        let degrees = other.lon() - self.lon();
        (if degrees.abs() > 180.0 { degrees - 360.0 * degrees.signum() } else { degrees }).to_radians()
    }

    /// Returns the metres east and north to `other`, which must be near enough to treat the Earth as flat.
    pub(crate) fn offset_to(self, other: Self) -> Vec2 {
        let shrink = libm::cos(self.lat().midpoint(other.lat()).to_radians());
        EARTH_RADIUS * Vec2::new(shrink * self.east_to(other), (other.lat() - self.lat()).to_radians())
    }

    /// Returns the place at a short offset, given in metres east and north, or `None` if it would be beyond a pole.
    pub(crate) fn moved(self, offset: Vec2) -> Option<Self> {
        let east = (offset.x / EARTH_RADIUS / libm::cos(self.lat().to_radians())).to_degrees();
        Self::from_degrees(
            self.lat() + (offset.y / EARTH_RADIUS).to_degrees(),
            wrap_longitude(self.lon() + east),
        )
        .ok()
    }

    pub(crate) fn metres_to(self, other: Self) -> f64 {
        self.offset_to(other).hypot2().sqrt()
    }

    pub(crate) fn angle_to(self, other: Self) -> Angle {
        Angle::of(self.offset_to(other))
    }
}

/// Converts a latitude and a longitude in ten-millionths of a degree.
impl TryFrom<[i64; 2]> for Place {
    type Error = PlaceError;

    fn try_from([lat, lon]: [i64; 2]) -> Result<Self, PlaceError> {
        let is_on_earth = lat.unsigned_abs() <= 900_000_000 && lon.unsigned_abs() <= 1_800_000_000;
        is_on_earth.then_some(Self { lat: lat as i32, lon: lon as i32 }).ok_or(PlaceError)
    }
}

impl From<Place> for [i32; 2] {
    fn from(place: Place) -> Self {
        [place.lat, place.lon]
    }
}

impl FromStr for Place {
    type Err = PlaceError;

    fn from_str(text: &str) -> Result<Self, PlaceError> {
        let degrees = |part: &str| part.trim().parse().map_err(|_| PlaceError);
        let (lat, lon) = text.split_once(',').ok_or(PlaceError)?;
        Self::from_degrees(degrees(lat)?, degrees(lon)?)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{},{}", self.lat(), self.lon())
    }
}

/// A Mercator projection that puts `origin` at (0, 0). Mercator is used because it keeps north up and preserves angles.
#[derive(Clone, Copy)]
pub(crate) struct Projection {
    origin: Place,
    origin_northing: f64,
    units_per_radian: f64,
}

impl Projection {
    pub fn centred_on(origin: Place) -> Self {
        let origin_northing = northing(origin);
        let units_per_radian = EARTH_RADIUS / METRES_PER_MAP_UNIT / libm::cosh(origin_northing);
        Self { origin, origin_northing, units_per_radian }
    }

    pub fn point(&self, place: Place) -> Point {
        let radians = Vec2::new(self.origin.east_to(place), northing(place) - self.origin_northing);
        (self.units_per_radian * radians).to_point()
    }

    pub fn place(&self, point: Point) -> Place {
        let lat = libm::atan(libm::sinh(self.northing_at(point))).to_degrees();
        let lon = self.origin.lon() + (point.x / self.units_per_radian).to_degrees();
        Place::from_degrees(lat, wrap_longitude(lon)).unwrap_or(self.origin)
    }

    pub fn metres_per_unit(&self, at: Point) -> f64 {
        EARTH_RADIUS / self.units_per_radian / libm::cosh(self.northing_at(at))
    }

    fn northing_at(&self, point: Point) -> f64 {
        self.origin_northing + point.y / self.units_per_radian
    }
}

/// Wraps a longitude into the range from -180° to 180°.
fn wrap_longitude(lon: f64) -> f64 {
    (lon + 180.0).rem_euclid(360.0) - 180.0
}

/// Returns the Mercator y coordinate of a place, on a sphere of radius 1.
fn northing(place: Place) -> f64 {
    libm::atanh(libm::sin(place.lat().clamp(-HIGHEST_LATITUDE, HIGHEST_LATITUDE).to_radians()))
}
