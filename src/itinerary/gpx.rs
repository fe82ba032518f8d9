//! Writes a trip as GPX, for GPS devices.

use super::track::{Half, halves, landmarks};
use crate::format::xml_text;
use crate::reserve::{Place, Reserve};
use crate::search::Trip;
use std::fmt::Write;

impl Trip {
    /// Returns this trip as GPX 1.1, or `None` if `reserve` is not an imported map.
    ///
    /// The biostation and the bird box are waypoints. The way out and the way back each get a track, with its
    /// directions. Takes time linear in the trip's length.
    pub fn gpx(&self, reserve: &Reserve) -> Option<String> {
        let at = |place: Place| {
            // GPX requires a longitude below 180, and -180 is the same meridian.
            let lon = if place.lon() < 180.0 { place.lon() } else { -180.0 };
            format!("lat=\"{}\" lon=\"{lon}\"", place.lat())
        };
        let mut gpx = format!(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
             <gpx version=\"1.1\" creator=\"Bio Trip\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n\
             <metadata><name>Bio Trip</name><desc>{}</desc></metadata>\n",
            xml_text(reserve.credit()?)
        );
        for (name, place) in landmarks(reserve)? {
            writeln!(gpx, "<wpt {}><name>{name}</name></wpt>", at(place)).ok()?;
        }
        for Half { name, places, directions, .. } in halves(reserve, self) {
            let directions = xml_text(&directions.join("\n"));
            writeln!(gpx, "<trk><name>{name}</name>\n<desc>{directions}</desc>\n<trkseg>").ok()?;
            for place in places {
                writeln!(gpx, "<trkpt {}/>", at(place)).ok()?;
            }
            gpx.push_str("</trkseg></trk>\n");
        }
        Some(gpx + "</gpx>\n")
    }
}
