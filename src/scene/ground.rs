//! The lower layer: scenery, roads, and the shading of what a search has reached.

use super::{Scene, Sheet, Tone, junctions, lanes, scenery, stubs};
use crate::reserve::ExitId;
use crate::search::State;
use kurbo::BezPath;

/// Rasterisers slow down more than linearly on one huge path.
pub(super) const ROADS_PER_PATH: usize = 48;
/// With more roads in view, painting the ground takes longer than a frame.
const HEAVY_FROM_ROADS: usize = 250;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shade {
    Queued,
    Reached,
}

pub(crate) type Shading<'a> = Box<dyn Fn(State) -> Option<Shade> + 'a>;

/// The ground, and whether it is too heavy to paint on every frame.
pub(crate) fn ground(sheet: &Sheet<'_>, shading: Option<&Shading<'_>>) -> (Scene, bool) {
    let mut scene = Scene::default();
    let roads = sheet.visible_roads();
    let tangled = roads.len() > 100 + 6 * sheet.visible_junctions().count()
        || (sheet.layout.is_tangle && roads.len() > HEAVY_FROM_ROADS);
    if !tangled {
        scenery::draw(&mut scene, sheet, &roads);
    }

    let paths = |roads_in_each: usize| {
        roads.chunks(roads_in_each).map(|chunk| {
            let mut path = BezPath::new();
            for &road in chunk {
                sheet.add_road(&mut path, road);
            }
            path
        })
    };
    let (palette, width) = (sheet.palette, sheet.road_width());
    if width < 3.5 || tangled {
        let (opacity, width) = if tangled {
            (0.4, 0.8)
        } else {
            ((sheet.spacing() as f32 / 6.0).clamp(0.35, 0.75), (0.6 * width).max(0.5))
        };
        for path in paths(ROADS_PER_PATH) {
            scene.stroke(path, palette.verge.faded(opacity), width);
        }
        stubs::lines(&mut scene, sheet, 1.0);
    } else {
        stubs::lines(&mut scene, sheet, 0.3 * width);
        // On a small map each road gets its own verges, so that a crossing reads as a bridge and not a junction.
        for path in paths(if roads.len() <= 2 * ROADS_PER_PATH { 1 } else { ROADS_PER_PATH }) {
            scene.stroke(path.clone(), palette.verge, width + (0.2 * width).clamp(1.4, 2.2));
            scene.stroke(path, palette.road, width);
        }
    }
    if let Some(shading) = shading {
        shade(&mut scene, sheet, &roads, shading);
    }
    junctions::dots(&mut scene, sheet);
    (scene, roads.len() > HEAVY_FROM_ROADS)
}

/// Each direction of a road is shaded on its own right-hand side, the way back outside the way out.
fn shade(scene: &mut Scene, sheet: &Sheet<'_>, roads: &[ExitId], shading: &Shading<'_>) {
    let width = (0.26 * sheet.road_width()).max(0.7);
    for (tone, offset) in [(Tone::Out, 0.9 * width), (Tone::Back, 2.7 * width)] {
        for chunk in roads.chunks(ROADS_PER_PATH) {
            let (mut reached, mut queued, mut heads) = (BezPath::new(), BezPath::new(), BezPath::new());
            for exit in chunk.iter().flat_map(|&road| [road, sheet.reserve.exit(road).twin]) {
                match shading(State::new(exit, tone == Tone::Back)) {
                    Some(Shade::Reached) => lanes::add_lane(&mut reached, sheet, exit, offset),
                    Some(Shade::Queued) => lanes::add_lane(&mut queued, sheet, exit, offset),
                    None => continue,
                }
                if width > 1.8 {
                    lanes::add_arrowheads(&mut heads, sheet, (exit, Tone::Out), offset, 0.7 * width);
                }
            }
            let color = lanes::color(sheet, tone);
            scene.dashed(reached, color.faded(0.75), width, lanes::dash(tone, width).filter(|_| width > 1.5));
            scene.dashed(queued, color, width, Some([0.01, 2.2 * width]));
            scene.fill(heads, color);
        }
    }
}
