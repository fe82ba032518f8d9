//! The styles of a real place. Sizes on a street map depend only on the zoom, because the distances between real
//! junctions vary too much to be a guide.

use super::{BackgroundPart::*, ForegroundPart::*, MIN_LABELLED_WEDGE_RADIUS, Style, reserve};
use crate::layout::{Excerpt, Layout};
use crate::scene::view::camera::{Camera, scale_within};
use kurbo::{Rect, Size, Vec2};

/// The length of an exported map's longer side, in pixels.
const PAGE_SIDE: f64 = 1500.0;
/// The total of two opposite margins of an export, in pixels.
const PAGE_MARGINS: f64 = 120.0;
/// The smallest width of an export, in pixels, which leaves room for the scale bar and the credit.
const MIN_PAGE_WIDTH: f64 = 480.0;

/// The style of a whole street map. It shows street names in place of the roads' times, which the driving directions
/// already list.
pub const MAP: Style = Style {
    background: &[Streets, StreetArrows, CrossingDots, Search, StreetNames],
    #[rustfmt::skip]
    foreground: &[
        Frontier, Sector, Glow, Lanes, Sketch, Bans, TurnArrow, CalloutLines, CrossingNumbers, Blocked, Handles, Verdicts,
        TurnLabels, Pins, MarkedTurn, Tractor, StateTags, CalloutWords, PlacedLabels, Credit, ScaleBar,
    ],
    radius: |_, camera| (7.0 * camera.pixels_per_metre().sqrt()).min(17.0),
    road_width,
    search_line: |road_width| match road_width {
        ..2.4 => Some((0.6 * road_width).clamp(0.8, 1.0)),
        ..9.0 => Some(0.5 * road_width),
        _ => None,
    },
    shades_by_time: true,
    wedge_in_radii: 4.8,
    min_lane_width: 3.0,
    fitted,
    page,
    min_spacing_for_separate_lanes: 8.0,
    min_spacing_for_arrows: 0.0,
    // When the map is zoomed out, ticks, crosses and signs would hide whole streets.
    min_wedge_for_verdicts: MIN_LABELLED_WEDGE_RADIUS,
    min_wedge_for_all_bans: MIN_LABELLED_WEDGE_RADIUS,
    min_length_for_tags: 4.0,
    min_length_for_pointing: 16.0,
    has_long_roads: false,
    close_up_at_start: false,
    handles_in_search: false,
    // A figure of a real place is shared without the map's text, so the figure must state the limits.
    states_limits: true,
    names_streets_in_graph: true,
    // The real positions do not suit a state graph: one road may be a thousand times as long as the next.
    graph_uses_map_layout: false,
    surroundings: |reserve, centre| Excerpt::of_roads(reserve, centre, reserve.originals(centre)),
};

/// The style of an excerpt of a street map. Its stubs do not show where they lead, because the junction numbers of a
/// real place mean nothing to the user.
pub const DIAGRAM: Style = Style {
    #[rustfmt::skip]
    foreground: &[
        Frontier, Sector, Glow, Lanes, Sketch, OneWays, Bans, TurnArrow, CalloutLines, StubEnds, Junctions, Landmarks,
        Blocked, Handles, MarkedTurn, Verdicts, TurnLabels, Tractor, StateTags, CalloutWords, DrivenMinutes, OtherMinutes,
        PlacedLabels, Credit,
    ],
    names_streets_in_graph: true,
    ..reserve::MAP
};

/// Returns the width of a residential street, in pixels. The width grows more slowly than the zoom, so that streets
/// are visible from far away and not huge from close up.
fn road_width(layout: &Layout, camera: &Camera) -> f64 {
    // The minimum is larger if the map has few roads or the window is large, because there is then room for bold
    // lines.
    let least = 14.0
        * libm::pow(layout.roads().len().max(200) as f64, -0.28)
        * (camera.size.max_side() / 700.0).min(1.0);
    (8.6 * libm::pow(camera.pixels_per_metre(), 0.68)).clamp(least, 30.0)
}

/// Returns a camera that fits `bounds`. The top margin is the largest, because pins stand above their junctions.
fn fitted(layout: &Layout, bounds: Rect, size: Size) -> Camera {
    let margin = (0.11 * size.height).min(40.0);
    let scale = scale_within(layout, bounds, size, Size::new(24.0, margin));
    Camera { centre: bounds.center() + Vec2::new(0.0, 0.48 * margin / scale), scale, size }
}

fn page(layout: &Layout, extent: Size) -> (f64, Size) {
    let scale = PAGE_SIDE / extent.max_side().max(layout.spacing);
    let size = extent * scale + Size::new(PAGE_MARGINS, PAGE_MARGINS);
    (scale, Size::new(size.width.max(MIN_PAGE_WIDTH), size.height))
}
