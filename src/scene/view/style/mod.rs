//! Styles. A style describes how one kind of map looks: which parts are drawn, in what order, at what sizes and at
//! which zoom levels.
#![allow(clippy::enum_glob_use, reason = "a style reads as a list of parts")]

mod reserve;
mod streets;

use super::camera::Camera;
use crate::layout::{Excerpt, Layout};
use crate::reserve::{JunctionId, Reserve};
use kurbo::{Rect, Size};

/// The smallest radius of the wedge, in pixels, that leaves room to label its turns.
pub const MIN_LABELLED_WEDGE_RADIUS: f64 = 36.0;

/// The look of one kind of map. All lengths are in pixels.
#[expect(clippy::struct_excessive_bools, reason = "independent settings")]
pub(crate) struct Style {
    /// The parts of the background, in painting order.
    pub background: &'static [BackgroundPart],
    /// The parts of the foreground, in painting order. Earlier parts get the first choice of places for their labels.
    pub foreground: &'static [ForegroundPart],

    /// Returns the radius of a junction.
    pub radius: fn(&Layout, &Camera) -> f64,
    pub road_width: fn(&Layout, &Camera) -> f64,
    /// Takes a road's width, and returns the width of the single line that shows a search on that road. Returns
    /// `None` if the road is wide enough for one line per state.
    pub search_line: fn(f64) -> Option<f64>,
    /// Whether a search colours each road by the time at which it was reached.
    pub shades_by_time: bool,
    /// The radius of the wedge, as a multiple of a junction's radius.
    pub wedge_in_radii: f64,
    /// The smallest width of a trip's line.
    pub min_lane_width: f64,
    /// Returns the camera that fits the given bounds in a window of the given size.
    pub fitted: fn(&Layout, Rect, Size) -> Camera,
    /// Takes the size of a layout's bounds, and returns the scale and the page size for an export.
    pub page: fn(&Layout, Size) -> (f64, Size),

    /// The spacing below which a trip is drawn as one smoothed line. The way out is then drawn wider, so that it
    /// shows around the dashes of the way back.
    pub min_spacing_for_separate_lanes: f64,
    /// The smallest spacing at which a trip's lines have arrowheads.
    pub min_spacing_for_arrows: f64,
    /// The smallest radius at which the wedge marks its exits with ticks and crosses.
    pub min_wedge_for_verdicts: f64,
    /// The smallest radius of the wedge at which every ban has a sign. Below it, signs that would overlap are left
    /// out.
    pub min_wedge_for_all_bans: f64,
    /// The shortest road that shows its states' tags, as a multiple of a tag's height.
    pub min_length_for_tags: f64,
    /// The shortest road that the user can point at.
    pub min_length_for_pointing: f64,

    /// Whether a road can curve far from the straight line between its ends, so that thousands may cross the window.
    pub has_long_roads: bool,
    /// Whether the close-up inset is shown while the tractor is still at the start.
    pub close_up_at_start: bool,
    /// Whether the selected junction keeps its handles during a search.
    pub handles_in_search: bool,
    /// Whether an exported figure states the limits as well as the answer.
    pub states_limits: bool,
    /// Whether the state graph labels its roads with their street names.
    pub names_streets_in_graph: bool,
    /// Whether the state graph of a small map uses the map's own layout. If not, it is laid out from the angles.
    pub graph_uses_map_layout: bool,
    /// Returns the part of a large map that the state graph shows around a junction.
    pub surroundings: fn(&Reserve, JunctionId) -> Excerpt,
}

#[rustfmt::skip]
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum BackgroundPart {
    Scenery, Roads, JunctionDots, Streets, StreetArrows, CrossingDots, StreetNames, Search,
}

#[rustfmt::skip]
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ForegroundPart {
    Frontier, StateTags, Squares, Lanes, MarkedTurn, Tractor, Glow, Sketch, Handles, CalloutLines, CalloutWords,
    Sector, Verdicts, TurnLabels, Blocked, OneWays, Bans, TurnArrow,
    Junctions, Landmarks, StubEnds, WedgeDestinations, Destinations, DrivenMinutes, OtherMinutes,
    CrossingNumbers, Pins, Credit, ScaleBar,
    /// The labels that the earlier parts have placed.
    PlacedLabels,
}

impl Style {
    /// Returns the style of the whole map.
    pub fn of(reserve: &Reserve) -> &'static Self {
        if reserve.streets().is_some() { &streets::MAP } else { &reserve::MAP }
    }

    /// Returns the style of one layout of a map. An excerpt of a street map is laid out from its angles, so it is
    /// drawn as a diagram.
    pub fn of_layout(reserve: &Reserve, layout: &Layout) -> &'static Self {
        if reserve.streets().is_some() && !layout.is_surveyed { &streets::DIAGRAM } else { Self::of(reserve) }
    }

    pub fn draws(&self, part: ForegroundPart) -> bool {
        self.foreground.contains(&part)
    }
}

/// Returns the width of the thin line that replaces a very narrow road, or `None` if the road can be drawn in full.
///
/// The line is at most one pixel wide, because such lines are by far the quickest to paint.
pub fn hairline(road_width: f64) -> Option<f64> {
    /// The narrowest road that has room for its borders, in pixels.
    const MIN_FULL_WIDTH: f64 = 3.5;
    (road_width < MIN_FULL_WIDTH).then(|| (0.6 * road_width).clamp(0.5, 1.0))
}
