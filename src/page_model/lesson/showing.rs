//! What a page's `show` and `reveal` put on the stage.

use super::choosing::has_room;
use super::facts::mistake;
use super::input::Cell;
use super::input::roads;
use super::prose::Prose;
use crate::page_model::overlay::Overlay;
use crate::page_model::solved::Solved;
use crate::search::{Memory, Task, plain_rounds};

/// `prose` is the page's words so far, whose junctions and angles are pointed out.
pub fn overlay(solved: &Solved, show: &str, prose: &Prose<'_>) -> Option<Overlay> {
    let reserve = solved.reserve();
    let angles =
        prose.cited.iter().filter_map(|&cell| if let Cell::Angle(exit) = cell { Some(exit) } else { None });
    let pointing = |roads, arrival| Overlay::Pointing {
        roads,
        arrival,
        junctions: prose.named.clone(),
        angles: angles.collect(),
    };
    Some(match show.split_whitespace().collect::<Vec<_>>()[..] {
        [] | ["map"] => Overlay::Bare,
        ["trip"] => Overlay::Trip { step: 0.0 },
        ["mistake", name] => Overlay::Mistake { mistake: mistake(name)?, step: None, right: false },
        ["labels", round] => Overlay::Labels {
            round: round.parse().ok().filter(|&round| round < plain_rounds(reserve).len())?,
        },
        ["road-labels"] if has_room(reserve) => {
            Overlay::CustomState { task: Task::Trip, memory: vec![Memory::Road] }
        }
        ["search", "end"] => Overlay::Search { step: solved.trace().last_step(), quiet: false },
        ["search", step] => Overlay::Search {
            step: step.parse().ok().filter(|&step| step <= solved.trace().last_step())?,
            quiet: false,
        },
        ["roads", ref junctions @ ..] => pointing(roads(reserve, junctions)?, None),
        ["tractor", ref junctions @ ..] => {
            let roads = roads(reserve, junctions)?;
            let arrival = *roads.first()?;
            pointing(roads, Some(arrival))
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
