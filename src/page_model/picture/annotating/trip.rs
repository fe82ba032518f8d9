//! Draws the best trip on the map. If there is no trip, draws what stops the tractor.

use crate::layout::{Excerpt, Layout};
use crate::page_model::solved::Solved;
use crate::reserve::{ExitId, JunctionId};
use crate::scene::{Annotations, Lane, Wedge};

/// On a map with more junctions than this, the shading of the reachable roads is too fine to follow. The path to where
/// the tractor gets stuck is then drawn as well.
const LARGE_MAP: usize = 100;

impl Solved {
    /// Returns the excerpt that shows the trip, or what blocks it. If the selected junction is outside that excerpt,
    /// returns that junction's neighbourhood instead.
    pub(super) fn trip_excerpt(&self, selected: Option<JunctionId>) -> Excerpt {
        let reserve = self.reserve();
        let excerpt = match self.obstacle() {
            Some(obstacle) => Excerpt::of_obstacle(reserve, obstacle),
            None => Excerpt::of_trip(reserve, self.trip.as_ref(), reserve.biostation()),
        };
        match selected {
            Some(junction) if !excerpt.has_junction(junction) => Excerpt::neighbourhood(reserve, junction),
            _ => excerpt,
        }
    }

    pub(super) fn annotate_trip(&self, annotations: &mut Annotations, layout: &Layout, step: f64) {
        let reserve = self.reserve();
        if let Some(trip) = &self.trip {
            annotations.add_trip(trip);
            let moment = self.timeline.moment(step);
            annotations.drive(reserve, layout, trip, moment);
            annotations.show_progress(reserve, trip, moment);
        } else if let Some(obstacle) = self.obstacle() {
            let is_drawn = |&&(arrival, _): &&(ExitId, ExitId)| layout.has_road(reserve, arrival);
            let (arrival, chosen) = obstacle.blocking_turns.iter().find(is_drawn).copied().unzip();
            let wedge = Wedge { arrival, chosen };
            annotations.wait_at(reserve, layout, wedge);
            annotations.lit.extend(chosen);
            let listed = obstacle.nearest_turns().iter().filter(is_drawn).map(|turn| turn.1);
            annotations.blocked =
                listed.filter(|&exit| reserve.origin(exit) != wedge.junction(reserve)).collect();
            if layout.has_stubs(reserve) || layout.junctions().len() > LARGE_MAP {
                annotations.lanes.extend(obstacle.approach.iter().map(|leg| Lane::from(leg.state)));
            }
        }
    }
}
