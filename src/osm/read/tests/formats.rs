//! Tests that each file format is detected and read correctly.

use super::sample::{self, JSON, STREAM, XML, every_format};
use super::stream;
use super::writing::{block, differences, encode, gzip, pbf, raw};
use crate::osm::ImportBounds;
use crate::osm::read::pbf::messages::{DenseNodes, Group, Header, Way};
use crate::osm::read::{is_osm, read};

#[track_caller]
fn check(file: impl AsRef<[u8]>, expected: &[&str]) {
    assert_eq!(stream(file).unwrap(), expected);
}

#[test]
fn every_format_gives_the_same_elements() {
    for (format, file) in every_format() {
        assert!(is_osm(&file), "{format}");
        assert_eq!(stream(file), Ok(STREAM.map(String::from).into()), "{format}");
    }
}

#[test]
fn coordinates_inside_a_way_become_nodes_unless_missing() {
    let expected = ["n2 1,2", "w7 [1, 2, 3]"];
    check(
        r#"<osm><node id="1"/><way id="7"><bounds minlat="1" minlon="2" maxlat="1" maxlon="2"/>
           <nd ref="1"/><nd ref="2" lat="1" lon="2"/><nd ref="3"/></way></osm>"#,
        &expected,
    );
    check(
        r#"{"elements": [{"type": "node", "id": 1}, {"type": "way", "id": 7, "center": {"lat": 5, "lon": 5},
            "geometry": [null, {"lat": 1, "lon": 2}, {}], "nodes": [1, 2, 3]}]}"#,
        &expected,
    );
    let missing = i32::MAX.into();
    let [lats, lons] = [10_000_000, 20_000_000].map(|steps| differences(&[missing, steps, missing]));
    let way = Way { id: 7, nodes: vec![1, 1, 1], lats, lons, ..Way::default() };
    check(pbf(&Header::default(), &[sample::of_way(&way)], raw), &expected);
}

#[test]
fn the_shapes_of_members_are_ignored() {
    check(
        r#"<osm><relation id="8"><member type="way" ref="7" role="to"><nd lat="1" lon="2"/></member></relation></osm>"#,
        &["r8 w7:to"],
    );
    check(
        r#"{"elements": [{"type": "relation", "id": 8, "members":
            [{"type": "way", "ref": 7, "role": "to", "geometry": [{"lat": 1, "lon": 2}, null]}]}]}"#,
        &["r8 w7:to"],
    );
}

#[test]
fn deleted_elements_and_unknown_kinds_are_skipped() {
    check(
        "<osm><node id='1' visible='false'/><way id='2' action='delete'><nd ref='5' lat='1' lon='1'/></way>
         <area id='3'><tag k='name' v='Moor'/></area><bounds minlat='north'/><way id='4' action='modify'/></osm>",
        &["w4 []"],
    );
    check(
        r#"{"elements": [{"type": "way", "id": 2, "nodes": [5], "visible": false},
            {"type": "count", "id": 0, "tags": {"ways": "1"}}, {"type": "way", "id": 4}]}"#,
        &["w4 []"],
    );
}

#[test]
fn json_values_of_unexpected_types_are_accepted() {
    check(
        r#"{"elements": [{"type": "node", "id": 1.0, "lat": "1.5", "lon": "2", "tags": {"a": -1, "b": true, "c": null}}]}"#,
        &["n1 1.5,2 a=-1 b=true"],
    );
}

#[test]
fn xml_may_declare_latin_1() {
    check(b"<?xml version='1.0' encoding='iso-8859-1'?><osm generator='\xD6l'/>", &["by Öl"]);
    check(b"<?xml version='1.0' encoding='iso-8859-1'?><osm generator='\xAB\xC9\xBB'/>", &["by «É»"]);
}

#[test]
fn a_harmless_remark_is_not_an_error() {
    check("<osm><remark>runtime remark: Timeout is 180</remark></osm>", &[]);
    check(r#"{"elements": [], "remark": "runtime remark: Timeout is 180"}"#, &[]);
}

#[test]
fn dense_nodes_need_no_list_of_tags() {
    let nodes = DenseNodes { ids: vec![4, 1], lats: vec![0, 0], lons: vec![0, 0], tags: vec![] };
    check(pbf(&Header::default(), &[sample::of_nodes(&nodes)], raw), &["n4 0,0", "n5 0,0"]);
}

#[test]
fn a_huge_string_is_shortened() {
    let way = Way { id: 7, keys: vec![0], values: vec![1], ..Way::default() };
    let block =
        block(&["name", "a".repeat(5000).leak()], &Group { ways: vec![encode(&way)], ..Group::default() });
    check(pbf(&Header::default(), &[block], raw), &[&format!("w7 [] name={}", "a".repeat(1024))]);
}

#[test]
fn progress_rises_to_one_in_a_hundred_steps_at_most() {
    let xml = format!("<osm>{}</osm>", "<way id='1'/>".repeat(30_000));
    let json = format!(r#"{{"elements": [{}null]}}"#, r#"{"type": "way", "id": 1},"#.repeat(500));
    let blocks: Vec<_> = (0..500).map(|_| sample::of_way(&sample::way())).collect();
    for file in [gzip(&xml), xml.into(), json.into(), pbf(&sample::header(), &blocks, raw)] {
        let mut shares = Vec::new();
        read(&file, &ImportBounds::PAGE, &mut |share| shares.push(share), &mut |_| {}).unwrap();
        assert!((50..=100).contains(&shares.len()) && shares.is_sorted(), "{shares:?}");
        assert_eq!(shares.last(), Some(&1.0));
    }
}

#[test]
fn other_inputs_are_not_detected_as_osm() {
    let late = format!("<!--{}-->{XML}", " ".repeat(4096));
    let inside_a_document =
        serde_json::json!({"text": JSON, "format": "biotrip", "elements": []}).to_string();
    for file in [
        "",
        "2 2 180 90\n1 2 30 0\n1 1 5 180",
        "BZh9 is the name of my map\n2 2 180 90",
        "Like <osm>, but smaller:\n2 2 180 90",
        "<!DOCTYPE html><html><title>Bio Trip</title><pre>2 2 180 90</pre><osm>",
        "<osmosis>",
        "<html><title>Problem 404: Bio Trip</title><h1>Forbidden turns</h1>",
        "<html><title>Runtime Error</title>",
        "<html><title>404</title><pre>\n2 2 180 90\n1 2 30 0\n1 1 5 180\n</pre>",
        "500",
        "n2 d2\n2 2 180 90",
        r#"{"name": "elements", "text": "\", \"elements\": [", "batch": {"elements": 1, "features": 2}}"#,
        r#"{"features": [], "tests": [{"input": "2 2 180 90"}]}"#,
        r#"{"lesson": 2, "elements": []}"#,
        &inside_a_document,
        &late,
    ] {
        assert!(!is_osm(file.as_bytes()), "{file}");
    }
    assert!(!is_osm(include_bytes!("../../../../tests/native/samples.zip")));
}
