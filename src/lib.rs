//! Finds and draws the quickest round trip for a tractor that can turn only so far at each junction.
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
//! | junction | A place where roads meet. Junctions are numbered from 1 |
//! | road | A connection between two junctions. It may curve, and its two directions may take different times |
//! | biostation | Junction 1, where a trip starts and ends |
//! | bird box | The junction that a trip must visit |
//! | map, [`Reserve`] | A whole problem: the junctions, the roads, the bird box and the limits. The contest's story is set in a nature reserve |
//! | trip | A drive from the biostation to the bird box and back |
//! | leg | One road of a trip |
//! | route | A list of junctions, such as one that a user types in to have it checked |
//! | exit | One direction of a road, as the junction that it leaves lists it: its destination, time and angle |
//! | twin | The exit at the other end of the same road, which leads back |
//! | lane | One direction of a road, as it is drawn or driven |
//! | heading | The direction that the tractor faces on arrival: the angle that the arrival junction lists for the road, plus 180° |
//! | turn | The angle from the heading to an exit. Left turns are positive |
//! | limit | The sharpest turn that is allowed to one side. No limit applies at the biostation |
//! | wedge | The range of directions that the limits allow, as drawn at a junction |
//! | turn time | The time that a turn adds to the trip, in proportion to its angle. It is zero unless the map gives one |
//! | sign | A one-way road or a banned turn |
//! | state | A node of the graph that is searched: the road just driven, and whether the bird box has been visited |
//! | edge | A move from one state to another: an allowed turn and the road after it |
//! | layer | One half of the state graph. Layer 1 has the states before the bird box, and layer 2 those after it |
//! | homeward | After the bird box, and so in layer 2 |
//! | best time | The earliest known arrival at a state. This is Dijkstra's `dist` |
//! | candidate | A new time for a state, which replaces its best time if it is smaller |
//! | mistake | One of the known ways in which contest programs go wrong |
//! | survey | What is known about a real place besides its text: each road's shape, name and class |
//! | way | In `osm`, OpenStreetMap's term for a line through a list of nodes |
//! | copy | A second listing of a surveyed road, which is driven partway through a banned sequence of roads |

mod check;
mod format;
mod generate;
mod itinerary;
mod layout;
mod osm;
mod reserve;
mod scene;
mod search;
// Most of `page_model` is called only by `web` and by tests, so only those two builds report its dead code. Code that the
// page does not use fails the wasm build, and code that no test uses fails the native one.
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
