//! Finds the junctions, and joins the segments between them into roads.
//!
//! Both are ordered by where they lie and not by their ids, so that every form of a file gives the same text.

use super::extract::Extract;
use super::groups::Groups;
use super::restrictions::Course;
use super::segments::{Segments, Step};
use super::tally::{Reason, Tally};
use super::tracer::Tracer;
use super::{ImportBounds, ImportError};
use crate::reserve::{Place, Shape};
use crate::sort::order;

/// One direction of a road: twice its index, and one more if it runs against its shape.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Lane(pub u32);

impl Lane {
    pub fn road(self) -> usize {
        self.0 as usize / 2
    }

    /// 0 along the shape, 1 against it.
    pub fn side(self) -> usize {
        self.0 as usize % 2
    }

    pub fn reversed(self) -> Self {
        Self(self.0 ^ 1)
    }
}

pub(super) struct Junction {
    pub place: Place,
    pub is_beside_gap: bool,
}

pub(super) struct Road {
    pub ends: [u32; 2],
    pub shape: Shape,
    pub seconds: u32,
    /// Along the shape, and against it.
    pub open: [bool; 2],
    /// The way that makes up its longest part.
    pub way: u32,
}

pub(super) struct Roads {
    pub junctions: Vec<Junction>,
    pub list: Vec<Road>,
    /// For each junction, the lanes that start there, open or not.
    pub leaving: Groups<Lane>,
    /// For each segment, the lane that runs along its way.
    lanes: Vec<Option<Lane>>,
}

impl Roads {
    pub fn new(
        extract: &Extract,
        segments: &Segments,
        courses: &[Course],
        bounds: &ImportBounds,
        tally: &mut Tally,
    ) -> Result<Self, ImportError> {
        let nodes = junction_nodes(extract, segments, courses);
        if nodes.is_empty() {
            return Err(ImportError::no_roads(extract));
        }
        if nodes.len() > bounds.junctions as usize {
            return Err(ImportError::many_junctions(nodes.len(), bounds));
        }
        let mut tracer = Tracer::new(extract, segments, &nodes);
        let list = tracer.roads(&nodes);
        (0..tracer.rings()).for_each(|_| tally.leave_out(Reason::Ring));

        let junction = |&node: &u32| Junction {
            place: extract.place(node),
            is_beside_gap: segments.is_beside_gap[node as usize],
        };
        let lanes = (0..2 * list.len() as u32).map(Lane);
        let leaving = Groups::new(nodes.len(), lanes.map(|lane| (list[lane.road()].ends[lane.side()], lane)));
        Ok(Self { junctions: nodes.iter().map(junction).collect(), list, leaving, lanes: tracer.lanes })
    }

    pub fn lane_of(&self, step: Step) -> Lane {
        let lane = self.lanes[step.segment()].expect("a course's steps lead to or from a junction");
        if step.side() == 0 { lane } else { lane.reversed() }
    }

    pub fn start(&self, lane: Lane) -> u32 {
        self.list[lane.road()].ends[lane.side()]
    }

    pub fn end(&self, lane: Lane) -> u32 {
        self.start(lane.reversed())
    }

    pub fn is_open(&self, lane: Lane) -> bool {
        self.list[lane.road()].open[lane.side()]
    }

    /// The lanes that start where this one ends.
    pub fn after(&self, lane: Lane) -> &[Lane] {
        &self.leaving[self.end(lane)]
    }
}

fn junction_nodes(extract: &Extract, segments: &Segments, courses: &[Course]) -> Vec<u32> {
    let mut is_via = vec![false; extract.nodes.len()];
    for course in courses {
        for step in course.via.iter().map(|passage| passage.last()).chain([course.from]) {
            is_via[segments.end(step) as usize] = true;
        }
    }
    let is_open = |step| segments.is_open(extract, step);
    let is_junction = |node: u32| match segments.leaving[node] {
        [] => false,
        [a, b] => {
            is_via[node as usize]
                || is_open(a) != is_open(b.reversed())
                || is_open(b) != is_open(a.reversed())
        }
        _ => true,
    };
    let is_junction: Vec<bool> = (0..extract.nodes.len() as u32).map(is_junction).collect();
    // Only junctions at the very same place stay in the order of their ids.
    let nodes: Vec<u32> =
        extract.nodes.numbers.iter().copied().filter(|&node| is_junction[node as usize]).collect();
    let keys: Vec<u64> = nodes.iter().map(|&node| morton_key(extract.place(node))).collect();
    order(nodes.len(), &|a, b| keys[a].cmp(&keys[b])).into_iter().map(|index| nodes[index]).collect()
}

/// Interleaves the bits of latitude and longitude. Neighbours then get near numbers, which the search's cache likes.
fn morton_key(place: Place) -> u64 {
    let [lat, lon] = <[i32; 2]>::from(place).map(|steps| u64::from(steps.abs_diff(i32::MIN)));
    spread(lat) << 1 | spread(lon)
}

/// Puts a 0 above each of 32 bits, by moving halves apart, then quarters, and so on.
fn spread(bits: u64) -> u64 {
    [16, 8, 4, 2, 1].iter().fold(bits, |bits, width| (bits | bits << width) & (u64::MAX / ((1 << width) + 1)))
}
