//! A judge's test set that catches every known mistake.

use super::extremes::extremes;
use super::random::small_map;
use super::sketch::Sketch;
use crate::reserve::Reserve;
use crate::search::{CONTEST_CATALOGUE, Mistake};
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
    let known = CONTEST_CATALOGUE
        .iter()
        .map(|entry| (entry.id, purpose_of(entry.mistake), Sketch::parse(entry.smallest_map)));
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

/// Returns the note for the test case that catches a mistake.
///
/// `biotrip tests` writes these notes to a file, and stops if that file already exists with different content. So
/// a note must keep its wording even where the catalogue words the mistake differently.
fn purpose_of(mistake: Mistake) -> String {
    let (name, definition) = match mistake {
        Mistake::OneLabel => (
            "One label for each junction",
            "It checks turns, but keeps only the earliest arrival at each junction.",
        ),
        Mistake::FreeTurnAtBox => (
            "Turn freely at the box",
            "It starts the way back afresh, so any turn is allowed at the bird box.",
        ),
        Mistake::FastestThere => (
            "Fastest there, then fastest back",
            "It keeps only the earliest arrival at the bird box, and drives home from that.",
        ),
        Mistake::SwapSides => (
            "Swap left and right",
            "It exchanges the two limits, or it reads each road's minutes at the far end. Both always print the same.",
        ),
        Mistake::StrictLimit => ("Refuse a turn at the limit", "It refuses a turn of exactly the limit."),
        Mistake::DepartureHeading => (
            "Keep the heading of departure",
            "It takes the angle at which it left as its heading on arrival.",
        ),
        Mistake::ReversedHeading => {
            ("Forget to add 180°", "It takes the arrival junction's angle for the road as its heading.")
        }
        Mistake::NoWrap => (
            "Forget that angles wrap",
            "It subtracts the heading from the angle without reducing modulo 360.",
        ),
        Mistake::UTurnAlways => ("Always allow a U-turn", "It allows a U-turn whatever the limits."),
        Mistake::UTurnNever => ("Never allow a U-turn", "It refuses a U-turn whatever the limits."),
        Mistake::SharedVisited => {
            ("One visited set for both halves", "It keeps one visited set for before and after the bird box.")
        }
        Mistake::FewestRoads => (
            "Fewest roads, not fewest minutes",
            "It searches breadth first, and so finds the trip with the fewest roads.",
        ),
        _ => (mistake.entry().name, mistake.entry().definition),
    };
    format!("Catches the mistake “{name}”. {definition}")
}
