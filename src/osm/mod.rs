//! Imports an OpenStreetMap file as a map.
//!
//! OpenStreetMap data has three kinds of *element*, each with key-value *tags*. A *node* is a point, a *way* is a list
//! of nodes, and a *relation* groups other elements, which are its *members*. A *restriction* is a relation that bans
//! or requires driving from a *from* way, through a *via* node or via ways, onto a *to* way. An *extract* is a file
//! that covers one area. In this module, "node" always means an OpenStreetMap node.
//!
//! The import runs in these stages. Each stage uses only the stages before it.
//!
//! | stage | result |
//! | --- | --- |
//! | `read` | A stream of elements, which is the same for every file format |
//! | `extract` | The nodes, and the ways and restrictions whose tags apply to a tractor |
//! | `segments` | The pieces of way between neighbouring nodes |
//! | `restrictions` | The path of each restriction along the segments |
//! | `roads` | The junctions, and the roads between them |
//! | `sequences` | The copies of roads that are needed to ban sequences of roads |
//! | `listing` | The map and its signs |
//! | `survey` | The roads' shapes and names, and the extract's boundary |
//! | `places` | The biostation and the bird box |
//!
//! The stages share `bounds`, `direction`, `error`, `groups` and `tally`, which do not depend on any stage.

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
use crate::reserve::{Limits, Place, Reserve, safe_text};
use extract::Extract;
use roads::Roads;
use segments::Segments;
use sequences::Sequences;
use tally::Tally;

/// The approximate share of an import's time that is spent reading the file.
const READING_SHARE: f64 = 0.6;
/// The approximate progress after the `restrictions`, `sequences` and `survey` stages.
const AFTER_RESTRICTIONS: f64 = 0.7;
const AFTER_SEQUENCES: f64 = 0.8;
const AFTER_SURVEY: f64 = 0.9;

/// The options of an import. Every field is optional.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ImportOptions {
    /// The biostation is the junction nearest to this place. By default, it is a junction that is far from the bird box
    /// and has a trip to it.
    pub start: Option<Place>,
    /// The bird box is at the junction nearest to this place. By default, it is chosen in the same way as `start`.
    pub bird_box: Option<Place>,
    /// The left limit; 135° if unset.
    pub left: Option<u8>,
    /// The right limit; 135° if unset.
    pub right: Option<u8>,
    /// A centre and a radius in kilometres. Only the roads inside this circle are imported.
    pub near: Option<(Place, f64)>,
    /// Whether to look for a trip of about ten minutes, as the page does. This applies only if neither `start` nor
    /// `bird_box` is set, and the default trip would take more than 15 minutes.
    pub short_trip: bool,
}

/// An imported map, with a summary of what was imported and what was left out.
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
    /// Returns the map as a saved document, which the page and the command can open. Takes O(n) time.
    pub fn saved_map(&self) -> String {
        Document::of_reserve(&self.reserve).into_file()
    }

    /// Returns the map as a new document whose first line is a comment with `title`. Takes O(n) time.
    pub fn document(&self, title: &str) -> Document {
        let mut document = Document::of_reserve(&self.reserve);
        document.text.insert_str(0, &format!("# {}\n", safe_text(title)));
        document
    }
}

/// Makes a map of the roads that a tractor may drive in an OpenStreetMap file: PBF, XML (also gzipped) or
/// Overpass JSON. Takes O(n log n) time.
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
/// Fails if the file is damaged, is too large, has no roads or is in another format, or if a limit is above 180.
pub fn import(bytes: &[u8], options: &ImportOptions) -> Result<Imported, ImportError> {
    import_within(bytes, options, &ImportBounds::COMMAND, &mut |_| {})
}

/// Imports a file like [`import`], but within `bounds`. Calls `progress` with the share that is done, from 0 to 1.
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
    let paths = restrictions::paths(&extract, &segments, &mut tally)?;
    progress(AFTER_RESTRICTIONS);
    let roads = Roads::new(&extract, &segments, &paths, bounds, &mut tally)?;
    drop(segments);
    let sequences = Sequences::new(&roads, &paths)?;
    progress(AFTER_SEQUENCES);
    let mut reserve = listing::reserve(&roads, &sequences)?;
    let suitability = survey::attach(&mut reserve, &extract, roads, &sequences);
    progress(AFTER_SURVEY);
    let [left, right] = [options.left, options.right].map(|limit| limit.unwrap_or(Limits::USUAL));
    (reserve.set_limits(Limits { left, right }))
        .and_then(|()| places::set_places(&mut reserve, [options.start, options.bird_box], &suitability))
        .map_err(|error| ImportError::new(error.to_string(), "choose another"))?;
    if options.short_trip && options.start.is_none() && options.bird_box.is_none() {
        places::shorten_trip(&mut reserve);
    }
    progress(1.0);
    Ok(Imported { reserve, taken: tally.taken(), left_out: tally.left_out() })
}
