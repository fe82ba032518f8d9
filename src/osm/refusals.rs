//! The errors of a file that was read to its end, but makes no map.

use super::bounds::LONGEST_VIA;
use super::elements::Id;
use super::extract::Extract;
use super::tally::with_commas;
use super::{ImportBounds, ImportError};
use crate::reserve::{MOST_EXITS, MOST_SIGNS, Place};

const CUT_OUT: &str = "“biotrip import FILE --near LAT,LON --km 3 > part.json”";

impl ImportError {
    pub(super) fn no_roads(extract: &Extract) -> Self {
        if extract.is_cropped {
            Self::new(
                "no road that a tractor may drive lies within the circle",
                "check that its middle is LAT,LON in that order, or make it larger",
            )
        } else if extract.nodes.places.is_empty() && !extract.ways.is_empty() {
            Self::new(
                "this file has ways, but not the nodes that say where they run",
                "export it with its nodes; in Overpass, end the query with “(._;>;); out;” or “out geom;”",
            )
        } else {
            Self::new(
                "this file has no roads with a junction that a tractor may drive",
                "export an area with streets or farm tracks",
            )
        }
    }

    pub(super) fn many_junctions(count: usize, bounds: &ImportBounds) -> Self {
        let [count, most] = [count, bounds.junctions as usize].map(with_commas);
        let cause = format!("this map has {count} junctions, and the limit is {most}");
        Self::new(cause, format!("cut out a part with {CUT_OUT}"))
    }

    pub(super) fn many_signs() -> Self {
        let cause = format!("this map needs more than {} signs", with_commas(MOST_SIGNS));
        Self::new(cause, format!("cut out a part with {CUT_OUT}"))
    }

    pub(super) fn crowded(place: Place) -> Self {
        let cause = format!(
            "the junction at {place} has more than {MOST_EXITS} exits, counting the copies of roads that bans need"
        );
        Self::new(cause, format!("cut out a part without it, with {CUT_OUT}"))
    }

    pub(super) fn long_via(relation: Id) -> Self {
        let cause =
            format!("the restriction in relation {relation} has a via of more than {LONGEST_VIA} roads");
        Self::new(cause, format!("cut out a part without it, with {CUT_OUT}"))
    }
}
