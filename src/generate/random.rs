//! Maps with no geometry behind them, like the judges' large inputs.

use super::{MOST_EXITS, Roads};
use crate::reserve::Angle;
use fastrand::Rng;

/// The angles that the judges' generator gives a junction's exits.
const ANGLES: [i64; MOST_EXITS] = [0, 135, 270, 45, 180];

pub(super) fn roads(count: u32, rng: &mut Rng) -> Roads {
    let mut roads = Roads::new(count);
    let mut order: Vec<u32> = (0..count).collect();
    // Two random chains connect everything; a random matching adds the fifth exits.
    for stride in [1, 1, 2] {
        // Not `Rng::shuffle`, which draws `usize`s and so differs between wasm and 64-bit machines.
        for index in 1..count {
            order.swap(index as usize, rng.u32(0..=index) as usize);
        }
        for pair in order.windows(2).step_by(stride) {
            if roads.can_join(pair[0], pair[1]) {
                let angles = [pair[0], pair[1]].map(|end| Angle::new(ANGLES[roads.exits(end)]));
                roads.join([pair[0], pair[1]], [rng.u8(1..=20), rng.u8(1..=20)], angles);
            }
        }
    }
    roads
}
