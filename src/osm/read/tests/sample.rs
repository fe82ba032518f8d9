//! The sample in every file format: one track with a gate, and one restriction.

use super::writing::{block, differences, encode, gzip, pbf, raw, utf16, zlib};
use crate::osm::read::pbf::messages::{Block, DenseNodes, Group, Header, Node, Relation, Sides, Way};

/// The elements that every format of the sample must produce.
pub const STREAM: [&str; 7] = [
    "by quill",
    "from -1,2 to 1,3",
    "n1 0.5,2.25",
    "n-2 -0.000001,2.5 barrier=gate",
    "n9007199254740993 0.75,2.75",
    "w7 [1, -2, 9007199254740993] highway=track name=Öl & \"Salz\"",
    "r8 w7:from n-2:via w7:to r9: type=restriction",
];

pub const XML: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<!-- <osmChange> -->
<osm version="0.6" generator="quill">
  <note>Invented &amp; small</note>
  <bounds minlat="-1" minlon="2" maxlat="1" maxlon="3"/>
  <node id="1" visible="true" lat="0.5" lon="2.25"/>
  <node id="-2" lat="-0.000001" lon="2.5"><tag k="barrier" v="gate"/></node>
  <node lon="2.75" lat="0.75" id="9007199254740993"></node>
  <way id="7">
    <nd ref="1"/><nd ref="-2"/><nd ref="9007199254740993"/>
    <tag k="highway" v="track"/>
    <tag v="&#xD6;l &amp; &quot;Salz&#34;" k="name"/>
  </way>
  <relation id="8">
    <member type="way" ref="7" role="from"/>
    <member type="node" ref="-2" role="via"/>
    <member type="way" ref="7" role="to"/>
    <member type="relation" ref="9" role=""/>
    <tag k="type" v="restriction"/>
  </relation>
</osm>"#;

pub const JSON: &str = r#"{"version": 0.6, "generator": "quill", "osm3s": {"copyright": "nobody"},
"bounds": {"minlat": -1, "minlon": 2, "maxlat": 1, "maxlon": 3},
"elements": [
  {"type": "node", "id": 1, "lat": 0.5, "lon": 2.25},
  {"type": "node", "id": -2, "lat": -1e-6, "lon": 2.5, "tags": {"barrier": "gate"}},
  {"lon": 2.75, "lat": 0.75, "id": 9007199254740993, "tags": null, "type": "node"},
  {"type": "way", "id": 7, "nodes": [1, -2, 9007199254740993],
   "tags": {"highway": "track", "n\u0061me": "Öl & \"Salz\""}},
  {"type": "relation", "id": 8, "tags": {"type": "restriction"}, "members": [
    {"type": "way", "ref": 7, "role": "from"}, {"type": "node", "ref": -2, "role": "via"},
    {"type": "way", "ref": 7, "role": "to"}, {"type": "relation", "ref": 9, "role": ""}]}
]}"#;

const STRINGS: [&str; 12] = [
    "",
    "barrier",
    "gate",
    "highway",
    "track",
    "name",
    "Öl & \"Salz\"",
    "type",
    "restriction",
    "from",
    "via",
    "to",
];
const IDS: [i64; 3] = [1, -2, 9_007_199_254_740_993];
const LATS: [i64; 3] = [5_000_000, -10, 7_500_000];
const LONS: [i64; 3] = [22_500_000, 25_000_000, 27_500_000];

pub fn header() -> Header {
    let [west, east, north, south] = [2, 3, 1, -1].map(|degrees| degrees * 1_000_000_000);
    Header {
        sides: Some(encode(&Sides { west, east, north, south })),
        required_features: vec!["OsmSchema-V0.6".into(), "DenseNodes".into()],
        writing_program: Some("quill".into()),
    }
}

pub fn dense_nodes() -> DenseNodes {
    let [ids, lats, lons] = [IDS, LATS, LONS].map(|numbers| differences(&numbers));
    DenseNodes { ids, lats, lons, tags: vec![0, 1, 2, 0, 0] }
}

pub fn way() -> Way {
    Way { id: 7, keys: vec![3, 5], values: vec![4, 6], nodes: differences(&IDS), ..Way::default() }
}

pub fn relation() -> Relation {
    let (roles, members, kinds) = (vec![9, 10, 11, 0], differences(&[7, -2, 7, 9]), vec![1, 0, 1, 2]);
    Relation { id: 8, keys: vec![7], values: vec![8], roles, members, kinds }
}

pub fn of_nodes(nodes: &DenseNodes) -> Block {
    block(&STRINGS, &Group { dense_nodes: vec![encode(nodes)], ..Group::default() })
}

pub fn of_way(way: &Way) -> Block {
    block(&STRINGS, &Group { ways: vec![encode(way)], ..Group::default() })
}

pub fn of_relation(relation: &Relation) -> Block {
    block(&STRINGS, &Group { relations: vec![encode(relation)], ..Group::default() })
}

/// Returns the nodes as separate messages, with coordinates in millionths of a degree from 1° south, 2° east.
fn plain_nodes() -> Block {
    let node = |index: usize| {
        let (keys, values) = if index == 1 { (vec![1], vec![2]) } else { (vec![], vec![]) };
        let (lat, lon) = (LATS[index] / 10 + 1_000_000, LONS[index] / 10 - 2_000_000);
        encode(&Node { id: IDS[index], keys, values, lat, lon })
    };
    let block = block(&STRINGS, &Group { nodes: (0..3).map(node).collect(), ..Group::default() });
    Block { granularity: Some(1000), lat_offset: -1_000_000_000, lon_offset: 2_000_000_000, ..block }
}

pub fn blocks() -> [Block; 3] {
    [of_nodes(&dense_nodes()), of_way(&way()), of_relation(&relation())]
}

pub fn every_format() -> Vec<(&'static str, Vec<u8>)> {
    let (start, end) = XML.split_at(300);
    vec![
        ("XML", XML.into()),
        ("XML with single quotes", XML.replace('"', "'").into()),
        ("XML from Notepad", format!("\u{feff}{}", XML.replace('\n', "\r\n")).into()),
        ("XML with a DOCTYPE", XML.replace("<!-- <osmChange> -->", "<!DOCTYPE osm>").into()),
        ("XML in UTF-16", utf16(XML)),
        ("gzipped XML", gzip(XML)),
        ("XML gzipped in two parts", [gzip(start), gzip(end)].concat()),
        ("JSON", JSON.into()),
        ("JSON in UTF-16", utf16(JSON)),
        ("gzipped JSON", gzip(JSON)),
        ("PBF", pbf(&header(), &blocks(), zlib)),
        ("raw PBF", pbf(&header(), &blocks(), raw)),
        (
            "PBF with plain nodes",
            pbf(&header(), &[plain_nodes(), of_way(&way()), of_relation(&relation())], raw),
        ),
        ("gzipped PBF", gzip(pbf(&header(), &blocks(), raw))),
    ]
}
