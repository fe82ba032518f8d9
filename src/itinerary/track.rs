//! A trip as a track for GPS devices and map programs.

use super::directions;
use crate::format::xml_text;
use crate::reserve::{JunctionId, Place, Reserve};
use crate::search::{Leg, Trip};
use std::fmt::Write;

/// The way out or the way back.
struct Half {
    name: &'static str,
    places: Vec<Place>,
    seconds: u64,
    directions: Vec<String>,
}

fn halves<'a>(reserve: &'a Reserve, trip: &'a Trip) -> impl Iterator<Item = Half> + 'a {
    let half = |legs: &[Leg]| {
        let homeward = legs[0].state.homeward();
        let mut places: Vec<Place> = legs.iter().flat_map(|leg| reserve.places_along(leg.road())).collect();
        // A line needs two places, even on a loop that has lost its shape.
        if places.len() > 2 {
            places.dedup();
        }
        Half {
            name: if homeward { "Way back" } else { "Way out" },
            places,
            seconds: legs.iter().map(|leg| u64::from(leg.minutes)).sum(),
            directions: directions(reserve, legs).iter().map(directions::Direction::text).collect(),
        }
    };
    trip.legs.chunk_by(|a, b| a.state.homeward() == b.state.homeward()).map(half)
}

fn landmarks(reserve: &Reserve) -> Option<[(&'static str, Place); 2]> {
    Some([
        ("Biostation", reserve.place_of(JunctionId::BIOSTATION)?),
        ("Bird box", reserve.place_of(reserve.bird_box())?),
    ])
}

impl Trip {
    /// This trip of `reserve` as GPX 1.1: two waypoints, and a track for each half with its directions. `None`
    /// unless the reserve is a real place. Linear in the trip's length.
    pub fn gpx(&self, reserve: &Reserve) -> Option<String> {
        let at = |place: Place| format!("lat=\"{}\" lon=\"{}\"", place.lat(), place.lon());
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
            places.into_iter().try_for_each(|place| writeln!(gpx, "<trkpt {}/>", at(place))).ok()?;
            gpx.push_str("</trkseg></trk>\n");
        }
        Some(gpx + "</gpx>\n")
    }

    /// The same as a collection of features: a line for each half, with its seconds and directions, and two points.
    pub fn geojson(&self, reserve: &Reserve) -> Option<String> {
        let quoted = |text: &str| serde_json::to_string(text).unwrap_or_default();
        let credit = quoted(reserve.credit()?);
        let at = |place: &Place| format!("[{},{}]", place.lon(), place.lat());
        let feature = |kind: &str, coordinates: String, properties: String| {
            format!(
                r#"{{"type":"Feature","properties":{{{properties},"attribution":{credit}}},"geometry":{{"type":"{kind}","coordinates":{coordinates}}}}}"#
            )
        };
        let lines = halves(reserve, self).map(|Half { name, places, seconds, directions }| {
            let places = places.iter().map(at).collect::<Vec<_>>().join(",");
            let directions = directions.iter().map(|text| quoted(text)).collect::<Vec<_>>().join(",");
            let properties = format!(r#""name":"{name}","seconds":{seconds},"directions":[{directions}]"#);
            feature("LineString", format!("[{places}]"), properties)
        });
        let points = landmarks(reserve)?
            .map(|(name, place)| feature("Point", at(&place), format!(r#""name":"{name}""#)));
        let features = lines.chain(points).collect::<Vec<_>>().join(",\n");
        Some(format!(
            "{{\"type\":\"FeatureCollection\",\"attribution\":{credit},\"features\":[\n{features}\n]}}\n"
        ))
    }
}
