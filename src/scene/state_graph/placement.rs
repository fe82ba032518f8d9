//! Helpers that find free places in a layer, so that labels and sprites do not overlap.

use crate::scene::view::{Labels, text_width, towards, trial_angles};
use kurbo::{Point, Rect, Size, Vec2};

/// Returns the unit directions in which to look for a place, starting with straight up.
pub fn directions() -> impl Iterator<Item = Vec2> + Clone {
    trial_angles().map(|angle| towards(angle.turned(90)))
}

pub fn text_extent(text: &str, size: f64) -> Size {
    Size::new(text_width(text, size), size)
}

/// Returns the centre of a box that touches `anchor` and lies in the direction `away` from it.
pub fn beside(anchor: Point, away: Vec2, extent: Size) -> Point {
    anchor + 0.5 * (extent.width * away.x.abs() + extent.height * away.y.abs()) * away
}

pub fn is_free(labels: &Labels, at: Point, extent: Size) -> bool {
    labels.is_clear(Rect::from_center_size(at, extent))
}

/// Reserves and returns the first of `places` that is free.
pub fn claim(labels: &mut Labels, extent: Size, places: impl IntoIterator<Item = Point>) -> Option<Point> {
    let at = places.into_iter().find(|&at| is_free(labels, at, extent))?;
    labels.keep_clear(Rect::from_center_size(at, extent));
    Some(at)
}

/// Returns the place that is furthest from its nearest obstacle. Distances above `enough` count as equal, and the
/// first place wins a tie.
pub fn clearest(places: impl Iterator<Item = Point>, obstacles: &[Point], enough: f64) -> Option<Point> {
    let room = |place: &Point| {
        obstacles.iter().map(|obstacle| obstacle.distance_squared(*place)).fold(enough * enough, f64::min)
    };
    places.min_by(|a, b| room(b).total_cmp(&room(a)))
}
