//! Tests of the reader: the input that it accepts, and its errors.

use crate::{SAMPLE_1, SAMPLE_2, reserve, seeded};
use biotrip::{Diagnostic, JunctionId, Reading, decode, read};
use proptest::prelude::*;

fn read_bytes(bytes: &[u8]) -> Result<Reading, Diagnostic> {
    read(&decode(bytes)?)
}

#[track_caller]
fn check_same(bytes: impl AsRef<[u8]>) -> Reading {
    let reading = read_bytes(bytes.as_ref()).unwrap_or_else(|error| panic!("{error}"));
    assert_eq!(reading.reserve, reserve(SAMPLE_1));
    reading
}

/// Asserts that reading fails. `expected` is "line:column words", where the words are part of the cause or the fix.
#[track_caller]
fn check_error(bytes: impl AsRef<[u8]>, expected: &str) {
    let error = read_bytes(bytes.as_ref()).expect_err("the input is bad");
    let (place, words) = expected.split_once(' ').unwrap();
    assert_eq!(format!("{}:{}", error.line, error.column), place, "{error}");
    assert!(
        format!("{}; {}", error.cause, error.mend).contains(words) && !error.mend.is_empty(),
        "{error}; {}",
        error.mend
    );
}

fn with_line(number: usize, line: &str) -> String {
    let mut lines: Vec<&str> = SAMPLE_1.lines().collect();
    lines[number - 1] = line;
    lines.join("\n")
}

#[test]
fn any_line_endings_and_separators_are_accepted() {
    for line_end in ["\r\n", "\r", "\n\n \n", " ", ";\n", " # 1 2 3\n", "\u{2028}"] {
        check_same(SAMPLE_1.replace('\n', line_end));
    }
    for separator in ["\t", "  ", "\u{A0}", "\u{202F}", "\u{200B}", " \u{200B}", ",", ", ", ";", "\n"] {
        check_same(SAMPLE_1.replace(' ', separator));
    }
    check_same(SAMPLE_1.replacen('\n', "\r", 1).replacen('\n', "\r\n", 1));
    check_same(with_line(2, "3\n  2 3 45°\n  3 2 0°\n  4 2 -45°"));
    check_same(with_line(2, "3 2 3 405 3 2 36000000000000000000000000 4 +2 −45"));
}

#[test]
fn common_encodings_are_accepted() {
    let text = SAMPLE_1.replace(" 45", "\u{A0}45°");
    check_same(format!("\u{FEFF}{text}"));
    check_same(text.chars().map(|c| c as u8).collect::<Vec<_>>());
    for mark in ["", "\u{FEFF}"] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            check_same(format!("{mark}{text}").encode_utf16().flat_map(order).collect::<Vec<_>>());
        }
    }
}

#[test]
fn code_fences_quotes_and_comments_are_ignored() {
    for (before, after) in [
        ("```\n", "```"),
        ("```text\n", "```\n"),
        ("```", "```"),
        ("~~~\n", "~~~"),
        ("\"", "\""),
        ("“", "”"),
        ("'''", "'''"),
        ("# 1 2\n", "# end"),
    ] {
        assert!(check_same(format!("{before}{SAMPLE_1}{after}")).set_aside.is_empty());
    }
}

#[test]
fn titles_are_ignored_and_expected_output_is_compared() {
    let verdict = |before: &str, after: &str| {
        let reading = check_same(format!("{before}{SAMPLE_1}{after}"));
        (reading.set_aside.len(), reading.verdict(Some(7)).map(|verdict| verdict.0))
    };
    assert_eq!(verdict("Sample Input 1\n", ""), (1, None));
    assert_eq!(verdict("Sample Input 1\tSample Output 1\n", "7\n"), (2, Some(true)));
    assert_eq!(verdict("", "\nSample Output 1\n8"), (2, Some(false)));
    assert_eq!(verdict("**Input:**\n```\n", "```\n**Output:**\n```\n7\n```"), (3, Some(true)));
    assert_eq!(verdict("", "impossible"), (1, Some(false)));
    assert_eq!(
        read(&format!("{SAMPLE_2}impossible")).unwrap().verdict(None).map(|verdict| verdict.0),
        Some(true)
    );
}

#[test]
fn several_samples_are_rejected() {
    check_error(
        format!("Sample Input 1\n{SAMPLE_1}7\nSample Input 2\n{SAMPLE_2}impossible"),
        "8:1 contains 2 maps",
    );
    check_error(format!("{SAMPLE_1}{SAMPLE_2}{SAMPLE_1}"), "6:1 contains 3 maps");
}

#[test]
fn errors_give_a_position_a_cause_and_a_fix() {
    check_error("", "1:1 empty");
    check_error(" \n# only a comment\n", "1:1 empty");
    check_error("hello there", "1:1 not part of a map");
    check_error(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "3:1 not text");
    check_error(with_line(1, "4 3 181 90"), "1:5 above 180");
    check_error(with_line(1, "4 5 90 90"), "1:3 junctions are 1 to 4");
    check_error(with_line(1, "4000000000 3 90 90"), "1:1 too large");
    check_error(with_line(3, "2 0 3 135 3 2 270"), "3:3 numbered from 1");
    check_error(with_line(3, "2 1 3 135 9 2 270"), "3:11 junctions are 1 to 4");
    check_error(with_line(3, "2 1 2.5 135 3 2 270"), "3:5 decimal");
    check_error(with_line(3, "2 1 -3 135 3 2 270"), "3:5 negative");
    check_error(with_line(3, "2 1 99999999999999999999999 135 3 2 270"), "3:5 too large");
    check_error(with_line(3, "2 1 3 135 3 2 27O"), "3:15 not a whole number");
    check_error(with_line(3, "65 1 3 135"), "3:1 0 to 64 exits");
    check_error(with_line(3, "1 1 3 135"), "4:11 from 3 to 2 is listed at one end only");
    check_error("1 1 90 90\n1 1 5 0", "2:3 list a loop twice");
    check_error(with_line(3, "2 1 -3 135 3 2 270").replace('\n', "\r\n"), "3:5 negative");
    check_error(with_line(3, "2 1 -3 135 3 2 270").replace('\n', "\r"), "3:5 negative");
}

#[test]
fn roads_pair_in_order_however_far_apart_their_ends_are_listed() {
    let map = |first: &str, last: &str| format!("20000 2 90 90\n{first}\n{}{last}", "0\n".repeat(19_998));
    let far_apart = reserve(&map("2 20000 1 10 20000 1 20", "4 20000 1 0 1 1 30 20000 1 5 1 1 40"));
    let headings = |junction| -> Vec<u16> {
        far_apart.exits_of(JunctionId(junction)).map(|(_, exit)| exit.heading.degrees()).collect()
    };
    assert_eq!((headings(1), headings(20_000)), (vec![210, 220], vec![185, 190, 180, 200]));
    check_error(map("2 20000 1 10 20000 1 20", "1 1 1 30"), "2:14 from 1 to 20000 is listed at one end only");
    check_error(map("1 20000 1 10", "2 1 1 30 1 1 40"), "20001:10 from 20000 to 1 is listed at one end only");
}

#[test]
fn a_ring_closes_whatever_its_size() {
    for count in [255, 256, 257, 4095, 4096, 4097, 8192_u32] {
        let line = |at: u32| {
            format!("2 {} 1 {} {} 1 7\n", (at + 1) % count + 1, at % 360, (at + count - 1) % count + 1)
        };
        let ring = reserve(&format!("{count} 2 90 90\n{}", (0..count).map(line).collect::<String>()));
        for at in 0..count {
            let headings: Vec<u32> =
                ring.exits_of(JunctionId(at + 1)).map(|(_, exit)| exit.heading.degrees().into()).collect();
            assert_eq!(headings, [187, ((at + count - 1) % count + 180) % 360], "{at} of {count}");
        }
    }
}

#[test]
fn a_wrong_count_is_reported_on_its_own_line() {
    check_error(with_line(1, "4 3 90"), "1:1 too few");
    check_error(with_line(1, "4 3 90 90 7"), "1:1 too many");
    check_error(with_line(2, "3 2 3 45 3 2 0 4 2"), "2:1 too few");
    check_error(with_line(2, "2 2 3 45 3 2 0 4 2 315"), "2:1 start the line with 3");
    check_error(with_line(3, "2 1 3,5 135 3 2 270"), "3:1 too many");
    check_error(with_line(5, "2 1 2 135 3 2 270 7"), "5:1 too many");
    check_error(with_line(5, "2 1 2 135 3 2"), "5:1 too few");
    check_error(format!("1\n{SAMPLE_1}"), "1:1 test cases");
    check_error(&SAMPLE_1[..SAMPLE_1.find(" 2 2 90").unwrap()], "4:1 the input ends here");
    check_error(with_line(1, "5 3 90 90"), "5:15 junction 5 of 5");
    check_error("5000000 2 90 90\n0", "2:1 junction 2 of 5000000");
}

#[test]
fn a_mistyped_count_does_not_pass_as_another_map() {
    check_error("2 2 90 90\n1 2 1 0\n1 1 1 180\n0", "4:1 one more junction");
    check_error("2 2 90 90\n1 2 1 0\n1 1 1 180\n1 4 1 0\n1 3 1 180", "4:1 too many");
    check_error(with_line(1, "l 3 90 90"), "1:1 not a whole number");
    // The expected output must not be read as the missing angle.
    check_error(with_line(5, "2 1 2 135 3 2\n7"), "5:1 too few");
}

#[test]
fn each_exceeded_contest_bound_is_reported() {
    let exceeded = |text: &str| {
        read(text)
            .unwrap()
            .beyond_contest(text)
            .iter()
            .map(ToString::to_string)
            .collect::<Vec<_>>()
            .join("\n")
    };
    assert_eq!(exceeded(SAMPLE_1), "");
    insta::assert_snapshot!(
        [
            exceeded("1 1 0 90\n0"),
            exceeded("2 2 90 0\n2 2 21 0 2 1 400\n6 1 1 0 1 1 0 2 1 0 2 1 0 2 1 0 2 1 0")
        ]
        .join("\n")
    );
}

fn assert_map_or_diagnostic(bytes: &[u8]) {
    let Ok(text) = decode(bytes) else { return };
    match read(&text) {
        Ok(reading) => assert_eq!(
            reserve(&reading.reserve.to_string()),
            reading.reserve,
            "{:?}",
            reading.beyond_contest(&text)
        ),
        Err(error) => assert!(text.get(error.span.clone()).is_some() && error.line >= 1, "{error}"),
    }
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn any_bytes_give_a_map_or_a_diagnostic(bytes in prop::collection::vec(any::<u8>(), 0..60)) {
        assert_map_or_diagnostic(&bytes);
    }

    #[test]
    fn any_damage_gives_a_map_or_a_diagnostic(
        splices in prop::collection::vec((0..200_usize, 0..6_usize, "[0-9 \n\r#`°,.a\u{200B}-]{0,4}|impossible|Sample |9{12,30}"), 1..4),
    ) {
        let mut bytes = SAMPLE_1.as_bytes().to_vec();
        for (at, length, inserted) in splices {
            let at = at % (bytes.len() + 1);
            bytes.splice(at..(at + length).min(bytes.len()), inserted.bytes());
        }
        assert_map_or_diagnostic(&bytes);
    }

    /// The reader's fast path handles single spaces but never tabs, so this compares it with the general path.
    #[test]
    fn spaces_and_tabs_read_alike(
        changes in prop::collection::vec(
            (any::<prop::sample::Index>(), "0{0,8}[0-5]|359|360|100000[01]|[0-9]{1,9}|[0-9]{0,2}[-+.,:/#°a\n][0-9]?"),
            1..3,
        ),
    ) {
        let mut words: Vec<&str> = SAMPLE_1.split(' ').collect();
        for (index, word) in &changes {
            *index.get_mut(&mut words) = word;
        }
        let [spaced, tabbed] = [" ", "\t"].map(|separator| {
            let text = words.join(separator);
            let spans = |reading: &Reading| -> Vec<_> {
                reading.beyond_contest(&text).into_iter().map(|note| note.span).collect()
            };
            read(&text).map(|reading| (spans(&reading), reading.reserve)).map_err(|error| (error.span, error.mend))
        });
        prop_assert_eq!(spaced, tabbed);
    }
}
