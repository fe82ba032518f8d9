//! Draws the states of a custom search, as a block of squares beside each junction.

use super::callouts::clearest_directions;
use super::state_tag;
use crate::reserve::{Angle, JunctionId};
use crate::scene::content::{Shade, Square};
use crate::scene::paint::Scene;
use crate::scene::view::{Labels, Viewport, towards};
use kurbo::{Point, Rect, Size, Vec2};
use std::collections::BTreeMap;

/// The height, in pixels, that is kept free for the legend at the bottom. It allows for two lines, as on a phone.
const LEGEND_HEIGHT: f64 = 50.0;

pub fn draw(scene: &mut Scene, viewport: &Viewport<'_>, squares: &[Square], labels: &mut Labels) {
    let mut blocks: BTreeMap<JunctionId, Vec<Square>> = BTreeMap::new();
    for &square in squares {
        blocks.entry(square.junction).or_default().push(square);
    }
    let most = blocks.values().map(Vec::len).max().unwrap_or(0);
    let height = (0.16 * viewport.spacing()).min(80.0 / (most as f64).sqrt()).clamp(13.0, 28.0);
    let longest = squares.iter().map(|square| square.minutes).max();
    let pitch = state_tag::area(Point::ZERO, height, longest).size() + Size::new(3.0, 3.0);
    for (junction, block) in blocks {
        let columns = if block.len() > 2 { (block.len() - 1).isqrt() + 1 } else { block.len() };
        let size =
            Size::new(pitch.width * columns as f64, pitch.height * block.len().div_ceil(columns) as f64);
        let Some(area) = place(viewport, junction, size, labels) else { continue };
        // Leave a gap, because two blocks that touched would look like one.
        labels.keep_clear(area.inflate(0.3 * height, 0.0));
        for (index, Square { minutes, is_blue, .. }) in block.into_iter().enumerate() {
            let cell = Vec2::new((index % columns) as f64 + 0.5, (index / columns) as f64 + 0.5);
            let at = area.origin() + (cell.x * pitch.width, cell.y * pitch.height);
            let color = state_tag::layer_color(viewport.palette, is_blue);
            let tag = state_tag::area(at, height, longest);
            state_tag::draw(scene, viewport.palette, tag, color, Shade::Settled, Some(minutes));
        }
    }
}

/// Returns a free area for a block beside a junction, in the direction that is furthest from the junction's roads. If
/// no area is free, returns the first one tried.
fn place(viewport: &Viewport<'_>, junction: JunctionId, size: Size, labels: &Labels) -> Option<Rect> {
    let at = viewport.at(junction)?;
    let angles = clearest_directions(viewport.reserve, junction);
    let beside = |angle: Angle, gap: f64| {
        let away = towards(angle);
        let shift = |lean: f64, side: f64| (1.5 * lean).clamp(-1.0, 1.0) * side / 2.0;
        let touching = at + (1.42 * viewport.radius() + gap) * away;
        Rect::from_center_size(touching + (shift(away.x, size.width), shift(away.y, size.height)), size)
    };
    let mut places = angles.iter().flat_map(|&angle| [2.0, 12.0].map(|gap| beside(angle, gap)));
    let window = (viewport.camera.size - Size::new(0.0, LEGEND_HEIGHT)).to_rect();
    places.find(|&area| window.contains_rect(area) && labels.is_clear(area)).or(Some(beside(angles[0], 2.0)))
}
