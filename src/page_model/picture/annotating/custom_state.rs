//! Draws a search whose states the student has chosen: the states at each junction, and any arrival that the search
//! wrongly discards.

use crate::page_model::solved::Solved;
use crate::scene::{Annotations, Callout, Lane, Square, TimeStatus, Tone};
use crate::search::{Experiment, Memory, Past, Task};

impl Solved {
    pub(super) fn annotate_custom_state(&self, annotations: &mut Annotations, task: Task, memory: &[Memory]) {
        let reserve = self.reserve();
        let Experiment { chosen, right, loss } = Experiment::new(reserve, task, memory);
        let is_later =
            |past: Past| past.has_spent || (past.has_visited && past.junction(reserve) != reserve.bird_box());
        let lost = loss.map(|[lost, _]| lost);
        // If the search finds no path, show the correct path up to the arrival that it discarded.
        let up_to_loss =
            right.way.iter().position(|arrival| lost.is_some_and(|lost| lost.past == arrival.past));
        let way = if chosen.way.is_empty() { &right.way[..up_to_loss.unwrap_or(0)] } else { &chosen.way };
        annotations.lanes.extend(way.array_windows().filter_map(|[before, arrival]| {
            let is_back = before.past.has_visited || arrival.past.has_spent != before.past.has_spent;
            Some(Lane::new(arrival.past.road?, if is_back { Tone::Back } else { Tone::Out }))
        }));
        annotations.squares.extend(chosen.settled.iter().map(|arrival| Square {
            junction: arrival.past.junction(reserve),
            minutes: arrival.minutes,
            is_blue: is_later(arrival.past),
        }));
        if let Some(lost) = lost {
            let (junction, minutes) = (lost.past.junction(reserve), Some(lost.minutes));
            annotations.callouts.push(Callout::BestTime {
                junction,
                minutes,
                time_status: TimeStatus::ThrownAway,
            });
            annotations.lit.extend(lost.past.road);
        }
    }
}
