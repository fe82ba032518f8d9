//! Collects the nodes, drivable ways and restrictions of a file, without duplicates.

mod keys;
mod nodes;
mod repeats;
mod tags;

pub(super) use nodes::MISSING;
pub(super) use tags::{Driving, Rule};

use super::groups::sort_and_dedup_by_id;
use super::read::elements::{Element, Id, Member, MemberKind};
use super::read::read;
use super::tally::{Reason, Tally};
use super::{ImportBounds, ImportError};
use crate::reserve::Place;
use nodes::Nodes;
use repeats::SeenWays;
use std::ops::Range;

/// The `generator` value that marks a file as an invented town, which must not be credited to OpenStreetMap.
const INVENTED_TOWN: &str = "Bio Trip: an invented town";

/// The parts of a file that the import needs. Ways and restrictions are sorted by id.
#[derive(Default)]
pub(super) struct Extract {
    /// The nodes. Later stages refer to a node by its number in this list, not by its id.
    pub nodes: Nodes,
    /// The nodes that stop a tractor.
    pub barriers: Vec<Id>,
    pub ways: Vec<Way>,
    pub restrictions: Vec<Restriction>,
    /// The south-west and north-east corners of each area that the file says it covers.
    pub areas: Vec<[Place; 2]>,
    /// Whether any node was dropped because it is outside the circle of `ImportOptions::near`.
    pub is_cropped: bool,
    pub is_invented: bool,
    /// The node numbers of all ways, one way after another. `Way::nodes` is a range of this list.
    way_nodes: Vec<u32>,
    /// The names of all ways, joined together. `Way::name` is a range of this string.
    names: String,
}

/// Data that still refers to nodes by id, because nodes can be numbered only after the whole file is read.
#[derive(Default)]
struct Unnumbered {
    nodes: Vec<(Id, Place)>,
    way_nodes: Vec<Id>,
    left_out_ways: Vec<LeftOutWay>,
}

/// A way that a tractor may drive.
pub(super) struct Way {
    id: Id,
    pub driving: Driving,
    nodes: Range<usize>,
    name: Range<usize>,
}

/// A way that a tractor may not drive, or that duplicates another. It is kept only to be counted in the summary.
struct LeftOutWay {
    id: Id,
    first_node: Id,
    reason: Reason,
}

pub(super) struct Restriction {
    pub id: Id,
    pub rule: Result<Rule, Reason>,
    pub from: Vec<Id>,
    pub via_nodes: Vec<Id>,
    pub via_ways: Vec<Id>,
    pub to: Vec<Id>,
}

impl Extract {
    pub fn read(
        bytes: &[u8],
        near: Option<(Place, f64)>,
        bounds: &ImportBounds,
        tally: &mut Tally,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Self, ImportError> {
        let (mut extract, mut unnumbered) = (Self::default(), Unnumbered::default());
        let is_outside = |place| near.is_some_and(|(middle, km)| middle.metres_to(place) > 1000.0 * km);
        read(bytes, bounds, progress, &mut |element| match element {
            Element::Node { place, .. } if is_outside(place) => extract.is_cropped = true,
            element => extract.add_element(&element, &mut unnumbered),
        })?;
        sort_and_dedup_by_id(&mut extract.ways, |way| way.id);
        unnumbered.remove_duplicates(&mut extract.ways);
        // List the nodes in the order of the ways' ids, so that the order of the file does not affect the result.
        let mut way_nodes = Vec::with_capacity(unnumbered.way_nodes.len());
        for way in &mut extract.ways {
            let first = way_nodes.len();
            way_nodes.extend_from_slice(&unnumbered.way_nodes[way.nodes.clone()]);
            way.nodes = first..way_nodes.len();
        }
        drop(unnumbered.way_nodes);
        (extract.nodes, extract.way_nodes) = Nodes::new(unnumbered.nodes, way_nodes);
        sort_and_dedup_by_id(&mut unnumbered.left_out_ways, |way| way.id);
        for way in unnumbered.left_out_ways {
            // The user did not ask for anything outside the circle, so do not report it as left out.
            if !extract.is_cropped || extract.node(way.first_node).is_some() {
                tally.leave_out(way.reason);
            }
        }
        sort_and_dedup_by_id(&mut extract.restrictions, |restriction| restriction.id);
        Ok(extract)
    }

    fn add_element(&mut self, element: &Element<'_>, unnumbered: &mut Unnumbered) {
        match *element {
            Element::Node { id, place, tags } => {
                unnumbered.nodes.push((id, place));
                if tags::is_blocking_barrier(tags) {
                    self.barriers.push(id);
                }
            }
            Element::Way { id, nodes, tags } => match (tags::driving(tags), nodes) {
                (Some(Ok(driving)), _) => {
                    let (first_node, name_start) = (unnumbered.way_nodes.len(), self.names.len());
                    unnumbered.way_nodes.extend(nodes);
                    self.names.push_str(tags::name(tags));
                    let (nodes, name) =
                        (first_node..unnumbered.way_nodes.len(), name_start..self.names.len());
                    self.ways.push(Way { id, driving, nodes, name });
                }
                (Some(Err(reason)), &[first_node, ..]) => {
                    unnumbered.left_out_ways.push(LeftOutWay { id, first_node, reason });
                }
                _ => {}
            },
            Element::Relation { id, members, tags } => {
                self.restrictions.extend(tags::rule(tags).map(|rule| Restriction::new(id, rule, members)));
            }
            Element::Bounds(corners) => self.areas.push(corners),
            Element::Generator(program) => self.is_invented = program == INVENTED_TOWN,
        }
    }

    pub fn node(&self, id: Id) -> Option<u32> {
        self.nodes.number(id)
    }

    pub fn place(&self, node: u32) -> Place {
        self.nodes.places[node as usize]
    }

    pub fn way(&self, id: Id) -> Option<usize> {
        self.ways.binary_search_by_key(&id, |way| way.id).ok()
    }

    /// Returns the numbers of a way's nodes, with `MISSING` for each node that the extract lacks.
    pub fn nodes_of(&self, way: &Way) -> &[u32] {
        &self.way_nodes[way.nodes.clone()]
    }

    pub fn name_of(&self, way: &Way) -> &str {
        &self.names[way.name.clone()]
    }
}

impl Unnumbered {
    /// Removes ways that duplicate an earlier way. `ways` is sorted by id, so the way with the lowest id is kept.
    fn remove_duplicates(&mut self, ways: &mut Vec<Way>) {
        let mut seen = SeenWays::default();
        ways.retain(|way| match &self.way_nodes[way.nodes.clone()] {
            nodes @ &[first_node, ..] if !seen.is_new(nodes, way.driving.flow) => {
                self.left_out_ways.push(LeftOutWay { id: way.id, first_node, reason: Reason::Repeat });
                false
            }
            _ => true,
        });
    }
}

impl Restriction {
    fn new(id: Id, rule: Result<Rule, Reason>, members: &[Member<'_>]) -> Self {
        let mut new = Self { id, rule, from: vec![], via_nodes: vec![], via_ways: vec![], to: vec![] };
        for member in members {
            match (member.role, member.kind) {
                ("from", MemberKind::Way) => new.from.push(member.id),
                ("via", MemberKind::Node) => new.via_nodes.push(member.id),
                ("via", MemberKind::Way) => new.via_ways.push(member.id),
                ("to", MemberKind::Way) => new.to.push(member.id),
                ("from" | "via" | "to", _) => new.rule = new.rule.and(Err(Reason::Malformed)),
                _ => {}
            }
        }
        sort_and_dedup_by_id(&mut new.from, |&way| way);
        sort_and_dedup_by_id(&mut new.to, |&way| way);
        new
    }
}
