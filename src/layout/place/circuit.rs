//! An alternative starting layout for a graph that is mostly one cycle, such as a trip. The junctions are placed
//! along a circuit: a closed path that does not cross itself.
//!
//! If the angles are arbitrary, least squares often makes such a cycle cross itself. Starting from a circuit avoids
//! that.

use super::graph::Graph;
use kurbo::Point;

/// The distance between the rows and columns of the grid that the circuit follows, in map units.
const GRID_STEP: f64 = 1.35;
/// The number of columns for each row. The circuit is wider than it is tall, like most windows.
const ASPECT_RATIO: f64 = 1.5;

/// Places the nodes along the circuit in depth-first order. Tries every starting point and both directions, and
/// returns the positions that match the angles best.
pub(super) fn positions(graph: &Graph) -> Vec<Point> {
    let count = graph.node_count;
    let (points, ranks) = (circuit_points(count), depth_first_ranks(graph));
    let directions: Vec<_> = graph.links.iter().map(super::graph::Link::direction).collect();
    let placed = |shift: usize, stride: usize| {
        ranks.iter().map(|rank| points[(shift + rank * stride) % count]).collect::<Vec<Point>>()
    };
    let agreement = |positions: &Vec<Point>| {
        let chords = graph.links.iter().map(|link| link.chord(positions));
        chords
            .zip(&directions)
            .map(|(chord, direction)| chord.dot(*direction) - chord.hypot2().sqrt())
            .sum::<f64>()
    };
    let candidates = (0..count).flat_map(|shift| [placed(shift, 1), placed(shift, count - 1)]);
    candidates
        .map(|positions| (agreement(&positions), positions))
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|best| best.1)
        .unwrap_or_default()
}

/// Returns `count` evenly spaced points on a comb-shaped circuit, which runs up and down the columns of a grid and
/// returns along the bottom row.
fn circuit_points(count: usize) -> Vec<Point> {
    let rows = ((count as f64 / ASPECT_RATIO).sqrt().round() as usize).max(2);
    let columns = count.div_ceil(rows).next_multiple_of(2);
    let teeth = (0..columns).flat_map(|column| {
        (1..rows).map(move |row| (column, if column % 2 == 0 { row } else { rows - row }))
    });
    let corners: Vec<Point> = teeth
        .chain((0..columns).rev().map(|column| (column, 0)))
        .map(|(x, y)| Point::new(GRID_STEP * x as f64, GRID_STEP * y as f64))
        .collect();
    let along = |index: usize| (index * corners.len()) as f64 / count as f64;
    (0..count)
        .map(along)
        .map(|at| corners[at as usize].lerp(corners[(at as usize + 1) % corners.len()], at.fract()))
        .collect()
}

/// Returns the position of each node in a depth-first traversal from node 0.
fn depth_first_ranks(graph: &Graph) -> Vec<usize> {
    let links_by_node = graph.links_by_node();
    let (mut ranks, mut stack, mut next) = (vec![None; graph.node_count], vec![0], 0..);
    while let Some(node) = stack.pop() {
        if ranks[node].is_none() {
            ranks[node] = next.next();
            stack.extend(links_by_node[node].iter().flat_map(|&link| graph.links[link].nodes));
        }
    }
    ranks.into_iter().flatten().collect()
}
