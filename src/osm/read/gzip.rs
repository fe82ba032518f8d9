//! Decompresses a gzip file.

use super::errors::{cut_short, damaged};
use super::file_format::{FileFormat, HEAD_BYTES};
use super::stream::Stream;
use crate::osm::ImportError;
use flate2::bufread::MultiGzDecoder;
use std::io::{ErrorKind, Read};

/// The approximate percentage of the reading time that is spent on decompression.
const INFLATING_PERCENT: u64 = 25;
/// The number of bytes that are decompressed between checks of the size limit.
const CHUNK_BYTES: usize = 1 << 16;

/// Returns the decompressed bytes and their format. A gzip file inside a gzip file is rejected.
pub(super) fn inflate(bytes: &[u8], stream: &mut Stream<'_>) -> Result<(Vec<u8>, FileFormat), ImportError> {
    let mut decoder = MultiGzDecoder::new(bytes);
    let (mut inflated, mut piece) = (Vec::new(), vec![0; CHUNK_BYTES]);
    let mut inflate_to = |inflated: &mut Vec<u8>, wanted: usize| {
        stream.start_pass(INFLATING_PERCENT);
        while inflated.len() < wanted {
            let outcome = decoder.read(&mut piece);
            let done = bytes.len() - decoder.get_ref().len();
            let length = outcome.map_err(|error| match error.kind() {
                ErrorKind::UnexpectedEof => cut_short().at_byte(done),
                _ => damaged("its gzip data does not unpack").at_byte(done),
            })?;
            if length == 0 {
                break;
            }
            stream.count_inflated(length)?;
            make_room(inflated, length)?;
            inflated.extend_from_slice(&piece[..length]);
            stream.report(done, bytes.len());
        }
        Ok(())
    };
    // Decompress only the start at first, so that a large file of the wrong kind is rejected quickly.
    inflate_to(&mut inflated, HEAD_BYTES)?;
    let format = match FileFormat::of(&inflated) {
        Some(FileFormat::Rejected(error)) => return Err(error),
        Some(FileFormat::Gzip) | None => {
            let cause = "the content of this gzip file does not start like OpenStreetMap data";
            return Err(ImportError::new(cause, "unpack it with “gunzip FILE”, and use what comes out"));
        }
        Some(format) => format,
    };
    inflate_to(&mut inflated, usize::MAX)?;
    inflated.shrink_to_fit();
    stream.start_pass(100);
    Ok((inflated, format))
}

/// Reserves room for `more` bytes, plus a sixteenth of the current length. A `Vec` would normally double its capacity,
/// and abort the program if there were not enough memory.
fn make_room(inflated: &mut Vec<u8>, more: usize) -> Result<(), ImportError> {
    if inflated.capacity() - inflated.len() >= more {
        return Ok(());
    }
    inflated.try_reserve_exact(more + inflated.len() / 16).map_err(|_| {
        ImportError::new(
            format!(
                "the memory ran out after {} MB of this gzip file were unpacked",
                inflated.len() / 1_000_000
            ),
            "convert it with “osmium cat FILE -o map.osm.pbf”, which is unpacked a piece at a time",
        )
    })
}
