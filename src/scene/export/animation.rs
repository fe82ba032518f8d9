//! Exports the map as an SVG in which the tractor drives the trip. The animation needs no script.

use super::map::write_map;
use super::svg::PathData;
use crate::scene::content::{Timeline, Wedge};
use crate::scene::foreground::wedge_alone;
use crate::scene::paint::sprites;
use crate::scene::view::Viewport;
use crate::search::Trip;
use kurbo::{BezPath, PathEl, Point, Vec2};
use std::fmt::{self, Formatter};

/// The longest trip, in legs, that shows its wedges. On a longer trip they would pass too quickly to read.
const MAX_LEGS_WITH_WEDGES: usize = 60;
/// The seconds that the tractor waits at the biostation before the animation repeats.
const PAUSE_SECONDS: f64 = 1.5;
/// The distance before a junction at which the tractor stops, as a fraction of the layout's spacing.
const STOP_GAP: f64 = 0.004;
/// The time that a wedge stays after the tractor has left, as a fraction of the stop.
const WEDGE_DELAY: f64 = 0.3;

pub(crate) fn animated_svg(viewport: &Viewport<'_>, trip: Option<&Trip>) -> String {
    fmt::from_fn(|out| write_animated(out, viewport, trip)).to_string()
}

pub(super) fn write_animated(
    out: &mut Formatter<'_>,
    viewport: &Viewport<'_>,
    trip: Option<&Trip>,
) -> fmt::Result {
    write_map(out, viewport, trip, |trip| moving_parts(viewport, trip))
}

/// Returns the animated SVG elements: a wedge for each turn, and the tractor.
fn moving_parts(viewport: &Viewport<'_>, trip: &Trip) -> String {
    let timeline = Timeline::new(trip);
    let duration = timeline.seconds(trip.legs.len() as f64) + PAUSE_SECONDS;
    let repeat = format!("dur=\"{duration:.3}s\" repeatCount=\"indefinite\"");
    let lengths: Vec<f64> =
        trip.legs.iter().map(|leg| viewport.curve(leg.road()).map_or(0.0, |curve| curve.length())).collect();
    let total: f64 = lengths.iter().sum();

    let (mut parts, mut track, mut keys, mut driven) = (Vec::new(), BezPath::new(), Vec::new(), 0.0);
    for (index, leg) in trip.legs.iter().enumerate() {
        let [stops, leaves] = timeline.stop(index).map(|seconds| seconds / duration);
        // The tractor stops just before the junction, so that it keeps its arrival heading while it waits.
        let waiting = ((driven - STOP_GAP * viewport.layout.spacing) / total).max(0.0);
        keys.extend([(stops, waiting), (leaves, waiting)]);
        driven += lengths[index];
        track.extend(
            viewport
                .path(&[leg.road()])
                .iter()
                .filter(|element| index == 0 || !matches!(element, PathEl::MoveTo(_))),
        );
        if index > 0 && trip.legs.len() <= MAX_LEGS_WITH_WEDGES {
            let wedge = wedge_alone(
                viewport,
                Wedge { arrival: Some(trip.legs[index - 1].road()), chosen: Some(leg.road()) },
            );
            let times = format!("0;{stops:.6};{:.6}", leaves + WEDGE_DELAY * (leaves - stops));
            parts.push(format!(
                "<g opacity=\"0\"><animate attributeName=\"opacity\" values=\"0;1;0\" keyTimes=\"{times}\" calcMode=\"discrete\" {repeat}/>\n{wedge}</g>\n"
            ));
        }
    }
    keys.extend([(1.0 - PAUSE_SECONDS / duration, 1.0), (1.0, 1.0)]);
    let (times, points): (Vec<String>, Vec<String>) =
        keys.iter().map(|(time, point)| (format!("{time:.6}"), format!("{point:.6}"))).unzip();
    // The fixed transform puts the tractor at the start, for viewers that cannot play animations. In other viewers,
    // `animateTransform` cancels that transform.
    let (start, facing) = viewport
        .curve(trip.legs[0].road())
        .map_or((Point::ZERO, Vec2::new(1.0, 0.0)), |curve| viewport.along(&curve, 0.0));
    let start_transform =
        format!("translate({:.2} {:.2}) rotate({:.1})", start.x, start.y, facing.atan2().to_degrees());
    parts.push(format!(
        "<g transform=\"{start_transform}\"><animateTransform attributeName=\"transform\" type=\"translate\" from=\"0 0\" to=\"0 0\" {repeat}/>\n\
         <animateMotion path=\"{}\" rotate=\"auto\" calcMode=\"linear\" keyTimes=\"{}\" keyPoints=\"{}\" {repeat}/>\n{}</g>\n",
        PathData(&track),
        times.join(";"),
        points.join(";"),
        sprites::upright(sprites::tractor(), Point::ZERO, viewport.tractor_size()),
    ));
    parts.concat()
}
