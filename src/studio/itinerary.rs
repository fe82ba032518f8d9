//! The Trip panel and the player: the legs in words, or why there are none.

use super::{Barrier, Overlay, Studio, words};
use crate::reserve::{Duration, JunctionId, Reserve};
use crate::search::{Leg, Trip};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LegRow {
    pub text: String,
    pub homeward: bool,
    /// The minutes gone at the end of the leg.
    pub clock: u64,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Progress {
    pub clock: f64,
    pub sentence: String,
}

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

fn leg_text(leg: &Leg) -> String {
    let (from, to, time) = (leg.from, leg.to, Duration::new(leg.minutes));
    let action = match leg.turn {
        None => return format!("leave {from}, {time} to {to}"),
        Some(0) => "go straight on".into(),
        Some(180 | -180) => "make a U-turn".into(),
        Some(degrees) => format!("turn {} {}°", if degrees > 0 { "left" } else { "right" }, degrees.abs()),
    };
    format!("at {from} {action}, {time} to {to}")
}

/// One leg, with the exits that were refused before it.
fn leg_sentence(reserve: &Reserve, trip: &Trip, index: usize) -> String {
    let Some(leg) = trip.legs.get(index) else {
        return match index {
            0 => "The bird box is at the biostation, so the tractor need not move.".into(),
            _ => format!("Back at the biostation after {}.", Duration::new(trip.minutes)),
        };
    };
    let Some(previous) = index.checked_sub(1).map(|index| trip.legs[index]) else {
        return format!(
            "Leave the biostation heading {}, {} to {}.",
            words::compass(reserve.exit(leg.road()).angle),
            Duration::new(leg.minutes),
            leg.to
        );
    };
    let turns = reserve.exits_of(leg.from).map(|(id, exit)| (exit.to, reserve.turn(previous.road(), id)));
    let refused: Vec<String> = turns
        .filter(|(_, turn)| !turn.is_allowed())
        .take(4)
        .map(|(to, turn)| format!("{turn} to {to}"))
        .collect();
    let at_box = if leg.state.homeward() && !previous.state.homeward() { "The bird box! " } else { "" };
    let refused =
        if refused.is_empty() { String::new() } else { format!(" Refused: {}.", refused.join(", ")) };
    format!("{at_box}{}{refused}", words::sentence(&leg_text(leg)))
}

impl Studio {
    pub fn legs(&self, first: usize, count: usize) -> Vec<LegRow> {
        let legs = self.model.iter().flat_map(super::Model::legs);
        let timed = legs.scan(0, |clock, leg| {
            *clock += u64::from(leg.minutes);
            Some((leg, *clock))
        });
        timed
            .skip(first)
            .take(count)
            .map(|(leg, clock)| LegRow { text: leg_text(leg), homeward: leg.state.homeward(), clock })
            .collect()
    }

    pub fn progress(&self, step: f64) -> Option<Progress> {
        let model = self.model.as_ref()?;
        let moment = model.timeline.moment(step);
        Some(Progress {
            clock: moment.clock,
            sentence: leg_sentence(model.reserve(), model.trip.as_ref()?, moment.leg),
        })
    }

    /// The step that is `seconds` of play after another.
    pub fn advance(&self, step: f64, seconds: f64) -> f64 {
        self.model.as_ref().map_or(0.0, |model| model.timeline.advance(step, seconds))
    }

    pub fn impasse(&self) -> Option<Impasse> {
        const LISTED: usize = 5;
        let model = self.model.as_ref()?;
        let (reserve, obstacle) = (model.reserve(), model.obstacle()?);
        let sentence = match obstacle.barrier {
            Barrier::NoRoad => format!(
                "No road leads from junction {} to the bird box at {}, whatever the limits.",
                JunctionId::BIOSTATION,
                reserve.bird_box()
            ),
            Barrier::CannotReach => {
                "Roads lead to the bird box, but the limits keep the tractor from it.".into()
            }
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
                homeward: obstacle.reached(reserve, crate::search::State::new(arrival, true)),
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
}
