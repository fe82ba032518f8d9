//! Draws the background and title of each layer, whether it is open or folded.

use super::graph::StateGraph;
use super::layers::Folded;
use super::shapes::Shapes;
use crate::scene::content::Shade;
use crate::scene::paint::{Mark, Scene};
use crate::scene::parts::state_tag::{self, layer_color};
use crate::scene::view::text_width;
use kurbo::{Point, Vec2};

fn title(homeward: bool) -> &'static str {
    if homeward { "Layer 2: after the bird box" } else { "Layer 1: before the bird box" }
}

impl StateGraph<'_> {
    /// Draws the background, border and title of an open layer.
    pub(super) fn paper(&self, layer: &Shapes) -> Scene {
        let (mut scene, palette, heading) = (Scene::default(), self.map.palette, self.layers.heading);
        let color = layer_color(palette, layer.homeward);
        scene.outlined(layer.outline.to_rounded_rect(10.0), palette.paper, color.faded(0.55), 1.2);
        let title = if self.layers.count > 1.0 { title(layer.homeward) } else { "The map as a state graph" };
        let size = (layer.outline.width() / 17.0).clamp(9.0, 0.6 * heading);
        let line = |share: f64| Point::new(layer.outline.center().x, layer.outline.y0 + share * heading);
        scene.text(line(0.6), title.into(), size, color);
        if let Some(centre) = self.part.centre {
            let words = format!("only the part around junction {centre}");
            scene.text(line(1.18), words, 0.7 * size, palette.faint_ink);
        }
        scene
    }

    /// Draws a folded layer. The strip lists the layer's queued states, because one of them may be settled next.
    pub(super) fn strip(&self, Folded { homeward, outline }: Folded) -> Scene {
        let (mut scene, palette) = (Scene::default(), self.map.palette);
        let (strip, color) =
            (self.map.camera.transform().transform_rect_bbox(outline), layer_color(palette, homeward));
        scene.outlined(strip.to_rounded_rect(8.0), palette.paper, color.faded(0.55), 1.2);
        let (length, depth) = (strip.size().max_side(), strip.size().min_side());
        let (along, degrees) = if strip.width() > strip.height() {
            (Vec2::new(1.0, 0.0), 0.0)
        } else {
            (Vec2::new(0.0, 1.0), 90.0)
        };
        let size = (length / 19.0).min(0.6 * depth);
        let queued_times = self.queued_times(homeward);
        let (text, mut used, at) = if queued_times.is_empty() {
            (title(homeward).to_owned(), 0.0, strip.center())
        } else {
            let text = format!("Queued in layer {}", 1 + u8::from(homeward));
            let width = text_width(&text, size);
            (text, width + 4.0, strip.center() + (4.0 + (width - length) / 2.0) * along)
        };
        scene.marks.push(Mark::Name { at, degrees, text, size, color, halo: palette.paper });
        for minutes in queued_times {
            let tag = state_tag::area(Point::ZERO, 0.7 * depth, Some(minutes));
            let pitch = tag.size().to_vec2().dot(along) + 4.0;
            let at = strip.center() + (used + (pitch - length) / 2.0) * along;
            used += pitch;
            if !strip.contains_rect(tag + at.to_vec2()) {
                break;
            }
            state_tag::draw(&mut scene, palette, tag + at.to_vec2(), color, Shade::Queued, Some(minutes));
        }
        scene
    }

    /// Returns the best times of a layer's queued states, smallest first.
    fn queued_times(&self, homeward: bool) -> Vec<u64> {
        let running = self.emphasis.progress.filter(|progress| progress.step < progress.trace.last_step());
        let Some(progress) = running else { return Vec::new() };
        let queue = progress.trace.queue(progress.step).into_iter();
        queue
            .filter(|state| state.homeward() == homeward)
            .map(|state| progress.trace.candidate(state, progress.step).minutes)
            .collect()
    }
}
