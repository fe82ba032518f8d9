//! Loads a map from a file or standard input, and applies the flags that change it.

use super::file::{decode, read_input};
use super::likely_command::LikelyCommand;
use super::real_map;
use super::report::{self, Failure};
use super::source::Source;
use biotrip::{Document, ImportOptions, Link, Reading, Reserve};

pub enum Input {
    /// Contest text, or a map saved from it.
    Text {
        reading: Box<Reading>,
        positions: Option<Vec<[f64; 2]>>,
        /// Whether the flags left the problem unchanged. If not, an expected answer in the input no longer applies.
        unchanged: bool,
    },
    /// An OpenStreetMap file, or a map saved from one. Its positions are in its survey.
    RealMap(Reserve),
}

impl Input {
    pub fn reserve(&self) -> &Reserve {
        match self {
            Self::Text { reading, .. } => &reading.reserve,
            Self::RealMap(reserve) => reserve,
        }
    }

    pub fn positions(&self) -> Option<&[[f64; 2]]> {
        match self {
            Self::Text { positions, .. } => positions.as_deref(),
            Self::RealMap(_) => None,
        }
    }
}

pub fn load(source: &Source) -> Result<Input, Failure> {
    let (name, bytes) = read_input(source.file.as_deref())?;
    if !biotrip::is_osm(&bytes) {
        let loaded = load_text(&name, &bytes, source);
        // The file may be source code given by mistake, so suggest `biotrip check`. Keep the original error too,
        // because source code can contain a map in a string.
        return match (loaded, source.file.as_deref().and_then(LikelyCommand::compiling)) {
            (Err(Failure::Located(error)), Some(likely)) => {
                Err(Failure::Located(format!("{error}\nhelp: to test it as a program: {}", likely.line())))
            }
            (loaded, _) => loaded,
        };
    }
    if source.strict {
        return Err(Failure::Input(format!("{name} is a real map, and --strict accepts only contest input")));
    }
    Ok(Input::RealMap(real_map::import(&name, &bytes, &source.overrides, ImportOptions::default())?.reserve))
}

fn load_text(name: &str, bytes: &[u8], source: &Source) -> Result<Input, Failure> {
    let decoded = decode(name, bytes)?;
    if Link::to_lesson(&decoded).map_err(|error| report::in_file(name, error))?.is_some() {
        return Err(Failure::Input(format!(
            "{name} is a lesson; use it with “biotrip open” or “biotrip page”"
        )));
    }
    let document = Document::from_file(&decoded).map_err(|error| report::in_file(name, error))?;
    let text = document.as_ref().map_or(&*decoded, |document| &document.text);
    let mut reading = (document.as_ref().map_or_else(|| biotrip::read(text), Document::read))
        .map_err(|error| report::located(name, Some(text), &[error]))?;

    let problem = |reserve: &Reserve| (reserve.limits(), reserve.turn_times(), reserve.bird_box());
    let original_problem = problem(&reading.reserve);
    source.overrides.apply(&mut reading.reserve)?;
    let is_real = reading.reserve.credit().is_some();
    let outside_contest = if is_real && !source.strict { Vec::new() } else { reading.beyond_contest(text) };
    if source.strict && !outside_contest.is_empty() {
        return Err(report::located(name, Some(text), &outside_contest));
    }
    for note in &reading.set_aside {
        report::note(note);
    }
    for note in outside_contest {
        report::note(&note.to_string());
    }
    real_map::move_places(&mut reading.reserve, &source.overrides)?;
    if is_real {
        return Ok(Input::RealMap(reading.reserve));
    }
    let unchanged = problem(&reading.reserve) == original_problem;
    Ok(Input::Text {
        reading: reading.into(),
        positions: document.and_then(|document| document.positions),
        unchanged,
    })
}
