//! Builds a small map on which each suspected mistake gives a different wrong answer.

use super::forecast::Prediction;
use super::random::{changed, small_map};
use super::sketch::Sketch;
use crate::search::{Method, best_trip};
use fastrand::Rng;

/// The size of the map, which is small enough for a person to read.
const JUNCTIONS: usize = 7;
/// The number of random maps from which the starting map is chosen.
const STARTS: usize = 60;
/// The budget for improving the map, counted in searches. Each try costs one search per method, so more changes are
/// tried when few suspects remain.
const EFFORT: usize = 30_000;

/// The penalty, per suspected method, for an answer that depends on ties. It is the largest, because such an answer
/// cannot be predicted.
const TIE_PENALTY: usize = 6;
/// The penalty for each method of another mistake that could give the same answer.
const LOOKALIKE_PENALTY: usize = 4;
/// The penalty for a method that gives the right answer, so that the map does not reveal its mistake.
const RIGHT_ANSWER_PENALTY: usize = 3;
/// The penalty for the answer "impossible", which is weak evidence because so many faults produce it.
const IMPOSSIBLE_PENALTY: usize = 1;

/// Finds a map that tells `methods` apart, by hill climbing: it starts from the best of some random maps, and keeps
/// each small random change that does not make the map worse.
pub fn distinguishing_map(methods: &[Method], seed: u64) -> Sketch {
    let mut rng = Rng::with_seed(seed);
    let rated = |sketch: Sketch| (penalty(methods, &sketch), sketch);
    let starts = (0..STARTS).map(|_| rated(small_map(&mut rng, JUNCTIONS)));
    let mut best = starts.min_by_key(|start| start.0).expect("STARTS is not zero");
    for _ in 0..EFFORT / (1 + methods.len()) {
        if best.0 == 0 {
            break;
        }
        let next = Some(changed(&mut rng, &best.1)).filter(Sketch::is_fair).map(rated);
        best = next.filter(|next| next.0 <= best.0).unwrap_or(best);
    }
    best.1
}

/// Returns a penalty for how poorly this map tells the methods apart. It is zero if every mistake gives a number that
/// differs from the right answer and from the answers of the other mistakes.
fn penalty(methods: &[Method], sketch: &Sketch) -> usize {
    let reserve = sketch.reserve();
    let right = best_trip(&reserve).map(|trip| trip.minutes);
    let predictions: Vec<_> =
        methods.iter().map(|&method| (method.mistake, Prediction::new(method, &reserve, right))).collect();
    let penalty_for = |&(mistake, prediction): &(_, Prediction)| {
        let Prediction::Exactly(answer) = prediction else { return TIE_PENALTY * methods.len() };
        let lookalikes =
            predictions.iter().filter(|other| other.0 != mistake && other.1.allows(answer)).count();
        LOOKALIKE_PENALTY * lookalikes
            + RIGHT_ANSWER_PENALTY * usize::from(answer == right)
            + IMPOSSIBLE_PENALTY * usize::from(answer.is_none())
    };
    predictions.iter().map(penalty_for).sum()
}
