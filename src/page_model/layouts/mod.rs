//! The positions of the junctions, which are either computed automatically or fixed ("pinned") by the user.

mod surveyed;

use super::revision::next_revision;
use crate::format::View;
use crate::layout::{self, Excerpt, Layout};
use crate::reserve::{ExitId, Reserve};
use kurbo::{Point, Rect};

/// The most exits that are laid out immediately. A larger map is laid out by a background job.
const MAX_EXITS_WITHOUT_JOB: usize = 8000;

/// A layout, and the rectangle of it that the camera shows when it fits the map to the window.
///
/// Edits on the map keep this rectangle and the layout's sizes, so that the map does not jump. These values, called the
/// *fit*, are the only way in which earlier edits affect a picture.
pub struct FittedLayout {
    pub layout: Layout,
    pub bounds: Rect,
}

impl FittedLayout {
    fn new(reserve: &Reserve, layout: Layout) -> Self {
        Self { bounds: layout.bounds(reserve), layout }
    }

    fn whole(reserve: &Reserve, positions: Vec<Point>) -> Self {
        Self::new(reserve, Layout::whole(reserve, positions))
    }

    fn moved(&self, reserve: &Reserve, positions: Vec<Point>) -> Self {
        Self { layout: self.layout.edited(reserve, positions), bounds: self.bounds }
    }

    /// Returns whether `other` equals these positions, except for at most one junction that was moved, added or
    /// removed.
    fn is_one_edit_from(&self, other: &[Point]) -> bool {
        let own = self.layout.positions();
        let before = own.iter().zip(other).take_while(|(a, b)| a == b).count();
        let after = own.iter().rev().zip(other.iter().rev()).take_while(|(a, b)| a == b).count();
        before + after + 1 >= own.len().max(other.len())
    }
}

/// The layout of the whole map.
#[derive(Default)]
enum Map {
    /// A background job has not finished computing the layout.
    #[default]
    Pending,
    /// The layout was computed from the angles, and is computed again when they change.
    Automatic(FittedLayout),
    /// The user has fixed the positions. They are kept through edits and saved with the map.
    Pinned(FittedLayout),
    /// Another map has been opened, and has not been laid out yet. `saved` holds its positions, if it has any. The
    /// previous layout, `stale`, is shown until the new text is valid. If the map came from undo or redo
    /// (`from_history`), it may be the same drawing as `stale`.
    Replaced { stale: Option<FittedLayout>, saved: Option<Vec<[f64; 2]>>, from_history: bool },
}

impl Map {
    fn into_shown(self) -> Option<FittedLayout> {
        match self {
            Self::Pending => None,
            Self::Automatic(map) | Self::Pinned(map) => Some(map),
            Self::Replaced { stale, .. } => stale,
        }
    }
}

/// The layout of the "Trip only" view, which shows an excerpt of the map.
struct Route {
    excerpt: Excerpt,
    /// The roads of a second trip. They are laid out around the excerpt, so that the excerpt does not move.
    rival: Vec<ExitId>,
    fitted: FittedLayout,
    /// The number of excerpts shown since the shape last changed. It tells their layouts apart in a [`LayoutKey`].
    serial: u32,
}

/// A cache key for a layout. Two keys are equal only if their layouts look the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LayoutKey {
    shape_revision: u32,
    route: Option<u32>,
}

#[derive(Default)]
pub struct Layouts {
    map: Map,
    route: Option<Route>,
    /// A number that changes whenever the roads, angles or positions change.
    shape_revision: u32,
    /// A map and its automatic positions, cached to avoid computing them again. The map is either the first example, or
    /// the one that the user edited when the layout became pinned.
    known: Option<(Reserve, Vec<Point>)>,
    /// The latest shape revision that kept the drawing in place, as undoing a small edit does.
    in_place_revision: Option<u32>,
}

impl Layouts {
    /// Returns the layout of the whole map, or `None` while a background job is computing it.
    pub fn map(&self) -> Option<&FittedLayout> {
        match &self.map {
            Map::Pending => None,
            Map::Automatic(map) | Map::Pinned(map) => Some(map),
            Map::Replaced { stale, .. } => stale.as_ref(),
        }
    }

    pub fn of_view(&self, view: View) -> Option<(&FittedLayout, LayoutKey)> {
        let (fitted, route) = match view {
            View::Map => (self.map()?, None),
            View::Route => self.route.as_ref().map(|route| (&route.fitted, Some(route.serial)))?,
        };
        Some((fitted, LayoutKey { shape_revision: self.shape_revision, route }))
    }

    pub fn shape_revision(&self) -> u32 {
        self.shape_revision
    }

    pub fn is_pinned(&self) -> bool {
        matches!(self.map, Map::Pinned(_))
    }

    /// Returns whether another map has been opened and has not been laid out yet.
    pub fn is_replaced(&self) -> bool {
        matches!(self.map, Map::Replaced { .. })
    }

    /// Returns the positions that the user has fixed, or `None` if the layout is automatic.
    pub fn positions(&self) -> Option<Vec<[f64; 2]>> {
        match &self.map {
            Map::Pinned(map) => Some(map.layout.positions().iter().map(|point| [point.x, point.y]).collect()),
            Map::Replaced { saved, .. } => saved.clone(),
            Map::Pending | Map::Automatic(_) => None,
        }
    }

    /// Discards the user's positions. The next valid text is laid out at the `saved` positions, or automatically if
    /// there are none.
    pub fn replace(&mut self, saved: Option<Vec<[f64; 2]>>, from_history: bool) {
        // An automatic layout depends only on the text, so it is kept in case the new text has the same shape.
        if saved.is_some() || !matches!(self.map, Map::Pending | Map::Automatic(_)) {
            self.map =
                Map::Replaced { stale: std::mem::take(&mut self.map).into_shown(), saved, from_history };
        }
    }

    /// Returns whether the last change of shape kept the drawing in place, so that the camera does not need to move.
    pub fn stays_in_place(&self) -> bool {
        self.in_place_revision == Some(self.shape_revision)
    }

    /// Caches the layout of `reserve` if it is automatic. Call this just before an edit pins the layout, so that undo
    /// does not have to compute it again.
    pub fn remember_automatic(&mut self, reserve: &Reserve) {
        if let Map::Automatic(map) = &self.map {
            self.remember(reserve.clone(), map.layout.positions().to_vec());
        }
    }

    /// Caches `positions`, which must be the automatic positions of `reserve`.
    pub fn remember(&mut self, reserve: Reserve, positions: Vec<Point>) {
        self.known = Some((reserve, positions));
    }

    /// Returns the automatic positions, or `None` if the map is so large that they need a background job.
    fn automatic_positions(&self, reserve: &Reserve) -> Option<Vec<Point>> {
        match &self.known {
            Some((known, positions)) if known.same_angles(reserve) => Some(positions.clone()),
            _ if reserve.exit_count().max(2 * reserve.junction_count()) > MAX_EXITS_WITHOUT_JOB => None,
            _ => Some(layout::positions(reserve, &mut |_| {})),
        }
    }

    /// Lays out the map at the `saved` positions, or at automatic ones. Keeps the fit of `last` if at most one junction
    /// has changed.
    fn lay_out(&mut self, reserve: &Reserve, saved: Option<&[[f64; 2]]>, last: Option<FittedLayout>) -> Map {
        let restored = saved.map(|saved| layout::restored_positions(reserve, saved));
        let Some(positions) = restored.or_else(|| self.automatic_positions(reserve)) else {
            return Map::Pending;
        };
        let map = match last.filter(|last| last.is_one_edit_from(&positions)) {
            Some(last) => {
                self.in_place_revision = Some(self.shape_revision);
                last.moved(reserve, positions)
            }
            None => FittedLayout::whole(reserve, positions),
        };
        if saved.is_some() { Map::Pinned(map) } else { Map::Automatic(map) }
    }

    /// Fixes the current positions, so that later edits keep them.
    pub fn pin(&mut self) {
        self.map = std::mem::take(&mut self.map).into_shown().map_or(Map::Pending, Map::Pinned);
    }

    /// Fixes the junctions at `positions`, which come from an edit on the map.
    pub fn pin_at(&mut self, reserve: &Reserve, positions: Vec<Point>) {
        self.map = self.map().map_or(Map::Pending, |map| Map::Pinned(map.moved(reserve, positions)));
        self.route = None;
        self.shape_revision = next_revision();
    }

    /// Updates the layouts for a new valid text. `old` is the map that was laid out before.
    pub fn follow(&mut self, old: Option<&Reserve>, reserve: &Reserve) {
        let is = |relation: fn(&Reserve, &Reserve) -> bool| old.is_some_and(|old| relation(old, reserve));
        if is(Reserve::same_angles) && !self.is_replaced() {
            return;
        }
        let same_roads = is(Reserve::same_roads);
        self.shape_revision = next_revision();
        self.map = match std::mem::take(&mut self.map) {
            Map::Replaced { stale, saved, from_history } => self.lay_out(
                reserve,
                saved.as_deref(),
                stale.filter(|stale| from_history && !stale.layout.is_surveyed),
            ),
            Map::Pinned(mut map) if is(Reserve::resembles) => {
                if same_roads {
                    map.layout.follow_angles(reserve);
                } else {
                    let mut positions = map.layout.positions().to_vec();
                    layout::extend_positions(reserve, &mut positions, map.layout.spacing);
                    map = map.moved(reserve, positions);
                }
                Map::Pinned(map)
            }
            _ => self.lay_out(reserve, None, None),
        };
        self.route = self.route.take().filter(|_| same_roads && self.is_pinned());
        if let Some(route) = &mut self.route {
            route.fitted.layout.follow_angles(reserve);
        }
    }

    /// Uses the positions that a background job computed, unless the shape has changed since the job began.
    pub fn accept(&mut self, reserve: &Reserve, shape_revision: u32, positions: &[[f64; 2]]) {
        if shape_revision == self.shape_revision && matches!(self.map, Map::Pending) {
            let positions = positions.iter().map(|&[x, y]| Point::new(x, y)).collect();
            self.map = Map::Automatic(FittedLayout::whole(reserve, positions));
        }
    }

    /// Lays out an excerpt for the "Trip only" view, unless the view already shows it.
    pub fn show_in_route(&mut self, reserve: &Reserve, excerpt: Excerpt, rival: Vec<ExitId>) {
        if self.route.as_ref().is_none_or(|route| route.excerpt != excerpt || route.rival != rival) {
            let layout = Layout::of_excerpt(reserve, excerpt.clone());
            let fitted = FittedLayout::new(
                reserve,
                if rival.is_empty() { layout } else { layout.extended(reserve, &rival) },
            );
            let serial = self.route.as_ref().map_or(0, |route| route.serial + 1);
            self.route = Some(Route { excerpt, rival, fitted, serial });
        }
    }

    /// Recomputes the rectangles that the camera fits, so that they include anything that edits have added.
    pub fn refit(&mut self, reserve: &Reserve) {
        let map = match &mut self.map {
            Map::Pending => None,
            Map::Automatic(map) | Map::Pinned(map) => Some(map),
            Map::Replaced { stale, .. } => stale.as_mut(),
        };
        for fitted in map.into_iter().chain(self.route.as_mut().map(|route| &mut route.fitted)) {
            fitted.bounds = fitted.layout.bounds(reserve);
        }
    }
}
