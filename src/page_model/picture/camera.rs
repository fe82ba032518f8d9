//! Where the camera points, and where an inset is least in the way.

use super::request::{Aim, PictureRequest};
use crate::layout::Layout;
use crate::page_model::overlay::Overlay;
use crate::page_model::solved::Solved;
use crate::reserve::Limits;
use crate::scene::{Annotations, Camera, Style};
use crate::search::Search;
use kurbo::{Point, Rect, Size, Vec2};

/// Pixels between junctions: where turns can be read, and where zooming in stops.
const READABLE_SPACING: f64 = 125.0;
pub const WIDEST_SPACING: f64 = 900.0;

pub fn aimed(
    solved: &Solved,
    layout: &Layout,
    annotations: &Annotations,
    request: &PictureRequest,
    fitted: Camera,
) -> Camera {
    let readable = fitted.scale.max(READABLE_SPACING.min(0.26 * fitted.size.min_side()) / layout.spacing);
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
                steadied(solved, layout, &request.overlay)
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

/// The part of a city that its trip keeps to, if that is a small part. It takes in the trip without left turns
/// too, so that the first thing that people try needs no other view.
pub fn trip_aim(solved: &Solved) -> Option<Aim> {
    const CITY_FROM_JUNCTIONS: usize = 1000;
    let (reserve, trip) = (solved.reserve(), solved.trip.as_ref().filter(|trip| !trip.legs.is_empty())?);
    let positions = &reserve.streets().filter(|_| reserve.junction_count() >= CITY_FROM_JUNCTIONS)?.positions;
    let start = Rect::from_points(positions[0], positions[0]);
    let detour = Search::default().with_limits(reserve, Limits { left: Limits::BEARING, ..reserve.limits() });
    let legs = detour
        .iter()
        .filter(|detour| detour.minutes < 2 * trip.minutes)
        .chain([trip])
        .flat_map(|trip| &trip.legs);
    let area = legs.fold(start, |area, leg| area.union_pt(positions[leg.to.index()]));
    let margin = 0.08 * area.size().max_side();
    let (area, whole) =
        (area.inflate(margin, margin), positions.iter().fold(start, |whole, &at| whole.union_pt(at)));
    (margin > 0.0 && area.area() < 0.5 * whole.area())
        .then_some(Aim::Area { area: [area.x0, area.y0, area.x1, area.y1] })
}

/// On a trip that plays many legs a second, the mean of the nearby junctions. Following each turn would shake.
fn steadied(solved: &Solved, layout: &Layout, overlay: &Overlay) -> Option<Point> {
    const FROM_LEGS: usize = 200;
    const REACH: f64 = 4.0;
    let (&Overlay::Trip { step }, Some(trip)) = (overlay, &solved.trip) else { return None };
    if trip.legs.len() < FROM_LEGS || layout.is_tangle {
        return None;
    }
    let (mut sum, mut total) = (Vec2::ZERO, 0.0);
    for (index, leg) in
        trip.legs.iter().enumerate().skip((step - REACH) as usize).take(2 * REACH as usize + 1)
    {
        let weight = (REACH - (index as f64 - step).abs()).max(0.0);
        (sum, total) = (sum + weight * layout.position(leg.from)?.to_vec2(), total + weight);
    }
    (total > 0.0).then(|| (sum / total).to_point())
}

/// Judged on the fitted map, so that the close-up does not hop about during a pan.
pub fn free_corner(solved: &Solved, layout: &Layout, fitted: Camera) -> u8 {
    const SAMPLED_LEGS: usize = 60;
    let legs = solved.obstacle().map_or(solved.legs(), |obstacle| &obstacle.approach);
    let stops = legs
        .iter()
        .step_by(1 + legs.len() / SAMPLED_LEGS)
        .map(|leg| leg.to)
        .chain([solved.reserve().biostation(), solved.reserve().bird_box()]);
    let pixels: Vec<Point> =
        stops.filter_map(|junction| Some(fitted.to_screen(layout.position(junction)?))).collect();
    let Size { width, height } = fitted.size;
    let corners = [(0.0, 0.0), (width, 0.0), (width, height - 40.0), (0.0, height - 40.0)]
        .map(|corner| Rect::from_center_size(corner, (480.0, 480.0)));
    (0..4)
        .min_by_key(|&corner| {
            pixels.iter().filter(|&&pixel| corners[usize::from(corner)].contains(pixel)).count()
        })
        .unwrap_or(0)
}
