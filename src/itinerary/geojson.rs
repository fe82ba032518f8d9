//! Writes a trip as GeoJSON, for mapping programs.

use super::track::{Half, halves, landmarks};
use crate::reserve::{Place, Reserve};
use crate::search::Trip;
use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};
use std::io::{self, Write};

#[derive(Serialize)]
#[serde(tag = "type")]
struct FeatureCollection<'a> {
    attribution: &'a str,
    features: Vec<Feature<'a>>,
}

#[derive(Serialize)]
#[serde(tag = "type")]
struct Feature<'a> {
    properties: Properties<'a>,
    geometry: Geometry,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Properties<'a> {
    Half { name: &'a str, seconds: u64, directions: Vec<String>, attribution: &'a str },
    Landmark { name: &'a str, attribution: &'a str },
}

#[derive(Serialize)]
#[serde(tag = "type", content = "coordinates")]
enum Geometry {
    LineString(Vec<[f64; 2]>),
    MultiLineString(Vec<Vec<[f64; 2]>>),
    Point([f64; 2]),
}

impl Geometry {
    fn line(places: &[Place]) -> Self {
        match <[_; 1]>::try_from(cut_at_antimeridian(places)) {
            Ok([whole]) => Self::LineString(whole),
            Err(parts) => Self::MultiLineString(parts),
        }
    }
}

/// Splits a line wherever it crosses longitude 180°, as RFC 7946, section 3.1.9 recommends. Otherwise programs would
/// draw it the long way round the world.
fn cut_at_antimeridian(places: &[Place]) -> Vec<Vec<[f64; 2]>> {
    let (mut parts, mut part) = (Vec::new(), Vec::<[f64; 2]>::new());
    for place in places {
        let (mut lon, lat) = (place.lon(), place.lat());
        if let Some(&[last_lon, last_lat]) = part.last().filter(|last| (lon - last[0]).abs() > 180.0) {
            let meridian = 180_f64.copysign(last_lon);
            let (before, beyond) = (180.0 - last_lon.abs(), 180.0 - lon.abs());
            if beyond > 0.0 {
                let crossing = last_lat + (lat - last_lat) * before / (before + beyond);
                let crossing = Place::from_degrees(crossing, meridian).map_or(lat, Place::lat);
                part.extend((before > 0.0).then_some([meridian, crossing]));
                parts.push(std::mem::replace(&mut part, vec![[-meridian, crossing]]));
            } else {
                // A point at exactly 180° can belong to either side, so keep it in the current part.
                lon = meridian;
            }
        }
        part.push([lon, lat]);
    }
    // If the line starts at exactly 180°, the first part may be a single point, which is not a valid line.
    parts.retain(|part| part.len() > 1);
    parts.push(part);
    parts
}

impl Trip {
    /// Returns this trip as a GeoJSON feature collection, or `None` if `reserve` is not an imported map.
    ///
    /// As in [`Trip::gpx`], the way out and the way back each get a line, with its seconds and directions. The
    /// biostation and the bird box each get a point.
    pub fn geojson(&self, reserve: &Reserve) -> Option<String> {
        let attribution = reserve.credit()?;
        let lines = halves(reserve, self).map(|Half { name, places, seconds, directions }| Feature {
            properties: Properties::Half { name, seconds, directions, attribution },
            geometry: Geometry::line(&places),
        });
        let points = landmarks(reserve)?.map(|(name, place)| Feature {
            properties: Properties::Landmark { name, attribution },
            geometry: Geometry::Point([place.lon(), place.lat()]),
        });
        let collection = FeatureCollection { attribution, features: lines.chain(points).collect() };
        let mut json = Vec::new();
        collection
            .serialize(&mut Serializer::with_formatter(&mut json, FeaturePerLine { open_arrays: 0 }))
            .ok()?;
        Some(String::from_utf8(json).ok()? + "\n")
    }
}

/// A JSON formatter that puts each feature on its own line. It writes degrees as in GPX, never as `1e-7` or `1.0`.
struct FeaturePerLine {
    open_arrays: usize,
}

impl Formatter for FeaturePerLine {
    fn write_f64<W: ?Sized + Write>(&mut self, out: &mut W, degrees: f64) -> io::Result<()> {
        write!(out, "{degrees}")
    }

    fn begin_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.open_arrays += 1;
        out.write_all(b"[")
    }

    fn begin_array_value<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        write!(out, "{}{}", if first { "" } else { "," }, if self.open_arrays == 1 { "\n" } else { "" })
    }

    fn end_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.open_arrays -= 1;
        out.write_all(if self.open_arrays == 0 { b"\n]" } else { b"]" })
    }
}
