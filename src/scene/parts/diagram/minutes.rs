//! Draws signposts: the labels that show the roads' times. A signpost with an arrow applies only to that direction.

use crate::reserve::{ExitId, Reserve};
use crate::scene::content::{Annotations, Lane, Tone};
use crate::scene::paint::{Color, Mark, Scene};
use crate::scene::parts::lanes;
use crate::scene::view::{Label, Labels, Viewport};
use kurbo::{Point, Rect, Shape, Vec2};
use std::cell::LazyCell;

/// The smallest spacing of junctions, in pixels, at which the trip's roads show their times.
pub const MIN_SPACING_FOR_TRIP_TIMES: f64 = 52.0;
/// The smallest spacing at which the other roads show their times, if at most [`FEW_ROADS`] are in view.
const MIN_SPACING_FOR_FEW_TIMES: f64 = 66.0;
/// The smallest spacing at which the other roads show their times, if more are in view.
const MIN_SPACING_FOR_MANY_TIMES: f64 = 110.0;
/// With at most this many roads, in the map or in view, there is time to place each signpost with extra care.
const FEW_ROADS: usize = 60;
/// The font size, in pixels, of a signpost that does not fit at the normal size.
const SMALL_FONT_SIZE: f64 = 10.0;
/// The most roads in view that get signposts on the screen. Placing more would be slow.
const MAX_LABELLED_ROADS: usize = 4000;
/// The same maximum for a layout with many crossings, where it is hard to see which road a signpost belongs to.
const MAX_LABELLED_ROADS_OF_TANGLE: usize = 40;
/// The positions to try for a signpost, as fractions of the road's length, best first.
const POSITIONS: [f64; 7] = [0.5, 0.36, 0.64, 0.43, 0.57, 0.26, 0.74];
/// The number of those positions that a road outside the trip tries at the normal font size.
const CENTRAL_POSITIONS: usize = 3;
/// The distance, in pixels, between the squares that approximate the area of a road.
const ROAD_SAMPLE_STEP: f64 = 18.0;

/// The signposts that a picture should have. Each is drawn only if there is room for it.
#[derive(Default)]
pub struct Signposts {
    /// The roads in view, which the signposts try to avoid.
    roads: Vec<ExitId>,
    /// The signposts on the trip.
    driven: Vec<(ExitId, SignpostKind)>,
    /// The signposts on the other roads.
    others: Vec<(ExitId, SignpostKind)>,
}

impl Signposts {
    pub fn wanted(viewport: &Viewport<'_>, annotations: &Annotations) -> Self {
        if viewport.spacing() < MIN_SPACING_FOR_TRIP_TIMES {
            return Self::default();
        }
        let reserve = viewport.reserve;
        let mut driven: Vec<Lane> =
            annotations.lanes.iter().copied().filter(|lane| viewport.shows(lane.exit)).collect();
        driven.sort_by_key(|lane| (lane.exit, lane.tone as u8));
        driven.dedup_by_key(|lane| lane.exit);
        let is_driven = |exit: ExitId| driven.binary_search_by_key(&exit, |lane| lane.exit).is_ok();
        let needs_roads =
            viewport.spacing() >= MIN_SPACING_FOR_FEW_TIMES || viewport.layout.roads().len() <= FEW_ROADS;
        let roads = if needs_roads { viewport.visible_roads() } else { Vec::new() };

        // The "Trip only" view labels just the driven roads, unless the user is choosing the next road.
        let only_driven = viewport.is_excerpt() && driven.len() > 1 && !annotations.keyed;
        let mut others = Vec::new();
        if !only_driven && roads.len() <= max_labelled_roads(viewport) {
            for &road in &roads {
                let twin = reserve.exit(road).twin;
                if has_two_times(reserve, road) {
                    let undriven = [road, twin].into_iter().filter(|&exit| !is_driven(exit));
                    others.extend(undriven.map(|exit| (exit, SignpostKind::OneDirection)));
                } else if !is_driven(road) && !is_driven(twin) {
                    others.push((road, SignpostKind::BothWays));
                }
            }
        }
        let driven = driven.iter().map(|lane| (lane.exit, SignpostKind::Driven(lane.tone))).collect();
        Self { roads, driven, others }
    }

    pub fn place_driven(&self, viewport: &Viewport<'_>, labels: &mut Labels) {
        // With many roads, avoiding them would take longer than painting them.
        if self.roads.len() <= FEW_ROADS {
            record_road_areas(viewport, &self.roads, labels);
        }
        place_all(viewport, &self.driven, labels);
    }

    pub fn place_others(&self, viewport: &Viewport<'_>, labels: &mut Labels) {
        place_all(viewport, &self.others, labels);
    }
}

/// Returns the exits whose time is shown by the signpost at `pixel`.
///
/// A signpost's place depends on all the other labels, so it is not computed again. Instead, each possible place is
/// compared with the filled shapes under `pixel` in the `drawn` scene.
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
    let ranked = driven.into_iter().chain(others).filter_map(|(exit, kind)| {
        let mut rank = 0;
        let is_here = try_places(viewport, exit, kind, |label, _, place| {
            rank += 1;
            under_pointer.contains(&label.board(place))
        });
        is_here.then_some((rank, exit, kind))
    });
    // The two directions of a road try the same places in different orders. Choose the direction that tries this place
    // sooner.
    let (_, exit, kind) = ranked.min_by_key(|&(rank, ..)| rank)?;
    Some(if kind == SignpostKind::BothWays {
        vec![exit, viewport.reserve.exit(exit).twin]
    } else {
        vec![exit]
    })
}

/// Returns whether a road's two directions take different times, in which case its signposts need arrows.
fn has_two_times(reserve: &Reserve, exit: ExitId) -> bool {
    let road = reserve.exit(exit);
    road.minutes != reserve.exit(road.twin).minutes
}

/// Returns the most roads that can be in view while the roads outside the trip still get signposts.
fn max_labelled_roads(viewport: &Viewport<'_>) -> usize {
    match viewport.spacing() {
        ..MIN_SPACING_FOR_FEW_TIMES => 0,
        _ if viewport.layout.is_tangle => MAX_LABELLED_ROADS_OF_TANGLE,
        _ if viewport.is_export => usize::MAX,
        ..MIN_SPACING_FOR_MANY_TIMES => FEW_ROADS,
        _ => MAX_LABELLED_ROADS,
    }
}

/// Tells `labels` which areas the roads cover.
fn record_road_areas(viewport: &Viewport<'_>, roads: &[ExitId], labels: &mut Labels) {
    let (camera, width) = (viewport.camera, 0.8 * viewport.road_width());
    let curves = roads.iter().filter_map(|&road| viewport.layout.road_curve(viewport.reserve, road));
    let points = curves.flat_map(|curve| curve.samples(ROAD_SAMPLE_STEP / camera.scale));
    labels.record_road_areas(
        points.map(|(point, _)| Rect::from_center_size(camera.to_screen(point), (width, width))),
    );
}

/// The directions of a road that a signpost applies to.
#[derive(Clone, Copy, PartialEq)]
enum SignpostKind {
    BothWays,
    /// One direction, which the trip does not use.
    OneDirection,
    /// One direction, which the trip uses.
    Driven(Tone),
}

/// Places each signpost. A place that covers no road is preferred.
fn place_all(viewport: &Viewport<'_>, signposts: &[(ExitId, SignpostKind)], labels: &mut Labels) {
    // When the map is zoomed out, a board is as wide as a road is long, so it could hide a whole road.
    let may_cover_roads = viewport.spacing() >= MIN_SPACING_FOR_FEW_TIMES;
    for &(exit, kind) in signposts {
        let is_placed = try_places(viewport, exit, kind, |label, border, place| {
            labels.is_off_road(label.board(place)) && labels.place_signpost(label, border, place)
        });
        if !is_placed && may_cover_roads {
            try_places(viewport, exit, kind, |label, border, place| {
                labels.place_signpost(label, border, place)
            });
        }
    }
}

/// Calls `accept` with each possible place for a signpost, best first, until it returns true. Returns whether it did.
///
/// `accept` gets the label, the colour and width of its border, and the foot and direction of its post.
fn try_places(
    viewport: &Viewport<'_>,
    exit: ExitId,
    kind: SignpostKind,
    mut accept: impl FnMut(Label, (Color, f64), (Point, Vec2)) -> bool,
) -> bool {
    // The sides of the road, as the driver sees them.
    const RIGHT: f64 = 1.0;
    const LEFT: f64 = -1.0;
    const ON_ROAD: f64 = 0.0;

    let Some(curve) = &viewport.curve(exit) else { return false };
    let (palette, size) = (viewport.palette, (0.42 * viewport.radius() + 8.2).max(12.5));
    // The trip's times matter most, so as a last resort their boards lie on the road itself.
    let (border, size, sides): (_, _, &[f64]) = match kind {
        SignpostKind::Driven(tone) => ((lanes::color(viewport, tone), 2.4), size, &[RIGHT, LEFT, ON_ROAD]),
        SignpostKind::BothWays => ((palette.faint_ink, 1.0), size.min(14.5), &[LEFT, RIGHT]),
        SignpostKind::OneDirection => ((palette.faint_ink, 1.0), size.min(14.5), &[RIGHT]),
    };
    let reserve = viewport.reserve;
    let text = reserve.duration(reserve.exit(exit).minutes).to_string();
    // The first position is usually free, so the others are computed only when needed.
    let spots = POSITIONS.map(|share| LazyCell::new(move || viewport.along(curve, share)));
    let mut try_size = |size, has_arrow: bool, spots: &[LazyCell<(Point, Vec2), _>]| {
        for &side in sides {
            for spot in spots {
                let (point, direction) = **spot;
                let (away, arrow) = (side * direction.turn_90(), has_arrow.then_some(direction));
                let label = Label { text: text.clone(), size, ink: palette.ink, paper: palette.paper, arrow };
                if accept(label, border, (point + viewport.road_width() / 2.0 * away, away)) {
                    return true;
                }
            }
        }
        false
    };
    let spot_count = if matches!(kind, SignpostKind::Driven(_)) { spots.len() } else { CENTRAL_POSITIONS };
    if try_size(size, kind != SignpostKind::BothWays, &spots[..spot_count]) {
        return true;
    }
    // On a small map, people add up the times by hand, so a small board is better than none.
    viewport.layout.roads().len() <= FEW_ROADS
        && try_size(SMALL_FONT_SIZE, has_two_times(reserve, exit), &spots)
}
