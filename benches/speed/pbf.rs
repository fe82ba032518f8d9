//! Writes the generated city as OSM PBF. Nodes and streets are referred to by index, and each id is the index plus 1.

#[path = "../../src/osm/read/pbf/messages.rs"]
#[allow(dead_code, reason = "the reader needs more of the format")]
mod messages;

use messages::{Blob, BlobHeader, Block, DenseNodes, Group, Header, Relation, StringTable, Way};
use prost::Message;
use prost::bytes::Bytes;
use std::collections::HashMap;

/// The number of elements in a block, as in the files that OpenStreetMap's own tools write.
const PER_BLOCK: usize = 8000;

/// Latitude and longitude, in ten-millionths of a degree.
pub type Node = [i64; 2];

pub struct Street {
    pub nodes: Vec<usize>,
    pub tags: Vec<[String; 2]>,
}

/// A banned turn from one street to another at a node.
pub struct Ban {
    pub from: usize,
    pub via: usize,
    pub to: usize,
}

pub fn write(nodes: &[Node], streets: &[Street], bans: &[Ban]) -> Vec<u8> {
    let header = Header {
        sides: None,
        required_features: vec!["OsmSchema-V0.6".into(), "DenseNodes".into()],
        writing_program: Some("Bio Trip: an invented town".into()),
    };
    let mut file = blob("OSMHeader", &header);
    for (nodes, first) in nodes.chunks(PER_BLOCK).zip((0..).step_by(PER_BLOCK)) {
        let [lats, lons] = [0, 1].map(|axis| differences(nodes.iter().map(|node| node[axis])));
        let ids = differences((first..first + nodes.len()).map(id));
        let dense_nodes = vec![encoded(&DenseNodes { ids, lats, lons, tags: Vec::new() })];
        file.extend(Strings::new().block(&Group { dense_nodes, ..Group::default() }));
    }
    for (streets, first) in streets.chunks(PER_BLOCK).zip((0..).step_by(PER_BLOCK)) {
        let mut strings = Strings::new();
        let ways = streets.iter().zip(first..).map(|(street, index)| {
            let [keys, values] =
                [0, 1].map(|side| strings.numbers(street.tags.iter().map(|tag| &*tag[side])));
            let nodes = differences(street.nodes.iter().copied().map(id));
            encoded(&Way { id: id(index), keys, values, nodes, ..Way::default() })
        });
        let group = Group { ways: ways.collect(), ..Group::default() };
        file.extend(strings.block(&group));
    }
    let mut strings = Strings::new();
    let relations = bans.iter().enumerate().map(|(index, ban)| {
        encoded(&Relation {
            id: id(index),
            keys: strings.numbers(["type", "restriction"]),
            values: strings.numbers(["restriction", "no_left_turn"]),
            roles: strings.numbers(["from", "via", "to"]),
            members: differences([ban.from, ban.via, ban.to].map(id)),
            kinds: vec![1, 0, 1],
        })
    });
    let group = Group { relations: relations.collect(), ..Group::default() };
    file.extend(strings.block(&group));
    file
}

/// A block's table of strings.
struct Strings<'a> {
    table: StringTable,
    numbers: HashMap<&'a str, u32>,
}

impl<'a> Strings<'a> {
    /// The table starts with an empty string, because the format reserves the number 0.
    fn new() -> Self {
        Self { table: StringTable { strings: vec![Bytes::new()] }, numbers: HashMap::new() }
    }

    fn numbers(&mut self, strings: impl IntoIterator<Item = &'a str>) -> Vec<u32> {
        let number = |string: &'a str| {
            *self.numbers.entry(string).or_insert_with(|| {
                self.table.strings.push(string.to_owned().into());
                self.table.strings.len() as u32 - 1
            })
        };
        strings.into_iter().map(number).collect()
    }

    fn block(self, group: &Group) -> Vec<u8> {
        let (string_table, groups) = (encoded(&self.table), vec![encoded(group)]);
        blob("OSMData", &Block { string_table, groups, ..Block::default() })
    }
}

fn blob(kind: &'static str, content: &impl Message) -> Vec<u8> {
    let zlib = miniz_oxide::deflate::compress_to_vec_zlib(&content.encode_to_vec(), 6);
    let blob = Blob { zlib: Some(zlib.into()), ..Blob::default() }.encode_to_vec();
    let header = BlobHeader { kind: kind.into(), size: blob.len() as u32 }.encode_to_vec();
    [&(header.len() as u32).to_be_bytes()[..], &header, &blob].concat()
}

fn id(index: usize) -> i64 {
    index as i64 + 1
}

fn encoded(message: &impl Message) -> Bytes {
    message.encode_to_vec().into()
}

fn differences(numbers: impl IntoIterator<Item = i64>) -> Vec<i64> {
    let mut last = 0;
    numbers.into_iter().map(|number| number - std::mem::replace(&mut last, number)).collect()
}
