//! Computes the positions of junctions from the angles of their roads, in three steps.
//!
//! 1. Each road is modelled as a spring of length 1 that points midway between its angle and its heading on
//!    arrival. The straighter the road, the more it resists turning. Each connected component is solved by least
//!    squares. Roads that come out too short are made stiffer, and the system is solved again, for up to nine
//!    rounds.
//! 2. Angles that contradict each other pile the junctions up, and such a pile is spread out evenly. A component of
//!    up to 80 junctions that does not yet match its angles is then improved by simulated annealing. If it is
//!    mostly one cycle, as a trip is, the annealing may start from junctions placed along a closed path.
//! 3. Junctions are pushed at least three radii apart.

mod circuit;
mod directions;
mod graph;
mod multigrid;
mod polish;
mod spread;

pub(super) use spread::Gaps;

use super::{BoxIndex, Excerpt, bounds_of};
use crate::reserve::Reserve;
use graph::Graph;
use kurbo::{Point, Rect, Vec2};
use polish::Effort;

/// The smallest distance from a newly added junction to any other, in spacings.
const NEW_JUNCTION_GAP: f64 = 0.8;
/// The part of the progress bar for placing the components. The rest is for separating the junctions.
const COMPONENTS_PROGRESS: f64 = 0.9;
/// A small component is piled up if it has less area than this for each junction, in square map units.
const MIN_AREA_PER_JUNCTION: f64 = 0.3;
/// A large component is piled up if the median distance to a nearest neighbour is less than this, in map units.
const MIN_MEDIAN_GAP: f64 = 0.3;
/// The distance to which close junctions of a component are pushed apart, in map units.
const MIN_GAP: f64 = 0.4;
/// The empty space on each side of a component, in map units.
const MARGIN: f64 = 0.5;
/// The width of a row of components, relative to the side of a square with their total area. Most windows are wider
/// than they are tall.
const ROW_WIDTH_FACTOR: f64 = 1.35;

/// Returns a position for every junction. `progress` is called with the fraction that is done, from 0 to 1.
pub(crate) fn positions(reserve: &Reserve, progress: &mut dyn FnMut(f64)) -> Vec<Point> {
    place(&Graph::new(reserve, &Excerpt::whole(reserve)), Effort::Thorough, progress)
}

/// Returns a position for each junction of an excerpt, with less effort than for a whole map.
pub(super) fn excerpt_positions(reserve: &Reserve, excerpt: &Excerpt) -> Vec<Point> {
    place(&Graph::new(reserve, excerpt), Effort::Quick, &mut |_| {})
}

/// Returns the saved positions, adjusted for any junctions that were added to or removed from the end of the text.
pub(crate) fn restored_positions(reserve: &Reserve, saved: &[[f64; 2]]) -> Vec<Point> {
    let mut positions = saved.iter().map(|&[x, y]| Point::new(x, y)).collect();
    extend_positions(reserve, &mut positions, 1.0);
    positions
}

/// Makes `positions` as long as the map's list of junctions. Existing positions are kept. Each new junction is
/// placed in the direction of a road that joins it to an earlier junction.
pub(crate) fn extend_positions(reserve: &Reserve, positions: &mut Vec<Point>, spacing: f64) {
    positions.truncate(reserve.junction_count());
    if positions.len() == reserve.junction_count() {
        return;
    }
    let mut index = BoxIndex::of_points(positions);
    for junction in reserve.junctions().skip(positions.len()) {
        let near_neighbour = reserve
            .exits_of(junction)
            .find_map(|(_, exit)| Some(*positions.get(exit.to.index())? - spacing * exit.heading.unit()));
        let spot = spread::free_spot(
            near_neighbour.or(positions.last().copied()).unwrap_or_default(),
            NEW_JUNCTION_GAP * spacing,
            positions,
            &index,
        );
        index.add(Rect::from_points(spot, spot));
        positions.push(spot);
    }
}

/// Places each connected component, and arranges the components side by side.
fn place(graph: &Graph, effort: Effort, progress: &mut dyn FnMut(f64)) -> Vec<Point> {
    let components = graph.components();
    let mut done = 0.0;
    let mut pieces = Vec::new();
    for component in &components {
        let share = component.members.len() as f64 / graph.node_count as f64;
        pieces.push(place_connected(&component.graph, effort, share, &mut |part| {
            progress(COMPONENTS_PROGRESS * (done + part * share));
        }));
        done += share;
    }
    pack_in_rows(&mut pieces);
    let mut positions = vec![Point::ZERO; graph.node_count];
    for (component, piece) in components.iter().zip(pieces) {
        for (&member, position) in component.members.iter().zip(piece) {
            positions[member] = position;
        }
    }
    spread::separate(&mut positions);
    positions
}

/// Places one connected component. `share` is its fraction of all the nodes, and so of the total effort.
fn place_connected(graph: &Graph, effort: Effort, share: f64, progress: &mut dyn FnMut(f64)) -> Vec<Point> {
    let mut positions = directions::solve(graph, progress);
    if graph.node_count == 1 {
        return positions;
    }
    // Springs whose angles contradict each other cancel out, which leaves the junctions in a pile.
    let piled_up = match graph.node_count {
        ..=polish::MAX_NODES => {
            bounds_of(&positions).inflate(MARGIN, MARGIN).area()
                < MIN_AREA_PER_JUNCTION * graph.node_count as f64
        }
        _ => Gaps::measure(&positions, &BoxIndex::of_points(&positions)).median < MIN_MEDIAN_GAP,
    };
    if piled_up {
        spread::even_out(&mut positions);
    }
    if graph.node_count <= polish::MAX_NODES {
        polish::polish(graph, &mut positions, effort, share);
    }
    spread::nudge(&mut positions, MIN_GAP);
    positions
}

/// Moves the components so that they lie side by side in rows, like words on a page.
fn pack_in_rows(pieces: &mut [Vec<Point>]) {
    let boxes: Vec<Rect> = pieces.iter().map(|piece| bounds_of(piece).inflate(MARGIN, MARGIN)).collect();
    let row_width = boxes
        .iter()
        .map(Rect::width)
        .fold(ROW_WIDTH_FACTOR * boxes.iter().map(Rect::area).sum::<f64>().sqrt(), f64::max);
    let (mut corner, mut row_height) = (Point::ZERO, 0.0);
    for (piece, bounds) in pieces.iter_mut().zip(boxes) {
        if corner.x > 0.0 && corner.x + bounds.width() > row_width {
            (corner, row_height) = (Point::new(0.0, corner.y - row_height), 0.0);
        }
        let shift = corner - Point::new(bounds.x0, bounds.y1);
        for point in piece {
            *point += shift;
        }
        corner += Vec2::new(bounds.width(), 0.0);
        row_height = bounds.height().max(row_height);
    }
}
