//! The lower layer: scenery, roads, and the shading of what a search has reached.

use super::mark::add_polyline;
use super::{Scene, Sheet, Tone, junctions, lanes, scenery};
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

    let mut paths: Vec<BezPath> = roads
        .chunks(ROADS_PER_PATH)
        .map(|chunk| {
            let mut path = BezPath::new();
            chunk.iter().for_each(|&road| sheet.add_road(&mut path, road));
            path
        })
        .collect();
    let (palette, width) = (sheet.palette, sheet.road_width());
    if width < 3.5 || tangled {
        let color =
            palette.verge.faded(if tangled { 0.4 } else { (sheet.spacing() as f32 / 6.0).clamp(0.35, 0.75) });
        paths
            .into_iter()
            .for_each(|path| scene.stroke(path, color, if tangled { 0.8 } else { (0.6 * width).max(0.5) }));
        stubs(&mut scene, sheet, 1.0);
    } else {
        stubs(&mut scene, sheet, 0.3 * width);
        // On a small map each road gets its own verges, so that a crossing reads as a bridge and not a junction.
        if roads.len() <= 2 * ROADS_PER_PATH {
            paths = roads
                .iter()
                .map(|&road| {
                    let mut path = BezPath::new();
                    sheet.add_road(&mut path, road);
                    path
                })
                .collect();
        }
        for path in paths {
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

fn stubs(scene: &mut Scene, sheet: &Sheet<'_>, width: f64) {
    if sheet.layout.roads().len() * 2 == sheet.reserve.exit_count() {
        return;
    }
    let mut path = BezPath::new();
    for (junction, at) in sheet.visible_junctions() {
        sheet
            .stubs(junction)
            .for_each(|(_, direction)| add_polyline(&mut path, [at, at + sheet.stub_length() * direction]));
    }
    scene.stroke(path, sheet.palette.verge, width);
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
 if width > 1.8 { lanes::add_arrowheads(&mut heads, sheet, (exit, Tone::Out), offset, 0.7 * width); }
            }
            let color = lanes::color(sheet, tone);
            scene.dashed(reached, color.faded(0.75), width, lanes::dash(tone, width).filter(|_| width > 1.5));
            scene.dashed(queued, color, width, Some([0.01, 2.2 * width]));
 scene.fill(heads, color);
        }
    }
}
