//! Shades the roads that a search has queued or reached.

use super::lanes;
use crate::reserve::ExitId;
use crate::scene::content::{Shade, Shading, Tone};
use crate::scene::paint::{ROADS_PER_PATH, Scene};
use crate::scene::view::Viewport;
use crate::search::State;
use kurbo::BezPath;

pub fn draw(scene: &mut Scene, viewport: &Viewport<'_>, roads: &[ExitId], shading: &Shading<'_>) {
    match viewport.hairline() {
        Some(width) => whole_roads(scene, viewport, roads, shading, width),
        None => lanes_of(scene, viewport, roads, shading),
    }
}

/// Each road takes the colour of the furthest that the search has got on it. What is only queued is fainter.
fn whole_roads(
    scene: &mut Scene,
    viewport: &Viewport<'_>,
    roads: &[ExitId],
    shading: &Shading<'_>,
    width: f64,
) {
    let furthest = |road: ExitId| {
        let shade = |homeward| {
            shading(State::new(road, homeward))
                .max(shading(State::new(viewport.reserve.exit(road).twin, homeward)))
        };
        shade(true).map(|shade| (Tone::Back, shade)).or(shade(false).map(|shade| (Tone::Out, shade)))
    };
    let shaded: Vec<_> = roads.iter().map(|&road| (road, furthest(road))).collect();
    // Dashes shorter than a road would only blur, so there the weight of the line tells the layers apart.
    let dashes = viewport.spacing() >= 8.0;
    for (tone, width) in [(Tone::Out, if dashes { width } else { 0.5 * width }), (Tone::Back, width)] {
        for (shade, opacity) in [(Shade::Queued, 0.45), (Shade::Reached, 1.0)] {
            let mut path = BezPath::new();
            for &(road, _) in shaded.iter().filter(|road| road.1 == Some((tone, shade))) {
                viewport.add_road(&mut path, road);
            }
            let dash = lanes::dash(tone, 1.2).filter(|_| dashes);
            scene.dashed(path, lanes::color(viewport, tone).faded(opacity), width, dash);
        }
    }
}

/// Each direction of a road is shaded on its own right-hand side, the way back outside the way out.
fn lanes_of(scene: &mut Scene, viewport: &Viewport<'_>, roads: &[ExitId], shading: &Shading<'_>) {
    let width = 0.26 * viewport.road_width();
    for (tone, offset) in [(Tone::Out, 0.9 * width), (Tone::Back, 2.7 * width)] {
        for chunk in roads.chunks(ROADS_PER_PATH) {
            let (mut reached, mut queued, mut heads) = (BezPath::new(), BezPath::new(), BezPath::new());
            for exit in chunk.iter().flat_map(|&road| [road, viewport.reserve.exit(road).twin]) {
                match shading(State::new(exit, tone == Tone::Back)) {
                    Some(Shade::Reached) => lanes::add_lane(&mut reached, viewport, exit, offset),
                    Some(Shade::Queued) => lanes::add_lane(&mut queued, viewport, exit, offset),
                    None => continue,
                }
                if width > 1.8 {
                    lanes::add_arrowheads(&mut heads, viewport, (exit, Tone::Out), offset, 0.7 * width);
                }
            }
            let color = lanes::color(viewport, tone);
            scene.dashed(reached, color.faded(0.75), width, lanes::dash(tone, width).filter(|_| width > 1.5));
            scene.dashed(queued, color, width, Some([0.01, 2.2 * width]));
            scene.fill(heads, color);
        }
    }
}
