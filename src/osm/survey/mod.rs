//! Builds the map's survey, which has what the map's text cannot hold: shapes, names, classes and the credit.

mod boundary;

use super::extract::Extract;
use super::roads::{Junction, Roads};
use super::sequences::Sequences;
use crate::reserve::{Class, Place, Projection, Reserve, Survey, SurveyedRoad, safe_text};
use kurbo::{Point, Rect};
use std::collections::BTreeMap;
use std::sync::Arc;

// The values of `suitability`. Each is multiplied by a distance, so a junction with half the weight of another is
// chosen only if it is more than twice as far away.
const STREET_CROSSING_WEIGHT: f64 = 1.0;
const OTHER_CROSSING_WEIGHT: f64 = 0.4;
const NO_CROSSING_WEIGHT: f64 = 0.2;
const BOUNDARY_WEIGHT: f64 = 0.05;

/// Attaches the survey to `reserve`. Returns each junction's suitability as a biostation or bird box, from 0 to 1.
pub(super) fn attach(
    reserve: &mut Reserve,
    extract: &Extract,
    roads: Roads,
    sequences: &Sequences,
) -> Vec<f64> {
    let origin = centre(&roads.junctions);
    let projection = Projection::centred_on(origin);
    let positions: Arc<[Point]> = roads.junctions.iter().map(|at| projection.point(at.place)).collect();
    let on_boundary = boundary::on_boundary(extract, &roads, &positions);
    let suitability = on_boundary
        .iter()
        .zip(0..)
        .map(|(&is_on_boundary, at)| suitability(extract, &roads, at, is_on_boundary))
        .collect();
    let boundary = roads.junctions.iter().zip(on_boundary).filter(|at| at.1).map(|at| at.0.place).collect();

    let (mut names, mut numbers) = (Vec::new(), BTreeMap::new());
    let surveyed = roads.list.into_iter().zip(0..).map(|(road, index)| {
        let way = &extract.ways[road.way as usize];
        let name = extract.name_of(way);
        // Many names start with the same letters, so comparing a checksum first makes the lookup faster.
        let checksum = name.bytes().fold(0_u32, |sum, byte| sum.rotate_left(5) ^ u32::from(byte));
        let name = *numbers.entry((checksum, name)).or_insert_with(|| {
            let name = safe_text(name).trim().to_owned();
            (!name.is_empty()).then(|| {
                names.push(name);
                names.len() as u32 - 1
            })
        });
        let copies = [2 * index, 2 * index + 1].map(|lane| sequences.copies[lane].len() as u8);
        SurveyedRoad {
            name,
            class: way.driving.class,
            roundabout: way.driving.is_roundabout,
            copies,
            shape: road.shape,
        }
    });
    let surveyed = surveyed.collect();
    let credit = if extract.is_invented {
        "An invented town, not a real place"
    } else {
        "© OpenStreetMap contributors"
    };
    reserve.set_survey(Arc::new(Survey::new(credit.into(), origin, names, surveyed, boundary)), positions);
    suitability
}

/// Returns the centre of the junctions. It is computed on a projection, because longitudes wrap round at 180°.
fn centre(junctions: &[Junction]) -> Place {
    let projection = Projection::centred_on(junctions[0].place);
    let extent = junctions.iter().fold(Rect::ZERO, |extent, at| extent.union_pt(projection.point(at.place)));
    projection.place(extent.center())
}

/// Rates a junction as a place for the biostation or the bird box, from 0 to 1.
///
/// A crossing of three or more streets is best. Next come other crossings, such as those with driveways, then dead ends
/// and junctions of two roads. A junction on the boundary is worst.
fn suitability(extract: &Extract, roads: &Roads, junction: u32, is_on_boundary: bool) -> f64 {
    let classes = roads.leaving[junction].iter().map(|lane| {
        let way = roads.list[lane.index()].way;
        extract.ways[way as usize].driving.class
    });
    match (classes.len(), classes.filter(|&class| class >= Class::Minor).count()) {
        _ if is_on_boundary => BOUNDARY_WEIGHT,
        (_, 3..) => STREET_CROSSING_WEIGHT,
        (3.., _) => OTHER_CROSSING_WEIGHT,
        _ => NO_CROSSING_WEIGHT,
    }
}
