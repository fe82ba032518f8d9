//! Bytes to text, in the encodings that editors and shells save.

use super::Diagnostic;
use super::files::{Joined, join, one_word};
use super::zip::unzip;
use std::borrow::Cow;

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark. O(n).
///
/// Anything else is taken for Latin-1. That cannot change a map: digits are the same in every code page.
/// A zip file of up to 64 MB gives its inputs one after another, each with its answer file.
///
/// ```
/// assert_eq!(biotrip::decode(b"\xFF\xFE4\x002\x00")?, "42");
/// # Ok::<(), biotrip::Diagnostic>(())
/// ```
///
/// # Errors
/// If the bytes are not text.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Diagnostic> {
    if !matches!(bytes, [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..]) {
        return decode_text(bytes);
    }
    let refuse = |cause: &str| Diagnostic::new("", 0..0, cause, "unpack it, and open the map's own file");
    let Joined { text, left_out } = join(&unzip(bytes).map_err(refuse)?);
    if text.is_empty() {
        return Err(refuse("this zip file holds no input, such as 1.in"));
    }
    let notes = left_out.iter().map(|name| ["Left out ", &one_word(name), "\n"].concat());
    Ok(notes.chain([text]).collect())
}

pub(super) fn decode_text(bytes: &[u8]) -> Result<Cow<'_, str>, Diagnostic> {
    let text = match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [1..=255, 0, 1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..=255, 0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes),
        _ => {
            let bytes = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
            str::from_utf8(bytes)
                .map_or_else(|_| bytes.iter().map(|&byte| char::from(byte)).collect(), Cow::Borrowed)
        }
    };
    // Binary files give themselves away early; later oddities get the parser's own message.
    match text.bytes().take(4096).position(|byte| matches!(byte, 0..=8 | 14..=25 | 27..=31)) {
        Some(at) => Err(Diagnostic::new(
            &text,
            at..at + 1,
            format!("this file is not text: it holds the control code {}", text.as_bytes()[at]),
            "save the map as plain text, in UTF-8 or UTF-16",
        )),
        None => Ok(text),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let characters = char::decode_utf16(pairs.iter().copied().map(unit)).map(Result::ok);
    characters
        .chain(odd_byte.iter().map(|_| None))
        .map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}
