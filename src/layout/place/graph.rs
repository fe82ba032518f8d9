//! The graph that placement works on: a node for each junction, and a link with two angles for each road.

use crate::layout::curve::End;
use crate::layout::{Excerpt, index_of};
use crate::reserve::{Angle, Reserve};
use kurbo::{Point, Vec2};

/// A road between two nodes.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub nodes: [usize; 2],
    /// The angle at which the road leaves each end.
    pub angles: [Angle; 2],
}

impl Link {
    /// Returns how far the heading changes along the road, in degrees. Left is positive.
    pub fn bend(&self) -> i16 {
        self.angles[0].to(self.angles[1].opposite())
    }

    /// Returns whether the angles at the two ends describe a straight road, allowing for rounding to whole degrees.
    pub fn is_straight(&self) -> bool {
        const ROUNDING_DEGREES: i16 = 2;
        self.bend().abs() <= ROUNDING_DEGREES
    }

    pub fn is_loop(&self) -> bool {
        self.nodes[0] == self.nodes[1]
    }

    /// Returns the unit vector midway between the departure angle and the heading on arrival.
    pub fn direction(&self) -> Vec2 {
        Vec2::from_angle(self.angles[0].radians() + f64::from(self.bend()).to_radians() / 2.0)
    }

    /// Returns the vector from the first node to the second.
    pub fn chord(&self, positions: &[Point]) -> Vec2 {
        positions[self.nodes[1]] - positions[self.nodes[0]]
    }

    pub fn ends(&self, positions: &[Point]) -> [End; 2] {
        [0, 1].map(|side| End { at: positions[self.nodes[side]], angle: self.angles[side] })
    }
}

pub(super) struct Graph {
    pub node_count: usize,
    pub links: Vec<Link>,
}

/// A connected part of a graph, renumbered in breadth-first order.
pub(super) struct Component {
    /// For each node of the component, its index in the whole graph.
    pub members: Vec<usize>,
    pub graph: Graph,
}

impl Graph {
    pub fn new(reserve: &Reserve, excerpt: &Excerpt) -> Self {
        let node = |junction| {
            index_of(&excerpt.junctions, junction).expect("an excerpt holds both ends of its roads")
        };
        let links = excerpt.roads.iter().map(|&road| {
            let exit = reserve.exit(road);
            Link {
                nodes: [node(reserve.origin(road)), node(exit.to)],
                angles: [exit.angle, exit.heading.opposite()],
            }
        });
        Self { node_count: excerpt.junctions.len(), links: links.collect() }
    }

    /// Returns the indices of each node's links. A loop is listed only once.
    pub fn links_by_node(&self) -> Vec<Vec<usize>> {
        let mut lists = vec![Vec::new(); self.node_count];
        for (index, link) in self.links.iter().enumerate() {
            for &node in &link.nodes[usize::from(link.is_loop())..] {
                lists[node].push(index);
            }
        }
        lists
    }

    /// Splits the graph into its connected components.
    pub fn components(&self) -> Vec<Component> {
        let links_by_node = self.links_by_node();
        let mut renumbered = vec![None; self.node_count];
        let mut components = Vec::new();
        for root in 0..self.node_count {
            if renumbered[root].is_some() {
                continue;
            }
            renumbered[root] = Some(0);
            let (mut members, mut links, mut next) = (vec![root], Vec::new(), 0);
            while let Some(&node) = members.get(next) {
                next += 1;
                for link in links_by_node[node].iter().map(|&index| self.links[index]) {
                    let nodes = link.nodes.map(|end| {
                        *renumbered[end].get_or_insert_with(|| {
                            members.push(end);
                            members.len() - 1
                        })
                    });
                    if link.nodes[0] == node {
                        links.push(Link { nodes, ..link });
                    }
                }
            }
            components.push(Component { graph: Self { node_count: members.len(), links }, members });
        }
        components
    }
}
