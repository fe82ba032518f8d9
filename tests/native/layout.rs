//! Tests of the map layout, measured from the drawing's JSON.

use crate::oracle::{Listing, Map, maps};
use crate::{SAMPLE_1, cases, reserve, seeded};
use biotrip::{Drawing, Kind, View, generate};
use kurbo::{CubicBez, Line, ParamCurve, ParamCurveDeriv, ParamCurveNearest, Point, Rect, Vec2};
use proptest::prelude::*;
use serde::Deserialize;

#[derive(Deserialize)]
struct Geometry {
    junction_radius: f64,
    junctions: Vec<Junction>,
    roads: Vec<Road>,
    stubs: Vec<serde_json::Value>,
}

#[derive(Deserialize)]
struct Junction {
    id: usize,
    x: f64,
    y: f64,
}

#[derive(Deserialize)]
struct Road {
    from: usize,
    exit: usize,
    to: usize,
    curve: Vec<(f64, f64)>,
}

impl Road {
    fn cubics(&self) -> impl Iterator<Item = CubicBez> {
        self.curve
            .windows(4)
            .step_by(3)
            .map(|points| CubicBez::new(points[0], points[1], points[2], points[3]))
    }

    fn points(&self) -> Vec<Point> {
        self.cubics().flat_map(|cubic| (0..=12).map(move |step| cubic.eval(f64::from(step) / 12.0))).collect()
    }

    fn distance(&self, point: Point) -> f64 {
        self.cubics().map(|cubic| cubic.nearest(point, 1e-6).distance_sq.sqrt()).fold(f64::MAX, f64::min)
    }

    fn looks_straight(&self) -> bool {
        let chord = Line::new(self.curve[0], self.curve[self.curve.len() - 1]);
        self.points()
            .iter()
            .all(|&point| chord.nearest(point, 1e-6).distance_sq.sqrt() <= 0.05 * chord.length())
    }
}

impl Geometry {
    fn of(text: &str, view: View) -> Self {
        serde_json::from_str(&Drawing::new(&reserve(text), view, None).json()).unwrap()
    }

    fn at(&self, id: usize) -> Point {
        self.junctions
            .iter()
            .find(|junction| junction.id == id)
            .map(|junction| Point::new(junction.x, junction.y))
            .unwrap()
    }

    fn crossings(&self) -> usize {
        let lines: Vec<Vec<Point>> = self.roads.iter().map(Road::points).collect();
        let boxes: Vec<Rect> = lines
            .iter()
            .map(|line| {
                line.iter().fold(Rect::from_points(line[0], line[0]), |all, &point| all.union_pt(point))
            })
            .collect();
        let straddles = |a: &[Point], b: &[Point]| {
            (a[1] - a[0]).cross(b[0] - a[0]) * (a[1] - a[0]).cross(b[1] - a[0]) < -1e-18
        };
        let cross = |a: usize, b: usize| {
            lines[a].windows(2).any(|ours| {
                lines[b].windows(2).any(|theirs| straddles(ours, theirs) && straddles(theirs, ours))
            })
        };
        (0..lines.len()).map(|a| (0..a).filter(|&b| boxes[a].overlaps(boxes[b]) && cross(a, b)).count()).sum()
    }

    fn straight_share(&self) -> f64 {
        self.roads.iter().filter(|road| road.looks_straight()).count() as f64 / self.roads.len() as f64
    }
}

fn degrees_between(a: Vec2, b: Vec2) -> f64 {
    a.cross(b).atan2(a.dot(b)).abs().to_degrees()
}

/// Asserts the properties that every drawing must have, in either view, and returns its geometry.
#[track_caller]
fn check(name: &str, text: &str, view: View) -> Geometry {
    let (map, drawn): (Map, _) = (text.parse().unwrap(), Geometry::of(text, view));
    let exits: usize = drawn.junctions.iter().map(|junction| map.lines[junction.id - 1].len()).sum();
    assert_eq!(2 * drawn.roads.len() + drawn.stubs.len(), exits, "{name}: each exit is drawn once");
    assert!(
        view == View::Route || (drawn.stubs.is_empty() && drawn.junctions.len() == map.lines.len()),
        "{name}"
    );

    for road in &drawn.roads {
        let cubics: Vec<CubicBez> = road.cubics().collect();
        let (first, last) = (cubics[0], cubics[cubics.len() - 1]);
        let unit = |degrees: i64| Vec2::from_angle((degrees as f64).to_radians());
        assert_eq!(
            (road.curve.len() % 3, first.p0, last.p3),
            (1, drawn.at(road.from), drawn.at(road.to)),
            "{name}"
        );
        assert!(
            degrees_between(first.p1 - first.p0, unit(map.lines[road.from - 1][road.exit - 1].angle)) < 0.5,
            "{name}: departure"
        );
        assert!(
            degrees_between(last.p2 - last.p3, unit(map.far_angle(road.from - 1, road.exit - 1))) < 0.5,
            "{name}: arrival"
        );
        let headings: Vec<Vec2> = cubics
            .iter()
            .flat_map(|cubic| (0..=32).map(|step| cubic.deriv().eval(f64::from(step) / 32.0).to_vec2()))
            .collect();
        assert!(
            headings.windows(2).all(|pair| pair[0].hypot() > 0.0 && degrees_between(pair[0], pair[1]) < 30.0),
            "{name}: a cusp"
        );
    }

    let places: Vec<Point> =
        drawn.junctions.iter().map(|junction| Point::new(junction.x, junction.y)).collect();
    let nearest = |own: usize| {
        (0..places.len())
            .filter(|&other| other != own)
            .map(|other| places[other].distance(places[own]))
            .reduce(f64::min)
    };
    let mut gaps: Vec<f64> = (0..places.len()).filter_map(nearest).collect();
    gaps.sort_by(f64::total_cmp);
    assert!(gaps.iter().all(|&gap| gap >= 3.0 * drawn.junction_radius), "{name}: junctions too close");
    assert!(
        gaps.get(gaps.len() / 2).is_none_or(|median| drawn.junction_radius >= median / 10.0),
        "{name}: radius too small"
    );

    for road in drawn.roads.iter().filter(|_| places.len() <= 12) {
        for other in drawn.junctions.iter().filter(|junction| ![road.from, road.to].contains(&junction.id)) {
            assert!(
                road.distance(drawn.at(other.id)) > drawn.junction_radius,
                "{name}: {}-{} runs through {}",
                road.from,
                road.to,
                other.id
            );
        }
    }
    drawn
}

/// Returns the contest text of a square grid with some diagonals, whose junctions are moved slightly at random.
/// Its roads are straight and never cross, but the text has no coordinates.
fn planar_map(side: usize, seed: u64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let places: Vec<Point> = (0..side * side)
        .map(|index| {
            Point::new((index % side) as f64 + 0.4 * random.f64(), (index / side) as f64 + 0.4 * random.f64())
        })
        .collect();
    let mut lines = vec![Vec::new(); places.len()];
    for from in 0..places.len() {
        let (east, north) = (from % side + 1 < side, from / side + 1 < side);
        let diagonal = east && north && random.u8(..4) == 0;
        for (step, _) in [(1, east), (side, north), (side + 1, diagonal)].into_iter().filter(|road| road.1) {
            let angle = (places[from + step] - places[from]).atan2().to_degrees().round() as i64;
            lines[from].push(Listing { to: from + step, minutes: 1, angle });
            lines[from + step].push(Listing { to: from, minutes: 1, angle: angle + 180 });
        }
    }
    format!("{:?}", Map { bird_box: 1, left: 90, right: 90, lines, signs: Vec::new() })
}

#[test]
fn a_planar_map_is_drawn_with_straight_roads_that_do_not_cross() {
    for side in [3, 6, 20] {
        let drawn = check("plane", &planar_map(side, 1), View::Map);
        assert_eq!(drawn.crossings(), 0, "{side} by {side}");
        assert!(drawn.straight_share() >= 0.95, "{side} by {side}");
    }
}

#[test]
fn every_case_is_drawn_correctly_and_planar_ones_have_straight_roads() {
    for case in cases::all() {
        check(&case.name, &case.text, View::Route);
        let drawn = check(&case.name, &case.text, View::Map);
        if case.name.starts_with("plane-") {
            assert!(
                drawn.crossings() <= if case.name == "plane-300" { 3 } else { 0 },
                "{}: {} crossings",
                case.name,
                drawn.crossings()
            );
            assert!(drawn.straight_share() >= 0.95, "{}", case.name);
        }
    }
}

#[test]
fn generated_maps_are_drawn_correctly() {
    let drawn = |kind| check("generated", &generate(kind, 400, 1).to_string(), View::Map);
    let grid = drawn(Kind::Grid);
    assert!(grid.crossings() == 0 && grid.straight_share() >= 1.0);
    assert!(drawn(Kind::Reserve).crossings() <= 4);
    drawn(Kind::Random);
}

#[test]
fn sample_1_is_drawn_as_a_person_would() {
    let drawn = check("sample 1", SAMPLE_1, View::Map);
    let [one, two, three, four] = [1, 2, 3, 4].map(|id| drawn.at(id));
    assert!(
        degrees_between(three - one, Vec2::new(1.0, 0.0)) < 2.0
            && degrees_between(two - three, Vec2::new(0.0, 1.0)) < 2.0
    );
    assert!(four.y < one.y && drawn.crossings() == 0);
}

#[test]
fn the_trip_only_view_leaves_out_other_junctions() {
    let drawn = Geometry::of(SAMPLE_1, View::Route);
    assert_eq!(
        (
            drawn.junctions.iter().map(|junction| junction.id).collect::<Vec<_>>(),
            drawn.roads.len(),
            drawn.stubs.len()
        ),
        (vec![1, 2, 3], 3, 2)
    );
}

#[test]
fn identical_roads_do_not_hide_each_other() {
    for text in [
        "2 2 90 90  3 2 1 0 2 1 0 2 1 0  3 1 1 180 1 1 180 1 1 180",
        "1 1 90 90  4 1 1 0 1 1 90 1 1 0 1 1 90",
    ] {
        let drawn = check("twins", text, View::Map);
        for (index, road) in drawn.roads.iter().enumerate() {
            let is_apart_from = |other: &Road| {
                road.points().iter().any(|&point| other.distance(point) > drawn.junction_radius)
            };
            assert!(drawn.roads[..index].iter().all(is_apart_from), "{text}");
        }
    }
}

#[test]
fn drawing_is_repeatable() {
    let reserve = generate(Kind::Random, 30, 5);
    assert_eq!(Drawing::new(&reserve, View::Map, None).svg(), Drawing::new(&reserve, View::Map, None).svg());
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_small_map_is_drawn_correctly(map in maps()) {
        check("random", &format!("{map:?}"), View::Map);
    }
}

#[test]
fn a_trip_that_is_drawn_in_pieces_has_its_arrowhead_on_every_road() {
    const LAST: usize = 10_002;
    let mut text = format!("{LAST} {LAST} 180 180\n1 2 1 0\n");
    text.extend((2..LAST).map(|at| format!("2 {} 1 180 {} 1 0\n", at - 1, at + 1)));
    let reserve = reserve(&format!("{text}1 {} 1 180", LAST - 1));
    let positions: Vec<_> = (0..LAST).map(|at| [at as f64, 0.0]).collect();
    let svg = Drawing::new(&reserve, View::Map, Some(&positions)).svg();
    let ways_out = svg.lines().filter(|line| line.ends_with(r##"fill="#c9500a"/>"##));
    assert_eq!(ways_out.map(|path| path.matches('Z').count()).sum::<usize>(), LAST - 1);
}
