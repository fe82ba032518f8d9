//! Unpacks a zip archive, such as the samples from a contest judge. Files must be stored or deflated, with no
//! password.

use flate2::Crc;
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use rawzip::{CompressionMethod, ZipArchive};

/// The largest total size of the unpacked files. It stops a small archive from filling the memory.
const MAX_BYTES: u64 = 64_000_000;
const DAMAGED: &str = "this zip file is damaged or cut short";

/// Returns the name and content of each file. Folders are ignored, and so are the hidden files that archivers add.
pub(super) fn unzip(archive: &[u8]) -> Result<Vec<(String, Vec<u8>)>, &'static str> {
    let archive = ZipArchive::from_slice(archive).map_err(|_| DAMAGED)?;
    let (mut bytes_left, mut files) = (MAX_BYTES, Vec::new());
    for entry in archive.entries() {
        let entry = entry.map_err(|_| DAMAGED)?;
        let name = String::from_utf8_lossy(entry.file_path().as_ref()).into_owned();
        if name.rsplit('/').next().is_none_or(|last| last.is_empty() || last.starts_with('.')) {
            continue;
        }
        let size = entry.uncompressed_size_hint();
        bytes_left = (bytes_left.checked_sub(size.max(entry.compressed_size_hint())))
            .ok_or("this zip file contains more than 64 MB")?;
        let packed = archive.get_entry(entry.wayfinder()).map_err(|_| DAMAGED)?.data();
        let content = match entry.compression_method() {
            _ if entry.flags().is_encrypted() => return Err("this zip file needs a password"),
            CompressionMethod::STORE => packed.to_vec(),
            CompressionMethod::DEFLATE => {
                decompress_to_vec_with_limit(packed, size as usize + 1).map_err(|_| DAMAGED)?
            }
            _ => return Err("this zip file is compressed by a method other than Deflate"),
        };
        let mut crc = Crc::new();
        crc.update(&content);
        if content.len() as u64 != size || crc.sum() != entry.crc32() {
            return Err(DAMAGED);
        }
        files.push((name, content));
    }
    Ok(files)
}

/// Returns whether the archive contains a shapefile. Only the names are read, so this also works on an archive that
/// is too large to unpack.
pub(super) fn has_shapefile(archive: &[u8]) -> bool {
    ZipArchive::from_slice(archive).is_ok_and(|archive| {
        let mut entries = archive.entries().map_while(Result::ok);
        entries.any(|entry| entry.file_path().as_ref().to_ascii_lowercase().ends_with(b".shp"))
    })
}
