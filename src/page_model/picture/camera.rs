//! Chooses where the camera points, and the corner where an inset hides the least.

use super::request::{Aim, PictureRequest};
use crate::layout::Layout;
use crate::page_model::overlay::Overlay;
use crate::page_model::solved::Solved;
use crate::reserve::Limits;
use crate::scene::{Annotations, Camera, Style};
use crate::search::Search;
use kurbo::{Point, Rect, Size, Vec2};

/// The distance between junctions, in pixels, at which the labels of turns can be read.
const READABLE_SPACING: f64 = 125.0;
/// The largest fraction of the picture's shorter side that the readable spacing may take, so that a small picture still
/// shows the neighbouring junctions.
const MAX_READABLE_SHARE: f64 = 0.26;
/// The distance between junctions, in pixels, at which zooming in stops.
pub const WIDEST_SPACING: f64 = 900.0;

/// Returns the camera for a request. `fitted` is the camera that shows the whole layout.
pub fn aimed(
    solved: &Solved,
    layout: &Layout,
    annotations: &Annotations,
    request: &PictureRequest,
    fitted: Camera,
) -> Camera {
    let readable =
        fitted.scale.max(READABLE_SPACING.min(MAX_READABLE_SHARE * fitted.size.min_side()) / layout.spacing);
    let (centre, scale) = match request.aim {
        Aim::Fit => return fitted,
        Aim::Area { area: [x0, y0, x1, y1] } => {
            let style = Style::of_layout(solved.reserve(), layout);
            return (style.fitted)(layout, Rect::new(x0, y0, x1, y1), fitted.size);
        }
        Aim::Free { camera } => (Some(Point::new(camera.x, camera.y)), camera.scale),
        Aim::Junction { junction } => (layout.position(junction), readable),
        Aim::Follow { scale } => {
            let tractor = annotations.tractor.map(|tractor| tractor.0);
            (
                smoothed_centre(solved, layout, &request.overlay)
                    .or(tractor)
                    .or(layout.position(solved.reserve().biostation())),
                scale.unwrap_or(readable),
            )
        }
    };
    centre.map_or(fitted, |centre| Camera {
        centre,
        scale: scale.min(WIDEST_SPACING / layout.spacing),
        ..fitted
    })
}

/// Returns an aim at the area that the trip covers, if the map is a city and that area is a small part of it.
///
/// The area also covers the best trip without left turns. People usually try that preset first, and it should not need
/// the camera to move.
pub fn trip_aim(solved: &Solved) -> Option<Aim> {
    /// A smaller map is readable as a whole.
    const MIN_CITY_JUNCTIONS: usize = 1000;
    /// The trip without left turns is left out if it takes this many times as long as the best trip.
    const MAX_DETOUR_FACTOR: u64 = 2;
    /// The margin around the trip, as a fraction of the area's longer side.
    const MARGIN_SHARE: f64 = 0.08;
    /// If the trip covers this fraction of the map or more, the camera shows the whole map.
    const MAX_AREA_SHARE: f64 = 0.5;
    let (reserve, trip) = (solved.reserve(), solved.trip.as_ref().filter(|trip| !trip.legs.is_empty())?);
    let positions = &reserve.streets().filter(|_| reserve.junction_count() >= MIN_CITY_JUNCTIONS)?.positions;
    let start = Rect::from_points(positions[0], positions[0]);
    let detour = Search::default().with_limits(reserve, Limits { left: Limits::BEARING, ..reserve.limits() });
    let legs = detour
        .iter()
        .filter(|detour| detour.minutes < MAX_DETOUR_FACTOR * trip.minutes)
        .chain([trip])
        .flat_map(|trip| &trip.legs);
    let area = legs.fold(start, |area, leg| area.union_pt(positions[leg.to.index()]));
    let margin = MARGIN_SHARE * area.size().max_side();
    let (area, whole) =
        (area.inflate(margin, margin), positions.iter().fold(start, |whole, &at| whole.union_pt(at)));
    (margin > 0.0 && area.area() < MAX_AREA_SHARE * whole.area())
        .then_some(Aim::Area { area: [area.x0, area.y0, area.x1, area.y1] })
}

/// Returns a weighted mean of the junctions near the tractor, or `None` unless a long trip is playing. A long trip
/// plays many legs a second, so a camera that followed the tractor exactly would shake.
fn smoothed_centre(solved: &Solved, layout: &Layout, overlay: &Overlay) -> Option<Point> {
    /// A shorter trip plays slowly enough to follow exactly.
    const MIN_LEGS: usize = 200;
    /// The number of legs before and after the tractor that are averaged.
    const WINDOW_LEGS: f64 = 4.0;
    let (&Overlay::Trip { step }, Some(trip)) = (overlay, &solved.trip) else { return None };
    if trip.legs.len() < MIN_LEGS || layout.is_tangle {
        return None;
    }
    let (mut sum, mut total) = (Vec2::ZERO, 0.0);
    for (index, leg) in
        trip.legs.iter().enumerate().skip((step - WINDOW_LEGS) as usize).take(2 * WINDOW_LEGS as usize + 1)
    {
        let weight = (WINDOW_LEGS - (index as f64 - step).abs()).max(0.0);
        (sum, total) = (sum + weight * layout.position(leg.from)?.to_vec2(), total + weight);
    }
    (total > 0.0).then(|| (sum / total).to_point())
}

/// Returns the corner where a close-up hides the least of the trip, counted clockwise from the top left. It uses the
/// fitted camera, so that the close-up does not jump between corners while the user pans.
pub fn free_corner(solved: &Solved, layout: &Layout, fitted: Camera) -> u8 {
    /// A sample of the trip is enough, and keeps this cheap on every frame.
    const SAMPLED_LEGS: usize = 60;
    /// The side in pixels of the square that a close-up is assumed to cover.
    const CORNER_SIDE: f64 = 240.0;
    /// The bottom corners are raised by this many pixels, to allow for the legend.
    const BOTTOM_MARGIN: f64 = 40.0;
    let legs = solved.obstacle().map_or(solved.legs(), |obstacle| &obstacle.approach);
    let stops = legs
        .iter()
        .step_by(1 + legs.len() / SAMPLED_LEGS)
        .map(|leg| leg.to)
        .chain([solved.reserve().biostation(), solved.reserve().bird_box()]);
    let pixels: Vec<Point> =
        stops.filter_map(|junction| Some(fitted.to_screen(layout.position(junction)?))).collect();
    let Size { width, height } = fitted.size;
    let corners = [(0.0, 0.0), (width, 0.0), (width, height - BOTTOM_MARGIN), (0.0, height - BOTTOM_MARGIN)]
        .map(|corner| Rect::from_center_size(corner, (2.0 * CORNER_SIDE, 2.0 * CORNER_SIDE)));
    (0..4)
        .min_by_key(|&corner| {
            pixels.iter().filter(|&&pixel| corners[usize::from(corner)].contains(pixel)).count()
        })
        .unwrap_or(0)
}
