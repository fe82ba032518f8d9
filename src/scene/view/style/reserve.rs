//! The style of a contest map: numbered discs, and roads labelled with their times. Sizes depend on the distance
//! between junctions.

use super::{BackgroundPart::*, ForegroundPart::*, Style, hairline};
use crate::layout::{Excerpt, Layout};
use crate::scene::view::camera::{Camera, MAX_JUNCTION_RADIUS, scale_within};
use kurbo::{Rect, Size};

/// The radius, in pixels, at which a junction's number is easy to read.
const READABLE_RADIUS: f64 = 11.0;
/// The preferred length of an exported map's longer side, in pixels.
const PAGE_SIDE: f64 = 900.0;
/// The total of two opposite margins of an export, in pixels. The margins hold wedges, labels and landmarks.
const PAGE_MARGINS: f64 = 260.0;
/// The height that a landmark reaches above the centre of its junction, in junction radii.
const LANDMARK_REACH: f64 = 4.2;

pub const MAP: Style = Style {
    background: &[Scenery, Roads, Search, JunctionDots],
    #[rustfmt::skip]
    foreground: &[
        Frontier, Sector, Glow, Lanes, Sketch, OneWays, Bans, TurnArrow, CalloutLines, StubEnds, Junctions, Landmarks,
        Blocked, Handles, MarkedTurn, Verdicts, WedgeDestinations, TurnLabels, Tractor, StateTags, CalloutWords,
        Squares, DrivenMinutes, Destinations, OtherMinutes, PlacedLabels,
    ],
    radius,
    road_width: |layout, camera| 0.72 * radius(layout, camera),
    search_line: hairline,
    shades_by_time: false,
    wedge_in_radii: 4.0,
    min_lane_width: 2.3,
    fitted,
    page,
    min_spacing_for_separate_lanes: 0.0,
    min_spacing_for_arrows: 14.0,
    min_wedge_for_verdicts: 0.0,
    min_wedge_for_all_bans: 0.0,
    min_length_for_tags: 0.0,
    min_length_for_pointing: 0.0,
    has_long_roads: true,
    close_up_at_start: true,
    handles_in_search: true,
    states_limits: false,
    names_streets_in_graph: false,
    graph_uses_map_layout: true,
    surroundings: Excerpt::neighbourhood,
};

/// Returns the layout's own radius in pixels. A small radius is enlarged as far as the spacing allows.
fn radius(layout: &Layout, camera: &Camera) -> f64 {
    (layout.radius * camera.scale)
        .clamp((0.19 * (layout.spacing * camera.scale)).min(READABLE_RADIUS), MAX_JUNCTION_RADIUS)
}

/// Returns a camera that fits `bounds`, with margins for wedges, labels and landmarks.
fn fitted(layout: &Layout, bounds: Rect, size: Size) -> Camera {
    let scale = |across, down| scale_within(layout, bounds, size, Size::new(across, down));
    let margin = (0.62 * layout.spacing * scale(0.0, 0.0)).clamp(44.0, 104.0).min(0.15 * size.min_side());
    let margin =
        margin.max(LANDMARK_REACH * (layout.radius * scale(margin, margin)).min(MAX_JUNCTION_RADIUS));
    Camera { centre: bounds.center(), scale: scale(margin, margin + 6.0), size }
}

/// Returns the scale and page size for an export. At this scale, junctions are readable at the layout's own radius.
fn page(layout: &Layout, extent: Size) -> (f64, Size) {
    let scale = (PAGE_SIDE / extent.max_side())
        .clamp(READABLE_RADIUS / layout.radius, MAX_JUNCTION_RADIUS / layout.radius);
    (scale, extent * scale + Size::new(PAGE_MARGINS, PAGE_MARGINS))
}
