//! Exports the map and its trip as an SVG. To save memory, each scene is written and dropped before the next is
//! built.

use super::frame::{Answer, Frame};
use super::legend::Symbol;
use crate::scene::content::{Annotations, Lane};
use crate::scene::paint::Scene;
use crate::scene::parts::lanes;
use crate::scene::view::Viewport;
use crate::scene::{background, foreground};
use crate::search::Trip;
use std::fmt::{self, Display, Formatter};

/// The longest trip that is drawn as one scene. The line and signpost of one leg take about 5 kB, so a longer trip is
/// drawn in pieces. Such a trip has no signposts, because they must all be placed together.
const MAX_LEGS_AT_ONCE: usize = 20_000;
/// The number of the map's exits that each piece of a long trip covers.
const EXITS_PER_PIECE: usize = 4096;

/// Writes the SVG document. `above` returns extra SVG elements to draw over the trip.
pub(super) fn write_map(
    out: &mut Formatter<'_>,
    viewport: &Viewport<'_>,
    trip: Option<&Trip>,
    above: impl Fn(&Trip) -> String,
) -> fmt::Result {
    let answer = Answer::new(viewport.reserve, trip.map(|trip| trip.minutes));
    let trip = trip.filter(|trip| !trip.legs.is_empty());
    let mut legend = Symbol::LANDMARKS.to_vec();
    if trip.is_some() {
        legend.extend(Symbol::TRIP);
    }
    let content = fmt::from_fn(|out| {
        background(viewport, None).0.fmt(out)?;
        let mut annotations = Annotations::empty(viewport.reserve.limits());
        match trip {
            // An excerpt is never drawn in pieces, because its stubs need the whole trip to show which turns are
            // allowed.
            Some(trip) if trip.legs.len() > MAX_LEGS_AT_ONCE && !viewport.is_excerpt() => {
                write_lanes_in_pieces(out, viewport, trip)?;
            }
            Some(trip) => annotations.add_trip(trip),
            None => {}
        }
        foreground(viewport, &annotations, None).fmt(out)?;
        out.write_str(&trip.map(&above).unwrap_or_default())
    });
    Frame::new(viewport.camera.size, viewport.palette, Some(answer), &legend, Vec::new())
        .write_svg(out, &[content])
}

/// Writes a long trip in pieces. All the lanes of one road are in the same piece, so they are still drawn side by
/// side.
fn write_lanes_in_pieces(out: &mut Formatter<'_>, viewport: &Viewport<'_>, trip: &Trip) -> fmt::Result {
    let reserve = viewport.reserve;
    let mut pieces = vec![Vec::new(); reserve.exit_count().div_ceil(EXITS_PER_PIECE)];
    for leg in &trip.legs {
        pieces[reserve.road_of(leg.road()).index() / EXITS_PER_PIECE].push(Lane::from(leg.state));
    }
    for piece in &pieces {
        let mut scene = Scene::default();
        lanes::draw(&mut scene, viewport, piece);
        scene.fmt(out)?;
    }
    Ok(())
}
