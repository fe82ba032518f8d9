//! Generates maps whose roads and angles have no geometric meaning, like the judges' large inputs.

use super::{MAX_EXITS, Roads};
use crate::reserve::Angle;
use fastrand::Rng;

/// The angles that the judges' generator gives to a junction's exits, in order.
const ANGLES: [i64; MAX_EXITS] = [0, 135, 270, 45, 180];

pub(super) fn roads(count: u32, rng: &mut Rng) -> Roads {
    let mut roads = Roads::new(count);
    let mut order: Vec<u32> = (0..count).collect();
    // Two random paths through all the junctions connect the map and give each junction up to four exits. A random
    // pairing of the junctions then adds the fifth.
    for stride in [1, 1, 2] {
        // This is a Fisher–Yates shuffle. `Rng::shuffle` draws `usize` values, so it would give different maps in
        // wasm and on 64-bit machines.
        for index in 1..count {
            order.swap(index as usize, rng.u32(0..=index) as usize);
        }
        for pair in order.windows(2).step_by(stride) {
            if roads.can_join(pair[0], pair[1]) {
                let angles = [pair[0], pair[1]].map(|end| Angle::new(ANGLES[roads.exit_count(end)]));
                roads.join([pair[0], pair[1]], [rng.u8(1..=20), rng.u8(1..=20)], angles);
            }
        }
    }
    roads
}
