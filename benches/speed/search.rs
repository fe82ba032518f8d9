//! Times the search, and compares it with `pathfinding` and `petgraph`.

use crate::measure::race;
use crate::peers::{self, NoSigns, Signs, StreetSigns, Timed};
use crate::{KINDS, SEED, city};
use biotrip::{Chart, JunctionId, Kind, Reserve, Search, generate, read};
use std::fmt::Write;
use std::hint::black_box;

/// Returns a map with the same roads but other times. If `isolated` is set, the bird box cannot be reached.
fn variant(reserve: &Reserve, isolated: bool, minutes: impl Fn(u32) -> u32) -> Reserve {
    let count = reserve.junction_count() as u32;
    let bird_box = if isolated { count + 1 } else { reserve.bird_box().0 };
    let mut text = format!("{} {bird_box} {} {}", count + 1, reserve.limits().left, reserve.limits().right);
    for junction in (1..=count).map(JunctionId) {
        write!(text, "\n{}", reserve.exits_of(junction).len()).unwrap();
        for (_, exit) in reserve.exits_of(junction) {
            write!(text, " {} {} {}", exit.to, minutes(exit.minutes), exit.angle.degrees()).unwrap();
        }
    }
    read(&(text + "\n0")).unwrap().reserve
}

fn compare(name: &str, reserve: &Reserve, signs: &impl Signs) {
    let mut search = Search::default();
    let answer = search.best_trip(reserve).map(|trip| trip.minutes);
    let [ours, pathfinding, petgraph] = race([
        &mut || assert_eq!(search.best_trip(black_box(reserve)).map(|trip| trip.minutes), answer),
        &mut || assert_eq!(peers::with_pathfinding(black_box(reserve), signs), answer),
        &mut || assert_eq!(peers::with_petgraph(black_box(reserve), signs), answer),
    ]);
    let ratio = pathfinding.min(petgraph) / ours;
    println!(
        "| {name} | {:.3} | {:.3} | {:.3} | {ratio:.1}× |",
        1e3 * ours,
        1e3 * pathfinding,
        1e3 * petgraph
    );
}

const HEADING: &str = "| map | ours, ms | pathfinding, ms | petgraph with building, ms | against the faster |\n\
                       | --- | ---: | ---: | ---: | ---: |";

fn with_turn_times(reserve: &Reserve, left: u32, right: u32) -> Reserve {
    let (mut reserve, mut times) = (reserve.clone(), reserve.turn_times());
    (times.left, times.right) = (Some(left), Some(right));
    reserve.set_turn_times(times).unwrap();
    reserve
}

pub fn run_with_turn_times() {
    println!("{HEADING}");
    for (name, kind) in KINDS {
        let reserve = with_turn_times(&generate(kind, 1000, SEED), 6, 2);
        compare(&format!("{name} 1000, left 6, right 2"), &reserve, &Timed::new(NoSigns, 6, 2));
    }
    let city = with_turn_times(&city::imported(&city::file()), 30, 10);
    compare("city, left 30, right 10", &city, &Timed::new(StreetSigns::new(&city), 30, 10));
    let plain = generate(Kind::Reserve, 1000, SEED);
    let timed = with_turn_times(&plain, 6, 2);
    let [without, with] =
        race([&mut || drop(black_box(Chart::new(&plain))), &mut || drop(black_box(Chart::new(&timed)))]);
    println!(
        "chart, reserve 1000: {:.1} ms, against {:.1} ms without: {:.1}×",
        1e3 * with,
        1e3 * without,
        with / without
    );
}

pub fn run() {
    println!("{HEADING}");
    for (name, kind) in KINDS {
        for junctions in [1000, 100_000, 1_000_000] {
            compare(&format!("{name} {junctions}"), &generate(kind, junctions, SEED), &NoSigns);
        }
    }
    let reserve = generate(Kind::Reserve, 100_000, SEED);
    compare("reserve 100000, impossible", &variant(&reserve, true, |minutes| minutes), &NoSigns);
    compare("reserve 100000, all 0 minutes", &variant(&reserve, false, |_| 0), &NoSigns);
    compare("reserve 100000, all 1000000 minutes", &variant(&reserve, false, |_| 1_000_000), &NoSigns);
    compare(
        "reserve 100000, up to 1000000 minutes",
        &variant(&reserve, false, |minutes| minutes * 618_033 % 1_000_001),
        &NoSigns,
    );
    let city = city::imported(&city::file());
    compare("city", &city, &StreetSigns::new(&city));
}

/// Prints the time of one search. The browser benchmark compares the wasm module's time with it.
pub fn bare(junctions: u32) {
    let (reserve, mut search) = (generate(Kind::Reserve, junctions, SEED), Search::default());
    let [seconds] = race([&mut || drop(black_box(search.best_trip(&reserve)))]);
    println!("{}", 1e3 * seconds);
}
