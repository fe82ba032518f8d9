//! Why there is no trip.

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
    /// Those nearest the goal. The tractor on the map is stuck at the first.
    pub blocking: Vec<BlockingTurn>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct BlockingTurn {
    pub sentence: String,
    pub overlay: Overlay,
}

pub fn impasse(solved: &Solved) -> Option<Impasse> {
    let (reserve, obstacle) = (solved.reserve(), solved.obstacle()?);
    let bird_box = words::junction(reserve.bird_box());
    let stuck_at = obstacle.approach.last().map(|leg| words::junction(leg.to)).unwrap_or_default();
    let sentence = match obstacle.barrier {
        Barrier::NoRoad => {
            format!("No road leads from the biostation to the bird box at {bird_box}, whatever the limits.")
        }
        Barrier::CannotReach => format!(
            "Roads lead to the bird box at {bird_box}, but the limits keep the tractor from it. \
             It gets no nearer than {stuck_at}."
        ),
        Barrier::CannotReturn => format!(
            "The tractor gets to the bird box at {bird_box}, but cannot come home. It gets no nearer than {stuck_at}."
        ),
    };
    let blocking = obstacle.nearest_turns().iter().map(|&(arrival, exit)| BlockingTurn {
        sentence: format!(
            "At {} from {}, {}.",
            words::junction(reserve.exit(arrival).to),
            words::junction(reserve.origin(arrival)),
            words::verdict(reserve, arrival, exit)
        ),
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
