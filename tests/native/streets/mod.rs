//! Tests of real maps: the importer's rules on small sketches, the command, and extracts with known trips.

mod angles;
mod command;
mod directions;
mod extracts;
mod places;
mod restrictions;
mod roads;
mod sketch;

use biotrip::{Document, ImportOptions, Imported, JunctionId, Place, Reserve};
use sketch::Sketch;

const TOWN: &str = include_str!("../../../www/examples/town.osm");

fn place(map: &str, letter: char) -> Place {
    Sketch(map).place(letter).parse().unwrap()
}

fn import_with(map: &str, elements: &str, options: &ImportOptions) -> Imported {
    let imported = biotrip::import(Sketch(map).xml(elements).as_bytes(), options);
    imported.unwrap_or_else(|error| panic!("{elements}: {error}"))
}

fn import(map: &str, elements: &str) -> Imported {
    import_with(map, elements, &ImportOptions::default())
}

fn letter(map: &str, reserve: &Reserve, junction: JunctionId) -> char {
    let mut letters = Sketch(map).nodes().into_iter().map(|node| node.0);
    let is_there = |&letter: &char| {
        reserve
            .junction_near(place(map, letter))
            .is_some_and(|(near, metres)| near == junction && metres < 1.0)
    };
    letters.find(is_there).expect("every junction is at a node")
}

fn saved(imported: &Imported) -> serde_json::Value {
    serde_json::from_str(&imported.saved_map()).unwrap()
}

/// Lists each road with its seconds (`A-B 12`, or `A>B 12` if it is one-way), and then each banned turn (`no ABC`).
fn summary(map: &str, reserve: &Reserve) -> String {
    let name = |junction| letter(map, reserve, junction);
    let (mut open, mut closed) = (Vec::new(), Vec::new());
    for from in (1..=reserve.junction_count() as u32).map(JunctionId) {
        for (id, exit) in reserve.exits_of(from) {
            let lane = (name(from), name(exit.to), exit.minutes);
            if reserve.is_closed(id) { closed.push(lane) } else { open.push(lane) }
        }
    }
    let mut roads = Vec::new();
    while let Some((from, to, seconds)) = open.pop() {
        let back = |lanes: &[_]| lanes.iter().position(|&lane| lane == (to, from, seconds));
        if let Some(index) = back(&closed) {
            closed.remove(index);
            roads.push(format!("{from}>{to} {seconds}"));
        } else {
            open.remove(back(&open).expect("a road has two directions"));
            roads.push(format!("{}-{} {seconds}", from.min(to), from.max(to)));
        }
    }
    let stop = |stop: &str| name(JunctionId(stop.split('/').next().unwrap().parse().unwrap()));
    let text = reserve.to_string();
    let bans = text.lines().filter_map(|line| line.strip_prefix("ban "));
    roads.extend(bans.map(|stops| format!("no {}", stops.split(' ').map(stop).collect::<String>())));
    roads.sort();
    roads.join(", ")
}

/// Asserts the result of an import. `expected` starts with the [`summary`]. Each `;` after that is followed by part of
/// one sentence about what was left out.
#[track_caller]
fn check(map: &str, elements: &str, expected: &str) {
    let imported = import(map, elements);
    let [roads, left_out @ ..] = &expected.split("; ").collect::<Vec<_>>()[..] else { unreachable!() };
    assert_eq!(summary(map, &imported.reserve), *roads, "{elements}");
    let agree = imported.left_out.iter().zip(left_out).all(|(sentence, words)| sentence.contains(words));
    assert!(agree && imported.left_out.len() == left_out.len(), "{elements}: {:?}", imported.left_out);
    check_reads_back(&imported);
}

#[track_caller]
fn check_reads_back(imported: &Imported) {
    let (reserve, text) = (&imported.reserve, imported.reserve.to_string());
    let again = Document::from_file(&imported.saved_map()).unwrap().unwrap().read().unwrap().reserve;
    assert_eq!((again.to_string(), again.credit()), (text, reserve.credit()));
    assert_eq!(biotrip::best_trip(&again), biotrip::best_trip(reserve));
}

#[track_caller]
fn check_refusal(xml: &str, options: &ImportOptions, words: &[&str]) {
    let error = biotrip::import(xml.as_bytes(), options).unwrap_err().to_string();
    assert!(words.iter().all(|words| error.contains(words)), "{error}");
}
