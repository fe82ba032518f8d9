//! Draws a state as a tag: a small square that holds its best time. Junctions are round, so the two cannot be
//! confused.

use crate::scene::content::Shade;
use crate::scene::paint::{Color, Palette, Scene};
use crate::scene::view::Labels;
use kurbo::{Line, Point, Rect, Vec2};

/// The smallest height, in pixels, at which a tag shows a number.
const MIN_HEIGHT_FOR_NUMBER: f64 = 12.0;

pub fn layer_color(palette: &Palette, homeward: bool) -> Color {
    if homeward { palette.back } else { palette.out }
}

/// Returns the dash pattern of the line that leads to a state. Only a queued state's line is dashed.
pub fn dash(shade: Shade, width: f64) -> Option<[f64; 2]> {
    (shade == Shade::Queued).then_some([0.6 * width, 1.9 * width])
}

/// Returns the bounds of a tag that is centred on `at`. The tag is widened to fit a long number.
pub fn area(at: Point, height: f64, minutes: Option<u64>) -> Rect {
    let digits =
        minutes.filter(|_| height >= MIN_HEIGHT_FOR_NUMBER).and_then(u64::checked_ilog10).unwrap_or(0) + 1;
    Rect::from_center_size(at, (height * (0.3 + 0.44 * f64::from(digits)).max(1.0), height))
}

/// Draws a tag. A queued state is hollow and a settled state is filled, both in `color`.
pub fn draw(
    scene: &mut Scene,
    palette: &Palette,
    area: Rect,
    color: Color,
    shade: Shade,
    minutes: Option<u64>,
) {
    let height = area.height();
    let (area, inside, outline, ink) = match shade {
        Shade::Unseen => (
            Rect::from_center_size(area.center(), (0.66 * height, 0.66 * height)),
            palette.paper,
            palette.verge,
            palette.verge,
        ),
        Shade::Queued => (area, palette.paper, color, color),
        Shade::Settled => (area, color, color, palette.paper),
        Shade::Current => {
            (area.inflate(0.08 * height, 0.08 * height), palette.glow, palette.ink, Palette::LIGHT.ink)
        }
    };
    scene.outlined(area.to_rounded_rect(0.2 * area.height()), inside, outline, (0.085 * height).max(1.0));
    if let Some(minutes) = minutes.filter(|_| height >= MIN_HEIGHT_FOR_NUMBER) {
        scene.text(area.center(), minutes.to_string(), 0.7 * height, ink);
    }
}

/// Draws a state's old best time, crossed out, beside its `tag`. Places in the direction `avoid` are tried last.
pub fn draw_old_time(
    scene: &mut Scene,
    palette: &Palette,
    tag: Rect,
    avoid: Vec2,
    minutes: u64,
    labels: &mut Labels,
) {
    let size = area(Point::ZERO, tag.height().max(MIN_HEIGHT_FOR_NUMBER), Some(minutes)).size();
    let reach = (tag.size() + size).to_vec2() / 2.0 + Vec2::new(1.0, 3.0);
    // Try the corners first, because the tag's lane usually meets one of its sides.
    let mut sides = [
        (1.0, -1.0),
        (-1.0, -1.0),
        (1.0, 1.0),
        (-1.0, 1.0),
        (0.0, -1.0),
        (0.0, 1.0),
        (1.0, 0.0),
        (-1.0, 0.0),
    ];
    sides.sort_by_key(|&side| avoid.dot(side.into()) > 0.0);
    let places = sides.map(|(x, y)| Rect::from_center_size(tag.center() + (x * reach.x, y * reach.y), size));
    let area = places.into_iter().find(|&area| labels.is_clear(area)).unwrap_or(places[0]);
    draw(scene, palette, area, palette.refused, Shade::Queued, Some(minutes));
    scene.stroke(Line::new((area.x0, area.y1), (area.x1, area.y0)), palette.refused, 0.08 * size.height);
    labels.keep_clear(area);
}
