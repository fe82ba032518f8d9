//! Tests that the driving directions leave no doubt about which road to take.

use super::{import_with, place};
use biotrip::ImportOptions;

/// Returns the directions for the way out, separated by `; `.
fn directions_out(map: &str, elements: &str, [start, bird_box]: [char; 2]) -> String {
    let mut options = ImportOptions::default();
    (options.start, options.bird_box) = (Some(place(map, start)), Some(place(map, bird_box)));
    let reserve = import_with(map, elements, &options).reserve;
    let track = biotrip::best_trip(&reserve).unwrap().geojson(&reserve).unwrap();
    let mut track: serde_json::Value = serde_json::from_str(&track).unwrap();
    let directions = track["features"][0]["properties"]["directions"].take();
    serde_json::from_value::<Vec<String>>(directions).unwrap().join("; ")
}

/// Asserts all directions except the first, which only says how to set out.
#[track_caller]
fn check_directions(map: &str, elements: &str, ends: [char; 2], expected: &str) {
    assert_eq!(
        directions_out(map, elements, ends).split_once("; ").unwrap_or_default().1,
        expected,
        "{elements}"
    );
}

const FORKS: &str = "
            N   L       l
    A-------X-----------E
                        r";

#[test]
fn a_fork_of_roads_with_the_same_name_or_no_name_gets_a_direction() {
    check_directions(FORKS, "AXE / XL", ['A', 'L'], "bear left onto an unnamed road, 110 m");
    check_directions(FORKS, "AXE / XL highway=track", ['A', 'E'], "keep right along an unnamed road, 300 m");
    check_directions(FORKS, "AXE name=Elm / Xr name=Elm", ['A', 'E'], "keep left to stay on Elm, 300 m");
    check_directions(FORKS, "AXE / Xl / Xr", ['A', 'E'], "keep to the middle along an unnamed road, 300 m");
    check_directions(FORKS, "AXL name=Elm / XE name=Oak", ['A', 'L'], "bear left to stay on Elm, 110 m");
}

#[test]
fn an_unambiguous_junction_gets_no_direction() {
    for ways in ["AXE / XN", "AXE name=Elm / Xl name=Oak", "AXE name=Elm / Xl", "AXE / lX oneway=yes"] {
        check_directions(FORKS, ways, ['A', 'E'], "");
    }
}

#[test]
fn a_short_link_gets_a_direction_only_where_it_leaves_the_street() {
    let link = "y=X+30,5 / Xy / yl name=Oak / yN";
    check_directions(
        FORKS,
        &format!("AX name=Elm / Xr name=Ash oneway=-1 / {link}"),
        ['A', 'l'],
        "straight on along Oak, 270 m",
    );
    let both = "straight on along an unnamed road, 30 m; straight on along Oak, 270 m";
    check_directions(FORKS, &format!("AXE name=Elm / {link}"), ['A', 'l'], both);
}

#[test]
fn two_similar_turns_get_different_directions() {
    let map = "
            N M
        A---X";
    check_directions(map, "AX / XN / XM", ['A', 'N'], "left onto an unnamed road, keeping left, 50 m");
    check_directions(map, "AX / XN name=Elm / XM", ['A', 'N'], "left onto Elm, 50 m");
}

#[test]
fn setting_out_has_a_heading_where_the_street_runs_both_ways() {
    assert_eq!(
        directions_out(FORKS, "AXE name=Elm / XN", ['X', 'A']),
        "set out along Elm, heading west, 200 m"
    );
    assert_eq!(directions_out(FORKS, "AXE name=Elm / XN name=Oak", ['X', 'N']), "set out along Oak, 50 m");
}

#[test]
fn a_roundabout_is_left_by_a_numbered_exit() {
    let map = "
              N
              n
        W---w   e---E
              s     F
              S";
    let check_exit = |arms: &str, end, exit: &str| {
        let directions =
            directions_out(map, &format!("senws junction=roundabout / Ss / Nn / Ww / {arms}"), ['S', end]);
        assert!(
            directions.contains(&format!("; leave the roundabout by the {exit} exit, onto an")),
            "{directions}"
        );
    };
    for (end, exit) in [('E', "first"), ('N', "second"), ('W', "third")] {
        check_exit("Ee", end, exit);
    }
    check_exit("Ee oneway=yes", 'N', "first");
    for (end, exit) in [('F', "first"), ('E', "second"), ('N', "third")] {
        check_exit("Ee / Fe", end, exit);
    }
}

#[test]
fn a_turn_across_a_median_is_one_u_turn() {
    let map = "
        B
        A-------X---E
        S";
    let ways = "x=X+0,20 / a=A+0,20 / e=E+0,20 / AXE name=Elm oneway=yes / Xx / aB / aA oneway=yes / AS";
    let check_back = |name: &str, turns: &str| {
        let elements = format!("{ways} / exa name={name} oneway=yes");
        check_directions(map, &elements, ['A', 'B'], &format!("{turns}; right onto an unnamed road, 30 m"));
    };
    check_back("Elm", "make a U-turn onto Elm, 220 m");
    check_back("Oak", "left onto an unnamed road, 20 m; left onto Oak, 200 m");
}

#[test]
fn a_turn_in_two_close_steps_is_one_turn() {
    let map = "
             L
        A---X---E";
    let ways = |second: &str| format!("y=X+{second} / z=E+0,50 / AXE name=Elm / XyL name=Oak / yz name=Ash");
    check_directions(map, &ways("8,6"), ['A', 'L'], "left onto Oak, 57 m");
    check_directions(map, &ways("8,6"), ['L', 'A'], "right onto Elm, 110 m");
    check_directions(
        map,
        &ways("16,12"),
        ['A', 'L'],
        "bear left onto Oak, 20 m; bear left to stay on Oak, 39 m",
    );
}
