//! Minimal writers for the binary formats, for building test files.

use crate::osm::read::pbf::messages::{Blob, BlobHeader, Block, Group, Header, StringTable};
use prost::Message;
use prost::bytes::Bytes;
use std::io::Write;

pub fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = flate2::GzBuilder::new().filename("map").write(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

pub fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

pub fn encode(message: &impl Message) -> Bytes {
    message.encode_to_vec().into()
}

pub fn raw(block: Bytes) -> Blob {
    Blob { raw: Some(block), ..Blob::default() }
}

pub fn zlib(block: impl AsRef<[u8]>) -> Blob {
    let packed = miniz_oxide::deflate::compress_to_vec_zlib(block.as_ref(), 1);
    Blob { zlib: Some(packed.into()), ..Blob::default() }
}

pub fn framed(kind: &'static str, blob: &Blob) -> Vec<u8> {
    let blob = encode(blob);
    let header = encode(&BlobHeader { kind: kind.into(), size: blob.len() as u32 });
    [&(header.len() as u32).to_be_bytes(), &*header, &*blob].concat()
}

pub fn pbf(header: &Header, blocks: &[Block], pack: fn(Bytes) -> Blob) -> Vec<u8> {
    let data = blocks.iter().flat_map(|block| framed("OSMData", &pack(encode(block))));
    framed("OSMHeader", &pack(encode(header))).into_iter().chain(data).collect()
}

pub fn block(strings: &[&'static str], group: &Group) -> Block {
    let table = StringTable { strings: strings.iter().map(|&string| string.into()).collect() };
    Block { string_table: encode(&table), groups: vec![encode(group)], ..Block::default() }
}

pub fn differences(numbers: &[i64]) -> Vec<i64> {
    numbers.iter().zip([0].iter().chain(numbers)).map(|(number, before)| number - before).collect()
}
