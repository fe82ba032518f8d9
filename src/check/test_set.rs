//! A judge's test set that catches every known mistake.

use super::extremes::extremes;
use super::random::small_map;
use super::sketch::Sketch;
use crate::reserve::Reserve;
use crate::search::CONTEST_CATALOGUE;
use fastrand::Rng;

/// One map of a test set.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TestCase {
    /// A name that is safe to use as a file name, such as `02-one-label`.
    pub name: String,
    /// What the case is for, in a sentence or two.
    pub purpose: String,
    /// The map, which is valid contest input. It displays as contest text.
    pub reserve: Reserve,
}

/// Returns the smallest map for each known mistake, some random maps, and maps at the contest's upper bounds. The
/// result is the same on every call.
///
/// ```
/// assert!(biotrip::test_set().iter().any(|case| case.name.ends_with("swap-sides")));
/// ```
pub fn test_set() -> Vec<TestCase> {
    const RANDOM: &str = "A random map, for faults that nobody has catalogued.";
    let known = CONTEST_CATALOGUE.iter().map(|entry| {
        (
            entry.id,
            format!("Catches the mistake “{}”. {}", entry.name, entry.definition),
            Sketch::parse(entry.smallest_map),
        )
    });
    let mut rng = Rng::with_seed(1);
    let random = (4..16).map(|junctions| ("random", RANDOM.into(), small_map(&mut rng, junctions)));
    let extremes = extremes().map(|extreme| (extreme.name, extreme.purpose.into(), extreme.sketch));
    let cases = known.chain(random).chain(extremes).zip(1..);
    cases
        .map(|((name, purpose, sketch), number)| TestCase {
            name: format!("{number:02}-{name}"),
            purpose,
            reserve: sketch.reserve(),
        })
        .collect()
}
