//! Tests of finding a map inside other text or in a zip file.

use crate::{SAMPLE_1, reserve, seeded};
use biotrip::{Document, Kind, decode, generate, read};
use proptest::prelude::*;
use proptest::sample::Index;

/// A function that puts a map inside other text. If that text has an expected output, it is 7.
type Wrap = fn(&str) -> String;

fn escaped(map: &str) -> String {
    map.replace('\n', "\\n")
}

/// The wrappers, each with whether its text has an expected output.
const WRAPPINGS: [(Wrap, bool); 17] = [
    (|map| map.into(), false),
    (|map| format!("Sample Input 1     Sample Output 1\n{}", map.replacen('\n', "      7\n", 1)), true),
    (
        |map| format!("Sample Input 1 Sample Output 1\n{}Regional 2031\n2", map.replacen('\n', " 7\n", 1)),
        true,
    ),
    (|map| format!("Input\n{map}Output\n7\n\n2031 Regional, Problem B\n\n12\n"), true),
    (|map| format!("2031 Regional\n1\n2\nFigure 1\nWith 2 ≤ n ≤ 1 000, go 1 → 2 → 3 → 1.\n{map}7"), true),
    (|map| format!("Test: 3, time: 15 ms\nInput\n{map}Output\n5\nAnswer\n7\nexpected '7', found '5'"), true),
    (|map| format!("Input: {map}Your output: 5\nExpected output: 7"), true),
    (|map| format!("{map}expected 7"), true),
    (|map| format!("me@box:~$ cat a.in\n{map}me@box:~$ ./trip < a.in\n5\nme@box:~$"), false),
    (|map| format!("$ cat a.in\n{map}$ cat a.ans\n7\n$"), true),
    (|map| format!("const char *map = \"{}\";", escaped(map)), false),
    (|map| format!("assert solve('{}') == 7", escaped(map.trim_end())), true),
    (|map| format!("String map =\n  \"{}\";\n}}", map.trim_end().replace('\n', "\\n\" +\n  \"")), false),
    (|map| format!(r#"{{"timeLimit":1000,"tests":[{{"input":"{}","output":"7\n"}}]}}"#, escaped(map)), true),
    (|map| format!("[{{\n \"id\": 4,\n \"input\": \"{}\",\n \"output\": \"7\"\n}}]", escaped(map)), true),
    (|map| map.replace(' ', "，").replace('2', "２").replace('0', "０"), false),
    (|map| format!("Why does this fail?\n```\n{map}```\nThanks!"), false),
];

#[test]
fn the_map_and_its_expected_output_are_found_in_each_wrapping() {
    for (wrap, has_expected) in WRAPPINGS {
        let text = wrap(SAMPLE_1);
        assert!(Document::from_file(&text).unwrap().is_none());
        let reading = read(&text).unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert_eq!(reading.reserve, reserve(SAMPLE_1), "{text}");
        assert_eq!(reading.verdict(Some(7)).map(|verdict| verdict.0), has_expected.then_some(true), "{text}");
    }
}

#[test]
fn ignored_text_is_reported() {
    let text = format!("One\nTwo\nThree\nFour\n{SAMPLE_1}Output\n5\nAnswer: impossible\n3 / 4");
    assert_eq!(
        read(&text).unwrap().set_aside,
        [
            "ignored 4 lines of other text, starting with “One”",
            "ignored the title “Output”",
            "ignored the text “3 / 4”",
            "found the program's output “5”",
            "found the expected output “impossible”",
        ]
    );
}

#[test]
fn a_fifth_number_on_the_first_line_may_still_belong_to_the_map() {
    let text = format!("Input Output\n{}", SAMPLE_1.replacen("\n3 ", " 3\n", 1));
    assert_eq!(read(&text).unwrap().reserve, reserve(SAMPLE_1));
}

#[test]
fn an_incomplete_map_is_reported_instead_of_the_text_after_it() {
    let error = read("2 2 90 90\n1 2 1 0\nExpected: 7").unwrap_err();
    assert!(error.line == 2 && error.cause.contains("ends before junction 2"), "{error}");
}

#[test]
fn a_web_page_without_a_map_is_reported_as_a_web_page() {
    let error = read("<!DOCTYPE html>\n<title>Sign in to this network</title>").unwrap_err();
    assert!(error.cause.contains("web page") && error.mend.contains("download"), "{error}");
}

#[test]
fn an_invalid_byte_does_not_affect_other_letters() {
    let bytes = ["© Mühl".as_bytes(), b"\xFF", "gasse 東".as_bytes(), b"\xE6\x9D"].concat();
    assert_eq!(decode(&bytes).unwrap(), "© Mühlÿgasse 東æ\u{9d}");
    assert_eq!(decode(b"M\xFChle 90\xB0").unwrap(), "Mühle 90°");
}

#[test]
fn a_zip64_file_is_read_and_a_damaged_one_does_not_panic() {
    let archive = include_bytes!("samples-zip64.zip");
    assert_eq!(
        decode(archive).unwrap(),
        "File lane.in\n2 2 180 180\n1 2 4 0\n1 1 9 180\nExpected output\n13\n"
    );
    for at in 4..archive.len() {
        assert!(decode(&archive[..at]).is_err());
        let mut changed = *archive;
        changed[at] ^= 0xFF;
        assert!(!decode(&changed).is_ok_and(|text| text.is_empty()));
    }
}

#[test]
fn a_zip_file_gives_each_input_with_its_answer() {
    let archive = include_bytes!("samples.zip");
    let text = decode(archive).unwrap();
    assert!(text.starts_with("Left out limits.yaml\nFile data/a.in\n2 2 5 5\n"), "{text}");
    assert!(text.ends_with("1 1 15 180\nExpected output\n25\n"), "{text}");
    assert!(read(&text).unwrap_err().cause.contains("contains 2 maps"));

    let entry = archive.windows(4).rposition(|mark| mark == b"PK\x01\x02").unwrap();
    for (offset, byte, cause) in
        [(8, 1, "password"), (10, 12, "method"), (16, 0, "damaged"), (27, 9, "64 MB")]
    {
        let mut changed = *archive;
        changed[entry + offset] = byte;
        assert!(decode(&changed).unwrap_err().cause.contains(cause), "{cause}");
    }
    for at in 4..archive.len() {
        assert!(decode(&archive[..at]).is_err());
        let mut changed = *archive;
        changed[at] ^= 0xFF;
        assert!(!decode(&changed).is_ok_and(|text| text.is_empty()));
    }
}

/// Builds a zip archive that stores its files without compression.
fn zip_of(files: &[(&str, &str)]) -> Vec<u8> {
    let short = |number: usize| (number as u16).to_le_bytes();
    let long = |number: usize| (number as u32).to_le_bytes();
    let (mut entries, mut directory) = (Vec::new(), Vec::new());
    for (name, text) in files {
        let (name, text, mut crc) = (name.as_bytes(), text.as_bytes(), flate2::Crc::new());
        crc.update(text);
        let (sum, size) = (crc.sum().to_le_bytes(), long(text.len()));
        let header = [&[0; 10][..], &sum, &size, &size, &short(name.len()), &[0; 2]].concat();
        directory.extend([&b"PK\x01\x02\0\0"[..], &header, &[0; 10], &long(entries.len()), name].concat());
        entries.extend([&b"PK\x03\x04"[..], &header, name, text].concat());
    }
    let (count, size, start) = (short(files.len()), long(directory.len()), long(entries.len()));
    [&entries[..], &directory, b"PK\x05\x06\0\0\0\0", &count, &count, &size, &start, &[0; 2]].concat()
}

#[test]
fn a_zip_file_without_a_map_says_so_and_names_a_shapefile() {
    let readme = ("README.txt", "Lanes of Nowhere, edition 3.\n1. Unpack this file.\n");
    let cause = |files: &[(&str, &str)]| decode(&zip_of(files)).unwrap_err().cause;
    assert!(cause(&[readme, ("photo.png", "")]).contains("has no input file with a map"));
    let shapes = [readme, ("extent.txt", "10 47 11 48\n"), ("gis/LANES.SHP", "")];
    assert!(cause(&shapes).contains("has no map, only a shapefile"));

    let with_map = zip_of(&[readme, shapes[2], ("map.txt", SAMPLE_1)]);
    let text = decode(&with_map).unwrap();
    assert!(text.starts_with("Left out README.txt\n") && read(&text).is_ok(), "{text}");
    let damaged = zip_of(&[readme, ("1.in", "2 2 90 90\n1 2 1.5 0\n1 1 15 180")]);
    assert!(read(&decode(&damaged).unwrap()).unwrap_err().cause.contains("1.5"));
}

/// These inputs are so large that a quadratic search would not finish.
#[test]
fn finding_a_map_takes_linear_time() {
    for piece in
        ["word 1\n", "a: 1 ", "1\\n", "\\n", "x\n1\n", "a: 1 1 0 0 0 ", "Map\n1 1 0 0 0\n7\n", "\" + "]
    {
        assert!(read(&piece.repeat(100_000)).is_err(), "{piece}");
    }
}

/// Damages a map. No kind of damage just turns one number into another, because the reader could not detect that.
fn damaged(map: &str, kind: usize, line: Index, word: Index, typo: &str) -> String {
    let mut lines: Vec<Vec<String>> =
        map.lines().map(|line| line.split(' ').map(String::from).collect()).collect();
    let line = line.index(lines.len());
    let word = word.index(lines[line].len());
    match kind {
        0 => drop(lines.remove(line)),
        1 => lines.insert(line, lines[line].clone()),
        2 => drop(lines[line].remove(word)),
        3 => lines[line][word] = typo.into(),
        4 => lines[line][word].push_str(typo),
        _ => lines[line][word].insert_str(0, typo),
    }
    lines.iter().map(|line| line.join(" ") + "\n").collect()
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn damage_inside_any_wrapping_is_an_error(
        (junctions, seed) in (2..9_u32, any::<u64>()),
        (kind, line, word, typo) in (0..6_usize, any::<Index>(), any::<Index>(), "[lOx./]|ab"),
    ) {
        let map = generate(Kind::Random, junctions, seed).to_string();
        let broken = damaged(&map, kind, line, word, &typo);
        for (index, (wrap, _)) in WRAPPINGS.iter().enumerate() {
            prop_assert_eq!(read(&wrap(&map)).map(|reading| reading.reserve), Ok(reserve(&map)));
            // With one space between the columns, a first line that lacks a number looks whole.
            let is_unnoticeable = index == 2 && kind == 2 && !broken.starts_with(map.lines().next().unwrap());
            let text = wrap(&broken);
            prop_assert!(is_unnoticeable || read(&text).is_err(), "{}", text);
        }
    }
}
