//! Tests of how turn restrictions become bans. The importer's unit tests compare overlapping sequences with a
//! brute-force search.

use super::{Sketch, check, check_refusal, import_with, place};
use biotrip::ImportOptions;

const CROSSING: &str = "
        N
        |
    W---X---E
        |
        S";

#[track_caller]
fn check_crossing(restriction: &str, expected: &str) {
    let elements = format!("NX / XE / SX / WX / NE highway=path / {restriction}");
    let (bans, left_out) = expected.split_once(';').unwrap_or((expected, ""));
    let bans = bans.split_whitespace().map(|ban| format!(", no {ban}")).collect::<Vec<_>>().concat();
    let left_out = if left_out.is_empty() { String::new() } else { format!(";{left_out}") };
    check(CROSSING, &elements, &format!("E-X 12, N-X 12, S-X 12, W-X 12{bans}; 1 way{left_out}"));
}

#[test]
fn the_members_decide_what_a_restriction_bans() {
    check_crossing("no_left_turn WX X NX", "WXN");
    check_crossing("no_left_turn WX X SX", "WXS");
    check_crossing("no_u_turn XE X XE", "EXE");
    check_crossing("only_straight_on WX X XE", "WXN WXS WXW");
    check_crossing("no_entry WX+NX X XE", "NXE WXE");
    check_crossing("no_exit WX X XE+SX", "WXE WXS");
    check_crossing("no_left_turn WX X NX type=restriction:motor_vehicle except=psv;bicycle", "WXN");
    check_crossing("only_left_turn WX X NX restriction:agricultural=no_left_turn", "WXN");
    check_crossing(
        "- WX X NX restriction:motor_vehicle=no_left_turn restriction:vehicle=only_left_turn",
        "WXN",
    );
    check_crossing("no_left_turn WX X NX type=route", "");
}

#[test]
fn restrictions_that_do_not_apply_are_skipped_and_counted() {
    check_crossing("no_right_turn_on_red WX X SX", "; 1 ban in force only at certain times");
    check_crossing(
        "- WX X NX restriction= restriction:conditional=no_left_turn@Mo",
        "; only at certain times",
    );
    for tags in ["except=psv;agricultural", "except=motor_vehicle", "type=restriction:hgv"] {
        check_crossing(&format!("no_left_turn WX X NX {tags}"), "; 1 ban not meant for tractors");
    }
    check_crossing("- WX X NX restriction= restriction:hgv=no_left_turn", "; not meant for tractors");
    for members in ["WX X QX", "WX ? NX", "WX X", "WX QX NX", "XE E NE"] {
        check_crossing(&format!("only_left_turn {members}"), "; 1 ban on a road that is missing");
    }
    for restriction in
        ["no_left_turn WX+SX X NX", "no_entry WX X NX+SX", "no_u_turn W X NX", "give_way WX X NX"]
    {
        check_crossing(restriction, "; 1 ban with no known rule, or the wrong number");
    }
    for elements in ["WXE / NX / SX / no_left_turn WXE X NX", "WXE / NX / SX / only_left_turn NX X WXE"] {
        check(CROSSING, elements, "E-X 12, N-X 12, S-X 12, W-X 12; 1 ban whose roads do not meet");
    }
}

#[test]
fn via_ways_ban_a_sequence_by_copying_its_roads() {
    let map = "
        A---B---C
            |
            m
            |
        D---E---F";
    let ways = "AB oneway=yes / BC oneway=yes / FE oneway=yes / ED oneway=yes";
    let roads = "A>B 12, B-E 24, B>C 12, B>E 24, E>D 12, F>E 12";
    // A tractor from A must take the copy of B-E. No other arrival may take the copy, and it does not lead on to D.
    let bans = "no ABE, no BED, no EBE";
    check(map, &format!("{ways} / BmE / no_u_turn AB BmE ED"), &format!("{roads}, {bans}"));

    let seconds = |via: &str, start, bird_box| {
        let mut options = ImportOptions::default();
        (options.start, options.bird_box) = (Some(place(map, start)), Some(place(map, bird_box)));
        let elements = format!("AB / BC / FE / ED / Bm / Em / {via}");
        crate::minutes(&import_with(map, &elements, &options).reserve)
    };
    for via in ["no_u_turn AB Bm+Em ED", "no_u_turn AB Em+Bm ED", "only_left_turn AB Bm+Em FE"] {
        assert_eq!(seconds(via, 'A', 'D'), Some(96 + 24), "{via}: it turns round at C or F");
        assert_eq!([seconds(via, 'C', 'D'), seconds(via, 'A', 'F')], [Some(96); 2], "{via}");
    }
}

#[test]
fn a_sequence_into_a_dead_end_leaves_others_free_to_turn_there() {
    let map = "
        A---B---C
            |
            D";
    check(map, "AB / BC / BD / no_u_turn AB BD BD", "A-B 12, B-C 12, B-D 12, no ABD");
    check(map, "AB / BC / BD / no_left_turn BD BD AB", "A-B 12, B-C 12, B-D 12, no DBA");
}

/// Returns `count` different letters. They are Chinese characters, because the alphabet is too short.
fn letters(count: usize) -> Vec<char> {
    ('\u{4e00}'..).take(count).collect()
}

/// Asserts that the map is rejected, and that it opens once `near` keeps only the road from A to B.
#[track_caller]
fn check_bound(map: &str, elements: &str, words: &str) {
    let mut options = ImportOptions::default();
    check_refusal(&Sketch(map).xml(elements), &options, &[words, "--near"]);
    options.near = Some((place(map, 'A'), 0.03));
    assert_eq!(import_with(map, elements, &options).reserve.junction_count(), 2);
}

#[test]
fn a_junction_has_at_most_64_exits_with_its_copies() {
    let spokes = |count| letters(count).iter().map(|end| format!("X{end}")).collect::<Vec<_>>();
    let map = format!("AB   X   Y   Z\n\n{}", String::from_iter(letters(65)));
    check_bound(&map, &format!("AB / {}", spokes(65).join(" / ")), "more than 64 exits");

    let banned = |count| {
        let bans = spokes(count).into_iter().map(|from| format!("{from} / no_u_turn {from} XY YZ"));
        format!("AB / XY / YZ / {}", bans.collect::<Vec<_>>().join(" / "))
    };
    assert!(import_with(&map, &banned(31), &ImportOptions::default()).taken.ends_with("31 banned turns."));
    check_bound(&map, &banned(32), "more than 64 exits");
}

#[test]
fn a_via_has_at_most_256_roads() {
    let map = format!("AB   {}", String::from_iter(letters(260)));
    let chain = |via: usize| {
        let ways: Vec<String> = letters(via + 3).windows(2).map(String::from_iter).collect();
        format!(
            "AB / {} / no_u_turn {} {} {}",
            ways.join(" / "),
            ways[0],
            ways[1..=via].join("+"),
            ways[via + 1]
        )
    };
    assert!(import_with(&map, &chain(256), &ImportOptions::default()).taken.ends_with("1 banned turn."));
    check_bound(&map, &chain(257), "more than 256 roads");
}
