//! Tests of exported tracks that cross or touch longitude 180°.

use crate::command::run;
use serde_json::{Value, json};
use std::fmt::Write;

/// Exports the trip there and back along one road through `places`, each of which is `[lat, lon]`.
fn export(format: &str, places: &[[f64; 2]]) -> String {
    let (mut nodes, mut members) = (String::new(), String::new());
    for (id, [lat, lon]) in (1..).zip(places) {
        write!(nodes, "<node id='{id}' lat='{lat}' lon='{lon}'/>").unwrap();
        write!(members, "<nd ref='{id}'/>").unwrap();
    }
    let file = format!("<osm>{nodes}<way id='1'>{members}<tag k='highway' v='track'/></way></osm>");
    let [start, end] = [places[0], places[places.len() - 1]].map(|[lat, lon]| format!("{lat},{lon}"));
    let (status, output, errors) = run(&format!("--{format} --start {start} --box {end}"), file);
    assert_eq!(status, 0, "{errors}");
    output
}

fn geometries(places: &[[f64; 2]]) -> [Value; 2] {
    let collection: Value = serde_json::from_str(&export("geojson", places)).unwrap();
    [0, 1].map(|half| collection["features"][half]["geometry"].clone())
}

#[test]
fn a_line_is_split_wherever_it_crosses_the_antimeridian() {
    let [out, back] = geometries(&[[66.0, 179.999], [66.004, -179.997], [66.008, 179.997]]);
    let parts = json!([
        [[179.999, 66], [180, 66.001]],
        [[-180, 66.001], [-179.997, 66.004], [-180, 66.006]],
        [[180, 66.006], [179.997, 66.008]]
    ]);
    assert_eq!(out, json!({"type": "MultiLineString", "coordinates": parts}));
    assert_eq!(back["coordinates"][2], json!([[180, 66.001], [179.999, 66]]));
}

#[test]
fn a_point_on_the_antimeridian_is_put_on_the_same_side_as_its_neighbours() {
    for longitude in [180.0, -180.0] {
        let [out, back] = geometries(&[[5.0, longitude], [5.001, -179.99]]);
        assert_eq!(out, json!({"type": "LineString", "coordinates": [[-180, 5], [-179.99, 5.001]]}));
        assert_eq!(back, json!({"type": "LineString", "coordinates": [[-179.99, 5.001], [-180, 5]]}));
        let [through, _] = geometries(&[[5.0, 179.99], [5.001, longitude], [5.0, -179.99]]);
        assert_eq!(
            through["coordinates"],
            json!([[[179.99, 5], [180, 5.001]], [[-180, 5.001], [-179.99, 5]]])
        );
    }
}

#[test]
fn gpx_longitudes_stay_below_180() {
    let gpx = export("gpx", &[[5.0, 180.0], [5.0, 179.99]]);
    assert!(gpx.contains(r#"<trkpt lat="5" lon="-180"/>"#) && !gpx.contains(r#"lon="180""#), "{gpx}");
}
