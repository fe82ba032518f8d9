//! Why there is no trip.

use crate::reserve::JunctionId;
use crate::search::{Barrier, State};
use crate::studio::overlay::Overlay;
use crate::studio::solved::Solved;
use crate::studio::words;
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Impasse {
    pub barrier: Barrier,
    pub sentence: String,
    pub blocking_count: usize,
    /// The nearest misses.
    pub blocking: Vec<BlockingTurn>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct BlockingTurn {
    pub sentence: String,
    pub overlay: Overlay,
}

pub fn impasse(solved: &Solved) -> Option<Impasse> {
    const LISTED: usize = 5;
    let (reserve, obstacle) = (solved.reserve(), solved.obstacle()?);
    let sentence = match obstacle.barrier {
        Barrier::NoRoad => format!(
            "No road leads from junction {} to the bird box at {}, whatever the limits.",
            JunctionId::BIOSTATION,
            reserve.bird_box()
        ),
        Barrier::CannotReach => "Roads lead to the bird box, but the limits keep the tractor from it.".into(),
        Barrier::CannotReturn => "The tractor gets to the bird box, but cannot come home.".into(),
    };
    let blocking = obstacle.blocking_turns.iter().take(LISTED).map(|&(arrival, exit)| BlockingTurn {
        sentence: words::sentence(&format!(
            "{}, the {}",
            words::arrival(reserve, arrival),
            words::need(reserve, arrival, exit)
        )),
        overlay: Overlay::Arrival {
            exit: arrival,
            homeward: obstacle.reached(reserve, State::new(arrival, true)),
            next: Some(exit),
        },
    });
    Some(Impasse {
        barrier: obstacle.barrier,
        sentence,
        blocking_count: obstacle.blocking_turns.len(),
        blocking: blocking.collect(),
    })
}
