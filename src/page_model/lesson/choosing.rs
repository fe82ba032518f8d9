//! An exercise in which the student chooses what a state holds, and sees what a search with such states answers.

use crate::page_model::solved::Solved;
use crate::page_model::words::{self, Wording, wording};
use crate::reserve::Reserve;
use crate::scene::Part;
use crate::search::{Arrival, Experiment, Memory, Task};
use serde::Serialize;

/// The exercise on one page.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Choosing {
    pub task: Task,
    /// The things that a state could hold, each with the label of its checkbox.
    pub options: Vec<(Memory, &'static str)>,
    /// The right answer: the options that the task needs.
    pub needed: Vec<Memory>,
}

/// The verdict on the student's choice of state, or on their edits in a puzzle.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Judgement {
    pub is_solved: bool,
    pub words: Wording,
}

/// Returns whether the map is small enough to draw all of its states.
pub(super) fn has_room_for_states(reserve: &Reserve) -> bool {
    Part::is_whole(reserve)
}

impl Choosing {
    /// Returns an error if the map does not suit the task.
    pub(super) fn new(reserve: &Reserve, task: Task) -> Result<Self, String> {
        if !has_room_for_states(reserve) {
            return Err("“remember” needs a map of at most 14 junctions and 22 roads".into());
        }
        let steers_freely =
            reserve.limits().allow_u_turns() && reserve.limits().left == reserve.limits().right;
        if task == Task::Coupon && (!steers_freely || reserve.has_signs() || reserve.turn_times().is_given())
        {
            return Err("the coupon needs limits of 180°, and no signs or turn times".into());
        }
        let options = task.options().map(|memory| (memory, checkbox_label(memory))).into();
        Ok(Self { task, options, needed: task.needed().into() })
    }
}

fn checkbox_label(memory: Memory) -> &'static str {
    match memory {
        Memory::Road => "the road that it came by",
        Memory::RoadBefore => "the road before that",
        Memory::BirdBox => "whether it has been to the box",
        Memory::Run => "how many roads since its last turn",
        Memory::Coupon => "whether the coupon is spent",
        Memory::CouponRoad => "on which road it was spent, if any",
    }
}

/// Describes an arrival by its time and by the facts that decide where it can go next, such as
/// "at 11 min (from junction 2, before the box)".
fn describe(reserve: &Reserve, task: Task, Arrival { past, minutes, .. }: Arrival) -> Wording {
    let from = past.road.map_or("at the start".into(), |road| wording!["from ", reserve.origin(road)]);
    let facts = match task {
        Task::Trip => from.then(if past.has_visited { ", after the box" } else { ", before the box" }),
        Task::Straight => from.then(format!(", straight run of {}", past.run)),
        Task::Coupon => if past.has_spent { "coupon spent" } else { "coupon not spent" }.into(),
    };
    wording![format!("at {} (", reserve.duration(minutes)), facts, ")"]
}

/// Runs a search whose states hold the junction and `memory`, and says whether that is too little, enough or too much.
pub fn judge_memory(solved: &Solved, task: Task, memory: &[Memory]) -> Judgement {
    let reserve = solved.reserve();
    let Experiment { chosen, right, loss } = Experiment::new(reserve, task, memory);
    let (answer, states, states_needed) =
        (words::answer(chosen.answer()), chosen.settled.len(), right.settled.len());
    let is_solved =
        memory.len() == task.needed().len() && task.needed().iter().all(|each| memory.contains(each));
    let alone = if memory.is_empty() { "with the junction alone, " } else { "" };
    let too_little =
        format!("Not enough: {alone}the search answers {answer}, not {}.", words::answer(right.answer()));
    let words = match loss {
        Some([lost, kept]) => Wording::new(too_little).paragraph(wording![
            "At ",
            lost.past.junction(reserve),
            ", it throws away the arrival ",
            describe(reserve, task, lost),
            ". The one ",
            describe(reserve, task, kept),
            " came first, and both count as the same state.",
        ]),
        None if chosen.answer() != right.answer() => too_little.into(),
        None if chosen.has_confused => {
            format!("The search answers {answer}, but by luck: arrivals with different futures share a state.").into()
        }
        None if is_solved => format!("Just enough: the search answers {answer}, with {states} states.").into(),
        None if states > states_needed => format!(
            "Too much: {answer} is right, but the search wastes {} of its {states} states. They separate arrivals \
             that have the same future.",
            states - states_needed
        )
        .into(),
        None => format!("The answer, {answer}, is right, but a simpler state holds the same information.").into(),
    };
    Judgement { is_solved, words }
}
