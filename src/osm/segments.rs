//! Cuts OpenStreetMap's ways (lists of nodes) into segments, each of which joins two neighbouring nodes.
//! A segment is dropped if one of its nodes is
//! missing from the file or is a barrier.

use super::ImportError;
use super::direction::Step;
use super::extract::{Driving, Extract, MISSING};
use super::groups::Groups;
use super::read::elements::Id;
use super::tally::{Reason, Tally};
use crate::reserve::MAX_EXITS;
use std::ops::Range;

pub(super) struct Segment {
    ends: [u32; 2],
    pub way: u32,
    /// Whether both nodes exist and neither is a barrier.
    pub is_kept: bool,
}

/// The segments of one way, including the dropped ones.
pub(super) struct WaySegments {
    pub segments: Range<u32>,
    /// Whether none of the segments is dropped.
    pub is_whole: bool,
}

pub(super) struct Segments {
    pub list: Vec<Segment>,
    /// The segments of each way, in the order of `Extract::ways`.
    pub by_way: Vec<WaySegments>,
    /// For each node, the kept steps that start there. A step is one direction of a segment.
    pub leaving: Groups<Step>,
    /// For each node, whether a way continues from it to a missing node.
    pub is_beside_gap: Vec<bool>,
    /// For each node, the node that it was merged into, or itself. Neighbouring nodes at the same place are merged.
    merged: Vec<u32>,
}

impl Segments {
    pub fn new(extract: &Extract, tally: &mut Tally) -> Result<Self, ImportError> {
        let nodes = extract.nodes.len();
        let mut list = cut_ways(extract, tally);
        let merged = merge_coincident_nodes(extract, &mut list);
        drop_at_barriers(extract, &merged, &mut list, tally);

        let mut is_beside_gap = vec![false; nodes];
        let mut by_way: Vec<WaySegments> =
            extract.ways.iter().map(|_| WaySegments { segments: 0..0, is_whole: true }).collect();
        for (segment, index) in list.iter().zip(0..) {
            if let [node, MISSING] | [MISSING, node] = segment.ends
                && node != MISSING
            {
                is_beside_gap[node as usize] = true;
            }
            let way_segments = &mut by_way[segment.way as usize];
            way_segments.segments =
                if way_segments.segments.is_empty() { index } else { way_segments.segments.start }..index + 1;
            way_segments.is_whole &= segment.is_kept;
        }
        let steps = Step::all(list.len()).filter(|step| list[step.index()].is_kept);
        let leaving = Groups::new(nodes, steps.map(|step| (list[step.index()].ends[step.side()], step)));
        match (0..nodes as u32).find(|&node| leaving[node].len() > MAX_EXITS as usize) {
            Some(node) => Err(ImportError::too_many_exits(extract.place(node))),
            None => Ok(Self { list, by_way, leaving, is_beside_gap, merged }),
        }
    }

    pub fn node(&self, extract: &Extract, id: Id) -> Option<u32> {
        extract.node(id).map(|node| self.merged[node as usize])
    }

    pub fn start(&self, step: Step) -> u32 {
        self.list[step.index()].ends[step.side()]
    }

    pub fn end(&self, step: Step) -> u32 {
        self.start(step.reversed())
    }

    pub fn is_open(&self, extract: &Extract, step: Step) -> bool {
        self.driving(extract, step).flow.allows(step)
    }

    pub fn driving(&self, extract: &Extract, step: Step) -> Driving {
        extract.ways[self.list[step.index()].way as usize].driving
    }
}

/// Cuts every way into segments. A way whose nodes are all missing gives no segments.
fn cut_ways(extract: &Extract, tally: &mut Tally) -> Vec<Segment> {
    let mut list = Vec::with_capacity(extract.ways.iter().map(|way| extract.nodes_of(way).len()).sum());
    for (way, index) in extract.ways.iter().zip(0..) {
        let nodes = extract.nodes_of(way);
        let has_nodes = nodes.iter().any(|&node| node != MISSING);
        if has_nodes {
            let segment = |&ends: &[u32; 2]| Segment { ends, way: index, is_kept: !ends.contains(&MISSING) };
            list.extend(nodes.array_windows().map(segment));
        }
        match (nodes.contains(&MISSING), extract.is_cropped) {
            (true, false) => tally.leave_out(Reason::Gap),
            (true, true) if has_nodes => tally.leave_out(Reason::Outside),
            _ => {}
        }
    }
    list
}

/// Removes each segment of zero length, and merges its two nodes in every way that uses them. Returns the node that
/// each node was merged into.
fn merge_coincident_nodes(extract: &Extract, list: &mut Vec<Segment>) -> Vec<u32> {
    // This is a union-find forest, in which each node points to an earlier node or to itself.
    let mut merged: Vec<u32> = (0..extract.nodes.len() as u32).collect();
    list.retain(|segment| {
        let [from, to] = segment.ends;
        let has_zero_length = segment.is_kept && extract.place(from) == extract.place(to);
        if has_zero_length {
            let [a, b] = [from, to].map(|node| root(&mut merged, node));
            merged[a.max(b) as usize] = a.min(b);
        }
        !has_zero_length
    });
    for node in 0..merged.len() {
        merged[node] = merged[merged[node] as usize];
    }
    for end in list.iter_mut().flat_map(|segment| &mut segment.ends).filter(|end| **end != MISSING) {
        *end = merged[*end as usize];
    }
    merged
}

fn root(forest: &mut [u32], mut node: u32) -> u32 {
    while forest[node as usize] != node {
        forest[node as usize] = forest[forest[node as usize] as usize];
        node = forest[node as usize];
    }
    node
}

/// Drops the segments that touch a barrier.
///
/// A barrier where three or more segments meet is ignored, because the file does not say which of them it blocks.
fn drop_at_barriers(extract: &Extract, merged: &[u32], list: &mut [Segment], tally: &mut Tally) {
    let mut degrees = vec![0_u8; merged.len()];
    for end in list.iter().filter(|segment| segment.is_kept).flat_map(|segment| segment.ends) {
        degrees[end as usize] = degrees[end as usize].saturating_add(1);
    }
    let mut is_blocked = vec![false; merged.len()];
    for node in extract.barriers.iter().filter_map(|&id| extract.node(id)) {
        let node = merged[node as usize] as usize;
        if matches!(degrees[node], 1 | 2) && !std::mem::replace(&mut is_blocked[node], true) {
            tally.leave_out(Reason::Barrier);
        }
    }
    for segment in list {
        segment.is_kept = segment.is_kept && !segment.ends.iter().any(|&end| is_blocked[end as usize]);
    }
}
