//! Generates small random maps that test the boundary cases of the rules, and small random changes to a map.

use super::sketch::{End, MAX_MINUTES, Sketch};
use crate::reserve::{Angle, Limits};
use crate::search::best_trip;
use fastrand::Rng;

/// Returns a random number below `count`. `Rng::usize` is avoided because it differs between 32-bit and 64-bit targets.
fn below(rng: &mut Rng, count: usize) -> usize {
    rng.u32(..count as u32) as usize
}

/// Returns a random limit: 180° a quarter of the time, any value another quarter, and otherwise a multiple of 15°.
fn limit(rng: &mut Rng) -> u8 {
    match rng.u8(..4) {
        0 => Limits::WIDEST,
        1 => rng.u8(1..=Limits::WIDEST),
        _ => 15 * rng.u8(2..12),
    }
}

/// Returns a random angle that is a multiple of `step` degrees.
fn angle(rng: &mut Rng, step: i64) -> Angle {
    Angle::new(step * rng.i64(0..360 / step))
}

fn road(rng: &mut Rng, junctions: [usize; 2], step: i64) -> [End; 2] {
    junctions.map(|junction| End { junction, minutes: rng.u32(1..=MAX_MINUTES), angle: angle(rng, step) })
}

/// Returns a fair random map. At least seven in eight maps have a trip. In half of the maps with a trip, the limits are
/// then set within one degree of its sharpest turns, to catch off-by-one errors.
pub fn small_map(rng: &mut Rng, junctions: usize) -> Sketch {
    let (needs_trip, is_near_limit) = (rng.u8(..8) > 0, rng.bool());
    loop {
        let mut sketch = any_map(rng, junctions);
        match best_trip(&sketch.reserve()) {
            None if needs_trip => continue,
            Some(trip) if is_near_limit => {
                let sharpest = trip.sharpest_turns(&sketch.reserve());
                let mut beside = |degrees: u8| {
                    degrees.saturating_add_signed([-1, 0, 0, 1][below(rng, 4)]).clamp(1, Limits::WIDEST)
                };
                sketch.limits = Limits { left: beside(sharpest.left), right: beside(sharpest.right) };
            }
            _ => {}
        }
        return sketch;
    }
}

/// Returns a fair random map, built as a random tree with extra roads. It may have no trip.
fn any_map(rng: &mut Rng, junctions: usize) -> Sketch {
    let step = [1, 15, 45][below(rng, 3)];
    let limits = Limits { left: limit(rng), right: limit(rng) };
    let mut sketch = Sketch { junctions: 1, bird_box: 1, limits, roads: Vec::new() };
    let add = |sketch: &mut Sketch, rng: &mut Rng, to: usize| {
        let (mut grown, from) = (sketch.clone(), below(rng, sketch.junctions));
        grown.junctions = grown.junctions.max(to + 1);
        grown.roads.push(road(rng, [from, to], step));
        if grown.is_fair() {
            *sketch = grown;
        }
    };
    while sketch.junctions < junctions {
        let new = sketch.junctions;
        add(&mut sketch, rng, new);
    }
    for _ in 0..below(rng, 3 * junctions) {
        let to = below(rng, junctions);
        add(&mut sketch, rng, to);
    }
    Sketch { bird_box: 1 + below(rng, junctions - 1), ..sketch }
}

/// Returns a copy of the map with one small random change. The result may fail [`Sketch::is_fair`].
pub fn changed(rng: &mut Rng, sketch: &Sketch) -> Sketch {
    let mut sketch = sketch.clone();
    let (index, side) = (below(rng, sketch.roads.len()), below(rng, 2));
    match rng.u8(..16) {
        0 => sketch.limits.left = limit(rng),
        1 => sketch.limits.right = limit(rng),
        2 => sketch.bird_box = below(rng, sketch.junctions),
        3 => _ = sketch.roads.remove(index),
        4 | 5 => {
            let ends = [below(rng, sketch.junctions), below(rng, sketch.junctions)];
            sketch.roads.push(road(rng, ends, 15));
        }
        6..10 => sketch.roads[index][side].minutes = rng.u32(1..=MAX_MINUTES),
        _ => sketch.roads[index][side].angle = angle(rng, 15),
    }
    sketch
}
