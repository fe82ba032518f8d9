//! The best trip on the map or, where there is none, what stops the tractor.

use crate::layout::{Excerpt, Layout};
use crate::reserve::{ExitId, JunctionId};
use crate::scene::{Annotations, Wedge};
use crate::search::Trip;
use crate::studio::solved::Solved;

/// Only the nearest misses are flagged on a map with very many blocking turns.
const MOST_BLOCKED: usize = 40;

impl Solved {
    /// The trip's junctions, unless one that it does not pass is selected.
    pub(super) fn trip_excerpt(&self, selected: Option<JunctionId>) -> Excerpt {
        let passes_selected =
            |trip: &&Trip| selected.is_none_or(|junction| trip.legs.iter().any(|leg| leg.to == junction));
        Excerpt::of_trip(
            self.reserve(),
            self.trip.as_ref().filter(passes_selected),
            selected.unwrap_or(JunctionId::BIOSTATION),
        )
    }

    pub(super) fn annotate_trip(&self, annotations: &mut Annotations, layout: &Layout, step: f64) {
        let reserve = self.reserve();
        if let Some(trip) = &self.trip {
            annotations.add_trip(trip);
            annotations.drive(reserve, layout, trip, self.timeline.moment(step));
        } else if let Some(obstacle) = self.obstacle() {
            let mut drawn =
                obstacle.blocking_turns.iter().filter(|&&(arrival, _)| layout.has_road(reserve, arrival));
            let nearest_miss = drawn.next();
            annotations.wait_at(
                reserve,
                layout,
                Wedge { arrival: nearest_miss.map(|turn| turn.0), chosen: nearest_miss.map(|turn| turn.1) },
            );
            let elsewhere = |&exit: &ExitId| {
                nearest_miss.is_some_and(|miss| reserve.origin(miss.1) != reserve.origin(exit))
            };
            annotations.blocked = drawn.map(|turn| turn.1).filter(elsewhere).take(MOST_BLOCKED).collect();
        }
    }
}
