//! The layout of a real place. Its positions are stored with the map, and are never computed from the angles.

use super::{FittedLayout, Layouts, Map};
use crate::layout;
use crate::reserve::{Reserve, Survey};
use kurbo::Point;
use std::sync::Arc;

impl Layouts {
    /// Updates the layout of a real place, as [`Self::follow`] and [`Self::pin_at`] do for other maps. Also attaches
    /// the survey to `reserve`.
    pub fn follow_survey(
        &mut self,
        old: Option<&Reserve>,
        reserve: &mut Reserve,
        survey: &Arc<Survey>,
        edited: Option<Vec<Point>>,
    ) {
        let same_place =
            old.and_then(Reserve::streets).filter(|streets| Arc::ptr_eq(&streets.survey, survey));
        let mut positions = edited.unwrap_or_else(|| {
            self.positions().into_iter().flatten().map(|[x, y]| Point::new(x, y)).collect()
        });
        layout::extend_positions(reserve, &mut positions, layout::STREET_SPACING);
        let last = std::mem::take(&mut self.map).into_shown().filter(|_| same_place.is_some());
        let is_unmoved = same_place.is_some_and(|streets| *streets.positions == positions);
        self.map = Map::Pinned(match (last, old) {
            (Some(last), Some(old)) if is_unmoved && old.same_angles(reserve) => {
                reserve.share_survey(old);
                last
            }
            (last, _) => {
                reserve.set_survey(survey.clone(), positions.as_slice().into());
                (self.route, self.shape_revision) = (None, super::next_revision());
                let map = FittedLayout::whole(reserve, positions);
                FittedLayout { bounds: last.map_or(map.bounds, |last| last.bounds), ..map }
            }
        });
        self.in_place_revision = same_place.map(|_| self.shape_revision);
    }
}
