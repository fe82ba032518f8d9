//! Draws the tractor. When it covers a junction, the junction's number is drawn beside it.

use crate::reserve::{Angle, JunctionId};
use crate::scene::content::Annotations;
use crate::scene::paint::{Mark, Scene, sprites};
use crate::scene::view::{Label, Labels, Viewport, flip, text_width, towards};
use kurbo::{Point, Rect};

/// The distances from the tractor at which to try the junction's number, in tractor lengths.
const NUMBER_DISTANCES: [f64; 4] = [0.56, 0.7, 0.9, 1.2];
/// The angle between successive directions to try. It visits every multiple of 15°, in a scattered order.
const DIRECTION_STEP: i32 = 105;
/// The distance in map units below which the tractor counts as being on a junction.
const EPSILON: f64 = 1e-6;

/// Returns the junction that the tractor is on, or `None` if the tractor is between junctions.
pub fn junction_under(viewport: &Viewport<'_>, annotations: &Annotations) -> Option<JunctionId> {
    let junction = annotations.wedge?.junction(viewport.reserve);
    (viewport.layout.position(junction)?.distance(annotations.tractor?.0) < EPSILON).then_some(junction)
}

pub fn draw(
    scene: &mut Scene,
    viewport: &Viewport<'_>,
    annotations: &Annotations,
    labels: &mut Labels,
    here: Option<JunctionId>,
) {
    let Some((position, facing)) = annotations.tractor else { return };
    let (at, size) = (viewport.camera.to_screen(position), viewport.tractor_size());
    scene.append(sprites::placed(sprites::tractor(), at, flip(facing), size));
    labels.keep_clear(Rect::from_center_size(at, (0.75 * size, 0.75 * size)));
    if let Some(junction) = here.filter(|_| viewport.labels_turns()) {
        let label = Label::new(
            junction.to_string(),
            number_size(viewport),
            viewport.palette.ink,
            viewport.palette.paper,
        );
        let sides = (0..24).map(|step| towards(Angle::of(facing).turned(90 + DIRECTION_STEP * step)));
        // At a busy junction, roads and signposts can fill the nearest places, so try further ones too.
        let ring = |reach: f64| sides.clone().map(move |away| (at + reach * size * away, away));
        labels.place_disc(label, (viewport.palette.ink, 1.6), NUMBER_DISTANCES.into_iter().flat_map(ring));
    }
}

fn number_size(viewport: &Viewport<'_>) -> f64 {
    (0.27 * viewport.tractor_size()).max(10.0)
}

/// Returns the junction whose number is beside the tractor, and the distance from `pixel` to the edge of that
/// number's disc. Returns `None` if `pixel` is far from the tractor.
///
/// The disc's place depends on all the other labels, so this function finds it in the scene that `drawn` returns.
pub fn number_near(
    viewport: &Viewport<'_>,
    annotations: &Annotations,
    drawn: impl FnOnce() -> Scene,
    pixel: Point,
) -> Option<(JunctionId, f64)> {
    let junction = junction_under(viewport, annotations).filter(|_| viewport.labels_turns())?;
    let (number, wanted_size) = (junction.to_string(), number_size(viewport));
    let radius = (0.5 * text_width(&number, wanted_size)).max(0.9 * wanted_size);
    let reach = NUMBER_DISTANCES[NUMBER_DISTANCES.len() - 1] * viewport.tractor_size() + 3.0 * radius;
    if viewport.at(junction)?.distance(pixel) > reach {
        return None;
    }
    let distances = drawn().marks.into_iter().filter_map(|mark| match mark {
        Mark::Text { at, text, size, .. } if text == number && (size - wanted_size).abs() < 1e-9 => {
            Some(at.distance(pixel) - radius)
        }
        _ => None,
    });
    Some((junction, distances.min_by(f64::total_cmp)?))
}
