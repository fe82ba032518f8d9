//! Draws the biostation and the bird box beside their discs, labelled "start", "goal" or "bird box".

use super::graph::StateGraph;
use super::placement::{beside, clearest, directions, is_free, text_extent};
use super::shapes::Shapes;
use crate::scene::paint::{Scene, sprites};
use crate::scene::view::Labels;
use kurbo::{Circle, Point, Rect, Size, Vec2};

impl StateGraph<'_> {
    pub(super) fn landmarks(&self, layer: &Shapes, labels: &mut Labels) -> Scene {
        let mut scene = Scene::default();
        let size = (1.4 * layer.tag_height).max(18.0);
        let reserve = self.part.reserve;
        for (junction, sprite, word) in [
            (reserve.biostation(), sprites::biostation(), if layer.homeward { "goal" } else { "start" }),
            (reserve.bird_box(), sprites::bird_box(), "bird box"),
        ] {
            let Some(&disc) = layer.discs.get(&junction) else { continue };
            let font_size = (0.4 * size).max(10.0);
            let bare = Size::new(1.1 * size, size);
            let named = Size::new(bare.width.max(text_extent(word, font_size).width), size + 1.2 * font_size);
            // Each try is a size and a gap from the disc. Dropping the label is better than moving the sprite far
            // away.
            let tries = [(named, 0.0), (named, 0.3), (bare, 0.0), (bare, 0.4), (bare, 0.8)];
            let found = tries.into_iter().find_map(|(extent, gap)| {
                let at = place(layer, labels, Circle::new(disc.center, disc.radius + gap * size), extent)?;
                Some(Rect::from_center_size(at, extent))
            });
            let Some(area) = found else { continue };
            labels.keep_clear(area);
            let at = Point::new(area.center().x, area.y0 + size / 2.0);
            scene.append(sprites::upright(sprite, at, size));
            if area.height() > size + font_size {
                let below = at + Vec2::new(0.0, size / 2.0 + 0.65 * font_size);
                scene.text(below, word.into(), font_size, self.map.palette.ink);
            }
        }
        scene
    }
}

/// Returns a free place just outside `ring` that avoids the discs and is far from the lanes. If several are equally
/// good, returns the one furthest from the middle of the drawing.
fn place(layer: &Shapes, labels: &Labels, ring: Circle, extent: Size) -> Option<Point> {
    let is_off_discs = |at: Point| {
        let area = Rect::from_center_size(at, extent);
        layer.discs.values().all(|&Circle { center, radius }| {
            center.distance(Point::new(center.x.clamp(area.x0, area.x1), center.y.clamp(area.y0, area.y1)))
                > 0.9 * radius
        })
    };
    let places = directions().map(|away| beside(ring.center + ring.radius * away, away, extent));
    let mut free: Vec<Point> = places.filter(|&at| is_free(labels, at, extent) && is_off_discs(at)).collect();
    let middle = layer.drawing.center();
    free.sort_by(|a, b| b.distance(middle).total_cmp(&a.distance(middle)));
    let lanes: Vec<Point> = layer.lanes.values().flatten().step_by(3).map(|point| point.0).collect();
    clearest(free.into_iter(), &lanes, extent.max_side())
}
