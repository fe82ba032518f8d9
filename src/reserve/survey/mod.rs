//! The survey of a real place: the facts that a map's text cannot hold, such as each road's shape, name and class.
//!
//! A survey never changes. Each road of the map is matched to its entry by its ends and angles (`matching.rs`), so
//! editing, renumbering and undo do not have to update the survey.

mod copies;
mod matching;
mod place;
mod shape;
mod streets;

pub(crate) use place::{METRES_PER_MAP_UNIT, Projection};
pub use place::{Place, PlaceError};
pub(crate) use shape::Shape;
pub(crate) use streets::Streets;

use kurbo::Point;
use serde::{Deserialize, Serialize};
use std::sync::OnceLock;

#[derive(Serialize, Deserialize)]
pub(crate) struct Survey {
    /// The attribution to show with the map.
    pub credit: String,
    /// The place on Earth that is at (0, 0) on the map.
    origin: Place,
    names: Vec<String>,
    pub roads: Vec<SurveyedRoad>,
    /// The junctions on the boundary of the imported area, where the real roads may continue.
    #[serde(rename = "edge")]
    pub boundary: Vec<Place>,
    /// Each road's shape in map coordinates, computed on first use.
    #[serde(skip)]
    lines: OnceLock<Vec<Vec<Point>>>,
    #[serde(skip)]
    road_index: OnceLock<matching::RoadIndex>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct SurveyedRoad {
    /// An index into the survey's names.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<u32>,
    pub class: Class,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub roundabout: bool,
    /// The number of copies that are driven along the shape, and the number that are driven against it. At both ends of
    /// the road, the map's text lists the copies directly after the original, in that order.
    #[serde(default, skip_serializing_if = "has_no_copies")]
    pub copies: [u8; 2],
    pub shape: Shape,
}

#[expect(clippy::trivially_copy_pass_by_ref, reason = "serde passes a reference")]
fn has_no_copies(copies: &[u8; 2]) -> bool {
    *copies == [0; 2]
}

/// The importance of a road, from lowest to highest. A link road (a ramp) has the class of the road that it serves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Class {
    Track,
    Service,
    /// Residential, unclassified and living streets, and roads of unknown class.
    Minor,
    Tertiary,
    Secondary,
    Primary,
    Trunk,
}

impl Survey {
    pub fn new(
        credit: String,
        origin: Place,
        names: Vec<String>,
        roads: Vec<SurveyedRoad>,
        boundary: Vec<Place>,
    ) -> Self {
        Self { credit, origin, names, roads, boundary, lines: OnceLock::new(), road_index: OnceLock::new() }
    }

    pub fn from_json(json: &str) -> Result<Self, String> {
        let mut survey: Self =
            serde_json::from_str(json).map_err(|error| format!("in its survey, {error}"))?;
        if survey.roads.iter().filter_map(|road| road.name).any(|name| name as usize >= survey.names.len()) {
            return Err("in its survey, a road has a name that is not listed".into());
        }
        for text in survey.names.iter_mut().chain([&mut survey.credit]) {
            *text = safe_text(text);
        }
        Ok(survey)
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("plain data")
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    pub fn projection(&self) -> Projection {
        Projection::centred_on(self.origin)
    }

    /// Returns each road's shape in map coordinates.
    fn lines(&self) -> &[Vec<Point>] {
        self.lines.get_or_init(|| {
            let projection = self.projection();
            let line =
                |road: &SurveyedRoad| road.shape.0.iter().map(|&place| projection.point(place)).collect();
            self.roads.iter().map(line).collect()
        })
    }
}

/// Makes untrusted text safe to show, by limiting its length and replacing unsafe characters with spaces.
///
/// A character is unsafe if it could control a terminal, reorder the text around it, or make XML invalid.
pub(crate) fn safe_text(name: &str) -> String {
    // OpenStreetMap allows this many characters in a tag's value.
    const LONGEST: usize = 255;
    let is_unsafe = |character: char| {
        character.is_control()
            || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
    };
    name.trim()
        .chars()
        .take(LONGEST)
        .map(|character| if is_unsafe(character) { ' ' } else { character })
        .collect()
}
