//! Reads the elements of one block of a PBF file.

use super::messages::{Block, DenseNodes, Group, Node, Relation, StringTable, Way};
use super::{decode, decode_into, place};
use crate::osm::ImportError;
use crate::osm::read::elements::{Element, Member, MemberKind};
use crate::osm::read::errors::{damaged, invalid_coordinates};
use crate::osm::read::stream::Stream;
use crate::reserve::Place;
use std::borrow::Cow;

/// Longer strings are cut to this many bytes, which is enough for the 255 characters that OpenStreetMap allows. Every
/// element can refer to the same string, so one huge string could make the import very slow.
const LONGEST_STRING: usize = 1024;
/// The unit of coordinates in a block that does not state one, in billionths of a degree.
const DEFAULT_GRANULARITY: u32 = 100;

pub(super) fn read(block: Block, stream: &mut Stream<'_>) -> Result<(), ImportError> {
    let table: StringTable = decode(block.string_table)?;
    let strings = table.strings.iter().map(|bytes| &bytes[..bytes.len().min(LONGEST_STRING)]);
    let mut reader = Reader {
        stream,
        strings: &strings.map(String::from_utf8_lossy).collect::<Vec<_>>(),
        granularity: block.granularity.unwrap_or(DEFAULT_GRANULARITY).into(),
        offsets: [block.lat_offset, block.lon_offset],
        tags: Vec::new(),
        members: Vec::new(),
    };
    let (mut node, mut way, mut relation) = Default::default();
    for group in block.groups {
        let group: Group = decode(group)?;
        for bytes in group.nodes {
            decode_into(&mut node, bytes)?;
            reader.node(&node)?;
        }
        for bytes in group.dense_nodes {
            reader.dense_nodes(decode(bytes)?)?;
        }
        for bytes in group.ways {
            decode_into(&mut way, bytes)?;
            reader.way(&mut way)?;
        }
        for bytes in group.relations {
            decode_into(&mut relation, bytes)?;
            reader.relation(&mut relation)?;
        }
    }
    Ok(())
}

struct Reader<'a, 'b> {
    stream: &'a mut Stream<'b>,
    strings: &'a [Cow<'a, str>],
    granularity: i64,
    offsets: [i64; 2],
    tags: Vec<(&'a str, &'a str)>,
    members: Vec<Member<'a>>,
}

impl<'a> Reader<'a, '_> {
    fn node(&mut self, node: &Node) -> Result<(), ImportError> {
        self.set_tags(&node.keys, &node.values)?;
        let place = self.place(node.lat, node.lon).ok_or_else(invalid_coordinates)?;
        self.stream.emit(Element::Node { id: node.id, place, tags: &self.tags })
    }

    fn dense_nodes(&mut self, mut nodes: DenseNodes) -> Result<(), ImportError> {
        check_same_length(&[nodes.ids.len(), nodes.lats.len(), nodes.lons.len()])?;
        for list in [&mut nodes.ids, &mut nodes.lats, &mut nodes.lons] {
            decode_deltas(list);
        }
        let mut tags = nodes.tags.iter().copied();
        for ((&id, &lat), &lon) in nodes.ids.iter().zip(&nodes.lats).zip(&nodes.lons) {
            self.tags.clear();
            while let Some(key @ 1..) = tags.next() {
                let value = tags.next().ok_or_else(|| damaged("a key has no value"))?;
                self.tags.push((self.string(key)?, self.string(value)?));
            }
            let place = self.place(lat, lon).ok_or_else(invalid_coordinates)?;
            self.stream.emit(Element::Node { id, place, tags: &self.tags })?;
        }
        Ok(())
    }

    fn way(&mut self, way: &mut Way) -> Result<(), ImportError> {
        if !(way.lats.is_empty() && way.lons.is_empty()) {
            check_same_length(&[way.nodes.len(), way.lats.len(), way.lons.len()])?;
        }
        for list in [&mut way.nodes, &mut way.lats, &mut way.lons] {
            decode_deltas(list);
        }
        for ((&id, &lat), &lon) in way.nodes.iter().zip(&way.lats).zip(&way.lons) {
            // Osmium marks a missing node with coordinates that are out of range.
            if let Some(place) = self.place(lat, lon) {
                self.stream.emit(Element::Node { id, place, tags: &[] })?;
            }
        }
        self.set_tags(&way.keys, &way.values)?;
        self.stream.emit(Element::Way { id: way.id, nodes: &way.nodes, tags: &self.tags })
    }

    fn relation(&mut self, relation: &mut Relation) -> Result<(), ImportError> {
        check_same_length(&[relation.members.len(), relation.kinds.len(), relation.roles.len()])?;
        decode_deltas(&mut relation.members);
        self.members.clear();
        for ((&id, &kind), &role) in relation.members.iter().zip(&relation.kinds).zip(&relation.roles) {
            let kind = *[MemberKind::Node, MemberKind::Way, MemberKind::Relation]
                .get(kind as usize)
                .ok_or_else(|| damaged("a relation's member is not a node, way or relation"))?;
            self.members.push(Member { kind, id, role: self.string(role)? });
        }
        self.set_tags(&relation.keys, &relation.values)?;
        self.stream.emit(Element::Relation { id: relation.id, members: &self.members, tags: &self.tags })
    }

    fn set_tags(&mut self, keys: &[u32], values: &[u32]) -> Result<(), ImportError> {
        check_same_length(&[keys.len(), values.len()])?;
        self.tags.clear();
        for (&key, &value) in keys.iter().zip(values) {
            self.tags.push((self.string(key)?, self.string(value)?));
        }
        Ok(())
    }

    fn string(&self, index: u32) -> Result<&'a str, ImportError> {
        let string = self.strings.get(index as usize).map(|string| &**string);
        string.ok_or_else(|| damaged("an element names a string that its block lacks"))
    }

    fn place(&self, lat: i64, lon: i64) -> Option<Place> {
        let billionths = |steps: i64, offset| steps.checked_mul(self.granularity)?.checked_add(offset);
        place(billionths(lat, self.offsets[0])?, billionths(lon, self.offsets[1])?)
    }
}

fn check_same_length(lengths: &[usize]) -> Result<(), ImportError> {
    let are_equal = lengths.iter().all(|&length| length == lengths[0]);
    if are_equal { Ok(()) } else { Err(damaged("lists that belong together differ in length")) }
}

/// Decodes a delta-encoded list in place, by replacing each difference with the running total.
fn decode_deltas(differences: &mut [i64]) {
    let mut sum = 0_i64;
    for number in differences {
        sum = sum.wrapping_add(*number);
        *number = sum;
    }
}
