//! Times going from a city's file to a trip, and compares it with `routx`. Each run starts this program again, so that
//! it has a process of its own.

use crate::city;
use crate::measure::{megabytes, peak_megabytes, race};
use biotrip::{ImportOptions, Reserve, best_trip, import};
use routx::osm::{FileFormat, Options, Penalty, Profile};
use std::process::{Command, Stdio};

/// The argument that tells this program to run one router once.
pub const CONTEND: &str = "contend";

/// The roads that a tractor drives at 30 km/h, and at 15 km/h.
const FAST: &str = "residential unclassified tertiary secondary primary trunk road \
                    tertiary_link secondary_link primary_link trunk_link";
const SLOW: &str = "service track living_street";

pub fn run() {
    let file = city::file();
    let reserve = city::imported(&file);
    let places = places(&reserve);
    let once = |router: &str| -> Option<f64> {
        let mut command = Command::new(std::env::current_exe().unwrap());
        command.args([CONTEND, router]).arg(&file).args(&places).stderr(Stdio::inherit());
        let output = command.output().unwrap();
        assert!(output.status.success());
        String::from_utf8_lossy(&output.stdout).trim().parse().ok()
    };
    let (mut given_peak, mut free_peak, mut routx_peak) = (None, None, None);
    let [given, free, routx] =
        race([&mut || given_peak = once("given"), &mut || free_peak = once("free"), &mut || {
            routx_peak = once("routx");
        }]);
    println!("city of {} junctions, file to trip:", reserve.junction_count());
    println!("routx, one way: {routx:.3} s, {}", megabytes(routx_peak));
    println!("ours, there and back: {given:.3} s, {}: {:.1}×", megabytes(given_peak), routx / given);
    println!("ours, choosing the places too: {free:.3} s, {}: {:.1}×", megabytes(free_peak), routx / free);
}

/// The biostation and the bird box, as `LAT,LON`.
fn places(reserve: &Reserve) -> Vec<String> {
    let track = best_trip(reserve).and_then(|trip| trip.geojson(reserve)).expect("the city has a trip");
    let track: serde_json::Value = serde_json::from_str(&track).unwrap();
    let shapes = track["features"].as_array().unwrap().iter().map(|feature| &feature["geometry"]);
    let points = shapes.filter(|shape| shape["type"] == "Point").map(|point| &point["coordinates"]);
    points.map(|point| format!("{},{}", point[1], point[0])).collect()
}

/// Finds a route, and prints the peak megabytes. Neither router is made to free its map.
pub fn contend(router: &str, file: &str, places: [&str; 2]) {
    if router == "routx" {
        with_routx(file, places);
    } else {
        let mut options = ImportOptions::default();
        if router == "given" {
            [options.start, options.bird_box] = places.map(|place| Some(place.parse().unwrap()));
        }
        let imported = import(&std::fs::read(file).unwrap(), &options).unwrap();
        assert!(best_trip(&imported.reserve).is_some());
        std::mem::forget(imported);
    }
    if let Some(peak) = peak_megabytes(std::process::id()) {
        println!("{peak}");
    }
}

/// Runs `routx` with our kinds of road, speeds and access keys. Its manual prescribes this search for turn restrictions.
fn with_routx(file: &str, places: [&str; 2]) {
    let kinds = [(FAST, 1.0), (SLOW, 2.0)].map(|(values, penalty)| {
        values.split(' ').map(|value| Penalty { key: "highway", value, penalty }).collect::<Vec<_>>()
    });
    let profile = Profile {
        name: "agricultural",
        penalties: &kinds.concat(),
        access: &["access", "vehicle", "motor_vehicle", "agricultural"],
        disallow_motorroad: true,
        disable_restrictions: false,
    };
    let options = Options { profile: &profile, file_format: FileFormat::Unknown, bbox: [0.0; 4] };
    let mut graph = routx::Graph::default();
    routx::osm::add_features_from_file(&mut graph, &options, file).unwrap();
    let [start, end] = places.map(|place| {
        let (lat, lon) = place.split_once(',').unwrap();
        graph.find_nearest_node(lat.parse().unwrap(), lon.parse().unwrap()).unwrap().id
    });
    let route = routx::find_route_without_turn_around(&graph, start, end, usize::MAX).unwrap();
    assert!(!route.is_empty());
    std::mem::forget(graph);
}
