//! "Drive it yourself": follows a student's choice of roads, and lists the roads that can be chosen next.

use crate::page_model::solved::Solved;
use crate::page_model::words::{self, Wording, naming};
use crate::reserve::{ExitId, JunctionId};
use crate::scene::Wedge;
use crate::search::{Search, State, legal_path, minutes_along};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Drive {
    pub minutes: u64,
    pub finished: bool,
    pub sentence: String,
    pub choices: Vec<Choice>,
    /// The first exit of the quickest way to finish the trip from here.
    pub best: Option<ExitId>,
    pub hint: String,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Choice {
    pub exit: ExitId,
    /// The road's two exits, one for each direction. A click on either selects this choice.
    pub road: [ExitId; 2],
    pub to: JunctionId,
    /// The digit key that selects this choice.
    pub key: Option<u32>,
    pub text: Wording,
    /// The reason why this road cannot be taken, if there is one.
    pub refusal: Option<String>,
}

pub fn drive(solved: &Solved, exits: &[ExitId]) -> Drive {
    let reserve = solved.reserve();
    let path = legal_path(reserve, exits);
    let last = path.last().copied();
    let minutes = minutes_along(reserve, &exits[..path.len()]);
    let junction = last.map_or(reserve.biostation(), |last| reserve.exit(last.exit()).to);
    let finished =
        reserve.bird_box() == reserve.biostation() || last.is_some_and(|last| last.is_home(reserve));

    let choices = reserve.choices(last.map(State::exit)).filter(|_| !finished).map(|id| {
        let (arrival, exit) = (last.map(State::exit), reserve.exit(id));
        let edge = last.unwrap_or(State::START).edge_by(reserve, id);
        let time = reserve.duration(edge.lane_minutes());
        let way = arrival.map_or_else(
            || naming(reserve).heading(exit.angle),
            |arrival| reserve.turn(arrival, id).to_string(),
        );
        let refusal =
            reserve.refusal(arrival, id).map(|_| words::sentence(&words::verdict(reserve, arrival, id)));
        Choice {
            exit: id,
            road: [reserve.original(id), reserve.original(exit.twin)],
            to: exit.to,
            key: Wedge::key(reserve, id),
            text: Wording::new(way)
                .then(words::turn_time(reserve, edge.turn_minutes))
                .clause(",", format!("{time} "))
                .then(naming(reserve).going(id)),
            refusal,
        }
    });
    let choices: Vec<Choice> = choices.collect();

    let (here, bird_box) = (naming(reserve).place(junction), naming(reserve).place(reserve.bird_box()));
    let sentence = match (last, solved.minutes()) {
        (_, Some(best)) if finished && best == minutes => {
            format!("Home in {0}. The best is {0} too: well driven!", reserve.duration(best))
        }
        (_, Some(best)) if finished => {
            format!(
                "Home in {}. The best is {}, {} less.",
                reserve.duration(minutes),
                reserve.duration(best),
                reserve.duration(minutes - best)
            )
        }
        (None, _) => {
            format!("Leave the biostation by any open road. The bird box is at {bird_box}.")
        }
        (Some(_), _) if choices.iter().all(|choice| choice.refusal.is_some()) => {
            format!("Stuck at {here}: no road is allowed. Take back your last move.")
        }
        (Some(last), _) => {
            let goal = if last.leaves_homeward(reserve) {
                "You have been to the bird box; now drive back to junction 1".into()
            } else {
                format!("The bird box is at {bird_box}")
            };
            format!(
                "At {here}, heading {}. {goal}.",
                naming(reserve).heading(reserve.exit(last.exit()).heading)
            )
        }
    };

    let rest = Search::default().onward(reserve, last.unwrap_or(State::START), reserve.limits());
    let next =
        rest.as_ref().and_then(|rest| Some((rest.legs.get(usize::from(last.is_some()))?, rest.minutes)));
    let hint = match next {
        Some((leg, remaining)) => format!(
            "Take {}{}. The best total time from here is {}.",
            naming(reserve).way(leg.road()),
            Wedge::key(reserve, leg.road()).map(|key| format!(" (key {key})")).unwrap_or_default(),
            reserve.duration(minutes + remaining)
        ),
        None if last.is_some() && solved.trip.is_some() => {
            "No trip can be finished from here. Take back your last move.".into()
        }
        None => "This map has no trip.".into(),
    };
    Drive { minutes, finished, sentence, choices, best: next.map(|(leg, _)| leg.road()), hint }
}
