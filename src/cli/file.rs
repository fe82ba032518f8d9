//! Reads a file or standard input.

use super::report::{self, Failure};
use std::borrow::Cow;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

const MAX_BYTES: u64 = 512_000_000;

/// Decodes the input's bytes as text. `name` identifies the input in error messages.
pub fn decode<'a>(name: &str, bytes: &'a [u8]) -> Result<Cow<'a, str>, Failure> {
    biotrip::decode(bytes).map_err(|error| {
        // An error about a whole zip file has no line or column.
        if error.span.is_empty() {
            Failure::Input(format!("{name}: {}\nhelp: {}", error.cause, error.mend))
        } else {
            report::located(name, None, &[error])
        }
    })
}

/// Reads the whole input. Returns its name, for use in messages, and its bytes.
pub fn read_input(file: Option<&Path>) -> Result<(String, Vec<u8>), Failure> {
    let path = file.filter(|&path| path != "-");
    let name = path.map_or("standard input".into(), report::printable);
    let bytes = bytes(path).map_err(|error| Failure::Input(format!("cannot read {name}: {error}")))?;
    Ok((name, bytes))
}

fn bytes(path: Option<&Path>) -> io::Result<Vec<u8>> {
    let too_large = || io::Error::other("it is larger than 512 MB");
    let mut bytes = Vec::new();
    if let Some(path) = path {
        let file = File::open(path)?;
        let size = Some(file.metadata()?.len()).filter(|&size| size <= MAX_BYTES).ok_or_else(too_large)?;
        bytes.reserve_exact(size as usize + 1);
        file.take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
    } else {
        if io::stdin().is_terminal() {
            report::note("reading a map from the keyboard; end it with Ctrl-D, or see --help");
        }
        io::stdin().take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
    }
    if bytes.len() as u64 > MAX_BYTES { Err(too_large()) } else { Ok(bytes) }
}
