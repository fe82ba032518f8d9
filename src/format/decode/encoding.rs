//! Decodes the text encodings that editors and shells save: UTF-8, UTF-16 and Latin-1.

use crate::format::Diagnostic;
use std::borrow::Cow;

/// How many bytes are searched for control codes. A binary file almost always has one near its start, and the
/// parser reports any that come later.
const BYTES_CHECKED_FOR_BINARY: usize = 4096;

/// Decodes one file, and rejects it if it is not text.
pub(super) fn decode_text(bytes: &[u8]) -> Result<Cow<'_, str>, Diagnostic> {
    let text = match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        // UTF-16 without a byte-order mark is recognised by the zero byte in each ASCII character.
        [1..=255, 0, 1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..=255, 0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes),
        _ => {
            let bytes = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
            str::from_utf8(bytes).map_or_else(|_| utf8_or_latin_1(bytes).into(), Cow::Borrowed)
        }
    };
    // Tabs, line ends, form feeds and Ctrl-Z (the DOS end-of-file mark) are the control codes that text may
    // contain.
    match text
        .bytes()
        .take(BYTES_CHECKED_FOR_BINARY)
        .position(|byte| matches!(byte, 0..=8 | 14..=25 | 27..=31))
    {
        Some(at) => Err(Diagnostic::new(
            &text,
            at..at + 1,
            format!("this file is not text: it contains the control code {}", text.as_bytes()[at]),
            "save the map as plain text, in UTF-8 or UTF-16",
        )),
        None => Ok(text),
    }
}

/// Decodes UTF-8, and reads each invalid byte as Latin-1. The choice is made for each byte, so that one bad byte
/// does not spoil the rest. Latin-1 letters are almost never valid UTF-8 by accident.
fn utf8_or_latin_1(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().copied().map(char::from));
    }
    text
}

/// Decodes UTF-16 in the byte order that `unit` reads. Invalid data becomes the replacement character.
fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let characters = char::decode_utf16(pairs.iter().copied().map(unit)).map(Result::ok);
    characters
        .chain(odd_byte.iter().map(|_| None))
        .map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}
