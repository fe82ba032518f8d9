//! A state as a small square tag with its minutes. Junctions are round, so the two never look alike.

use crate::scene::content::Shade;
use crate::scene::paint::{Color, Palette, Scene};
use crate::scene::view::Labels;
use kurbo::{Line, Point, Rect, Vec2};

/// In pixels. A lower tag holds no number.
const NUMBERED_FROM_HEIGHT: f64 = 12.0;

pub fn layer_color(palette: &Palette, homeward: bool) -> Color {
    if homeward { palette.back } else { palette.out }
}

/// The dashes of the line that leads to a state.
pub fn dash(shade: Shade, width: f64) -> Option<[f64; 2]> {
    (shade == Shade::Queued).then_some([0.6 * width, 1.9 * width])
}

pub fn area(at: Point, height: f64, minutes: Option<u64>) -> Rect {
    let digits =
        minutes.filter(|_| height >= NUMBERED_FROM_HEIGHT).and_then(u64::checked_ilog10).unwrap_or(0) + 1;
    Rect::from_center_size(at, (height * (0.3 + 0.44 * f64::from(digits)).max(1.0), height))
}

/// Queued is hollow and settled is solid, in the colour of the sheet.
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
    if let Some(minutes) = minutes.filter(|_| height >= NUMBERED_FROM_HEIGHT) {
        scene.text(area.center(), minutes.to_string(), 0.7 * height, ink);
    }
}

/// The time that a state has just lost, struck out beside its tag. The side that `shuns` points to is tried last.
pub fn draw_beaten(
    scene: &mut Scene,
    palette: &Palette,
    tag: Rect,
    shuns: Vec2,
    minutes: u64,
    labels: &mut Labels,
) {
    let size = area(Point::ZERO, tag.height().max(NUMBERED_FROM_HEIGHT), Some(minutes)).size();
    let reach = (tag.size() + size).to_vec2() / 2.0 + Vec2::new(1.0, 3.0);
    // The corners first, since the tag's lane mostly meets a side.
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
    sides.sort_by_key(|&side| shuns.dot(side.into()) > 0.0);
    let places = sides.map(|(x, y)| Rect::from_center_size(tag.center() + (x * reach.x, y * reach.y), size));
    let area = places.into_iter().find(|&area| labels.is_clear(area)).unwrap_or(places[0]);
    draw(scene, palette, area, palette.refused, Shade::Queued, Some(minutes));
    scene.stroke(Line::new((area.x0, area.y1), (area.x1, area.y0)), palette.refused, 0.08 * size.height);
    labels.keep_clear(area);
}
