//! Parses a page's `show` and `reveal` fields, which name the picture to draw.

use super::choosing::has_room_for_states;
use super::facts::mistake;
use super::input::roads;
use super::mentions::Mentions;
use crate::page_model::overlay::Overlay;
use crate::page_model::solved::Solved;
use crate::search::{Memory, Task, plain_rounds};

/// Returns the overlay that `name` asks for, or `None` if it cannot be shown on this map. The `roads` and `tractor`
/// pictures also highlight the junctions and angles in `mentions`.
pub fn overlay(solved: &Solved, name: &str, mentions: &Mentions<'_>) -> Option<Overlay> {
    let reserve = solved.reserve();
    Some(match name.split_whitespace().collect::<Vec<_>>()[..] {
        [] | ["map"] => Overlay::Bare,
        ["trip"] => Overlay::Trip { step: 0.0 },
        ["mistake", id] => Overlay::Mistake { mistake: mistake(id)?, step: None, right: false },
        ["labels", round] => Overlay::Labels {
            round: round.parse().ok().filter(|&round| round < plain_rounds(reserve).len())?,
        },
        ["road-labels"] if has_room_for_states(reserve) => {
            Overlay::CustomState { task: Task::Trip, memory: vec![Memory::Road] }
        }
        ["search", "end"] => Overlay::Search { step: solved.trace().last_step(), quiet: false },
        ["search", step] => Overlay::Search {
            step: step.parse().ok().filter(|&step| step <= solved.trace().last_step())?,
            quiet: false,
        },
        ["roads", ref junctions @ ..] => mentions.overlay(roads(reserve, junctions)?, None),
        ["tractor", ref junctions @ ..] => {
            let roads = roads(reserve, junctions)?;
            let arrival = *roads.first()?;
            mentions.overlay(roads, Some(arrival))
        }
        [layer @ ("arrival" | "arrival-after"), ref junctions @ ..] => {
            let roads = roads(reserve, junctions)?;
            Overlay::Arrival {
                exit: *roads.first()?,
                homeward: layer != "arrival",
                next: roads.get(1).copied(),
            }
        }
        _ => return None,
    })
}
