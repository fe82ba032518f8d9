//! Tests of how OpenStreetMap ways and nodes become roads and junctions.

use super::{Sketch, check, check_refusal, import, saved, summary};
use biotrip::ImportOptions;
use serde_json::json;

#[test]
fn roads_are_the_highways_that_a_tractor_drives() {
    let map = "A---B   C---D";
    let check_way = |tags: &str, expected: &str| check(map, &format!("AB {tags} / CD"), expected);
    for class in ["trunk", "primary", "secondary", "tertiary"] {
        check_way(&format!("highway={class}"), "A-B 12, C-D 12");
        check_way(&format!("highway={class}_link"), "A-B 12, C-D 12");
    }
    for tags in ["highway=unclassified", "highway=road", "area=no motorroad=no"] {
        check_way(tags, "A-B 12, C-D 12");
    }
    for tags in ["highway=living_street", "highway=service", "highway=track"] {
        check_way(tags, "A-B 24, C-D 12");
    }
    for tags in ["highway=motorway", "highway=motorway_link", "highway=footway", "area=yes", "motorroad=yes"]
    {
        check_way(tags, "C-D 12; 1 way of a kind");
    }
    check_way("oneway=reversible", "C-D 12; 1 way whose direction changes");
    check_way("highway= waterway=ditch", "C-D 12");
}

#[test]
fn the_most_specific_access_key_decides() {
    let map = "A---B   C---D";
    let open =
        "yes designated permissive destination agricultural forestry official unknown no;forestry no,yes";
    let specific =
        ["agricultural=yes motor_vehicle=no", "vehicle=no motor_vehicle=yes", "access=no vehicle=yes"];
    for tags in open.split(' ').map(|value| format!("access={value}")).chain(specific.map(String::from)) {
        check(map, &format!("AB {tags} / CD"), "A-B 12, C-D 12");
    }
    for tags in
        ["access=private", "vehicle=no;delivery", "motor_vehicle=yes agricultural=no", "access=no foot=yes"]
    {
        check(map, &format!("AB {tags} / CD"), "C-D 12; 1 way that a tractor has no right");
    }
}

#[test]
fn each_direction_follows_its_own_most_specific_keys() {
    let map = "A---B   C---D";
    let check_ways = |ways: &[&str], expected| {
        for tags in ways {
            check(map, &format!("AB {tags} / CD"), expected);
        }
    };
    let forward = [
        "vehicle:backward=no",
        "access=no access:forward=yes",
        "oneway:motor_vehicle=yes oneway=no",
        "oneway=reversible oneway:vehicle=yes",
    ];
    check_ways(&forward, "A>B 12, C-D 12");
    check_ways(&["agricultural:forward=no agricultural=yes", "oneway:vehicle=-1"], "B>A 12, C-D 12");
    let both = [
        "motor_vehicle=yes vehicle:forward=no",
        "oneway=yes oneway:agricultural=no",
        "oneway:bicycle=yes",
        "service=emergency_access access=yes",
    ];
    check_ways(&both, "A-B 12, C-D 12");
    check_ways(&["oneway=yes motor_vehicle:forward=no", "service=emergency_access"], "C-D 12; no right");
    check_ways(&["oneway=yes oneway:vehicle=reversible"], "C-D 12; 1 way whose direction changes");
}

#[test]
fn a_path_that_is_open_to_motors_is_a_track() {
    let map = "A---B   C---D";
    for tags in [
        "path agricultural=yes motor_vehicle=no",
        "cycleway motor_vehicle=forestry",
        "pedestrian agricultural=yes",
    ] {
        check(map, &format!("AB highway={tags} / CD"), "A-B 24, C-D 12");
    }
    for tags in ["path vehicle=yes", "path agricultural=no motor_vehicle=yes", "footway agricultural=yes"] {
        check(map, &format!("AB highway={tags} / CD"), "C-D 12; 1 way of a kind");
    }
}

#[test]
fn a_way_that_is_drawn_twice_is_one_road() {
    let map = "A---B";
    check(map, "AB / BA highway=track", "A-B 12; 1 way drawn on top");
    check(map, "AB oneway=yes highway=track / BA oneway=-1", "A>B 24; 1 way drawn on top");
    check("A---B---C---D", "AB / BC oneway=yes / CB oneway=yes / CD", "A-B 12, B>C 12, C-D 12, C>B 12");
    check(map, "AB access=no / BA", "A-B 12; no right");
}

#[test]
fn one_way_tags_and_roundabouts_close_a_direction() {
    let map = "A---B";
    for tags in
        ["oneway=yes", "oneway=1", "oneway=true", "junction=roundabout", "junction=circular oneway=odd"]
    {
        check(map, &format!("AB {tags}"), "A>B 12");
    }
    check(map, "AB oneway=-1 junction=roundabout", "B>A 12");
    for value in ["no", "0", "false", "alternating"] {
        check(map, &format!("AB oneway={value} junction=roundabout"), "A-B 12");
    }
}

#[test]
fn a_barrier_drops_the_segments_on_both_sides() {
    let map = "
        A---B---C---D---E
                |
                F";
    let blocked = "A-B 12, D-E 12; 1 barrier";
    let narrow = "stile kissing_gate turnstile full-height_turnstile cycle_barrier motorcycle_barrier";
    for barrier in narrow.split(' ').chain(["gate locked=yes"]) {
        check(map, &format!("ABCDE / C barrier={barrier} access=yes"), blocked);
        check(map, &format!("ABCDE / C barrier={barrier} vehicle=yes"), "A-E 48");
    }
    for tags in ["barrier=bollard", "barrier=gate access=private", "barrier=block foot=yes"] {
        check(map, &format!("ABCDE / C {tags}"), blocked);
    }
    let passable = "no gate lift_gate swing_gate sliding_gate bump_gate hampshire_gate cattle_grid toll_booth border_control sally_port entrance arch height_restrictor kerb";
    for barrier in passable.split(' ').chain(["bollard agricultural=yes", "bollard access=yes", " access=no"])
    {
        check(map, &format!("ABCDE / C barrier={barrier}"), "A-E 48");
    }
    check(map, "ABCDE / E barrier=wall", "A-D 36; 1 barrier");
    check(map, "ABCDE / CF / C barrier=bollard", "A-C 24, C-E 24, C-F 12");
    check(map, "ABCDE / CF highway=path / C barrier=bollard", "A-B 12, D-E 12; 1 way; 1 barrier");
}

#[test]
fn a_gap_is_never_joined_and_nodes_at_the_same_place_are_merged() {
    let map = "
        A---B---C---D
            |
            E";
    check(map, "AB?CD", "A-B 12, C-D 12; 1 way fully or partly");
    check(map, "ABBC", "A-C 24");
    check(map, "b=B / ABbC / bE", "A-B 12, B-C 12, B-E 12");
    check(map, "b=B / AB / Bb / bC / BE", "A-B 12, B-C 12, B-E 12");
    check(map, "c=C / ABcCD / C barrier=bollard", "A-B 12; 1 barrier");
}

#[test]
fn junctions_are_ends_forks_and_changes_of_direction() {
    let map = "
        A---B---C
            |   |
            D---E";
    check(map, "AB / CB highway=primary / CE", "A-E 36");
    check(map, "AB oneway=yes / CB oneway=-1", "A>C 24");
    check(map, "AB oneway=yes / BC", "A>B 12, B-C 12");
    check(map, "AB oneway=yes / CB oneway=yes", "A>B 12, C>B 12");
    check(map, "ABCEDB", "A-B 12, B-B 48");
    check(map, "ABC / BDEC oneway=yes", "A-B 12, B-C 12, B>C 36");
    check(map, "AB / CEDC junction=roundabout", "A-B 12; 1 ring");
    check(map, "AB / BC / CE / no_u_turn AB B AB", "A-B 12, B-E 24, no ABA");
}

#[test]
fn a_time_is_summed_and_then_rounded() {
    let map = "
        A b   D---E---F
         c d";
    // Each diagonal segment takes 6.7 s.
    check(map, "Acbd", "A-d 20");
    check(map, "DE / EF highway=track", "D-F 36");
    let a_step = Sketch("A").xml("AB").replace("<way", "<node id='66' lat='0.000001' lon='0'/><way");
    let reserve = biotrip::import(a_step.as_bytes(), &ImportOptions::default()).unwrap().reserve;
    assert_eq!(crate::minutes(&reserve), Some(2));
}

#[test]
fn a_road_takes_the_name_and_class_of_its_longest_part() {
    let map = "A-B-----C-D   E---F   G---H";
    let ways =
        "AB name=Short / BC name=Long&#x202e;er highway=primary ref=B1 / CD / EF ref=B2 / GH highway=track";
    let survey = &saved(&import(map, ways))["survey"];
    assert_eq!(survey["names"], json!(["Long er", "B2"]));
    let roads = survey["roads"].as_array().unwrap().iter().map(|road| json!([road["name"], road["class"]]));
    assert_eq!(
        roads.collect::<Vec<_>>(),
        [json!([0, "primary"]), json!([1, "minor"]), json!([null, "track"])]
    );
    assert_eq!(survey["credit"], "© OpenStreetMap contributors");
}

#[test]
fn elements_may_repeat_and_come_in_any_order() {
    let map = "
        A---B---C---D
            |
            E";
    let elements = "AB / BCD oneway=yes / BE / EC highway=path / D barrier=wall / no_right_turn AB B BE";
    let (xml, once) = (Sketch(map).xml(elements), import(map, elements));
    let lines: Vec<&str> = xml.lines().filter(|line| !line.contains("osm")).rev().collect();
    let twice = format!("<osm>{0}{0}</osm>", lines.concat());
    let twice = biotrip::import(twice.as_bytes(), &ImportOptions::default()).unwrap();
    assert_eq!(summary(map, &twice.reserve), "A-B 12, B-E 12, B>C 12, no ABE");
    assert_eq!(twice.taken, "Loaded 3 roads, 1 of them one-way, and 1 banned turn.");
    assert_eq!((twice.saved_map(), twice.left_out), (once.saved_map(), once.left_out));
}

#[test]
fn a_file_that_gives_no_map_is_rejected_with_advice() {
    let usual = ImportOptions::default();
    check_refusal(&Sketch("A---B").xml("AB highway=path"), &usual, &["no roads", "export an area"]);
    check_refusal(&Sketch("").xml("AB"), &usual, &["not the nodes", "node(w.roads)"]);
    let mut too_wide = usual;
    too_wide.left = Some(181);
    check_refusal(&Sketch("A---B").xml("AB"), &too_wide, &["at most 180°"]);
}
