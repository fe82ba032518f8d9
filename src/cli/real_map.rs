//! Handles real maps: `biotrip import`, places given as `LAT,LON`, and the notes printed about them.

use super::file::read_input;
use super::report::{self, Failure};
use super::source::{BirdBox, Import, Overrides};
use biotrip::{ImportOptions, Imported, JunctionId, Place, Reserve};
use std::io::Write;

/// A place that is further than this from every junction is probably a typing mistake, so it gets a note.
const FAR_METRES: f64 = 250.0;

pub fn write(flags: &Import, out: &mut impl Write) -> Result<(), Failure> {
    let (name, bytes) = read_input(flags.file.as_deref())?;
    let mut options = ImportOptions::default();
    options.near = flags.near.zip(flags.km);
    let imported = import(&name, &bytes, &flags.overrides, options)?;
    if flags.text {
        // The data's credit is normally stored in the survey. Plain text has no survey, so add it as a comment.
        let credit = imported.reserve.credit().unwrap_or_default();
        Ok(writeln!(out, "{}# {credit}", imported.reserve)?)
    } else {
        Ok(writeln!(out, "{}", imported.saved_map())?)
    }
}

/// Imports an OpenStreetMap file and prints notes about the result. The places and limits in `options` are replaced by
/// those in `overrides`.
pub fn import(
    name: &str,
    bytes: &[u8],
    overrides: &Overrides,
    mut options: ImportOptions,
) -> Result<Imported, Failure> {
    if let Some(BirdBox::Junction(_)) = overrides.bird_box {
        return Err(Failure::Input(format!(
            "--box: the junctions of {name} have no numbers yet; give LAT,LON"
        )));
    }
    (options.start, options.bird_box) = (overrides.start, bird_box_place(overrides));
    (options.left, options.right) = (overrides.left, overrides.right);
    let mut imported =
        report::while_busy("importing", || biotrip::import(bytes, &options)).map_err(|error| {
            Failure::Input(format!("{name}: {}\nhelp: {}", report::printable(error.cause), error.mend))
        })?;
    overrides.apply_turn_times(&mut imported.reserve)?;
    report::note(&imported.taken);
    for line in &imported.left_out {
        report::note(line);
    }
    note_places(&imported.reserve, overrides);
    Ok(imported)
}

/// Moves the biostation and the bird box to the places given as `LAT,LON`, on a map that was read from text. This fails
/// if a place is given and the map was saved without a survey.
pub fn move_places(reserve: &mut Reserve, overrides: &Overrides) -> Result<(), Failure> {
    const SNAPPED: &str = "the nearest junction is on the map";
    let snap = |reserve: &Reserve, flag, place| -> Result<JunctionId, Failure> {
        Ok(reserve.junction_near(place).ok_or_else(|| needs_real_map(flag))?.0)
    };
    if let Some(place) = bird_box_place(overrides) {
        reserve.set_bird_box(snap(reserve, "--box LAT,LON", place)?).expect(SNAPPED);
    }
    if let Some(place) = overrides.start {
        reserve.set_biostation(snap(reserve, "--start", place)?).expect(SNAPPED);
    }
    note_places(reserve, overrides);
    Ok(())
}

pub fn needs_real_map(flag: &str) -> Failure {
    Failure::Input(format!(
        "{flag} needs a real map, but this map has no latitudes or longitudes\n\
         help: give an OpenStreetMap file, or a map that “biotrip import” saved without --text"
    ))
}

fn bird_box_place(overrides: &Overrides) -> Option<Place> {
    match overrides.bird_box? {
        BirdBox::Near(place) => Some(place),
        BirdBox::Junction(_) => None,
    }
}

/// Prints the data's credit, and warns if the biostation or the bird box ended up somewhere unexpected. Prints nothing
/// unless the map is a real map.
fn note_places(reserve: &Reserve, overrides: &Overrides) {
    let Some(credit) = reserve.credit() else { return };
    report::note(credit);
    for (flag, place) in [("--start", overrides.start), ("--box", bird_box_place(overrides))] {
        if let Some((_, metres)) = place.and_then(|place| reserve.junction_near(place))
            && metres > FAR_METRES
        {
            let km = metres / 1000.0;
            report::note(&format!(
                "{flag} is {km:.1} km from the nearest junction; is it LAT,LON in that order?"
            ));
        }
    }
    if reserve.bird_box() == JunctionId::BIOSTATION {
        report::note("the biostation and the bird box are at the same junction");
    }
}
