//! The minutes written beside the roads.

use crate::reserve::ExitId;
use crate::scene::content::Annotations;
use crate::scene::view::{Label, Labels, Viewport};

/// The pixels between junctions from which the trip's roads, and all roads, show their minutes.
const TRIP_MINUTES_FROM: f64 = 52.0;
const ALL_MINUTES_FROM: f64 = 66.0;
const MOST_LABELLED_ROADS: usize = 4000;

pub fn draw(viewport: &Viewport<'_>, annotations: &Annotations, labels: &mut Labels) {
    if viewport.spacing() < TRIP_MINUTES_FROM {
        return;
    }
    let mut driven: Vec<ExitId> = annotations
        .lanes
        .iter()
        .map(|lane| viewport.reserve.road_of(lane.exit))
        .filter(|&road| viewport.shows(road))
        .collect();
    driven.sort_unstable();
    driven.dedup();
    let mut others =
        if viewport.spacing() >= ALL_MINUTES_FROM { viewport.visible_roads() } else { Vec::new() };
    // In a tangle a number could belong to any of the roads near it.
    let legible = others.len() <= if viewport.layout.is_tangle { 40 } else { MOST_LABELLED_ROADS };
    others.retain(|road| legible && driven.binary_search(road).is_err());
    driven.into_iter().chain(others).for_each(|road| of_road(viewport, road, labels));
}

/// A road's minutes: once, or for each direction on its own right-hand side where they differ.
fn of_road(viewport: &Viewport<'_>, road: ExitId, labels: &mut Labels) {
    let twin = viewport.reserve.exit(road).twin;
    let differ = viewport.reserve.exit(road).minutes != viewport.reserve.exit(twin).minutes;
    let sides: &[f64] = if differ { &[1.0] } else { &[-1.0, 1.0] };
    for &exit in &[road, twin][..=usize::from(differ)] {
        let Some(curve) = viewport.curve(exit) else { return };
        let clearance = viewport.road_width() / 2.0 + 3.0;
        let beside = |share| {
            let (point, direction) = viewport.along(&curve, share);
            sides.iter().map(move |&side| {
                (point + side * clearance * direction.turn_90(), side * direction.turn_90())
            })
        };
        let label = Label {
            text: viewport.reserve.exit(exit).minutes.to_string(),
            size: (0.4 * viewport.radius() + 6.0).clamp(10.0, 14.5),
            ink: viewport.palette.faint_ink,
            paper: viewport.palette.land.faded(0.85),
            arrow: differ.then(|| viewport.along(&curve, 0.5).1),
        };
        labels.place(label, [0.5, 0.42, 0.58, 0.34, 0.66].into_iter().flat_map(beside));
    }
}
