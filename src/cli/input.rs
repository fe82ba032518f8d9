//! From a file or standard input to a reserve, with the flags applied.

use super::arguments::Source;
use super::report::{self, Failure};
use biotrip::{Document, JunctionId, Limits, Reading};
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

const MOST_BYTES: u64 = 512_000_000;

pub struct Input {
    pub reading: Reading,
    pub positions: Option<Vec<[f64; 2]>>,
    /// False once a flag has changed the problem, when an expected output no longer applies.
    pub unchanged: bool,
}

pub fn load(source: &Source) -> Result<Input, Failure> {
    let path = source.file.as_deref().filter(|&path| path != "-");
    let name = path.map_or("standard input".into(), report::shown);
    let bytes = bytes(path).map_err(|error| Failure::Input(format!("cannot read {name}: {error}")))?;
    let decoded = biotrip::decode(&bytes).map_err(|error| report::located(&name, None, &[error]))?;
    let document =
        Document::from_file(&decoded).map_err(|error| Failure::Input(format!("{name}: {error}")))?;
    let text = document.as_ref().map_or(&*decoded, |document| &document.text);
    let mut reading = biotrip::read(text).map_err(|error| report::located(&name, Some(text), &[error]))?;

    let reserve = &mut reading.reserve;
    let (own_limits, own_box) = (reserve.limits(), reserve.bird_box());
    let limits = Limits {
        left: source.left.unwrap_or(own_limits.left),
        right: source.right.unwrap_or(own_limits.right),
    };
    let bird_box = source.bird_box.map_or(own_box, JunctionId);
    reserve.set_limits(limits).map_err(|error| Failure::Input(error.to_string()))?;
    let count = reserve.junction_count();
    reserve
        .set_bird_box(bird_box)
        .map_err(|error| Failure::Input(format!("--box: {error}; the junctions are 1 to {count}")))?;

    let beyond = reading.beyond_contest(text);
    if source.strict && !beyond.is_empty() {
        return Err(report::located(&name, Some(text), &beyond));
    }
    reading.set_aside.iter().for_each(|note| report::note(note));
    for note in beyond {
        report::note(&note.to_string());
    }
    Ok(Input {
        reading,
        positions: document.and_then(|document| document.positions),
        unchanged: (limits, bird_box) == (own_limits, own_box),
    })
}

fn bytes(path: Option<&Path>) -> io::Result<Vec<u8>> {
    let too_large = || io::Error::other("it is larger than 512 MB");
    let mut bytes = Vec::new();
    if let Some(path) = path {
        let file = File::open(path)?;
        let size = Some(file.metadata()?.len()).filter(|&size| size <= MOST_BYTES).ok_or_else(too_large)?;
        bytes.reserve_exact(size as usize + 1);
        file.take(MOST_BYTES + 1).read_to_end(&mut bytes)?;
    } else {
        if io::stdin().is_terminal() {
            report::note("reading a map from the keyboard; end it with Ctrl-D, or see --help");
        }
        io::stdin().take(MOST_BYTES + 1).read_to_end(&mut bytes)?;
    }
    if bytes.len() as u64 > MOST_BYTES { Err(too_large()) } else { Ok(bytes) }
}
