//! Keeps what matters of a file's elements, each once and in the order of their ids.

use super::elements::{Element, Id, Member, MemberKind};
use super::groups::once_each;
use super::read::read;
use super::tags::{self, Driving, Rule};
use super::tally::Reason;
use super::{ImportBounds, ImportError};
use crate::reserve::Place;
use std::ops::Range;

const INVENTED_TOWN: &str = "Bio Trip: an invented town";

#[derive(Default)]
pub(super) struct Extract {
    /// The other stages know a node by its index here.
    pub nodes: Vec<(Id, Place)>,
    /// The nodes that stop a tractor.
    pub barriers: Vec<Id>,
    pub ways: Vec<Way>,
    pub refused_ways: Vec<RefusedWay>,
    pub restrictions: Vec<Restriction>,
    /// The south-west and north-east corners of each area that the file says it covers.
    pub areas: Vec<[Place; 2]>,
    /// Whether any node was dropped for lying outside the circle.
    pub is_cropped: bool,
    pub is_invented: bool,
    way_nodes: Vec<Id>,
    names: String,
}

/// A way that a tractor may drive.
#[derive(Clone)]
pub(super) struct Way {
    id: Id,
    pub driving: Driving,
    nodes: Range<usize>,
    name: Range<usize>,
}

/// A highway that it may not, kept only to be counted.
#[derive(Clone)]
pub(super) struct RefusedWay {
    id: Id,
    pub first_node: Id,
    pub reason: Reason,
}

#[derive(Clone)]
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
        progress: &mut dyn FnMut(f64),
    ) -> Result<Self, ImportError> {
        let mut extract = Self::default();
        let is_outside = |place| near.is_some_and(|(middle, km)| middle.metres_to(place) > 1000.0 * km);
        read(bytes, bounds, progress, &mut |element| match element {
            Element::Node { place, .. } if is_outside(place) => extract.is_cropped = true,
            element => extract.keep(&element),
        })?;
        extract.nodes.sort_unstable();
        extract.nodes.dedup_by_key(|node| node.0);
        extract.ways = once_each(&extract.ways, |way| way.id);
        extract.refused_ways = once_each(&extract.refused_ways, |way| way.id);
        extract.restrictions = once_each(&extract.restrictions, |restriction| restriction.id);
        Ok(extract)
    }

    fn keep(&mut self, element: &Element<'_>) {
        match *element {
            Element::Node { id, place, tags } => {
                self.nodes.push((id, place));
                if tags::blocks(tags) {
                    self.barriers.push(id);
                }
            }
            Element::Way { id, nodes, tags } => match (tags::driving(tags), nodes) {
                (Some(Ok(driving)), _) => {
                    let (first_node, first_letter) = (self.way_nodes.len(), self.names.len());
                    self.way_nodes.extend(nodes);
                    self.names.push_str(tags::name(tags));
                    let (nodes, name) = (first_node..self.way_nodes.len(), first_letter..self.names.len());
                    self.ways.push(Way { id, driving, nodes, name });
                }
                (Some(Err(reason)), &[first_node, ..]) => {
                    self.refused_ways.push(RefusedWay { id, first_node, reason });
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
        self.nodes.binary_search_by_key(&id, |node| node.0).ok().map(|index| index as u32)
    }

    pub fn place(&self, node: u32) -> Place {
        self.nodes[node as usize].1
    }

    pub fn way(&self, id: Id) -> Option<usize> {
        self.ways.binary_search_by_key(&id, |way| way.id).ok()
    }

    /// `None` for each that is missing.
    pub fn nodes_of(&self, way: &Way) -> impl Iterator<Item = Option<u32>> {
        let mut next = 0;
        self.way_nodes[way.nodes.clone()].iter().map(move |&id| {
            // Nodes that were drawn one after another have ids in a row, which saves most searches.
            let is_next = self.nodes.get(next as usize).is_some_and(|node| node.0 == id);
            let node = if is_next { next } else { self.node(id)? };
            next = node + 1;
            Some(node)
        })
    }

    pub fn name_of(&self, way: &Way) -> &str {
        &self.names[way.name.clone()]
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
        new
    }
}
