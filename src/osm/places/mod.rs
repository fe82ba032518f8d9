//! Puts the biostation and the bird box where they were asked for, or else far apart and with a trip.

mod first_trip;
mod reach;

pub(super) use first_trip::shorten_trip;

use crate::reserve::{EditError, JunctionId, Limits, Place, Reserve};
use kurbo::Point;
use reach::Reach;

/// A prime above any count of junctions, so that its multiples come to each of them, in a scattered order.
const STRIDE: u64 = 2_654_435_761;

/// `places` are the start and the bird box. `appeal` has a weight for each junction.
pub(super) fn settle(
    reserve: &mut Reserve,
    places: [Option<Place>; 2],
    appeal: &[f64],
) -> Result<(), EditError> {
    let [start, bird_box] = match places.map(|place| Some(reserve.junction_near(place?)?.0.index())) {
        [Some(start), Some(bird_box)] => [start, bird_box],
        given => choose(reserve, given, appeal)?,
    };
    reserve.set_bird_box(JunctionId::at(bird_box))?;
    reserve.set_biostation(JunctionId::at(start))
}

fn choose(reserve: &Reserve, given: [Option<usize>; 2], appeal: &[f64]) -> Result<[usize; 2], EditError> {
    let positions: &[Point] = &reserve.streets().expect("the survey is attached").positions;
    let limits = reserve.limits();
    let mut reach = Reach::new(
        reserve,
        if given == [None; 2] { Limits { left: limits.left.min(Limits::BEARING), ..limits } } else { limits },
    )?;
    // With no trip to be had, any far junction will do, and the answer then says why there is none.
    let far_from = |from: usize, mut choices: Vec<usize>| {
        if choices.is_empty() {
            choices.extend((0..positions.len()).filter(|&other| other != from));
        }
        let merit = |&at: &usize| appeal[at] * positions[at].distance_squared(positions[from]).sqrt();
        let merits = choices.iter().map(|at| (merit(at), *at));
        merits.max_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1))).map_or(from, |best| best.1)
    };
    let start = match given {
        [Some(start), _] => start,
        [None, Some(bird_box)] => far_from(bird_box, reach.starts(bird_box)),
        [None, None] => {
            let (mut bird_box, mut starts) = well_connected(&mut reach, reserve);
            if 2 * starts.len() < reserve.junction_count() {
                reach.set_limits(limits)?;
                (bird_box, starts) = well_connected(&mut reach, reserve);
            }
            far_from(bird_box, starts)
        }
    };
    Ok([start, given[1].unwrap_or_else(|| far_from(start, reach.bird_boxes(start)))])
}

/// A bird box that many starts have a trip to, and those starts. On a small map every junction may be tried; on a
/// large one the effort is bounded.
fn well_connected(reach: &mut Reach, reserve: &Reserve) -> (usize, Vec<usize>) {
    let (junctions, most_effort) = (reserve.junction_count(), 1_000_000 + 8 * reserve.exit_count());
    let mut best = (0, Vec::new());
    for turn in 0..junctions as u64 {
        let bird_box = (turn * STRIDE % junctions as u64) as usize;
        let starts = reach.starts(bird_box);
        if starts.len() > best.1.len() {
            best = (bird_box, starts);
        }
        // A start is found once for each road that leads home to it.
        if 2 * best.1.len() > reserve.exit_count() || reach.effort > most_effort {
            break;
        }
    }
    best
}
