//! Describes a trip on real streets: as driving directions, and as GPX or GeoJSON for other programs.

mod directions;
mod geojson;
mod gpx;
mod track;

pub(crate) use directions::{directions, distance, street_name};
