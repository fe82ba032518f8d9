//! Tests the error messages for files that cannot be imported.

use super::sample::{self, JSON, XML, every_format, header};
use super::writing::{block, encode, framed, gzip, pbf, raw, utf16, zlib};
use super::{stream, stream_within};
use crate::osm::ImportBounds;
use crate::osm::read::is_osm;
use crate::osm::read::pbf::messages::{Blob, Block, DenseNodes, Group, Header, Relation, Way};

/// Checks that the file is rejected with a message that contains each part of `words`. Parts are separated by `…`.
#[track_caller]
fn check_within(file: impl AsRef<[u8]>, bounds: &ImportBounds, words: &str) {
    assert!(is_osm(file.as_ref()));
    let error = stream_within(file.as_ref(), bounds).unwrap_err().to_string();
    assert!(words.split('…').all(|part| error.contains(part)), "{error}");
}

#[track_caller]
fn check(file: impl AsRef<[u8]>, words: &str) {
    check_within(file, &ImportBounds::PAGE, words);
}

#[test]
fn errors_for_unsupported_formats_say_how_to_convert() {
    check(b"BZh91AY&SY", "bzip2…bunzip2 FILE");
    check(b"\x04\x22\x4D\x18", "lz4…unlz4 FILE");
    check(b"\x28\xB5\x2F\xFD", "zstd…unzstd FILE");
    check(b"\xFD7zXZ\0", "xz…unxz FILE");
    check(b"\0\0\x27\x0A\0\0\0\0", "is a shapefile….osm.pbf");
    check(b"\xFF\xE0\x04o5m2", "o5m…osmium cat");
    check("n7 v1 dV c0 t i0 u T x1.5 y2\nw8 Thighway=track Nn7,n", "OPL…osmium cat -F opl");
    check(gzip("# lanes\r\nw-8 Thighway=track Nn7,n9\r\n"), "OPL");
    check("<?xml version='1.0'?><osmChange version='0.6'>", "change file…osmium apply-changes");
    check(gzip("<osmChange/>"), "change file");
    check("<osm><action type='create'/></osm>", "change file");
    check(
        r#"{"type": "FeatureCollection", "generator": "overpass-turbo", "features": ["#,
        "GeoJSON…raw OSM data",
    );
    check(gzip("2 2 180 90"), "gunzip");
    check(gzip(gzip(XML)), "gunzip");
    check(utf16("\0\0\0\r\n\tOSMHeader"), "PowerShell…curl.exe -o");
    assert_eq!(stream("").unwrap_err().cause, "the file is empty");
    assert!(stream("2 2 180 90").unwrap_err().cause.contains("does not start like OpenStreetMap data"));
}

#[test]
fn a_servers_error_is_quoted_as_plain_text() {
    let page = |error| {
        format!(
            "<?xml version='1.0'?>\n<!DOCTYPE html PUBLIC 'x'>\n<html><head><title>OSM3S Response</title></head>
             <body><p>Data</p><p><strong style='color:#FF0000'>Error</strong>: {error} </p></body></html>"
        )
    };
    check(
        page("line 1: parse error: Unknown type &quot;wy&quot;"),
        "“line 1: parse error…\"wy\"”…fix the query",
    );
    check(page("runtime error: The server is probably too busy"), "too busy”…wait a few minutes");
    check("You requested too many nodes (limit is 50000).", "limit is 50000…smaller area");
    let remark = "<remark> runtime error: Query timed out in &quot;query&quot; </remark></osm>";
    check(XML.replace("</osm>", remark), "line 21…“runtime error: Query timed out in \"query\"”…[timeout:");
    check(
        r#"{"elements": [], "remark": "runtime error: \u001b[2J out of memory"}"#,
        "error:  [2J out…smaller",
    );
    check("<osm><error>Lost the database</error></osm>", "“Lost the database”");
    check(r#"{"elements": [{"error": "Lost the database"}]}"#, "“Lost the database”");
}

#[test]
fn http_error_pages_are_recognised() {
    for (page, heading) in [
        (
            "<html>\r\n<head><title>502 Bad Gateway</title></head><center>nginx/1.2</center>",
            "502 Bad Gateway",
        ),
        (
            "<!doctype html><TITLE>example.org | 504: Gateway time-out</TITLE>",
            "example.org | 504: Gateway time-out",
        ),
        ("<html><title>Maps</title><h1 class='big'>\n Too Many Requests </h1>", "Too Many Requests"),
        ("<!DOCTYPE html><title>Error 503</title>", "Error 503"),
        ("404: Not Found\n", "404: Not Found"),
        ("error code: 522", "error code: 522"),
    ] {
        check(page, &format!("server's error page…“{heading}”…download it again"));
    }
}

#[test]
fn a_history_file_is_rejected_in_xml_and_json() {
    for elements in [
        "<node id='4' version='1' lat='1' lon='1'/>\n<node id='4' version='2' lat='1' lon='2'/>",
        "<way id='4' version='6'><nd ref='1'/></way>\n<way id='4' version='7' visible='false'/>",
        "<relation id='4' visible='false'/>\n<relation id='4' visible='true'/>",
    ] {
        check(format!("<osm>{elements}</osm>"), "line 2…history file…osmium time-filter");
    }
    check(
        r#"{"elements": [{"type": "way", "id": 4, "version": 1}, {"type": "way", "id": 4, "version": 2}]}"#,
        "history file",
    );
    let repeats = "<osm><way id='4'/><way id='4' version='2'/><way id='4' version='2'/><relation id='4' version='3'/></osm>";
    assert_eq!(stream(repeats).unwrap().len(), 4);
}

#[test]
fn a_file_cut_at_any_byte_is_rejected() {
    for (format, file) in every_format() {
        let cuts = (0..file.len()).map(|length| &file[..length]).filter(|start| is_osm(start));
        let mut unnoticed = 0;
        for start in cuts {
            match stream(start) {
                Ok(_) => unnoticed += 1,
                Err(error) => {
                    assert!(error.cause.ends_with("cut short"), "{format} {}: {error}", start.len());
                }
            }
        }
        // A PBF file has no end marker, so the three cuts between its four blocks cannot be detected.
        assert_eq!(unnoticed, if file[0] == 0 { 3 } else { 0 }, "{format}");
    }
}

#[test]
fn an_encoding_is_never_guessed() {
    check(b"<osm>\n<note>\xD6l</note></osm>", "line 2…not UTF-8…save it as UTF-8");
    check(b"{\"elements\": [],\n\"generator\": \"\xD6l\"}", "line 2…not UTF-8");
}

#[test]
fn no_entity_is_expanded() {
    check("<!DOCTYPE osm [<!ENTITY a 'b'>]><osm generator='&a;'/>", "line 1…declares XML entities…DOCTYPE");
    check(XML.replace("track", "&nbsp;"), "line 11…“&nbsp;” has an “&”");
}

#[test]
fn xml_errors_give_their_line() {
    check(XML.replace("0.5", "0,5"), "line 6…“0,5” is not a number");
    check(XML.replace("0.5", "91"), "line 6…not on Earth");
    check(XML.replace("0.5", "NaN"), "line 6…not on Earth");
    check(XML.replace(r#"lat="0.5""#, ""), "line 6…only one of");
    check(XML.replace(r#"way id="7""#, "way"), "line 9…no “id”");
    check(XML.replace("9007", "99999007"), "line 8…64 bits");
    check(XML.replace(r#"k="highway""#, ""), "line 11…lacks its “k”");
    check(XML.replace(r#""track""#, "track"), "line 11…broken in the tag");
    check(XML.replace("</way>", "</node>"), "line 13…broken at “</node>");
    check(XML.replace(r#"type="node""#, ""), "line 16…member");
    check(format!("<osm>{}", "<a>".repeat(40)), "nest too deeply");
}

#[test]
fn json_errors_give_their_line_or_column() {
    check(JSON.replace("0.5", "91"), "line 4, the…not on Earth");
    check(JSON.replace("0.75", "91").replace('\n', " "), "line 1, column 294…not on Earth");
    check(JSON.replace("0.5,", "0.5"), "line 4…broken at “\"lon\"");
    check(JSON.replace("[1, -2, 9007199254740993]", "12"), "line 7…“12” should be a list");
    check(JSON.replace("[1, ", "[1.5, "), "line 7…“1.5” is not a whole number");
    check(JSON.replace(r#""nodes""#, r#""geometry": [null], "nodes""#), "line 7…differ in length");
    check(format!("{JSON}\n{JSON}"), "line 13…broken");
    check(r#"{"osm3s": {}}"#, "no “elements”");
}

#[test]
fn the_error_for_missing_node_ids_suggests_a_query() {
    check("<osm><way id='1'><nd lat='1' lon='2'/></way></osm>", "no node ids…node(w.roads)");
    check(r#"{"elements": [{"type": "way", "id": 1, "geometry": [{"lat": 1, "lon": 2}]}]}"#, "node(w.roads)");
}

#[test]
fn errors_name_unsupported_pbf_features() {
    let needing = |feature: &'static str| {
        pbf(&Header { required_features: vec![feature.into()], ..header() }, &[], zlib)
    };
    check(needing("HistoricalInformation"), "history file…osmium time-filter");
    check(needing("Tele\x07pathy"), "“Tele pathy”…export it again as OSM XML");
    check(pbf(&header(), &[], |block| Blob { lz4: Some(block), ..Blob::default() }), "lz4…osmium cat");
    check(
        pbf(&header(), &[], |block| Blob { zstd: Some(block), ..Blob::default() }),
        "zstd…again as OSM XML",
    );
    check(
        pbf(&header(), &[], |block| Blob { lzma: Some(block), ..Blob::default() }),
        "lzma…again as OSM XML",
    );
}

#[test]
fn pbf_errors_give_the_offset_of_their_block() {
    let start = pbf(&header(), &[], raw);
    let check_next = |next: &[u8], words: &str| {
        check([&start, next].concat(), &format!("at byte {}, …{words}", start.len()));
    };
    check_next(&[0xFF; 4], "longer than PBF allows");
    check_next(&framed("OSMData", &zlib(vec![0; (32 << 20) + 1])), "longer than PBF allows");
    check_next(&framed("OSMData", &Blob { zlib: Some("no".into()), ..Blob::default() }), "does not unpack");
    check_next(&framed("OSMData", &Blob::default()), "empty");
    check_next(&framed("OSMDada", &raw("".into())), "no known kind");
    check_next(&framed("OSMData", &zlib(b"\x0A\xFF\xFF\xFF\xFF\x07")), "not valid PBF");

    let check_block = |block: Block, words| check(pbf(&header(), &[block], raw), words);
    let nodes = sample::dense_nodes;
    check_block(sample::of_nodes(&DenseNodes { lats: vec![0], ..nodes() }), "differ in length");
    check_block(sample::of_nodes(&DenseNodes { lats: vec![i64::MAX; 3], ..nodes() }), "not on Earth");
    check_block(sample::of_nodes(&DenseNodes { tags: vec![1], ..nodes() }), "no value");
    check_block(sample::of_way(&Way { values: vec![4, 99], ..sample::way() }), "string that its block lacks");
    check_block(sample::of_relation(&Relation { kinds: vec![3; 4], ..sample::relation() }), "member");
}

#[test]
fn a_wrong_gzip_checksum_is_rejected() {
    let mut file = gzip(XML);
    let sum = file.len() - 8;
    file[sum] ^= 1;
    check(file, "at byte…does not unpack");
}

#[test]
fn each_size_limit_is_enforced_with_advice() {
    let page = ImportBounds::PAGE;
    for (format, file) in every_format() {
        let exact = ImportBounds { bytes: file.len(), elements: 5, ..page };
        assert!(stream_within(&file, &exact).is_ok(), "{format}");
        check_within(&file, &ImportBounds { bytes: 99, ..page }, "larger than 99 bytes…--near");
        check_within(&file, &ImportBounds { elements: 4, ..page }, "more than 4 nodes, ways…--near");
    }
    let tight = ImportBounds { inflated_bytes: 1_000_000, elements: 10, ..page };
    let bomb = [gzip("<osm>"), gzip(" ".repeat(400_000)).repeat(1000)].concat();
    check_within(bomb, &tight, "unpacks to more than 1 MB…--near");
    let padding = block(&[" ".repeat(400_000).leak()], &Group::default());
    let bomb = [pbf(&header(), &[], raw), framed("OSMData", &zlib(encode(&padding))).repeat(1000)];
    check_within(bomb.concat(), &tight, "unpacks to more than 1 MB…--near");
    let endless = sample::of_way(&Way { nodes: vec![1; 41], ..Way::default() });
    check_within(pbf(&header(), &[endless], zlib), &tight, "lists more than 40 members…--near");
}
