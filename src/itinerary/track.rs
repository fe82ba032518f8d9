//! The data that the GPX and GeoJSON writers share.

use super::directions;
use crate::reserve::{Place, Reserve};
use crate::search::{Leg, Trip};

/// The way out or the way back.
pub struct Half {
    pub name: &'static str,
    pub places: Vec<Place>,
    pub seconds: u64,
    pub directions: Vec<String>,
}

pub fn halves<'a>(reserve: &'a Reserve, trip: &'a Trip) -> impl Iterator<Item = Half> + 'a {
    let half = |legs: &[Leg]| {
        let homeward = legs[0].state.homeward();
        let mut places: Vec<Place> = legs.iter().flat_map(|leg| reserve.places_along(leg.road())).collect();
        // Remove the repeated point where two legs meet. A loop road without a shape is just the same point twice, and
        // must stay so, because a line needs two points.
        if places.len() > 2 {
            places.dedup();
        }
        Half {
            name: if homeward { "Way back" } else { "Way out" },
            places,
            seconds: legs.iter().map(Leg::whole_minutes).sum(),
            directions: directions(reserve, legs).iter().map(directions::Direction::text).collect(),
        }
    };
    trip.legs.chunk_by(|a, b| a.state.homeward() == b.state.homeward()).map(half)
}

/// Returns the names and places of the biostation and the bird box, or `None` if the map has no survey.
pub fn landmarks(reserve: &Reserve) -> Option<[(&'static str, Place); 2]> {
    Some([
        ("Biostation", reserve.place_of(reserve.biostation())?),
        ("Bird box", reserve.place_of(reserve.bird_box())?),
    ])
}
