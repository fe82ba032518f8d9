//! Finds the junctions on the boundary of the extract, where the file ends but the real roads may continue.

use crate::osm::direction::Lane;
use crate::osm::extract::Extract;
use crate::osm::roads::Roads;
use crate::reserve::Place;
use kurbo::{Point, Rect};

/// If a file does not state its area, road ends in a margin along each side count as its boundary. This is the size of
/// that margin, as a share of the map's width or height.
const MARGIN: f64 = 0.05;

/// Returns whether each junction is on the boundary.
pub fn on_boundary(extract: &Extract, roads: &Roads, positions: &[Point]) -> Vec<bool> {
    // A map that was cropped to a circle needs no estimate, because each road that was cut leads to a missing node.
    let inner_area = inner_area(roads, positions).filter(|_| !extract.is_cropped);
    let junctions = roads.junctions.iter().zip(positions).zip(0..);
    let is_on_boundary = junctions.map(|((junction, &position), index)| {
        junction.is_beside_gap
            || if extract.areas.is_empty() {
                is_road_end(roads, &roads.leaving[index])
                    && inner_area.is_some_and(|area| !area.contains(position))
            } else {
                !extract.areas.iter().any(|&area| covers(area, junction.place))
            }
    });
    is_on_boundary.collect()
}

/// Estimates the extract's area, without its margin.
///
/// The estimate uses only junctions of three or more roads, because a single way can extend far outside the area.
fn inner_area(roads: &Roads, positions: &[Point]) -> Option<Rect> {
    let crossings = positions.iter().zip(0..).filter(|&(_, junction)| roads.leaving[junction].len() >= 3);
    let extent = crossings.map(|(&at, _)| Rect::from_points(at, at)).reduce(|all, one| all.union(one))?;
    Some(extent.inflate(-MARGIN * extent.width(), -MARGIN * extent.height()))
}

/// Returns whether a junction has only one road, or has only one-way roads that all lead in or all lead out.
fn is_road_end(roads: &Roads, leaving: &[Lane]) -> bool {
    leaving.len() == 1
        || leaving.iter().all(|&lane| !roads.is_open(lane))
        || leaving.iter().all(|&lane| !roads.is_open(lane.reversed()))
}

fn covers(area: [Place; 2], place: Place) -> bool {
    let [[south, west], [north, east], [lat, lon]] = [area[0], area[1], place].map(<[i32; 2]>::from);
    // An area that crosses the 180th meridian has the greater longitude on its west side.
    let is_between = if west <= east { west <= lon && lon <= east } else { west <= lon || lon <= east };
    is_between && (south..=north).contains(&lat)
}
