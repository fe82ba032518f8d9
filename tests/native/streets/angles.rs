//! Tests of the angles at which imported roads leave their junctions, and of the roads' shapes.

use super::{check, check_reads_back, import, import_with, letter, place, saved};
use biotrip::{ImportOptions, JunctionId};

/// Returns the angles of the roads at one junction, in increasing order.
fn angles(map: &str, elements: &str, at: char) -> Vec<u16> {
    let imported = import(map, elements);
    check_reads_back(&imported);
    let junction = imported.reserve.junction_near(place(map, at)).unwrap().0;
    let mut angles: Vec<_> = imported.reserve.exits_of(junction).map(|exit| exit.1.angle.degrees()).collect();
    angles.sort_unstable();
    angles
}

#[test]
fn an_angle_is_that_of_the_first_segment() {
    let map = "
          b---C
         /
        A";
    let reserve = import(map, "AbC").reserve;
    let mut angles = [1, 2].map(JunctionId).map(|junction| {
        (letter(map, &reserve, junction), reserve.exits_of(junction).next().unwrap().1.angle.degrees())
    });
    angles.sort_unstable();
    assert_eq!(angles, [('A', 63), ('C', 180)]);

    // At 60° north, a degree of longitude is half as long as one of latitude.
    let far_north = "<osm><node id='1' lat='60' lon='0'/><node id='2' lat='60.001' lon='0.002'/>
        <way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='road'/></way></osm>";
    let mut options = ImportOptions::default();
    options.start = "60,0".parse().ok();
    let text = biotrip::import(far_north.as_bytes(), &options).unwrap().reserve.to_string();
    assert_eq!(text, "2 2 135 135\n1 2 19 45\n1 1 19 225\nseconds\nturn-at-dead-ends\n");
    let date_line = far_north.replace("lon='0'", "lon='179.999'").replace("0.002", "-179.999");
    options.start = "60,179.999".parse().ok();
    assert_eq!(biotrip::import(date_line.as_bytes(), &options).unwrap().reserve.to_string(), text);
}

#[test]
fn bends_within_ten_metres_of_an_end_are_left_out() {
    let map = "A-------B";
    for (bend, expected) in [("0,9", [0, 180]), ("0,11", [90, 177]), ("200,9", [0, 180])] {
        let elements = format!("b=A+{bend} / AbB");
        assert_eq!(['A', 'B'].map(|end| angles(map, &elements, end)[0]), expected, "{bend}");
    }
    // Measured along the road, the second bend is 12 m away. The time is that of all 206 m.
    let hook = "b=A+0,6 / c=A+6,6 / AbcB";
    assert_eq!(angles(map, hook, 'A'), [45]);
    check(map, hook, "A-B 25");
    assert_eq!(saved(&import(map, hook))["survey"]["roads"][0]["shape"].as_array().unwrap().len(), 6);
}

#[test]
fn a_loop_and_a_road_that_touches_a_roundabout_keep_their_bends() {
    let map = "A-------B";
    assert_eq!(angles(map, "b=B+0,5 / c=B+5,0 / AB / BbcB", 'B'), [0, 90, 180]);
    assert_eq!(angles(map, "b=A+0,5 / Ab junction=roundabout / bB oneway=yes", 'A'), [90]);
}

#[test]
fn a_ban_follows_a_via_whose_bends_are_left_out() {
    let map = "A---B---C---D---E";
    let ways = "b=B+3,1 / AB oneway=yes / BbCD oneway=yes / DE oneway=yes / no_straight_on AB BbCD DE";
    check(map, ways, "A>B 12, B>D 24, B>D 24, D>E 12, no ABD, no BDE");
}

const DIAMOND: &str = "
          N
    W---A   C---E
          S";

#[test]
fn going_round_a_roundabout_is_straight_on() {
    let ways = "WA / CE / ASCNA junction=roundabout";
    assert_eq!(angles(DIAMOND, ways, 'A'), [90, 180, 270]);
    assert_eq!(angles(DIAMOND, "n=A+10,50 / WA / CE / ASCnA junction=roundabout", 'A'), [107, 180, 287]);
    assert_eq!(angles(DIAMOND, "WA / ASCNA junction=circular", 'A'), [90, 180, 270]);
    // When three segments of a roundabout meet at a junction, the importer cannot tell which two form the ring.
    assert_eq!(angles(DIAMOND, &format!("{ways} / AC junction=roundabout"), 'A'), [0, 45, 180, 315]);

    let mut options = ImportOptions::default();
    (options.start, options.bird_box) = (Some(place(DIAMOND, 'W')), Some(place(DIAMOND, 'E')));
    options.left = Some(0);
    let arms = format!("{ways} / n=N+0,50 / s=S+0,-50 / Nn / Ss");
    assert_eq!(crate::minutes(&import_with(DIAMOND, &arms, &options).reserve), Some(80));
}

#[test]
fn a_roundabout_is_straightened_however_short_its_segments() {
    for size in [0.05, 0.3, 1.0, 7.0] {
        let ring = format!("b=A+{size},-{size} / c=A+{},{size} / WA / AbcA junction=roundabout", 3.0 * size);
        let found = angles("W---A", &ring, 'A');
        assert!(found[1] == 180 && found[2] == found[0] + 180, "{size}: {found:?}");
    }
}
