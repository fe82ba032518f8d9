//! Decodes the bytes of an XML or JSON file into text.

use super::errors::{cut_short, damaged};
use crate::osm::ImportError;
use std::borrow::Cow;

/// Decodes UTF-8, UTF-16, or Latin-1 if the XML declares it. Other encodings are rejected, because a wrong guess would
/// corrupt the street names.
pub(super) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ImportError> {
    let is_utf16 = matches!(bytes, [0 | 0xFE | 0xFF, ..] | [_, 0, ..]);
    if !is_utf16 && let Err(fault) = str::from_utf8(bytes) {
        if declares_latin_1(bytes) {
            return Ok(bytes.iter().copied().map(char::from).collect());
        }
        let error = match fault.error_len() {
            Some(_) => ImportError::new("the file is not UTF-8", "save it as UTF-8, or download it again"),
            None => cut_short(),
        };
        let before = String::from_utf8_lossy(&bytes[..fault.valid_up_to()]);
        return Err(error.at_line(&before, before.len()));
    }
    crate::format::decode(bytes).map_err(|_| damaged("its first 4 kB are not all text"))
}

fn declares_latin_1(bytes: &[u8]) -> bool {
    const NAME: &[u8] = b"ISO-8859-1";
    let declaration = bytes.split(|&byte| byte == b'>').next().unwrap_or_default();
    let mut values = declaration.split(|byte| b"\"'".contains(byte));
    bytes.starts_with(b"<?xml") && values.any(|value| value.eq_ignore_ascii_case(NAME))
}
