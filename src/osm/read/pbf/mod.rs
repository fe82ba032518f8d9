//! Reads OSM PBF, which is a sequence of separately compressed blocks. Only one block is decompressed at a time.

mod block;
pub(super) mod messages;

use super::errors::{cut_short, damaged, history_file, quoted};
use super::stream::Stream;
use crate::osm::ImportError;
use crate::osm::read::elements::Element;
use crate::reserve::Place;
use messages::{Blob, BlobHeader, Header, Sides};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use prost::Message;
use prost::bytes::Bytes;

// The PBF specification sets these two limits.
const LONGEST_BLOB_HEADER: usize = 64 << 10;
const LONGEST_BLOCK: usize = 32 << 20;

const REWRITE: &str = "rewrite it with “osmium cat FILE -o map.osm.pbf”";
/// The advice for files that osmium cannot read either.
const EXPORT_AGAIN: &str =
    "download or export it again as OSM XML, or as standard PBF, which is packed with zlib";

pub(super) fn read(bytes: &[u8], stream: &mut Stream<'_>) -> Result<(), ImportError> {
    let mut rest = bytes;
    while !rest.is_empty() {
        let start = bytes.len() - rest.len();
        read_blob(&mut rest, stream).map_err(|error| error.at_byte(start))?;
        stream.report(bytes.len() - rest.len(), bytes.len());
    }
    Ok(())
}

fn read_blob(rest: &mut &[u8], stream: &mut Stream<'_>) -> Result<(), ImportError> {
    let (length, after) = rest.split_first_chunk().ok_or_else(cut_short)?;
    *rest = after;
    let header: BlobHeader = decode(split_off(rest, u32::from_be_bytes(*length), LONGEST_BLOB_HEADER)?)?;
    let blob = split_off(rest, header.size, LONGEST_BLOCK)?;
    match &*header.kind {
        b"OSMHeader" => read_header(&decode(unpack(blob, stream)?)?, stream),
        b"OSMData" => block::read(decode(unpack(blob, stream)?)?, stream),
        // The format allows skipping unknown kinds of block, but no known program writes them. Such a block is probably
        // damaged, and skipping it would lose streets without a warning.
        _ => Err(damaged("a block is of no known kind")),
    }
}

fn split_off(rest: &mut &[u8], length: u32, longest: usize) -> Result<Bytes, ImportError> {
    if length as usize > longest {
        return Err(too_long());
    }
    rest.split_off(..length as usize).map(Bytes::copy_from_slice).ok_or_else(cut_short)
}

fn too_long() -> ImportError {
    damaged("a block is longer than PBF allows")
}

fn unpack(blob: Bytes, stream: &mut Stream<'_>) -> Result<Bytes, ImportError> {
    let packed_with = |method, fix| ImportError::new(format!("this PBF file is packed with {method}"), fix);
    let block = match decode(blob)? {
        Blob { raw: Some(raw), .. } => raw,
        Blob { zlib: Some(zlib), .. } => decompress_to_vec_zlib_with_limit(&zlib, LONGEST_BLOCK)
            .map_err(|error| match error.status {
                TINFLStatus::HasMoreOutput => too_long(),
                _ => damaged("a block does not unpack"),
            })?
            .into(),
        Blob { lzma: Some(_), .. } => return Err(packed_with("lzma", EXPORT_AGAIN)),
        Blob { bzip2: Some(_), .. } => return Err(packed_with("bzip2", EXPORT_AGAIN)),
        Blob { lz4: Some(_), .. } => return Err(packed_with("lz4", REWRITE)),
        Blob { zstd: Some(_), .. } => return Err(packed_with("zstd", EXPORT_AGAIN)),
        _ => return Err(damaged("a block is empty")),
    };
    stream.count_inflated(block.len())?;
    Ok(block)
}

fn read_header(header: &Header, stream: &mut Stream<'_>) -> Result<(), ImportError> {
    for feature in &header.required_features {
        match &*String::from_utf8_lossy(feature) {
            "OsmSchema-V0.6" | "DenseNodes" | "LocationsOnWays" => {}
            "HistoricalInformation" => return Err(history_file()),
            other => {
                let cause = format!("this PBF file needs the unknown feature {}", quoted(other));
                return Err(ImportError::new(cause, EXPORT_AGAIN));
            }
        }
    }
    if let Some(program) = &header.writing_program {
        stream.emit(Element::Generator(&String::from_utf8_lossy(program)))?;
    }
    if let Some(sides) = &header.sides {
        let Sides { west, east, north, south } = decode(sides.clone())?;
        if let Some(corners) = place(south, west).zip(place(north, east)) {
            stream.emit(Element::Bounds(corners.into()))?;
        }
    }
    Ok(())
}

/// Converts billionths of a degree to the nearest `Place`, or returns `None` if they are out of range.
fn place(lat: i64, lon: i64) -> Option<Place> {
    [lat, lon].map(|billionths| billionths.saturating_add(50 * billionths.signum()) / 100).try_into().ok()
}

fn decode<M: Message + Default>(bytes: Bytes) -> Result<M, ImportError> {
    let mut message = M::default();
    decode_into(&mut message, bytes)?;
    Ok(message)
}

/// Decodes into an existing message, to reuse the memory of its lists.
fn decode_into(message: &mut impl Message, bytes: Bytes) -> Result<(), ImportError> {
    message.clear();
    message.merge(bytes).map_err(|_| damaged("a block is not valid PBF"))
}
