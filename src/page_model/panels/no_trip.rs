//! Explains why a map has no trip.

use crate::page_model::editing::Edit;
use crate::page_model::overlay::Overlay;
use crate::page_model::solved::Solved;
use crate::page_model::words::{self, Wording, naming};
use crate::reserve::Limits;
use crate::search::{NoTripReason, State, signs_in_the_way};
use serde::Serialize;
use std::collections::BTreeSet;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct NoTrip {
    pub barrier: NoTripReason,
    pub sentence: String,
    /// Whether wider limits alone would allow a trip.
    pub widening_helps: bool,
    pub signs: Option<SignsInTheWay>,
    pub blocking_count: usize,
    /// The blocking turns that are nearest to the goal. The map shows the tractor stuck at the first of them.
    pub blocking: Vec<BlockingTurn>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct BlockingTurn {
    pub sentence: Wording,
    pub overlay: Overlay,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct SignsInTheWay {
    pub label: String,
    /// Whether removing the signs is enough for a trip to exist. If not, the limits must also be widened.
    pub is_enough: bool,
    pub edit: Edit,
}

pub fn no_trip(solved: &Solved) -> Option<NoTrip> {
    let (reserve, obstacle) = (solved.reserve(), solved.obstacle()?);
    let bird_box = naming(reserve).place(reserve.bird_box());
    let stuck_at = naming(reserve).place(obstacle.approach.last().map_or(reserve.biostation(), |leg| leg.to));
    // If the boundary of an imported map cuts off the trip, no sign is blamed: the way around is just missing from the
    // file.
    let cut_off = reserve.cut_off_by_edge();
    let in_the_way = |limits| if cut_off.is_some() { Vec::new() } else { signs_in_the_way(reserve, limits) };
    let mut blamed = in_the_way(reserve.limits());
    let cause = match (obstacle.widening_helps, blamed.is_empty()) {
        (true, true) => "the limits",
        (false, false) => "the signs",
        _ => "the signs and the limits",
    };
    let is_enough = !blamed.is_empty();
    if !is_enough && !obstacle.widening_helps {
        blamed = in_the_way(Limits::FREE);
    }
    let sentence = match obstacle.barrier {
        _ if let Some(note) = &cut_off => words::sentence(note),
        NoTripReason::NoRoad => {
            format!("No road leads from the biostation to the bird box at {bird_box}, whatever the limits.")
        }
        NoTripReason::CannotReach => format!(
            "Roads lead to the bird box at {bird_box}, but {cause} stop the tractor from reaching it. \
             It gets stuck at {stuck_at}."
        ),
        NoTripReason::CannotReturn => format!(
            "The tractor can reach the bird box at {bird_box}, but cannot return. It gets stuck at {stuck_at}."
        ),
    };
    let signs = blamed.first().map(|&first| {
        let others = if blamed.len() > 1 { format!(" and {} more", blamed.len() - 1) } else { String::new() };
        let label = words::sign_removal_label(reserve, reserve.signs()[first].sign) + &others;
        SignsInTheWay { label, is_enough, edit: Edit::RemoveSigns { signs: blamed.clone() } }
    });
    let names = naming(reserve);
    let turns = obstacle.nearest_turns().iter().copied();
    // A road and its copies are one street to the reader, so each turn is listed only once.
    let mut listed = BTreeSet::new();
    let blocking = turns
        .filter(|&(arrival, exit)| cut_off.is_none() && names.is_worth_mentioning(arrival, exit))
        .filter(|&(arrival, exit)| listed.insert((reserve.original(arrival), reserve.original(exit))))
        .map(|(arrival, exit)| BlockingTurn {
            sentence: words::blocked_turn(reserve, arrival, exit),
            overlay: Overlay::Arrival {
                exit: arrival,
                homeward: obstacle.reached(reserve, State::new(arrival, true)),
                next: Some(exit),
            },
        });
    Some(NoTrip {
        barrier: obstacle.barrier,
        sentence,
        widening_helps: obstacle.widening_helps,
        signs,
        blocking_count: obstacle.blocking_turns.len(),
        blocking: blocking.collect(),
    })
}
