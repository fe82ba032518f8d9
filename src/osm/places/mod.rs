//! Places the biostation and the bird box. Unless the user chose them, they are far apart and have a trip.

mod first_trip;
mod reach;

pub(super) use first_trip::shorten_trip;

use crate::reserve::{EditError, JunctionId, Limits, Place, Reserve};
use kurbo::Point;
use reach::Reachability;

/// A prime larger than any number of junctions. Its multiples, modulo that number, visit every junction once in a
/// scattered order.
const STRIDE: u64 = 2_654_435_761;
/// The search for a well-connected bird box stops after visiting this many exits, plus `EFFORT_PER_EXIT` for each exit
/// of the map. This is enough for a thorough search of a small map.
const BASE_EFFORT: usize = 1_000_000;
/// The extra visits for each exit, which allow a few flood fills of the whole map however large it is.
const EFFORT_PER_EXIT: usize = 8;

/// Sets the biostation and the bird box. `places` has the user's choices, in that order, and `suitability` has a weight
/// for each junction.
pub(super) fn set_places(
    reserve: &mut Reserve,
    places: [Option<Place>; 2],
    suitability: &[f64],
) -> Result<(), EditError> {
    let [start, bird_box] = match places.map(|place| Some(reserve.junction_near(place?)?.0.index())) {
        [Some(start), Some(bird_box)] => [start, bird_box],
        given => choose(reserve, given, suitability)?,
    };
    reserve.set_bird_box(JunctionId::at(bird_box))?;
    reserve.set_biostation(JunctionId::at(start))
}

/// Returns the indexes of the biostation and the bird box, choosing those that are not given.
fn choose(
    reserve: &Reserve,
    given: [Option<usize>; 2],
    suitability: &[f64],
) -> Result<[usize; 2], EditError> {
    let positions: &[Point] = &reserve.streets().expect("the survey is attached").positions;
    let limits = reserve.limits();
    // When both places are free, first look for a pair that has a trip even without left turns.
    let mut reach = Reachability::new(
        reserve,
        if given == [None; 2] { Limits { left: limits.left.min(Limits::BEARING), ..limits } } else { limits },
    )?;
    // If no junction has a trip, choose any distant one. The answer will then explain why there is no trip.
    let far_from = |from: usize, mut choices: Vec<usize>| {
        if choices.is_empty() {
            choices.extend((0..positions.len()).filter(|&other| other != from));
        }
        let score = |&at: &usize| suitability[at] * positions[at].distance_squared(positions[from]).sqrt();
        let scores = choices.iter().map(|at| (score(at), *at));
        scores.max_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1))).map_or(from, |best| best.1)
    };
    let start = match given {
        [Some(start), _] => start,
        [None, Some(bird_box)] => far_from(bird_box, reach.starts(bird_box)),
        [None, None] => {
            let (mut bird_box, mut starts) = well_connected(&mut reach, reserve);
            // If too little of the map is connected without left turns, use the real limits.
            if 2 * starts.len() < reserve.junction_count() {
                reach.set_limits(limits)?;
                (bird_box, starts) = well_connected(&mut reach, reserve);
            }
            far_from(bird_box, starts)
        }
    };
    Ok([start, given[1].unwrap_or_else(|| far_from(start, reach.bird_boxes(start)))])
}

/// Returns a bird box that many biostations have a trip to, and those biostations.
///
/// The work is limited, so every junction may be tried on a small map, but only a few on a large one.
fn well_connected(reach: &mut Reachability, reserve: &Reserve) -> (usize, Vec<usize>) {
    let (junctions, most_effort) =
        (reserve.junction_count(), BASE_EFFORT + EFFORT_PER_EXIT * reserve.exit_count());
    let mut best = (0, Vec::new());
    for attempt in 0..junctions as u64 {
        let bird_box = (attempt * STRIDE % junctions as u64) as usize;
        let starts = reach.starts(bird_box);
        if starts.len() > best.1.len() {
            best = (bird_box, starts);
        }
        // A biostation is listed once for each road that leads home to it, so compare with the number of exits.
        if 2 * best.1.len() > reserve.exit_count() || reach.effort > most_effort {
            break;
        }
    }
    best
}
