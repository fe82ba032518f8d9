//! Corrects misleading angles that come from the way a road was drawn in OpenStreetMap.
//!
//! The corrections change the road's shape, not just its angles, so that the picture agrees with the angles.

use crate::osm::direction::Lane;
use crate::reserve::{Angle, Place, Shape};
use kurbo::Vec2;

/// A bend that is closer than this to a junction counts as part of the turn at that junction.
const NEAR_JUNCTION_METRES: f64 = 10.0;
/// The search for an angle point multiplies its distance by this factor after each miss.
const DISTANCE_GROWTH: f64 = 1.1;
/// The number of distances that the search for an angle point tries before it gives up.
const MAX_ATTEMPTS: usize = 100;

/// Returns a road's shape without the bends close to its ends. `metres` has each place's distance along the road.
pub fn without_end_bends(places: &[Place], metres: &[f64]) -> Shape {
    let last = places.len() - 1;
    let is_kept = |&at: &usize| {
        at == 0 || at == last || metres[at].min(metres[last] - metres[at]) >= NEAR_JUNCTION_METRES
    };
    Shape((0..=last).filter(is_kept).map(|at| places[at]).collect())
}

/// An extra point for a road's shape, next to the junction where `lane` starts. It sets the lane's angle there.
pub struct AnglePoint {
    pub lane: Lane,
    place: Place,
}

impl AnglePoint {
    /// Returns the points that make a roundabout's two lanes leave their junction in exactly opposite directions.
    pub fn straightening(lanes: [(Lane, &Shape); 2]) -> impl Iterator<Item = Self> + use<> {
        let segments = lanes.map(|(lane, shape)| (lane, shape.end_segments()[lane.side()]));
        let [one, other] = segments.map(|(_, [junction, next])| junction.offset_to(next));
        let unit = |offset: Vec2| offset / offset.hypot2().sqrt();
        let angle = Angle::of(unit(one) - unit(other));
        let angle_points = segments.into_iter().zip([angle, angle.opposite()]);
        angle_points.filter_map(|((lane, segment), angle)| {
            Some(Self { lane, place: place_at_angle(segment, angle)? })
        })
    }

    pub fn insert_into(&self, shape: &mut Shape) {
        let at = if self.lane.side() == 0 { 1 } else { shape.0.len() - 1 };
        shape.0.insert(at, self.place);
    }
}

/// Returns a place at `angle` from `junction`, or `None` if the segment already has that angle or no place is found.
fn place_at_angle([junction, next]: [Place; 2], angle: Angle) -> Option<Place> {
    if junction.angle_to(next) == angle {
        return None;
    }
    // Start at a third of the segment's length, which makes the roundabout look rounder. Places are rounded to about 1
    // cm, so a very near point may have the wrong angle. In that case, try further away.
    let lengths =
        std::iter::successors(Some(junction.metres_to(next) / 3.0), |metres| Some(DISTANCE_GROWTH * metres));
    let mut places = lengths.take(MAX_ATTEMPTS).filter_map(|metres| junction.moved(metres * angle.unit()));
    places.find(|&place| place != junction && junction.angle_to(place) == angle)
}
