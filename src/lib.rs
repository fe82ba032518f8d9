//! Round trips for a tractor with limited steering: read a map, solve it, draw it.
//!
//! ```
//! let text = "4 3 90 90
//!             3 2 3 45 3 2 0 4 2 315
//!             2 1 3 135 3 2 270
//!             3 1 2 180 2 2 90 4 2 225
//!             2 1 2 135 3 2 270";
//! let reserve = biotrip::read(text)?.reserve;
//! let trip = biotrip::best_trip(&reserve).expect("this map has a trip");
//! assert_eq!((trip.minutes, trip.legs.len()), (7, 3));
//! # Ok::<(), biotrip::Diagnostic>(())
//! ```
//!
//! # Glossary
//!
//! | word | meaning |
//! | --- | --- |
//! | reserve | A whole problem: the map, the bird box and the limits |
//! | junction | A place where roads meet, numbered from 1 |
//! | road | A way between two junctions. It may curve, and its two directions may take different times |
//! | exit | A road as one of its ends lists it: where to, how many minutes, at what angle |
//! | heading | The way that the tractor faces on arrival: the angle that the arrival junction lists, plus 180° |
//! | turn | The angle from the heading to an exit, left positive |
//! | limit | The sharpest turn allowed to one side. The biostation has none |
//! | turn time | What a turn adds to the trip, in proportion to its angle. Without the lines that give it, none |
//! | sign | A one-way road or a banned turn |
//! | survey | What is known of a real place besides its text: each road's shape, name and class |
//! | copy | A second listing of a surveyed road, driven partway through a banned sequence of roads |
//! | biostation | Junction 1, where a trip starts and ends |
//! | bird box | The junction that a trip must visit |
//! | trip | A drive from the biostation to the bird box and back |
//! | leg | One road of a trip |
//! | state | What the search tells apart: the road just driven, and whether the bird box has been visited |
//! | sheet | One half of the state graph: the states before the bird box, or those after it |
//! | lane | One direction of a road |
//! | arc | What joins two states: a turn and then a lane |

mod check;
mod format;
mod generate;
mod itinerary;
mod layout;
mod osm;
mod reserve;
mod scene;
mod search;
// Only `web` and the tests call most of it, so dead code is looked for in those two builds: what the page does not use
// fails the wasm one, and what no test uses fails the native one.
#[cfg_attr(not(any(target_arch = "wasm32", test)), allow(dead_code))]
mod page_model;
#[cfg(target_arch = "wasm32")]
mod web;

pub use check::{Fault, Outcome, TestCase, check, test_set};
pub use format::{Diagnostic, Document, DocumentError, Reading, View, decode, read};
pub use generate::{Kind, generate};
pub use osm::{ImportError, ImportOptions, Imported, import, is_osm};
pub use page_model::link::Link;
pub use reserve::{
    Angle, EditError, Exit, ExitId, JunctionId, Limits, Place, PlaceError, Reserve, TurnTimes,
};
pub use scene::{Drawing, StateDrawing};
pub use search::{Chart, Leg, Search, StateTable, Trip, best_trip};
