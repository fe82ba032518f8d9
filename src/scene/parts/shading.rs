//! Draws a search on the map. Each state that the search has seen gets a line along its lane, and a tag with its best
//! time near the end of the lane.

use super::{lanes, state_tag};
use crate::reserve::ExitId;
use crate::scene::content::{Progress, Shade, Shading, TimeBands, Tone};
use crate::scene::paint::{Color, Palette, ROADS_PER_PATH, Scene, add_shape};
use crate::scene::view::{Labels, Viewport};
use crate::search::State;
use kurbo::{BezPath, Rect, Vec2};
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// The smallest spacing of junctions, in pixels, at which the tags have room to show times.
const MIN_SPACING_FOR_TIMES: f64 = 90.0;
/// The width, in pixels, that a line must exceed to have arrowheads.
const MIN_WIDTH_FOR_ARROWS: f64 = 1.8;
/// The position of a small tag, as a fraction of the way along its road.
const SMALL_TAG_POSITION: f64 = 0.7;
/// The length in pixels below which a road is treated as straight when its small tag is placed.
const MIN_CURVED_LENGTH: f64 = 8.0;
/// The number of places along a lane that are tried for a tag with a time.
const TAG_PLACES: u32 = 24;

/// Draws a line for each seen state on `roads`. A queued state's line is dashed.
pub fn draw(scene: &mut Scene, viewport: &Viewport<'_>, roads: &[ExitId], shading: &Shading<'_>) {
    for homeward in [false, true] {
        let color = state_tag::layer_color(viewport.palette, homeward);
        // The layers are drawn side by side if the road is wide enough. Otherwise layer 2 covers layer 1.
        let (width, offset) = match (viewport.style.search_line)(viewport.road_width()) {
            Some(width) => (width, 0.0),
            None => (0.22 * viewport.road_width(), lane_offset(viewport, homeward)),
        };
        let mut bands: BTreeMap<Option<usize>, Vec<(Shade, ExitId)>> = BTreeMap::new();
        for &road in roads {
            let [one, other] = [road, viewport.reserve.exit(road).twin].map(|exit| {
                let (shade, band) = shading(State::new(exit, homeward));
                // If one line represents both lanes, it shows the lane with the more advanced status, or else the
                // earlier time.
                (shade, Reverse(band.filter(|_| viewport.style.shades_by_time)), exit)
            });
            let both = [one.min(other), one.max(other)];
            for &(shade, Reverse(band), exit) in
                both[usize::from(offset == 0.0)..].iter().filter(|lane| lane.0 != Shade::Unseen)
            {
                bands.entry(band).or_default().push((shade, exit));
            }
        }
        for (band, seen) in bands {
            let color = band.map_or(color, |band| band_color(viewport.palette, homeward, band));
            for chunk in seen.chunks(ROADS_PER_PATH) {
                draw_lanes(scene, viewport, chunk, color, (width, offset));
            }
        }
    }
}

fn draw_lanes(
    scene: &mut Scene,
    viewport: &Viewport<'_>,
    seen: &[(Shade, ExitId)],
    color: Color,
    (width, offset): (f64, f64),
) {
    let (mut settled, mut queued, mut heads) = (BezPath::new(), BezPath::new(), BezPath::new());
    for &(shade, exit) in seen {
        lanes::add_lane(
            if shade == Shade::Queued { &mut queued } else { &mut settled },
            viewport,
            exit,
            offset,
        );
        if width > MIN_WIDTH_FOR_ARROWS && offset > 0.0 {
            lanes::add_arrowheads(&mut heads, viewport, (exit, Tone::Out), offset, 0.7 * width);
        }
    }
    scene.stroke(settled, color, width);
    scene.dashed(queued, color, width, state_tag::dash(Shade::Queued, width.max(1.5)));
    scene.fill(heads, color);
}

/// Returns the colour of a time band. Each layer's scale runs from light to dark, with the layer's colour in the
/// middle.
pub fn band_color(palette: &Palette, homeward: bool, band: usize) -> Color {
    let (early, late) = if homeward {
        (palette.early_back, palette.late_back)
    } else {
        (palette.early_out, palette.late_out)
    };
    let lateness = 2.0 * band as f64 / (TimeBands::COUNT - 1) as f64 - 1.0;
    state_tag::layer_color(palette, homeward)
        .towards(if lateness < 0.0 { early } else { late }, lateness.abs())
}

/// Returns the distance, in pixels, from the centre of a road to a layer's line.
fn lane_offset(viewport: &Viewport<'_>, homeward: bool) -> f64 {
    viewport.road_width() * if homeward { 0.55 } else { 0.2 }
}

fn states_on<'a>(
    viewport: &'a Viewport<'_>,
    roads: &'a [ExitId],
    homeward: bool,
) -> impl Iterator<Item = State> + 'a {
    roads
        .iter()
        .flat_map(|&road| [road, viewport.reserve.exit(road).twin])
        .map(move |exit| State::new(exit, homeward))
}

/// Draws the queued states as small hollow tags, when the map is zoomed out too far to show their times.
pub fn frontier(scene: &mut Scene, viewport: &Viewport<'_>, progress: &Progress<'_>) {
    if viewport.spacing() >= MIN_SPACING_FOR_TIMES {
        return;
    }
    let (side, window) = ((0.16 * viewport.spacing()).clamp(3.5, 9.0), viewport.camera.size.to_rect());
    let queue = progress.trace.queue(progress.step);
    for homeward in [false, true] {
        let queued =
            queue.iter().filter(|state| state.homeward() == homeward && viewport.shows(state.exit()));
        let place = |state: &State| match viewport.layout.chord(viewport.reserve, state.exit())? {
            // The bends of a very short road are invisible, so skip the work of following its curve.
            [from, to]
                if viewport.hairline().is_some()
                    && from.distance_squared(to) * viewport.camera.scale.powi(2)
                        < MIN_CURVED_LENGTH * MIN_CURVED_LENGTH =>
            {
                Some(viewport.camera.to_screen(from.lerp(to, SMALL_TAG_POSITION)))
            }
            _ => Some(viewport.along(&viewport.curve(state.exit())?, SMALL_TAG_POSITION).0),
        };
        let places: Vec<_> = queued.filter_map(place).filter(|&at| window.contains(at)).collect();
        for chunk in places.chunks(ROADS_PER_PATH) {
            let mut tags = BezPath::new();
            for &at in chunk {
                add_shape(&mut tags, Rect::from_center_size(at, (side, side)));
            }
            scene.outlined(
                tags,
                viewport.palette.paper,
                state_tag::layer_color(viewport.palette, homeward),
                1.0,
            );
        }
    }
}

/// Draws a tag with the best time of each seen state, near the end of its lane.
pub fn minutes(scene: &mut Scene, viewport: &Viewport<'_>, progress: &Progress<'_>, labels: &mut Labels) {
    /// The most roads in view for which the screen shows tags. Placing more would be slow.
    const MAX_ROADS: usize = 400;
    let roads =
        if viewport.spacing() >= MIN_SPACING_FOR_TIMES { viewport.visible_roads() } else { Vec::new() };
    let height = (1.1 * viewport.radius()).clamp(15.0, 22.0);
    for homeward in [false, true].into_iter().filter(|_| viewport.is_export || roads.len() <= MAX_ROADS) {
        for state in states_on(viewport, &roads, homeward) {
            let state = progress.representative_state(viewport.reserve, state);
            let (Some(minutes), Some(curve)) = (progress.minutes(state), viewport.curve(state.exit())) else {
                continue;
            };
            let length = viewport.length(state.exit());
            if length < viewport.style.min_length_for_tags * height {
                continue;
            }
            let mut places = (0..TAG_PLACES).map(|nth| {
                let short_of_junction = viewport.radius() + height * (0.9 + 0.35 * f64::from(nth));
                let (at, direction) = viewport.along(&curve, (1.0 - short_of_junction / length).max(0.5));
                let aside = lane_offset(viewport, homeward) + 0.42 * height;
                state_tag::area(at + aside * direction.turn_90(), height, Some(minutes))
            });
            if let Some(area) = places.clone().find(|&area| labels.is_clear(area)).or(places.next_back()) {
                let color = state_tag::layer_color(viewport.palette, homeward);
                state_tag::draw(scene, viewport.palette, area, color, progress.shade(state), Some(minutes));
                labels.keep_clear(area);
                if let Some((_, beaten)) = progress.improved().filter(|improved| improved.0 == state) {
                    state_tag::draw_old_time(
                        scene,
                        viewport.palette,
                        area,
                        Vec2::ZERO,
                        beaten.minutes,
                        labels,
                    );
                }
            }
        }
    }
}
