//! Chooses the part of a map that a layout shows.

use crate::reserve::{ExitId, JunctionId, Reserve};
use crate::search::{Leg, Obstacle, Trip};

/// A part of a map: some junctions and some roads between them. Both lists are sorted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Excerpt {
    pub junctions: Vec<JunctionId>,
    pub roads: Vec<ExitId>,
}

impl Excerpt {
    /// Returns the whole map, without the copies of surveyed roads.
    pub fn whole(reserve: &Reserve) -> Self {
        Self {
            junctions: reserve.junctions().collect(),
            roads: reserve.roads().filter(|&road| !reserve.is_copy(road)).collect(),
        }
    }

    /// Returns the roads of these exits and the junctions at their ends. `anchor` is always included, so the result
    /// is never empty.
    pub fn of_roads(reserve: &Reserve, anchor: JunctionId, exits: impl IntoIterator<Item = ExitId>) -> Self {
        let mut roads: Vec<ExitId> =
            exits.into_iter().map(|exit| reserve.road_of(reserve.original(exit))).collect();
        roads.sort_unstable();
        roads.dedup();
        let mut junctions: Vec<JunctionId> = roads
            .iter()
            .flat_map(|&road| [reserve.origin(road), reserve.exit(road).to])
            .chain([anchor])
            .collect();
        junctions.sort_unstable();
        junctions.dedup();
        Self { junctions, roads }
    }

    /// Returns the roads of a trip. If there is no trip or it has no roads, returns the neighbourhood of
    /// `fallback`.
    pub fn of_trip(reserve: &Reserve, trip: Option<&Trip>, fallback: JunctionId) -> Self {
        match trip.filter(|trip| !trip.legs.is_empty()) {
            Some(trip) => Self::of_roads(reserve, reserve.biostation(), trip.legs.iter().map(Leg::road)),
            None => Self::neighbourhood(reserve, fallback),
        }
    }

    /// Returns the part of the map that shows why there is no trip: the drive to where the tractor is stuck, and
    /// the roads from there to its goal. If no roads connect the biostation to the bird box, returns the
    /// neighbourhoods of both.
    pub fn of_obstacle(reserve: &Reserve, obstacle: &Obstacle) -> Self {
        if obstacle.beyond.is_empty() {
            let [mut both, other] =
                [reserve.biostation(), reserve.bird_box()].map(|end| Self::neighbourhood(reserve, end));
            both.junctions.extend(other.junctions);
            both.junctions.sort_unstable();
            both.roads.extend(other.roads);
            both.roads.sort_unstable();
            return both;
        }
        let roads = obstacle.approach.iter().map(Leg::road).chain(obstacle.beyond.iter().copied());
        Self::of_roads(reserve, reserve.biostation(), roads)
    }

    pub fn has_junction(&self, junction: JunctionId) -> bool {
        self.junctions.binary_search(&junction).is_ok()
    }

    /// Returns a junction with all its roads. Its neighbours' roads are included too if there are only a few.
    pub fn neighbourhood(reserve: &Reserve, centre: JunctionId) -> Self {
        const MAX_NEIGHBOUR_EXITS: usize = 12;
        let exits = |junction| reserve.originals(junction);
        let mut roads: Vec<ExitId> = exits(centre).collect();
        let further: Vec<ExitId> = roads.iter().flat_map(|&road| exits(reserve.exit(road).to)).collect();
        if further.len() <= MAX_NEIGHBOUR_EXITS {
            roads.extend(further);
        }
        Self::of_roads(reserve, centre, roads)
    }
}
