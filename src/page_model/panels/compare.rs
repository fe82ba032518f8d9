//! The Compare panel, which shows each wrong method beside the right one.

use crate::page_model::race::{Race, Runner};
use crate::page_model::solved::Solved;
use crate::page_model::words::{self, naming};
use crate::reserve::{ExitId, Reserve};
use crate::search::{Mistake, Slip};
use serde::Serialize;

/// Added to a clock before it is rounded down, so that a rounding error does not show 3 as 2.
const CLOCK_TOLERANCE: f64 = 1e-6;
/// The fraction of a leg for which the caption of a pause stays after playback resumes.
const STOP_CAPTION_LEGS: f64 = 0.3;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Comparison {
    pub mistake: Mistake,
    pub name: &'static str,
    pub definition: &'static str,
    pub fix: &'static str,
    pub smallest_map: &'static str,
    /// The answer that the wrong method would print.
    pub answer: String,
    pub is_right: bool,
    /// A few short sentences that say where the method goes wrong.
    pub slip: String,
}

/// One moment of the race, in which the two methods are played side by side.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct RaceStep {
    pub last: usize,
    /// The steps at which playback pauses: where the two trips split, and where the wrong method makes an illegal turn.
    pub stops: Vec<f64>,
    pub sentence: String,
    pub wrong_clock: String,
    pub right_clock: String,
}

pub fn comparisons(solved: &Solved) -> Vec<Comparison> {
    let compare = |mistake: Mistake| {
        let entry = mistake.entry();
        let minutes = solved.attempt(mistake).trip.as_ref().map(|trip| trip.minutes);
        Comparison {
            mistake,
            name: entry.name,
            definition: entry.definition,
            fix: entry.fix,
            smallest_map: entry.smallest_map,
            answer: words::answer(minutes),
            is_right: minutes == solved.minutes(),
            slip: where_it_goes_wrong(solved, mistake),
        }
    };
    Mistake::all().map(compare).collect()
}

/// Says in full where the method goes wrong.
fn where_it_goes_wrong(solved: &Solved, mistake: Mistake) -> String {
    let (reserve, attempt) = (solved.reserve(), solved.attempt(mistake));
    let reaches = |arrival| {
        format!(
            "reaches {} {}",
            naming(reserve).place(reserve.exit(arrival).to),
            naming(reserve).coming(arrival)
        )
    };
    let verdict = |arrival, exit| words::sentence(&words::verdict(reserve, arrival, exit));
    match attempt.slip {
        None => "The method happens to be right on this map.".into(),
        Some(Slip::IllegalTurn { arrival, exit }) => {
            let is_lucky = attempt.trip.as_ref().map(|trip| trip.minutes) == solved.minutes();
            let luck = if is_lucky { " Its answer is right only by luck." } else { "" };
            format!(
                "The tractor {}. {} The method takes that road anyway.{luck}",
                reaches(arrival),
                verdict(arrival, exit)
            )
        }
        Some(Slip::RefusedTurn { arrival, exit }) => {
            format!(
                "The best trip {}. {} The method rejects that turn.",
                reaches(arrival),
                verdict(arrival, exit)
            )
        }
        Some(Slip::DrivenBefore { road }) => format!(
            "The best trip needs the road {}. The method skips it, because it shares one set of visited marks \
             between the way out and the way back.",
            words::road(reserve, road)
        ),
        Some(slip @ (Slip::Mistimed { .. } | Slip::MistimedTurn { .. } | Slip::Slower)) => {
            headline(reserve, Some(slip))
        }
        Some(Slip::Unimproved { arrival, exit, kept, minutes }) => {
            let [better, first] = minutes.map(|minutes| reserve.duration(minutes));
            format!(
                "The method first {}, and queues {} at {first}. The best trip arrives {}. It is no earlier, but its \
                 turn is quicker, so it gives a new time of {better}. The method ignores the new time, because it has \
                 already seen that state.",
                reaches(kept),
                naming(reserve).lane(exit),
                naming(reserve).coming(arrival),
            )
        }
        Some(Slip::ThrownAway { arrival, exit, kept }) => format!(
            "The method first {}. {} The best trip arrives {} and can take that road. \
             The method discards that arrival.",
            reaches(kept),
            verdict(kept, exit),
            naming(reserve).coming(arrival),
        ),
    }
}

/// Describes the race at `step`. Without a step, it describes only where the method goes wrong.
pub fn race_step(solved: &Solved, mistake: Mistake, step: Option<f64>) -> RaceStep {
    let (race, reserve) = (Race::new(solved, mistake), solved.reserve());
    let stops: Vec<f64> =
        race.parting().map(|leg| leg as f64).into_iter().chain(race.illegal_step()).collect();
    let sentence = step.map_or_else(|| headline(reserve, race.slip), |step| commentary(reserve, &race, step));
    let clock = |runner: &Runner| match step {
        _ if !runner.gets_home => "impossible".into(),
        Some(step) => format!(
            "{} of {}",
            (race.moment(runner, step).clock + CLOCK_TOLERANCE).floor(),
            reserve.duration(runner.drive.minutes)
        ),
        None => reserve.duration(runner.drive.minutes).to_string(),
    };
    RaceStep {
        last: race.last(),
        stops,
        sentence,
        wrong_clock: clock(&race.wrong),
        right_clock: clock(&race.right),
    }
}

/// Says where the method goes wrong, briefly enough for a caption.
fn headline(reserve: &Reserve, slip: Option<Slip>) -> String {
    let place = |arrival: ExitId| naming(reserve).place(reserve.exit(arrival).to);
    let coming = |arrival: ExitId| naming(reserve).coming(arrival);
    match slip {
        None => "The wrong method happens to be right on this map.".into(),
        Some(Slip::IllegalTurn { arrival, .. }) => {
            format!("The wrong method makes an illegal turn at {}.", place(arrival))
        }
        Some(Slip::RefusedTurn { arrival, .. }) => {
            format!("The wrong method rejects a legal turn at {}.", place(arrival))
        }
        Some(Slip::DrivenBefore { road }) => {
            format!("The wrong method skips {}, which it has marked as visited.", words::road(reserve, road))
        }
        Some(Slip::Mistimed { road, believed }) => format!(
            "The road {} takes {}. The wrong method counts {}.",
            words::road(reserve, road),
            reserve.duration(reserve.exit(road).minutes),
            reserve.duration(believed)
        ),
        Some(Slip::MistimedTurn { arrival, exit, believed }) => format!(
            "The turn at {} takes {}. The wrong method counts {}.",
            place(arrival),
            reserve.duration(reserve.turn_minutes(arrival, exit)),
            reserve.duration(believed)
        ),
        Some(Slip::Unimproved { exit, minutes: [better, first], .. }) => format!(
            "For {}, the wrong method keeps the first time found, {}. The best is {}.",
            naming(reserve).lane(exit),
            reserve.duration(first),
            reserve.duration(better)
        ),
        Some(Slip::Slower) => {
            "The wrong method's trip is legal, but the method never looks for a quicker one.".into()
        }
        Some(Slip::ThrownAway { arrival, kept, .. }) => format!(
            "At {} the wrong method keeps only the arrival {}. The best trip needs the one {}.",
            place(arrival),
            coming(kept),
            coming(arrival)
        ),
    }
}

/// Returns the caption for one step of the race.
fn commentary(reserve: &Reserve, race: &Race, step: f64) -> String {
    let is_at = |stop: Option<f64>| stop.is_some_and(|stop| (stop..stop + STOP_CAPTION_LEGS).contains(&step));
    match race.parting() {
        _ if is_at(race.illegal_step()) => headline(reserve, race.slip),
        _ if step >= race.last() as f64 => {
            format!(
                "The wrong method {}. The right one {}.",
                outcome(reserve, &race.wrong),
                outcome(reserve, &race.right)
            )
        }
        Some(leg) if is_at(Some(leg as f64)) => format!(
            "{} The wrong method {}. The right one {}.",
            if leg == 0 { "The trips split at the start." } else { "The trips split here." },
            choice(reserve, &race.wrong, leg),
            choice(reserve, &race.right, leg)
        ),
        Some(leg) if step > leg as f64 && !race.wrong.gets_home => {
            "The wrong method gets no further. The right one drives on.".into()
        }
        Some(leg) if step > leg as f64 => "Each tractor follows its own method's trip.".into(),
        None => "Both methods drive the same trip on this map.".into(),
        Some(_) => "Both tractors start the same way. Playback pauses where they split.".into(),
    }
}

fn outcome(reserve: &Reserve, runner: &Runner) -> String {
    if runner.gets_home {
        format!("is back after {}", reserve.duration(runner.drive.minutes))
    } else {
        "finds no trip".into()
    }
}

fn choice(reserve: &Reserve, runner: &Runner, leg: usize) -> String {
    match runner.road(leg) {
        Some(road) => format!("takes the road {}", words::road(reserve, road)),
        None if runner.gets_home => "is already back".into(),
        None if leg == 0 => "finds no trip".into(),
        None => "is stuck".into(),
    }
}

/// Returns the step that the race reaches after playing for `seconds` from `step`.
pub fn advance_race(solved: &Solved, mistake: Mistake, step: f64, seconds: f64) -> f64 {
    Race::new(solved, mistake).slower().timeline.advance(step, seconds)
}
