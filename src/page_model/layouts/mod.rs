//! Where the junctions are, and whose positions those are: the user's, or the program's.

mod surveyed;

use super::revision::next_revision;
use crate::format::View;
use crate::layout::{self, Excerpt, Layout};
use crate::reserve::{ExitId, Reserve};
use kurbo::{Point, Rect};

/// A larger map is laid out by a background job.
const MOST_EXITS_AT_ONCE: usize = 8000;

/// A layout, and the part of it that a fitted camera shows. Edits on the map leave that and the layout's sizes alone,
/// so the map does not jump. This *fit* is all that a picture takes from the history of the work.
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

    /// Whether `other` are these positions, but for one junction that was moved, added or removed.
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
    /// A background job is still to find it.
    #[default]
    Pending,
    /// Worked out from the angles, and worked out again when they change.
    Automatic(FittedLayout),
    /// The user's own, kept through edits and saved with the work.
    Pinned(FittedLayout),
    /// Other work has been opened, with `saved` positions or none. Until its text is valid, `stale` is shown.
    /// If it comes `from_history`, it may be the same drawing as `stale`.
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

struct Route {
    excerpt: Excerpt,
    /// A second trip, laid round the excerpt so that the excerpt does not move.
    rival: Vec<ExitId>,
    fitted: FittedLayout,
    /// Counts the excerpts shown since the shape last changed.
    serial: u32,
}

/// Equal only for layouts that look the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LayoutKey {
    shape_revision: u32,
    route: Option<u32>,
}

#[derive(Default)]
pub struct Layouts {
    map: Map,
    route: Option<Route>,
    /// Changes whenever roads, angles or positions do.
    shape_revision: u32,
    /// Automatic positions that need not be found again: those that the user's were made from, or the first example's.
    known: Option<(Reserve, Vec<Point>)>,
    /// The shape revision that last came from the history and left the picture where it was.
    steady_revision: Option<u32>,
}

impl Layouts {
    /// The whole map, unless it is pending.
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

    /// Whether other work has been opened, and its text is still to be laid out.
    pub fn is_replaced(&self) -> bool {
        matches!(self.map, Map::Replaced { .. })
    }

    /// The positions that belong to the user.
    pub fn positions(&self) -> Option<Vec<[f64; 2]>> {
        match &self.map {
            Map::Pinned(map) => Some(map.layout.positions().iter().map(|point| [point.x, point.y]).collect()),
            Map::Replaced { saved, .. } => saved.clone(),
            Map::Pending | Map::Automatic(_) => None,
        }
    }

    /// Lets go of the user's positions, in favour of `saved` ones or of none.
    pub fn replace(&mut self, saved: Option<Vec<[f64; 2]>>, from_history: bool) {
        // An automatic layout depends on the text alone, so it may still serve.
        if saved.is_some() || !matches!(self.map, Map::Pending | Map::Automatic(_)) {
            self.map =
                Map::Replaced { stale: std::mem::take(&mut self.map).into_shown(), saved, from_history };
        }
    }

    /// Whether the last change of shape was a step through the history that a camera need not follow.
    pub fn is_steady(&self) -> bool {
        self.steady_revision == Some(self.shape_revision)
    }

    /// For just before an edit pins the layout of `reserve`.
    pub fn remember_automatic(&mut self, reserve: &Reserve) {
        if let Map::Automatic(map) = &self.map {
            self.remember(reserve.clone(), map.layout.positions().to_vec());
        }
    }

    /// `positions` must be the automatic ones of `reserve`.
    pub fn remember(&mut self, reserve: Reserve, positions: Vec<Point>) {
        self.known = Some((reserve, positions));
    }

    /// `None` if finding them takes a background job.
    fn automatic_positions(&self, reserve: &Reserve) -> Option<Vec<Point>> {
        match &self.known {
            Some((known, positions)) if known.same_angles(reserve) => Some(positions.clone()),
            _ if reserve.exit_count().max(2 * reserve.junction_count()) > MOST_EXITS_AT_ONCE => None,
            _ => Some(layout::positions(reserve, &mut |_| {})),
        }
    }

    /// Lays out the `saved` positions or automatic ones, in the frame of `last` if that is the same drawing.
    fn lay_out(&mut self, reserve: &Reserve, saved: Option<&[[f64; 2]]>, last: Option<FittedLayout>) -> Map {
        let restored = saved.map(|saved| layout::restored_positions(reserve, saved));
        let Some(positions) = restored.or_else(|| self.automatic_positions(reserve)) else {
            return Map::Pending;
        };
        let map = match last.filter(|last| last.is_one_edit_from(&positions)) {
            Some(last) => {
                self.steady_revision = Some(self.shape_revision);
                last.moved(reserve, positions)
            }
            None => FittedLayout::whole(reserve, positions),
        };
        if saved.is_some() { Map::Pinned(map) } else { Map::Automatic(map) }
    }

    /// Makes the positions as they are the user's.
    pub fn pin(&mut self) {
        self.map = std::mem::take(&mut self.map).into_shown().map_or(Map::Pending, Map::Pinned);
    }

    /// Takes the positions that an edit on the map has chosen.
    pub fn pin_at(&mut self, reserve: &Reserve, positions: Vec<Point>) {
        self.map = self.map().map_or(Map::Pending, |map| Map::Pinned(map.moved(reserve, positions)));
        self.route = None;
        self.shape_revision = next_revision();
    }

    /// Catches up with a new valid text. `old` is the reserve that was laid out until now.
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
        self.route.iter_mut().for_each(|route| route.fitted.layout.follow_angles(reserve));
    }

    /// Takes the positions that a background job found, unless the shape has changed since it began.
    pub fn accept(&mut self, reserve: &Reserve, shape_revision: u32, positions: &[[f64; 2]]) {
        if shape_revision == self.shape_revision && matches!(self.map, Map::Pending) {
            let positions = positions.iter().map(|&[x, y]| Point::new(x, y)).collect();
            self.map = Map::Automatic(FittedLayout::whole(reserve, positions));
        }
    }

    /// Lays out what the route view is to show, unless it shows that already.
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

    /// Lets a fitted camera take in whatever edits have added.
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
