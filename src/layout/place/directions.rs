//! Places a connected graph by least squares, so that each road points in the direction that its angles give.

use super::graph::{Graph, Link};
use super::multigrid::{Network, Stiffness};
use kurbo::{Point, Vec2};

/// The most times that the springs are solved.
const ROUNDS: usize = 9;
/// The largest bend, in degrees, for which a road's direction is a reliable guide to where its far end is.
const GENTLE_BEND: i16 = 65;
/// Above this bend, in degrees, a road almost turns back on itself and its direction means very little.
const SHARP_BEND: i16 = 150;
/// A road that comes out shorter than this, in map units, is made twice as stiff for the next round.
const MIN_LENGTH: f64 = 0.5;

/// The most solver steps in a round. A fixed number keeps the time linear. Stopping early leaves only a gradual
/// distortion across the whole map, which is not visible.
const STEPS: usize = 40;

/// A graph with more nodes than this gets only [`LARGE_GRAPH_STEPS`] steps, to save time.
const LARGE_GRAPH_NODES: usize = 2000;
const LARGE_GRAPH_STEPS: usize = 14;

/// Returns how strongly a road resists being turned away from its direction, where its stiffness along its length
/// starts at 1. The more a road bends, the less its angles say about where its far end is.
fn stiffness_across(link: &Link) -> f64 {
    match link.bend().abs() {
        _ if link.is_straight() => 100.0,
        ..=GENTLE_BEND => 20.0,
        bend if bend <= SHARP_BEND => 1.0,
        _ => 0.3,
    }
}

/// Returns the positions at which the springs balance, with node 0 at the origin. Each road is a spring of length
/// 1. Roads that come out too short are made stiffer in each round.
pub(super) fn solve(graph: &Graph, progress: &mut dyn FnMut(f64)) -> Vec<Point> {
    let links: Vec<(&Link, Vec2)> =
        graph.links.iter().filter(|link| !link.is_loop()).map(|link| (link, link.direction())).collect();
    let mut offsets = vec![Vec2::ZERO; graph.node_count];
    let mut along = vec![1.0; links.len()];
    let steps = if graph.node_count <= LARGE_GRAPH_NODES { STEPS } else { LARGE_GRAPH_STEPS };
    for round in (0..ROUNDS).take_while(|_| !links.is_empty()) {
        let mut forces = vec![Vec2::ZERO; graph.node_count];
        let mut springs = Vec::with_capacity(links.len());
        for (&(link, direction), &along) in links.iter().zip(&along) {
            forces[link.nodes[0]] -= along * direction;
            forces[link.nodes[1]] += along * direction;
            springs.push((link.nodes, Stiffness::new(direction, along, stiffness_across(link))));
        }
        let network = Network::new(graph.node_count, &springs);
        // The first round starts with every node at the origin, so it needs more steps.
        network.solve(&forces, &mut offsets, if round == 0 { 3 * steps } else { steps });
        progress((round + 1) as f64 / ROUNDS as f64);

        let mut any_short = false;
        for ((link, direction), along) in links.iter().zip(&mut along) {
            if link.bend().abs() <= GENTLE_BEND
                && (offsets[link.nodes[1]] - offsets[link.nodes[0]]).dot(*direction) < MIN_LENGTH
            {
                (*along, any_short) = (2.0 * *along, true);
            }
        }
        if !any_short {
            break;
        }
    }
    offsets.iter().map(|&offset| (offset - offsets[0]).to_point()).collect()
}
