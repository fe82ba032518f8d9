//! Improves the layout of a small map by simulated annealing. The cost is measured on the curves of the roads, not
//! on straight lines between the junctions.

use super::circuit;
use super::graph::{Graph, Link};
use crate::layout::bounds_of;
use crate::layout::curve::{Curve, Shape};
use crate::layout::tangle::cross;
use fastrand::Rng;
use kurbo::{Line, Point, Rect, Vec2};

/// The size of the largest component that is annealed. Each move looks at every node and link, which is too slow
/// for more.
pub(super) const MAX_NODES: usize = 80;

/// The distance that a junction should keep from other junctions, in map units.
const JUNCTION_CLEARANCE: f64 = 0.95;
/// The distance that a junction should keep from a road that passes it, in map units.
const ROAD_CLEARANCE: f64 = 0.5;
/// The length of the segments that approximate a curve, in map units.
const SEGMENT_LENGTH: f64 = 0.36;

// The weights in the cost of a layout. They are relative to each other, and the worst faults cost the most.

/// The cost of two junctions at the same point. It falls to 0 at [`JUNCTION_CLEARANCE`].
const JUNCTION_OVERLAP_COST: f64 = 12.0;
/// The cost of a road that runs through a junction. It falls to 0 at [`ROAD_CLEARANCE`].
const ROAD_OVERLAP_COST: f64 = 5.0;
/// The cost of each crossing of two roads.
const CROSSING_COST: f64 = 1.3;
/// The weight of the squared difference between a road's length and 1.
const LENGTH_COST: f64 = 0.22;
/// The cost of each radian that a road turns through.
const TURNING_COST: f64 = 0.3;
/// The cost of each radian by which the ends of a straight road are out of line with its angle.
const MISALIGNMENT_COST: f64 = 2.0;
/// The most that one road's misalignment can cost, because some maps cannot be drawn with all such roads straight.
const MAX_MISALIGNMENT_COST: f64 = 0.6;

/// How much computation the annealing may use.
#[derive(Clone, Copy)]
pub(super) enum Effort {
    /// For part of a map. The "Trip only" view must be laid out again within one frame when a limit changes.
    Quick,
    /// For a whole map.
    Thorough,
}

/// A road's curve, approximated by a few line segments.
struct Polyline {
    points: Vec<Point>,
    bounds: Rect,
    /// The cost of this road alone: for its length, for its turns, and for being bent although its angles are
    /// straight.
    cost: f64,
}

impl Polyline {
    fn new(curve: &Curve, step: f64) -> Self {
        let (mut points, mut length, mut turning) = (Vec::with_capacity(12), 0.0, 0.0);
        let mut previous: Option<(Point, Vec2)> = None;
        for (point, direction) in curve.samples(step) {
            if let Some((last_point, last_direction)) = previous.replace((point, direction)) {
                length += (point - last_point).hypot2().sqrt();
                turning += (direction - last_direction).hypot2().sqrt();
            }
            points.push(point);
        }
        let bounds = bounds_of(&points);
        Self { points, bounds, cost: LENGTH_COST * (length - 1.0_f64).powi(2) + TURNING_COST * turning }
    }

    fn of_link(link: &Link, positions: &[Point]) -> Self {
        let mut polyline = Self::new(&Curve::new(link.ends(positions), Shape::PLAIN, 1.0), SEGMENT_LENGTH);
        if link.is_straight() && !link.is_loop() {
            let chord = link.chord(positions);
            let off_course = link.angles[0].unit() - chord / chord.hypot2().sqrt().max(1e-9);
            polyline.cost += (MISALIGNMENT_COST * off_course.hypot2().sqrt()).min(MAX_MISALIGNMENT_COST);
        }
        polyline
    }

    fn crossings(&self, other: &Self) -> usize {
        if !self.bounds.overlaps(other.bounds) {
            return 0;
        }
        let near = self
            .segments()
            .filter(|segment| Rect::from_points(segment.p0, segment.p1).overlaps(other.bounds));
        near.map(|one| other.segments().filter(|&segment| cross(one, segment)).count()).sum()
    }

    fn segments(&self) -> impl Iterator<Item = Line> {
        self.points.windows(2).map(|pair| Line::new(pair[0], pair[1]))
    }

    /// Returns the cost of this road passing close to a junction.
    fn closeness_cost(&self, junction: Point) -> f64 {
        if !self.bounds.inflate(ROAD_CLEARANCE, ROAD_CLEARANCE).contains(junction) {
            return 0.0;
        }
        let squared = self.points.windows(2).map(|segment| {
            let (along, offset) = (segment[1] - segment[0], junction - segment[0]);
            (offset - along * (offset.dot(along) / along.hypot2().max(1e-12)).clamp(0.0, 1.0)).hypot2()
        });
        ROAD_OVERLAP_COST
            * (1.0 - squared.fold(f64::INFINITY, f64::min).sqrt() / ROAD_CLEARANCE).max(0.0).powi(2)
    }
}

/// A candidate layout: the position of each node and the polyline of each link.
struct Drawing<'a> {
    graph: &'a Graph,
    links_by_node: Vec<Vec<usize>>,
    positions: Vec<Point>,
    polylines: Vec<Polyline>,
}

impl<'a> Drawing<'a> {
    fn new(graph: &'a Graph, positions: Vec<Point>) -> Self {
        let polylines = graph.links.iter().map(|link| Polyline::of_link(link, &positions)).collect();
        Self { graph, links_by_node: graph.links_by_node(), positions, polylines }
    }

    /// Returns the sum of all the costs that depend on the position of this node.
    fn cost_at(&self, node: usize) -> f64 {
        let here = self.positions[node];
        let mut cost = 0.0;
        for (other, &there) in self.positions.iter().enumerate().filter(|&(other, _)| other != node) {
            cost += JUNCTION_OVERLAP_COST
                * (1.0 - (there - here).hypot2().sqrt() / JUNCTION_CLEARANCE).max(0.0).powi(2);
            let passing = self.links_by_node[node]
                .iter()
                .filter(|&&link| !self.graph.links[link].nodes.contains(&other));
            cost += passing.map(|&link| self.polylines[link].closeness_cost(there)).sum::<f64>();
        }
        for (index, (link, polyline)) in self.graph.links.iter().zip(&self.polylines).enumerate() {
            let own = link.nodes.contains(&node);
            cost += if own { polyline.cost } else { polyline.closeness_cost(here) };
            // A crossing between two of this node's own roads is counted only once.
            let counted = self.links_by_node[node].iter().filter(|&&link| !own || link < index);
            cost += CROSSING_COST
                * counted.map(|&link| self.polylines[link].crossings(polyline)).sum::<usize>() as f64;
        }
        cost
    }

    fn cost(&self) -> f64 {
        (0..self.positions.len()).map(|node| self.cost_at(node)).sum()
    }

    /// Returns whether the layout needs no annealing: every road points the right way, and nothing overlaps badly.
    fn matches_angles(&self) -> bool {
        // A road may be up to about 14° away from its direction.
        const MIN_COSINE: f64 = 0.97;
        // The smallest acceptable distance between two junctions, in map units.
        const MIN_GAP: f64 = 0.38;
        // This cost is reached when a road passes about 0.18 map units from a junction.
        const MAX_CLOSENESS_COST: f64 = 2.0;
        let on_course = |link: &Link| {
            link.is_loop() || link.chord(&self.positions).normalize().dot(link.direction()) > MIN_COSINE
        };
        let has_room = |(node, &here): (usize, &Point)| {
            let passing =
                self.graph.links.iter().zip(&self.polylines).filter(|(link, _)| !link.nodes.contains(&node));
            self.positions[..node].iter().all(|there| there.distance(here) > MIN_GAP)
                && passing.into_iter().all(|(_, polyline)| polyline.closeness_cost(here) < MAX_CLOSENESS_COST)
        };
        self.graph.links.iter().all(on_course) && self.positions.iter().enumerate().all(has_room)
    }

    /// Tries `moves` random moves, one node at a time. A move that raises the cost is sometimes kept, with a
    /// probability that starts higher for a higher `temperature` and falls to zero.
    fn anneal(&mut self, moves: usize, temperature: f64, rng: &mut Rng) {
        // The size of a random move, in map units: a fixed part, and a part that shrinks to zero by the last move.
        const BASE_JITTER: f64 = 0.1;
        const EXTRA_JITTER: f64 = 1.3;
        // One move in this many is a jump. It puts the node in line with one of its roads, at this distance.
        const MOVES_PER_JUMP: u32 = 5;
        const JUMP_LENGTH: f64 = 1.1;
        for step in 0..moves {
            let remaining = 1.0 - step as f64 / moves as f64;
            let node = step % self.positions.len();
            let (before, old_position) = (self.cost_at(node), self.positions[node]);
            let jitter = Vec2::new(rng.f64() - 0.5, rng.f64() - 0.5)
                * (BASE_JITTER + EXTRA_JITTER * remaining * rng.f64());
            let links = &self.links_by_node[node];
            let link = &self.graph.links[links[rng.u32(0..links.len() as u32) as usize]];
            self.positions[node] = match rng.u32(0..MOVES_PER_JUMP) {
                0 if link.nodes[0] == node => {
                    self.positions[link.nodes[1]] - JUMP_LENGTH * link.direction() + jitter
                }
                0 => self.positions[link.nodes[0]] + JUMP_LENGTH * link.direction() + jitter,
                _ => old_position + jitter,
            };
            let mut old_polylines = Vec::with_capacity(links.len());
            for &link in links {
                let redrawn = Polyline::of_link(&self.graph.links[link], &self.positions);
                old_polylines.push(std::mem::replace(&mut self.polylines[link], redrawn));
            }
            // Undo the move if the cost rose by more than a random allowance. This is the Metropolis rule.
            if self.cost_at(node) > before - temperature * remaining.powi(3) * libm::log(1.0 - rng.f64()) {
                self.positions[node] = old_position;
                for (&link, polyline) in links.iter().zip(old_polylines) {
                    self.polylines[link] = polyline;
                }
            }
        }
    }
}

/// Improves the positions of a connected graph, using the fraction `share` of the total effort. Effort is counted
/// in operations and not in time, so that the result is always the same.
pub(super) fn polish(graph: &Graph, positions: &mut Vec<Point>, effort: Effort, share: f64) {
    // The total effort, in comparisons of a road with a junction or another road.
    const QUICK_WORK: f64 = 260_000.0;
    const THOROUGH_WORK: f64 = 900_000.0;
    // The effort of recomputing one curve, in the same unit.
    const WORK_PER_CURVE: usize = 30;
    // This cap stops a small graph from using the whole effort.
    const MAX_MOVES_PER_NODE: usize = 300;
    // A tiny graph is cheap to anneal, so it gets several attempts, each at a higher temperature.
    const TINY_GRAPH_NODES: usize = 8;
    const TINY_GRAPH_ATTEMPTS: usize = 4;
    const FIRST_TEMPERATURE: f64 = 0.2;
    const TEMPERATURE_STEP: f64 = 0.4;
    // A circuit is preferred even at a slightly higher cost, because annealing can straighten its roads but seldom
    // removes a crossing.
    const CIRCUIT_PREFERENCE: f64 = 1.15;

    let (nodes, links) = (graph.node_count, graph.links.len());
    let work_per_move = (2 * links).div_ceil(nodes) * (links + nodes + WORK_PER_CURVE);
    let (work, restarts) = match effort {
        Effort::Quick => (QUICK_WORK, 1),
        Effort::Thorough => (THOROUGH_WORK, if nodes <= TINY_GRAPH_NODES { TINY_GRAPH_ATTEMPTS } else { 1 }),
    };
    let moves = ((work * share) as usize / (work_per_move * restarts)).min(MAX_MOVES_PER_NODE * nodes);
    let mut start = Drawing::new(graph, positions.clone());
    if moves < nodes || start.matches_angles() {
        return;
    }
    let is_mostly_one_cycle = links < nodes + nodes / 3;
    if nodes > TINY_GRAPH_NODES && is_mostly_one_cycle {
        let circuit = Drawing::new(graph, circuit::positions(graph));
        if circuit.cost() < CIRCUIT_PREFERENCE * start.cost() {
            start = circuit;
        }
    }
    let mut rng = Rng::with_seed(1);
    let attempts = (0..restarts).map(|attempt| {
        let mut drawing = Drawing::new(graph, start.positions.clone());
        drawing.anneal(moves, FIRST_TEMPERATURE + TEMPERATURE_STEP * attempt as f64, &mut rng);
        (drawing.cost(), drawing.positions)
    });
    if let Some((_, best)) = attempts.min_by(|a, b| a.0.total_cmp(&b.0)) {
        *positions = best;
    }
}
