//! The parts of <https://wiki.openstreetmap.org/wiki/PBF_Format> that an import needs.
//!
//! A nested message is kept as `Bytes`, which shares its block's memory, and is decoded only when it is needed. All
//! indexes are declared as `uint32`, which has the same encoding as the format's `int32` and enumerations.

use prost::Message;
use prost::bytes::Bytes;

#[derive(Message)]
pub struct BlobHeader {
    #[prost(bytes = "bytes", tag = 1)]
    pub kind: Bytes,
    #[prost(uint32, tag = 3)]
    pub size: u32,
}

#[derive(Message)]
pub struct Blob {
    #[prost(bytes = "bytes", optional, tag = 1)]
    pub raw: Option<Bytes>,
    #[prost(bytes = "bytes", optional, tag = 3)]
    pub zlib: Option<Bytes>,
    #[prost(bytes = "bytes", optional, tag = 4)]
    pub lzma: Option<Bytes>,
    #[prost(bytes = "bytes", optional, tag = 5)]
    pub bzip2: Option<Bytes>,
    #[prost(bytes = "bytes", optional, tag = 6)]
    pub lz4: Option<Bytes>,
    #[prost(bytes = "bytes", optional, tag = 7)]
    pub zstd: Option<Bytes>,
}

#[derive(Message)]
pub struct Header {
    #[prost(bytes = "bytes", optional, tag = 1)]
    pub sides: Option<Bytes>,
    #[prost(bytes = "bytes", repeated, tag = 4)]
    pub required_features: Vec<Bytes>,
    #[prost(bytes = "bytes", optional, tag = 16)]
    pub writing_program: Option<Bytes>,
}

/// The bounding box of the file, in billionths of a degree.
#[derive(Message)]
pub struct Sides {
    #[prost(sint64, tag = 1)]
    pub west: i64,
    #[prost(sint64, tag = 2)]
    pub east: i64,
    #[prost(sint64, tag = 3)]
    pub north: i64,
    #[prost(sint64, tag = 4)]
    pub south: i64,
}

/// A block of elements. A coordinate, in billionths of a degree, is `offset + granularity * stored value`.
#[derive(Message)]
pub struct Block {
    #[prost(bytes = "bytes", tag = 1)]
    pub string_table: Bytes,
    #[prost(bytes = "bytes", repeated, tag = 2)]
    pub groups: Vec<Bytes>,
    #[prost(uint32, optional, tag = 17)]
    pub granularity: Option<u32>,
    #[prost(int64, tag = 19)]
    pub lat_offset: i64,
    #[prost(int64, tag = 20)]
    pub lon_offset: i64,
}

#[derive(Message)]
pub struct StringTable {
    #[prost(bytes = "bytes", repeated, tag = 1)]
    pub strings: Vec<Bytes>,
}

#[derive(Message)]
pub struct Group {
    #[prost(bytes = "bytes", repeated, tag = 1)]
    pub nodes: Vec<Bytes>,
    #[prost(bytes = "bytes", repeated, tag = 2)]
    pub dense_nodes: Vec<Bytes>,
    #[prost(bytes = "bytes", repeated, tag = 3)]
    pub ways: Vec<Bytes>,
    #[prost(bytes = "bytes", repeated, tag = 4)]
    pub relations: Vec<Bytes>,
}

#[derive(Message)]
pub struct Node {
    #[prost(sint64, tag = 1)]
    pub id: i64,
    #[prost(uint32, repeated, tag = 2)]
    pub keys: Vec<u32>,
    #[prost(uint32, repeated, tag = 3)]
    pub values: Vec<u32>,
    #[prost(sint64, tag = 8)]
    pub lat: i64,
    #[prost(sint64, tag = 9)]
    pub lon: i64,
}

/// Many nodes, stored as parallel lists.
///
/// Here and in `Way` and `Relation`, each list of `sint64` is delta-encoded: it holds each number's difference from the
/// previous number.
#[derive(Message)]
pub struct DenseNodes {
    #[prost(sint64, repeated, tag = 1)]
    pub ids: Vec<i64>,
    #[prost(sint64, repeated, tag = 8)]
    pub lats: Vec<i64>,
    #[prost(sint64, repeated, tag = 9)]
    pub lons: Vec<i64>,
    /// For each node, the string indexes of its keys and values, alternating, and then a 0. The list is empty if no
    /// node has a tag.
    #[prost(uint32, repeated, tag = 10)]
    pub tags: Vec<u32>,
}

#[derive(Message)]
pub struct Way {
    #[prost(int64, tag = 1)]
    pub id: i64,
    #[prost(uint32, repeated, tag = 2)]
    pub keys: Vec<u32>,
    #[prost(uint32, repeated, tag = 3)]
    pub values: Vec<u32>,
    #[prost(sint64, repeated, tag = 8)]
    pub nodes: Vec<i64>,
    #[prost(sint64, repeated, tag = 9)]
    pub lats: Vec<i64>,
    #[prost(sint64, repeated, tag = 10)]
    pub lons: Vec<i64>,
}

#[derive(Message)]
pub struct Relation {
    #[prost(int64, tag = 1)]
    pub id: i64,
    #[prost(uint32, repeated, tag = 2)]
    pub keys: Vec<u32>,
    #[prost(uint32, repeated, tag = 3)]
    pub values: Vec<u32>,
    #[prost(uint32, repeated, tag = 8)]
    pub roles: Vec<u32>,
    #[prost(sint64, repeated, tag = 9)]
    pub members: Vec<i64>,
    /// The kind of each member: 0 for a node, 1 for a way, 2 for a relation.
    #[prost(uint32, repeated, tag = 10)]
    pub kinds: Vec<u32>,
}
