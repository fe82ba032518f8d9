//! Describes the legs of the best trip, for the Trip panel and the player's caption.

use crate::page_model::solved::Solved;
use crate::page_model::words::{self, LegRow, Wording};
use crate::reserve::{Refusal, Reserve};
use crate::search::{Leg, Trip};
use serde::Serialize;

/// The most turns that a caption lists as not allowed. More would not fit.
const MAX_LISTED_TURNS: usize = 2;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Progress {
    pub clock: f64,
    pub sentence: String,
}

fn leg_text(reserve: &Reserve, leg: &Leg) -> Wording {
    let onward = Wording::new(format!("{} to ", reserve.duration(leg.minutes))).then(leg.to);
    let action = match leg.turn {
        None => return Wording::new("leave ").then(leg.from).clause(",", onward),
        Some(0) => "go straight on".into(),
        Some(180 | -180) => "make a U-turn".into(),
        Some(degrees) => format!("turn {} {}°", if degrees > 0 { "left" } else { "right" }, degrees.abs()),
    };
    let wait = words::turn_time(reserve, leg.turn_minutes);
    Wording::new("at ").then(leg.from).then(format!(" {action}{wait}")).clause(",", onward)
}

/// Describes one leg. Unless the map is a real place, this also lists the turns that were not allowed at its start.
/// An `index` past the last leg describes the end of the trip.
fn leg_sentence(solved: &Solved, trip: &Trip, index: usize) -> String {
    let reserve = solved.reserve();
    let Some(leg) = trip.legs.get(index) else {
        return match index {
            0 => "The bird box is at the biostation, so the tractor need not move.".into(),
            _ => format!("Back at the biostation after {}.", reserve.duration(trip.minutes)),
        };
    };
    let is_at_box = index > 0 && leg.state.homeward() && !trip.legs[index - 1].state.homeward();
    let at_box = if is_at_box { "The bird box! " } else { "" };
    if let Some(itinerary) = solved.itinerary() {
        return format!("{at_box}{}", words::sentence(itinerary.text_for_leg(index)));
    }
    let Some(previous) = index.checked_sub(1).map(|index| trip.legs[index]) else {
        return format!(
            "Leave the biostation heading {}, {} to {}.",
            words::compass(reserve.exit(leg.road()).angle),
            reserve.duration(leg.minutes),
            words::junction(leg.to)
        );
    };
    let turns = reserve.exits_of(leg.from).map(|(id, exit)| (exit.to, reserve.turn(previous.road(), id)));
    let mut refused: Vec<String> = turns
        .filter(|(_, turn)| !turn.is_allowed())
        .map(|(to, turn)| {
            let sign =
                turn.refusal.and_then(Refusal::sign).map(|sign| format!(" ({sign})")).unwrap_or_default();
            format!("{turn} to {}{sign}", words::junction(to))
        })
        .collect();
    if refused.len() > MAX_LISTED_TURNS {
        let more = refused.drain(MAX_LISTED_TURNS..).count();
        refused.push(format!("and {more} more"));
    }
    let refused =
        if refused.is_empty() { String::new() } else { format!(" Not allowed: {}.", refused.join(", ")) };
    format!("{at_box}{}{refused}", words::sentence(&leg_text(reserve, leg)))
}

pub fn legs(solved: &Solved, first: usize, count: usize) -> Vec<LegRow> {
    let (reserve, legs) = (solved.reserve(), solved.legs().iter());
    let timed = legs.scan(0, |clock, leg| {
        *clock += leg.whole_minutes();
        Some((leg, *clock))
    });
    timed
        .enumerate()
        .skip(first)
        .take(count)
        .map(|(index, (leg, clock))| LegRow {
            leg: index,
            text: leg_text(reserve, leg),
            homeward: leg.state.homeward(),
            clock,
        })
        .collect()
}

pub fn progress(solved: &Solved, step: f64) -> Option<Progress> {
    let moment = solved.timeline.moment(step);
    Some(Progress { clock: moment.clock, sentence: leg_sentence(solved, solved.trip.as_ref()?, moment.leg) })
}

/// Returns the step that the player reaches `seconds` after `step`. The whole part of a step is the index of a leg.
pub fn advance(solved: &Solved, step: f64, seconds: f64) -> f64 {
    solved.timeline.advance(step, seconds)
}
