//! Times the steering chart, and compares it with running one search for every pair of limits.

use crate::SEED;
use crate::measure::race;
use biotrip::{Chart, Kind, Limits, Search, generate};
use std::hint::black_box;

pub fn run() {
    let mut reserve = generate(Kind::Reserve, 1000, SEED);
    let (original, mut search) = (reserve.clone(), Search::default());
    let expected = Chart::new(&original);
    let [ours, every_pair] = race([&mut || drop(black_box(Chart::new(&original))), &mut || {
        for limits in (1..=180).flat_map(|left| (1..=180).map(move |right| Limits { left, right })) {
            reserve.set_limits(limits).unwrap();
            assert_eq!(search.best_trip(&reserve).map(|trip| trip.minutes), expected.minutes(limits));
        }
    }]);
    println!(
        "chart, reserve 1000: {:.1} ms against {:.0} ms for 32,400 searches: {:.0}×",
        1e3 * ours,
        1e3 * every_pair,
        every_pair / ours
    );
}
