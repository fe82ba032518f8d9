//! Tests of the command's errors for OpenStreetMap files that cannot be imported.

use crate::command::run;
use std::io::Write;

const ONE_ROAD: &str = r#"<osm version="0.6">
  <node id="1" lat="0" lon="0"/>
  <node id="2" lat="0" lon="0.01"/>
  <way id="3"><nd ref="1"/><nd ref="2"/><tag k="highway" v="track"/></way>
</osm>"#;

/// Asserts that every command that reads real maps rejects `file`. The error must contain each part of `words`, where
/// the parts are separated by `…`.
#[track_caller]
fn check(file: impl AsRef<[u8]>, words: &str) {
    for command in ["", "import", "draw", "chart"] {
        let (status, output, errors) = run(command, &file);
        let says_it = words.split('…').all(|part| errors.contains(part));
        assert!(status == 2 && output.is_empty() && says_it, "{command}: {status} {output} {errors}");
        assert!(!errors.lines().any(|line| line.contains(char::is_control)), "{errors:?}");
    }
}

fn gzip(text: &str) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn an_incomplete_download_is_reported() {
    assert_eq!(run("", gzip(ONE_ROAD)).0, 0);
    check(&gzip(ONE_ROAD)[..60], "at byte 60, the file is cut short…download or export it again");
    check(ONE_ROAD.replace("</osm>", ""), "at line 5, the file is cut short");
    check(r#"{"version": 0.6, "elements": [{"type": "no"#, "at line 1, the file is cut short");
    check(b"\0\0\0\x0D\x0A\x09OSMHeader\x18\x7F", "at byte 0, the file is cut short");
}

#[test]
fn a_server_error_in_place_of_the_map_is_reported() {
    check("You requested too many nodes (limit is 50000).", "limit is 50000…smaller area");
    check("<html><title>503 Service Unavailable</title></html>", "server's error page…download it again");
    check(r#"{"elements": [], "remark": "runtime error: \u001b[2J timed out"}"#, "timed out”…[timeout:300]");
}

#[test]
fn a_query_that_timed_out_after_some_roads_is_reported() {
    check(
        ONE_ROAD.replace("</osm>", "<remark>runtime error: Query timed out</remark></osm>"),
        "not the whole map",
    );
}

#[test]
fn an_unsupported_format_gets_advice_on_converting_it() {
    check(b"BZh91AY&SY\0\x01", "bunzip2");
    check("n1 T x0 y0\nn2 T x0.01 y0\nw3 Thighway=track Nn1,n2\n", "OPL…osmium cat");
    check("<osmChange version='0.6'/>", "osmium apply-changes");
    check(r#"{"type": "FeatureCollection", "features": []}"#, "GeoJSON…raw OSM data");
}

#[test]
fn a_damaged_map_is_reported() {
    check(ONE_ROAD.replace("0.01", "0,01"), "at line 3…“0,01” is not a number");
    check(
        format!("<!DOCTYPE osm [<!ENTITY t 'track'>]>{}", ONE_ROAD.replace("track", "&t;")),
        "XML entities",
    );
}

#[test]
fn a_map_without_roads_is_reported() {
    check(ONE_ROAD.replace("track", "footway"), "no road");
    check("<osm/>", "no road");
}
