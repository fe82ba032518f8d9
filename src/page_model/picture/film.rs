//! Splits the playback of a trip, a search or a race into the frames of an animation.

use crate::page_model::overlay::Overlay;
use crate::page_model::race::Race;
use crate::page_model::solved::Solved;
use crate::scene::Timeline;
use serde::Serialize;

/// The most frames in an animation. A longer one skips steps.
const MAX_FRAMES: usize = 200;
/// The longest that an animation plays. A longer one is sped up.
const MAX_SECONDS: f64 = 30.0;
/// The shortest time between two frames of a drive, in seconds.
const SHORTEST_FRAME: f64 = 0.08;
/// The longest time that one step of a search is shown, in seconds.
const LONGEST_FRAME: f64 = 1.2;
/// The pause on the last frame before the animation repeats, in seconds.
const FINAL_PAUSE: f64 = 2.5;

/// One frame of an animation: what it shows, and for how long.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Shot {
    pub overlay: Overlay,
    pub seconds: f64,
}

/// Returns the frames of the whole search or race that `playing` is part of. For any other overlay, returns the frames
/// of the best trip.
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
        last.seconds = FINAL_PAUSE;
    }
    shots
}

fn search(last: usize) -> Vec<Shot> {
    let gaps = last.clamp(1, MAX_FRAMES - 1);
    let seconds = (MAX_SECONDS / gaps as f64).min(LONGEST_FRAME);
    let step = |nth: usize| (last as f64 * nth as f64 / gaps as f64).round() as usize;
    (0..=gaps)
        .map(|nth| Shot { overlay: Overlay::Search { step: step(nth), quiet: false }, seconds })
        .collect()
}

fn drive(timeline: &Timeline, legs: usize, overlay: impl Fn(f64) -> Overlay) -> Vec<Shot> {
    let length = timeline.seconds(legs as f64);
    let gaps = ((length / SHORTEST_FRAME) as usize).min(MAX_FRAMES - 1);
    let seconds = length.min(MAX_SECONDS) / gaps as f64;
    let steps = (0..gaps).map(|nth| timeline.advance(0.0, length * nth as f64 / gaps as f64));
    steps.chain([legs as f64]).map(|step| Shot { overlay: overlay(step), seconds }).collect()
}
