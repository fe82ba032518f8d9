//! The signposts that give the roads' minutes. One with an arrow holds for that direction alone.

use crate::reserve::{ExitId, Reserve};
use crate::scene::content::{Annotations, Lane, Tone};
use crate::scene::paint::{Color, Mark, Scene};
use crate::scene::parts::lanes;
use crate::scene::view::{Label, Labels, Viewport};
use kurbo::{Point, Rect, Shape, Vec2};
use std::cell::LazyCell;

/// The pixels between junctions from which the trip's roads, a few other roads, and many show their minutes.
pub const TRIP_MINUTES_FROM: f64 = 52.0;
const FEW_MINUTES_FROM: f64 = 66.0;
const MANY_MINUTES_FROM: f64 = 110.0;
const FEW_ROADS: usize = 60;
/// Of a board's letters, in pixels.
const SMALLEST_SIZE: f64 = 10.0;
const MOST_LABELLED_ROADS: usize = 4000;

/// The signposts to put up, if there is room.
#[derive(Default)]
pub struct Signposts {
    roads: Vec<ExitId>,
    driven: Vec<(ExitId, Holds)>,
    others: Vec<(ExitId, Holds)>,
}

impl Signposts {
    pub fn wanted(viewport: &Viewport<'_>, annotations: &Annotations) -> Self {
        if viewport.spacing() < TRIP_MINUTES_FROM {
            return Self::default();
        }
        let reserve = viewport.reserve;
        let mut driven: Vec<Lane> =
            annotations.lanes.iter().copied().filter(|lane| viewport.shows(lane.exit)).collect();
        driven.sort_by_key(|lane| (lane.exit, lane.tone as u8));
        driven.dedup_by_key(|lane| lane.exit);
        let is_driven = |exit: ExitId| driven.binary_search_by_key(&exit, |lane| lane.exit).is_ok();
        let looks_at_roads =
            viewport.spacing() >= FEW_MINUTES_FROM || viewport.layout.roads().len() <= FEW_ROADS;
        let roads = if looks_at_roads { viewport.visible_roads() } else { Vec::new() };

        // The route view of a drive is about that drive alone, unless the next road is still to be chosen.
        let only_driven = viewport.is_excerpt() && driven.len() > 1 && !annotations.keyed;
        let mut others = Vec::new();
        if !only_driven && roads.len() <= most_labelled(viewport) {
            for &road in &roads {
                let twin = reserve.exit(road).twin;
                if differs_back(reserve, road) {
                    let undriven = [road, twin].into_iter().filter(|&exit| !is_driven(exit));
                    others.extend(undriven.map(|exit| (exit, Holds::OneWay)));
                } else if !is_driven(road) && !is_driven(twin) {
                    others.push((road, Holds::BothWays));
                }
            }
        }
        let driven = driven.iter().map(|lane| (lane.exit, Holds::Driven(lane.tone))).collect();
        Self { roads, driven, others }
    }

    pub fn put_up_driven(&self, viewport: &Viewport<'_>, labels: &mut Labels) {
        // Steering the boards clear of many roads would cost more than painting them.
        if self.roads.len() <= FEW_ROADS {
            note_roadway(viewport, &self.roads, labels);
        }
        put_up(viewport, &self.driven, labels);
    }

    pub fn put_up_others(&self, viewport: &Viewport<'_>, labels: &mut Labels) {
        put_up(viewport, &self.others, labels);
    }
}

/// The directions that the signpost at `pixel` holds for. Which of its places a board got depends on every other
/// label, so that is read from the `drawn` scene.
pub fn exits_at(
    viewport: &Viewport<'_>,
    annotations: &Annotations,
    drawn: &Scene,
    pixel: Point,
) -> Option<Vec<ExitId>> {
    let filled = drawn.marks.iter().filter_map(|mark| match mark {
        Mark::Fill { path, .. } => Some(path.bounding_box()),
        _ => None,
    });
    let under_pointer: Vec<Rect> = filled.filter(|area| area.contains(pixel)).collect();
    let Signposts { driven, others, .. } = Signposts::wanted(viewport, annotations);
    let ranked = driven.into_iter().chain(others).filter_map(|(exit, holds)| {
        let mut rank = 0;
        let is_here = offer_places(viewport, exit, holds, |label, _, place| {
            rank += 1;
            under_pointer.contains(&label.board(place))
        });
        is_here.then_some((rank, exit, holds))
    });
    // A road's two directions are offered the same places, in opposite orders.
    let (_, exit, holds) = ranked.min_by_key(|&(rank, ..)| rank)?;
    Some(if holds == Holds::BothWays { vec![exit, viewport.reserve.exit(exit).twin] } else { vec![exit] })
}

/// Whether the road takes another time the other way, so that its signpost needs an arrow.
fn differs_back(reserve: &Reserve, exit: ExitId) -> bool {
    let road = reserve.exit(exit);
    road.minutes != reserve.exit(road.twin).minutes
}

/// With more roads than this in view, there is no room for all their minutes.
fn most_labelled(viewport: &Viewport<'_>) -> usize {
    match viewport.spacing() {
        ..FEW_MINUTES_FROM => 0,
        // In a tangle a signpost could belong to any of the roads at its foot.
        _ if viewport.layout.is_tangle => 40,
        _ if viewport.is_export => usize::MAX,
        ..MANY_MINUTES_FROM => FEW_ROADS,
        _ => MOST_LABELLED_ROADS,
    }
}

fn note_roadway(viewport: &Viewport<'_>, roads: &[ExitId], labels: &mut Labels) {
    let (camera, width) = (viewport.camera, 0.8 * viewport.road_width());
    let curves = roads.iter().filter_map(|&road| viewport.layout.road_curve(viewport.reserve, road));
    let points = curves.flat_map(|curve| curve.samples(18.0 / camera.scale));
    labels.note_roadway(
        points.map(|(point, _)| Rect::from_center_size(camera.to_screen(point), (width, width))),
    );
}

#[derive(Clone, Copy, PartialEq)]
enum Holds {
    BothWays,
    OneWay,
    Driven(Tone),
}

/// Clear of other roads if that can be had.
fn put_up(viewport: &Viewport<'_>, signposts: &[(ExitId, Holds)], labels: &mut Labels) {
    // Where roads are as short as a board is wide, it would hide one altogether.
    let passes = if viewport.spacing() < FEW_MINUTES_FROM { 1 } else { 2 };
    for &(exit, holds) in signposts {
        [false, true].into_iter().take(passes).any(|may_cover_roads| {
            offer_places(viewport, exit, holds, |label, rim, place| {
                (may_cover_roads || labels.is_off_road(label.board(place)))
                    && labels.place_signpost(label, rim, place)
            })
        });
    }
}

/// Offers a signpost its places, on the driver's right first. Returns whether it `takes` one.
fn offer_places(
    viewport: &Viewport<'_>,
    exit: ExitId,
    holds: Holds,
    mut takes: impl FnMut(Label, (Color, f64), (Point, Vec2)) -> bool,
) -> bool {
    let Some(curve) = &viewport.curve(exit) else { return false };
    let (palette, size) = (viewport.palette, (0.42 * viewport.radius() + 8.2).max(12.5));
    // A driven road must not go without: as a last resort its board lies on the road itself.
    let (rim, size, sides): (_, _, &[f64]) = match holds {
        Holds::Driven(tone) => ((lanes::color(viewport, tone), 2.4), size, &[1.0, -1.0, 0.0]),
        Holds::BothWays => ((palette.faint_ink, 1.0), size.min(14.5), &[-1.0, 1.0]),
        Holds::OneWay => ((palette.faint_ink, 1.0), size.min(14.5), &[1.0]),
    };
    let reserve = viewport.reserve;
    let text = reserve.duration(reserve.exit(exit).minutes).to_string();
    let spots = [0.5, 0.36, 0.64, 0.43, 0.57, 0.26, 0.74]
        .map(|share| LazyCell::new(move || viewport.along(curve, share)));
    let mut offer = |size, has_arrow: bool, spots: &[LazyCell<(Point, Vec2), _>]| {
        sides.iter().flat_map(|side| spots.iter().map(move |spot| (side, spot))).any(|(&side, spot)| {
            let (point, direction) = **spot;
            let (away, arrow) = (side * direction.turn_90(), has_arrow.then_some(direction));
            let label = Label { text: text.clone(), size, ink: palette.ink, paper: palette.paper, arrow };
            takes(label, rim, (point + viewport.road_width() / 2.0 * away, away))
        })
    };
    let usual = &spots[..if matches!(holds, Holds::Driven(_)) { spots.len() } else { 3 }];
    // On a small map people add the times up, so a small board is better than none.
    offer(size, holds != Holds::BothWays, usual)
        || (viewport.layout.roads().len() <= FEW_ROADS
            && offer(SMALLEST_SIZE, differs_back(reserve, exit), &spots))
}
