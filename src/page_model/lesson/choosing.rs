//! What must be remembered? The student chooses a state, and is told what the search makes of it.

use super::prose::{Author, Phrase, Prose};
use crate::page_model::solved::Solved;
use crate::page_model::words;
use crate::reserve::Reserve;
use crate::scene::Part;
use crate::search::{Arrival, Experiment, Memory, Task};
use serde::Serialize;

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Choosing {
    pub task: Task,
    pub options: Vec<(Memory, &'static str)>,
    pub needed: Vec<Memory>,
}

/// Of the student's ticks, or of their edits in a puzzle.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Judgement {
    pub is_solved: bool,
    pub words: Vec<Phrase>,
}

impl Judgement {
    pub(super) fn new(solved: &Solved, is_solved: bool, prose: &str) -> Self {
        let words = Prose::new(solved, false).read(prose, Author::Solver).expect("it makes no claim");
        Self { is_solved, words }
    }
}

/// A larger map has no room for the squares.
pub(super) fn has_room(reserve: &Reserve) -> bool {
    Part::is_whole(reserve)
}

impl Choosing {
    pub(super) fn new(reserve: &Reserve, task: Task) -> Result<Self, String> {
        if !has_room(reserve) {
            return Err("“remember” needs a map of at most 14 junctions and 22 roads".into());
        }
        let steers_freely =
            reserve.limits().allow_u_turns() && reserve.limits().left == reserve.limits().right;
        if task == Task::Coupon && (!steers_freely || reserve.has_signs() || reserve.turn_times().is_given())
        {
            return Err("the coupon needs limits of 180°, and no signs or turn times".into());
        }
        let options = task.options().map(|memory| (memory, label(memory))).into();
        Ok(Self { task, options, needed: task.needed().into() })
    }
}

fn label(memory: Memory) -> &'static str {
    match memory {
        Memory::Road => "the road that it came by",
        Memory::RoadBefore => "the road before that",
        Memory::BirdBox => "whether it has been to the box",
        Memory::Run => "how many roads it has gone straight",
        Memory::Coupon => "whether the coupon is spent",
        Memory::CouponRoad => "on which road it was spent, if any",
    }
}

/// "at 11 min, from #2, after the box": what bears on the arrival's future.
fn describe(reserve: &Reserve, task: Task, Arrival { past, minutes, .. }: Arrival) -> String {
    let from = past.road.map_or("at the start".into(), |road| format!("from #{}", reserve.origin(road)));
    let circumstances = match task {
        Task::Trip => format!("{from}, {} the box", if past.has_visited { "after" } else { "before" }),
        Task::Straight => format!("{from}, {} in a row", past.run),
        Task::Coupon => if past.has_spent { "coupon spent" } else { "coupon in hand" }.into(),
    };
    format!("at {} ({circumstances})", reserve.duration(minutes))
}

pub fn judge_memory(solved: &Solved, task: Task, memory: &[Memory]) -> Judgement {
    let reserve = solved.reserve();
    let Experiment { chosen, right, loss } = Experiment::new(reserve, task, memory);
    let (answer, states, least) = (words::answer(chosen.answer()), chosen.settled.len(), right.settled.len());
    let is_solved =
        memory.len() == task.needed().len() && task.needed().iter().all(|each| memory.contains(each));
    let alone = if memory.is_empty() { "with the junction alone, " } else { "" };
    let prose = match loss {
        Some([lost, holder]) => format!(
            "Too little: {alone}it answers {answer}, not {}.\nIt throws away the arrival at #{} {}. The one {} came \
             first, and to this search they are the same state.",
            words::answer(right.answer()),
            lost.past.junction(reserve),
            describe(reserve, task, lost),
            describe(reserve, task, holder),
        ),
        None if chosen.answer() != right.answer() => {
            format!("Too little: {alone}it answers {answer}, not {}.", words::answer(right.answer()))
        }
        None if chosen.has_confused => {
            format!("It answers {answer}, but by luck: arrivals with different futures share a label.")
        }
        None if is_solved => format!("Just enough: it answers {answer}, with {states} states."),
        None if states > least => format!(
            "Too much: it answers {answer}, rightly, but wastes {} of its {states} states. They split arrivals \
             that have the same future.",
            states - least
        ),
        None => format!("It answers {answer}, rightly. But there is a plainer way to hold the same."),
    };
    Judgement::new(solved, is_solved, &prose)
}
