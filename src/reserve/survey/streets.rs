//! The methods of `Reserve` that use its survey, such as looking up a road's name or a junction's place on Earth.

use super::matching::{Match, matches, position_key};
use super::{Class, Place, Survey};
use crate::reserve::{Change, EditError, ExitId, JunctionId, Reserve};
use kurbo::Point;
use std::fmt;
use std::sync::{Arc, OnceLock};

/// A survey, together with the positions of one map's junctions.
#[derive(Clone)]
pub(crate) struct Streets {
    pub survey: Arc<Survey>,
    pub positions: Arc<[Point]>,
    /// Each exit's match in the survey. This is computed on first use, because finding the best trip does not need it.
    matches: OnceLock<Arc<[Option<Match>]>>,
}

/// What the survey knows about one direction of a road.
#[derive(Clone, Copy)]
pub(crate) struct Street<'a> {
    pub name: Option<&'a str>,
    pub class: Class,
    pub is_roundabout: bool,

    survey: &'a Survey,
    found: Match,
}

impl<'a> Street<'a> {
    /// Returns the road's points in map coordinates, and whether this direction runs from the last point to the first.
    /// Returns `None` if the road's angles have been edited.
    pub fn line(self) -> Option<(&'a [Point], bool)> {
        let Match { road, is_reversed, keeps_shape, .. } = self.found;
        keeps_shape.then(|| (&self.survey.lines()[road as usize][..], is_reversed))
    }
}

impl Reserve {
    /// Attaches a survey. `positions` must have one point for each junction.
    pub(crate) fn set_survey(&mut self, survey: Arc<Survey>, positions: Arc<[Point]>) {
        assert_eq!(positions.len(), self.junction_count());
        self.streets = Some(Streets { survey, positions, matches: OnceLock::new() });
    }

    /// Shares the survey of `other`, which must have the same roads and angles. This avoids matching the roads again.
    pub(crate) fn share_survey(&mut self, other: &Self) {
        self.streets.clone_from(&other.streets);
    }

    pub(crate) fn streets(&self) -> Option<&Streets> {
        self.streets.as_ref()
    }

    pub(super) fn matched(&self, exit: ExitId) -> Option<Match> {
        let streets = self.streets()?;
        streets.matches.get_or_init(|| matches(self, &streets.survey, &streets.positions).into())
            [exit.index()]
    }

    /// Returns the street of an exit, or `None` if the map has no survey or the road was added after the import.
    pub(crate) fn street(&self, exit: ExitId) -> Option<Street<'_>> {
        let (survey, found) = (&*self.streets()?.survey, self.matched(exit)?);
        let road = &survey.roads[found.road as usize];
        let name = road.name.map(|name| survey.names[name as usize].as_str());
        Some(Street { name, class: road.class, is_roundabout: road.roundabout, survey, found })
    }

    /// Returns a junction's place on Earth, or `None` if the map has no survey.
    pub(crate) fn place_of(&self, junction: JunctionId) -> Option<Place> {
        let streets = self.streets()?;
        Some(streets.survey.projection().place(streets.positions[junction.index()]))
    }

    /// Returns the places along an exit's road in driving order, or only its two ends if it has no surveyed shape.
    pub(crate) fn places_along(&self, exit: ExitId) -> Vec<Place> {
        let Some(Street { survey, found, .. }) = self.street(exit).filter(|street| street.found.keeps_shape)
        else {
            return [self.origin(exit), self.exit(exit).to]
                .into_iter()
                .filter_map(|end| self.place_of(end))
                .collect();
        };
        let mut places = survey.roads[found.road as usize].shape.0.clone();
        if found.is_reversed {
            places.reverse();
        }
        places
    }

    pub(crate) fn metres_along(&self, exit: ExitId) -> f64 {
        self.places_along(exit).array_windows().map(|[from, to]| from.metres_to(*to)).sum()
    }

    /// Returns whether any of these junctions is on the boundary of the imported area.
    pub(crate) fn touches_boundary(&self, junctions: &[JunctionId]) -> bool {
        let Some(Streets { survey, positions, .. }) = self.streets() else { return false };
        let projection = survey.projection();
        let mut boundary: Vec<_> =
            survey.boundary.iter().map(|&place| position_key(projection.point(place))).collect();
        boundary.sort_unstable();
        junctions
            .iter()
            .any(|junction| boundary.binary_search(&position_key(positions[junction.index()])).is_ok())
    }

    /// Returns the attribution to show wherever the map is shown, or `None` if the map was not imported.
    pub fn credit(&self) -> Option<&str> {
        Some(&self.streets()?.survey.credit)
    }

    /// Returns the junction nearest to a place and its distance in metres, or `None` if the map was not imported. Takes
    /// O(junctions) time.
    pub fn junction_near(&self, place: Place) -> Option<(JunctionId, f64)> {
        let streets = self.streets()?;
        let point = streets.survey.projection().point(place);
        let distance = |junction: &JunctionId| streets.positions[junction.index()].distance_squared(point);
        let nearest = self.junctions().min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
        Some((nearest, self.place_of(nearest)?.metres_to(place)))
    }

    /// Moves the biostation to `junction`, which swaps numbers with junction 1. Takes O(exits + signs) time.
    ///
    /// # Errors
    /// Fails if there is no such junction.
    pub fn set_biostation(&mut self, junction: JunctionId) -> Result<(), EditError> {
        let streets = self.streets.clone();
        self.apply(&Change::Biostation(junction))?;
        if let Some(streets) = streets {
            let mut positions = streets.positions.to_vec();
            positions.swap(0, junction.index());
            self.set_survey(streets.survey, positions.into());
        }
        Ok(())
    }
}

impl fmt::Debug for Streets {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Streets").finish_non_exhaustive()
    }
}

impl PartialEq for Streets {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.survey, &other.survey) && self.positions == other.positions
    }
}

impl Eq for Streets {}
