//! Tests of where the importer puts the biostation and the bird box, and of how it finds the extract's boundary.

use super::{Sketch, TOWN, check_reads_back, check_refusal, import_with, letter, place, saved, summary};
use biotrip::{ImportOptions, Imported, JunctionId};

/// F and G are far away, but F has no way out and G no way in.
const TRAPS: &str = "
    G>>>>>>>>>>>A---B-----C>>>>>>>>>>>>>>F
                    |
                    D";
const TRAP_WAYS: &str = "GA oneway=yes / ABC / BD / CF oneway=yes";

fn chosen(map: &str, elements: &str, given: [Option<char>; 2], limit: u8) -> (String, Option<u64>) {
    let mut options = ImportOptions::default();
    [options.start, options.bird_box] = given.map(|letter| Some(place(map, letter?)));
    (options.left, options.right) = (Some(limit), Some(limit));
    let reserve = import_with(map, elements, &options).reserve;
    let places = [JunctionId::BIOSTATION, reserve.bird_box()].map(|junction| letter(map, &reserve, junction));
    (String::from_iter(places), crate::minutes(&reserve))
}

#[test]
fn a_place_that_is_not_given_is_chosen_so_that_a_trip_exists() {
    assert_eq!(chosen(TRAPS, TRAP_WAYS, [Some('A'), None], 135), ("AB".into(), Some(48)));
    assert_eq!(chosen(TRAPS, TRAP_WAYS, [None, Some('D')], 135).1, Some(24));
    assert_eq!(chosen(TRAPS, TRAP_WAYS, [Some('B'), None], 0), ("BD".into(), Some(24)));
    for limit in [0, 90, 180] {
        assert!(
            chosen(TRAPS, TRAP_WAYS, [None, None], limit).1.is_some_and(|seconds| seconds > 0),
            "{limit}"
        );
    }
}

#[test]
fn the_two_places_differ_even_if_no_trip_exists() {
    let (places, seconds) = chosen("A>>>B", "AB oneway=yes", [None, None], 135);
    assert!(matches!(&*places, "AB" | "BA") && seconds.is_none());
    assert_eq!(chosen(TRAPS, TRAP_WAYS, [Some('F'), None], 135).1, None);
}

#[test]
fn the_invented_town_has_a_long_trip_under_any_limits() {
    for (left, right) in [(135, 135), (20, 135), (135, 20), (60, 60), (180, 180)] {
        let mut options = ImportOptions::default();
        (options.left, options.right) = (Some(left), Some(right));
        let imported = biotrip::import(TOWN.as_bytes(), &options).unwrap();
        assert!(crate::minutes(&imported.reserve).is_some_and(|seconds| seconds > 120), "{left} {right}");
        assert_eq!(imported.reserve.credit(), Some("An invented town, not a real place"));
        check_reads_back(&imported);
    }
}

fn boundary(map: &str, imported: &Imported) -> String {
    let places: Vec<biotrip::Place> =
        serde_json::from_value(saved(imported)["survey"]["edge"].take()).unwrap();
    let letters = Sketch(map).nodes().into_iter().map(|node| node.0);
    letters.filter(|&letter| places.contains(&place(map, letter))).collect()
}

const STREETS: &str = "
    A---B-------C---D
        |   I   |
        |   |   |
    E---F---J---G---H";
const STREET_WAYS: &str = "ABCD / EFJGH / BF / CG / JI";

#[test]
fn the_boundary_comes_from_the_bounds_or_else_from_the_outermost_dead_ends() {
    let options = ImportOptions::default();
    assert_eq!(boundary(STREETS, &import_with(STREETS, STREET_WAYS, &options)), "ADEH");
    assert_eq!(boundary(STREETS, &import_with(STREETS, &format!("{STREET_WAYS}?"), &options)), "ADIEH");
    let bounds = "<bounds minlat='-1' minlon='-1' maxlat='1' maxlon='0.004'/></osm>";
    let bounded = Sketch(STREETS).xml(STREET_WAYS).replace("</osm>", bounds);
    assert_eq!(boundary(STREETS, &biotrip::import(bounded.as_bytes(), &options).unwrap()), "DH");
}

#[test]
fn near_takes_a_circle_and_counts_nothing_beyond_it() {
    let elements = format!("{STREET_WAYS} / DH highway=path / no_u_turn CG C CG except=agricultural");
    let mut options = ImportOptions::default();
    options.near = Some((place(STREETS, 'F'), 0.16));
    let imported = import_with(STREETS, &elements, &options);
    assert_eq!(summary(STREETS, &imported.reserve), "B-F 18, E-F 12, F-I 24");
    assert_eq!(
        imported.left_out,
        ["Left out 2 ways partly, because nodes are outside the circle or missing from the file."]
    );
    assert_eq!(boundary(STREETS, &imported), "B");
    options.near = Some(("50,50".parse().unwrap(), 1.0));
    check_refusal(&Sketch(STREETS).xml(&elements), &options, &["within the circle", "in that order"]);
}
