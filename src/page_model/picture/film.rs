//! What the timeline plays, cut into the frames of an animation.

use crate::page_model::overlay::Overlay;
use crate::page_model::race::Race;
use crate::page_model::solved::Solved;
use crate::scene::Timeline;
use serde::Serialize;

/// Beyond these, steps are passed over and the playing is sped up.
const MOST_FRAMES: usize = 200;
const MOST_SECONDS: f64 = 30.0;
/// In seconds: a frame of a drive, a step of a short search, and the rest before it all begins again.
const SHORTEST_FRAME: f64 = 0.08;
const LONGEST_FRAME: f64 = 1.2;
const REST: f64 = 2.5;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Shot {
    pub overlay: Overlay,
    pub seconds: f64,
}

/// The search or the race that `playing` is a moment of, or else the trip, from first step to last.
pub fn film(solved: &Solved, playing: &Overlay) -> Vec<Shot> {
    let mut shots = match *playing {
        Overlay::Search { .. } => search(solved.trace().last_step()),
        Overlay::Mistake { mistake, .. } => {
            let race = Race::new(solved, mistake);
            let overlay = |step| Overlay::Mistake { mistake, step: Some(step), right: false };
            drive(&race.slower().timeline, race.last(), overlay)
        }
        _ => drive(&solved.timeline, solved.legs().len(), |step| Overlay::Trip { step }),
    };
    if let Some(last) = shots.last_mut() {
        last.seconds = REST;
    }
    shots
}

fn search(last: usize) -> Vec<Shot> {
    let gaps = last.clamp(1, MOST_FRAMES - 1);
    let seconds = (MOST_SECONDS / gaps as f64).min(LONGEST_FRAME);
    let step = |nth: usize| (last as f64 * nth as f64 / gaps as f64).round() as usize;
    (0..=gaps)
        .map(|nth| Shot { overlay: Overlay::Search { step: step(nth), quiet: false }, seconds })
        .collect()
}

fn drive(timeline: &Timeline, legs: usize, overlay: impl Fn(f64) -> Overlay) -> Vec<Shot> {
    let length = timeline.seconds(legs as f64);
    let gaps = ((length / SHORTEST_FRAME) as usize).min(MOST_FRAMES - 1);
    let seconds = length.min(MOST_SECONDS) / gaps as f64;
    let steps = (0..gaps).map(|nth| timeline.advance(0.0, length * nth as f64 / gaps as f64));
    steps.chain([legs as f64]).map(|step| Shot { overlay: overlay(step), seconds }).collect()
}
