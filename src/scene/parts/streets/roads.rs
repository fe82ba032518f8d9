//! Draws the roads of a street map. A road's class decides its width and colour.

use crate::reserve::{Class, ExitId};
use crate::scene::paint::{ROADS_PER_PATH, Scene};
use crate::scene::view::Viewport;

/// Every class, in the order of the enum. This is also the painting order, so main roads are on top.
const CLASSES: [Class; 7] = [
    Class::Track,
    Class::Service,
    Class::Minor,
    Class::Tertiary,
    Class::Secondary,
    Class::Primary,
    Class::Trunk,
];
/// The narrowest road that has kerbs (border lines), in pixels. A narrower road is a single line.
const MIN_WIDTH_FOR_KERBS: f64 = 2.4;
/// The narrowest track that is dashed, in pixels. The dashes of a narrower track would be too faint to see.
const MIN_WIDTH_FOR_DASHES: f64 = 0.33;
/// The most roads that an inset shows in full. More would be unreadable and slow to paint, so the inset then shows
/// only the main roads, if the map has any.
const MAX_ROADS_IN_INSET: usize = 20_000;

pub fn class(viewport: &Viewport<'_>, road: ExitId) -> Class {
    viewport.reserve.street(road).map_or(Class::Minor, |street| street.class)
}

pub fn width(viewport: &Viewport<'_>, class: Class) -> f64 {
    relative_width(class) * viewport.road_width()
}

/// Returns the width of a class of road, relative to a residential street.
pub fn relative_width(class: Class) -> f64 {
    match class {
        Class::Track => 0.3,
        Class::Service => 0.5,
        Class::Minor => 1.0,
        Class::Tertiary => 1.2,
        Class::Secondary => 1.35,
        Class::Primary | Class::Trunk => 1.5,
    }
}

/// Draws all the kerbs first and then all the surfaces, so that no kerb crosses a junction.
pub fn draw(scene: &mut Scene, viewport: &Viewport<'_>, roads: &[ExitId]) {
    let (palette, mut surfaces) = (viewport.palette, Scene::default());
    let mut by_class = CLASSES.map(|_| Vec::new());
    for &road in roads {
        by_class[class(viewport, road) as usize].push(road);
    }
    let (side_roads, main_roads) = by_class.split_at_mut(Class::Tertiary as usize);
    if viewport.is_inset()
        && roads.len() > MAX_ROADS_IN_INSET
        && main_roads.iter().any(|main| !main.is_empty())
    {
        side_roads.fill(Vec::new());
    }
    for (class, roads) in CLASSES.into_iter().zip(by_class) {
        let width = width(viewport, class);
        let (surface, kerb) = match class {
            Class::Secondary | Class::Primary | Class::Trunk => (palette.main_road, palette.main_kerb),
            Class::Tertiary => (palette.road, palette.verge),
            _ => (palette.road, palette.kerb),
        };
        for chunk in roads.chunks(ROADS_PER_PATH) {
            let path = viewport.path(chunk);
            if class == Class::Track && width >= MIN_WIDTH_FOR_DASHES {
                let width = width.clamp(1.0, 4.0);
                scene.dashed(path, palette.track, width, Some([2.0 * width + 2.0, 2.0 * width + 1.0]));
            } else if width < MIN_WIDTH_FOR_KERBS {
                // Lines of at most one pixel are by far the quickest to paint, and most of a city's roads are minor.
                let width = if class >= Class::Secondary { width.max(1.2) } else { width.clamp(0.35, 1.0) };
                scene.stroke(path, kerb, width);
            } else {
                scene.stroke(path.clone(), kerb, width + (0.3 * width).clamp(1.2, 2.0));
                surfaces.stroke(path, surface, width - 0.4);
            }
        }
    }
    scene.append(surfaces);
}
