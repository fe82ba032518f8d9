//! The first stage of an import. Each file format has a reader, and all readers produce the same [`Element`]s.

mod draft;
pub(super) mod elements;
mod encoding;
mod error_page;
mod errors;
mod file_format;
mod gzip;
mod json;
mod pbf;
mod stream;
#[cfg(test)]
mod tests;
mod xml;

use super::{ImportBounds, ImportError};
use elements::Element;
use file_format::FileFormat;
use stream::Stream;

/// Returns whether a file should go to `import` rather than to [`read`](crate::read), judging by its first 4 kB.
///
/// The result is also `true` for files that people often get instead of usable OpenStreetMap data, such as a server's
/// error page or a bzip2 file, because the importer's error explains what to do about them.
///
/// ```
/// assert!(biotrip::is_osm(b"<?xml version='1.0'?> <osm version='0.6'>"));
/// assert!(!biotrip::is_osm(b"2 2 180 90\n1 2 30 0\n1 1 5 180"));
/// ```
pub fn is_osm(bytes: &[u8]) -> bool {
    FileFormat::of(bytes).is_some()
}

/// Calls `on_element` with each element in file order, and `progress` with the share done, at most 100 times.
///
/// An error may be returned after some elements have already been passed on.
pub(super) fn read(
    bytes: &[u8],
    bounds: &ImportBounds,
    progress: &mut dyn FnMut(f64),
    on_element: &mut dyn FnMut(Element<'_>),
) -> Result<(), ImportError> {
    if bytes.is_empty() {
        return Err(errors::empty());
    }
    bounds.check_size(bytes.len() as u64)?;
    let mut stream = Stream::new(bounds, progress, on_element);
    read_format(bytes, FileFormat::of(bytes).ok_or_else(errors::not_osm)?, &mut stream)?;
    stream.report(1, 1);
    Ok(())
}

fn read_format(bytes: &[u8], format: FileFormat, stream: &mut Stream<'_>) -> Result<(), ImportError> {
    match format {
        FileFormat::Pbf => pbf::read(bytes, stream),
        FileFormat::Xml => xml::read(&encoding::decode(bytes)?, stream),
        FileFormat::Json => json::read(&encoding::decode(bytes)?, stream),
        FileFormat::Gzip => {
            let (inflated, format) = gzip::inflate(bytes, stream)?;
            read_format(&inflated, format, stream)
        }
        FileFormat::Rejected(error) => Err(error),
    }
}
