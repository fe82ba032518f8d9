//! OpenStreetMap files into reserves, as a row of stages. Each imports only from those before it.
//!
//! | stage | makes |
//! | --- | --- |
//! | `read` | One stream of elements, whatever the format |
//! | `extract` | The nodes, ways and restrictions that matter, by their tags |
//! | `segments` | The stretches between neighbouring nodes that a tractor can drive |
//! | `restrictions` | Each restriction's course along the segments |
//! | `roads` | The junctions, and the roads between them |
//! | `sequences` | The copies of roads that remember how far into a ban the tractor is |
//! | `listing` | The reserve and its signs |
//! | `survey` | Its shapes and names, and where the file ends |
//! | `places` | The biostation and the bird box |
//!
//! The stages share `bounds`, `direction`, `error`, `groups` and `tally`, which know none of them.

mod bounds;
mod direction;
mod error;
mod extract;
mod groups;
mod listing;
mod places;
mod read;
mod restrictions;
mod roads;
mod segments;
mod sequences;
mod survey;
mod tally;
#[cfg(test)]
mod tests;

pub(crate) use bounds::ImportBounds;
pub use error::ImportError;
pub use read::is_osm;

use crate::format::Document;
use crate::reserve::{Limits, Place, Reserve, plain_name};
use extract::Extract;
use roads::Roads;
use segments::Segments;
use sequences::Sequences;
use tally::Tally;

/// About how much of an import's time goes on reading the file.
const READING_SHARE: f64 = 0.6;

/// What to make of a file. Each field may be left unset.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ImportOptions {
    /// The biostation is the junction nearest to this. Unset, it is far from the bird box and has a trip to it.
    pub start: Option<Place>,
    /// The bird box is at the junction nearest to this. Unset, it is chosen in the same way.
    pub bird_box: Option<Place>,
    /// The left limit; 135° if unset.
    pub left: Option<u8>,
    /// The right limit; 135° if unset.
    pub right: Option<u8>,
    /// Takes only what lies within so many kilometres of a place.
    pub near: Option<(Place, f64)>,
    /// If neither place is set and their trip would take over 15 minutes, looks for places with a trip of about ten,
    /// as the page does.
    pub short_trip: bool,
}

/// A real map, and an account of how it was made.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Imported {
    /// The map, with its survey. Its times are seconds.
    pub reserve: Reserve,
    /// A sentence that counts the roads and bans.
    pub taken: String,
    /// A sentence for each reason that something was left out.
    pub left_out: Vec<String>,
}

impl Imported {
    /// The saved document, which the page and the command open. O(n).
    pub fn saved_map(&self) -> String {
        Document::of_reserve(&self.reserve).into_file()
    }

    /// The map as fresh work. `title` becomes its first line, a comment. O(n).
    pub fn document(&self, title: &str) -> Document {
        let mut document = Document::of_reserve(&self.reserve);
        document.text.insert_str(0, &format!("# {}\n", plain_name(title)));
        document
    }
}

/// Makes a map of the roads that a tractor may drive in an OpenStreetMap file: PBF, XML (also gzipped) or
/// Overpass JSON. O(n log n).
///
/// ```
/// let file = r#"<osm version="0.6">
///     <node id="1" lat="0" lon="0"/> <node id="2" lat="0" lon="0.009"/>
///     <way id="1"> <nd ref="1"/> <nd ref="2"/> <tag k="highway" v="residential"/> </way>
/// </osm>"#;
/// let imported = biotrip::import(file.as_bytes(), &biotrip::ImportOptions::default())?;
/// let seconds = biotrip::best_trip(&imported.reserve).map(|trip| trip.minutes);
/// assert_eq!(seconds, Some(240));
/// # Ok::<(), biotrip::ImportError>(())
/// ```
///
/// # Errors
/// If the file is damaged, of another kind, too large or without roads, or a limit is above 180.
pub fn import(bytes: &[u8], options: &ImportOptions) -> Result<Imported, ImportError> {
    import_within(bytes, options, &ImportBounds::COMMAND, &mut |_| {})
}

/// `progress` is told the share that is done, from 0 to 1.
pub(crate) fn import_within(
    bytes: &[u8],
    options: &ImportOptions,
    bounds: &ImportBounds,
    progress: &mut dyn FnMut(f64),
) -> Result<Imported, ImportError> {
    let mut tally = Tally::default();
    let extract =
        Extract::read(bytes, options.near, bounds, &mut tally, &mut |share| progress(READING_SHARE * share))?;
    let segments = Segments::new(&extract, &mut tally)?;
    let courses = restrictions::courses(&extract, &segments, &mut tally)?;
    progress(0.7);
    let roads = Roads::new(&extract, &segments, &courses, bounds, &mut tally)?;
    drop(segments);
    let sequences = Sequences::new(&roads, &courses)?;
    progress(0.8);
    let mut reserve = listing::reserve(&roads, &sequences)?;
    let appeal = survey::attach(&mut reserve, &extract, roads, &sequences);
    progress(0.9);
    let [left, right] = [options.left, options.right].map(|limit| limit.unwrap_or(Limits::USUAL));
    (reserve.set_limits(Limits { left, right }))
        .and_then(|()| places::settle(&mut reserve, [options.start, options.bird_box], &appeal))
        .map_err(|error| ImportError::new(error.to_string(), "choose another"))?;
    if options.short_trip && options.start.is_none() && options.bird_box.is_none() {
        places::shorten_trip(&mut reserve);
    }
    progress(1.0);
    Ok(Imported { reserve, taken: tally.taken(), left_out: tally.left_out() })
}
