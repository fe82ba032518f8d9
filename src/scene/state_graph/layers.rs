//! Where the two sheets lie, at every moment of the map's opening.

use super::part::Part;
use crate::scene::view::{Camera, flip};
use kurbo::{Rect, Size, Vec2};

/// In pixels: between and round the sheets, the room round a sheet's drawing, and the width of a folded sheet.
const GUTTER: f64 = 8.0;
const MARGIN: f64 = 13.0;
const FOLDED: f64 = 26.0;
/// A window of fewer square pixels is a phone's. It shows one sheet at a time, unless two get discs this large.
const SMALL_WINDOW: f64 = 250_000.0;
const AMPLE_DISC: f64 = 30.0;
/// In pixels: a sheet's heading, and the same in a small window.
const HEADING: f64 = 34.0;
const LOW_HEADING: f64 = 22.0;
const LARGEST_DISC: f64 = 84.0;
const PRINTED_DISC: f64 = 58.0;

/// Which sheets the picture is about.
#[derive(Clone, Copy)]
pub(crate) enum Needed {
    Both,
    /// Nothing has reached the second.
    First,
    /// Both if there is room, or else the one where things are happening.
    Chiefly {
        homeward: bool,
    },
}

/// A sheet that is only a strip. The other then lies where the map does.
#[derive(Clone, Copy)]
pub(crate) struct Folded {
    pub homeward: bool,
    pub outline: Rect,
}

/// Distances are in map units. The first sheet lies where the map does.
#[derive(Clone, Copy)]
pub(crate) struct Layers {
    /// 0 for the closed map, 1 for the first sheet alone, 2 for both, and anything between.
    pub count: f64,
    pub fitted: Camera,
    pub outline: Rect,
    /// From the first sheet to the second.
    pub shift: Vec2,
    pub folded: Option<Folded>,
    /// In pixels.
    pub heading: f64,
}

impl Layers {
    /// `closed` is the camera that fits the map. The lowest `footer` pixels of its window stay free.
    pub fn new(part: &Part<'_>, count: f64, closed: Camera, footer: f64, needed: Needed) -> Self {
        let laid = |columns, rows| Self::in_grid(part, closed.size, footer, Vec2::new(columns, rows));
        let (one, beside, above) = (laid(1.0, 1.0), laid(2.0, 1.0), laid(1.0, 2.0));
        let both = beside.or_larger(above);
        let is_cramped =
            closed.size.area() < SMALL_WINDOW && both.fitted.scale * part.disc_radius < AMPLE_DISC;
        let folding = |homeward| {
            let along = |across| Self::with_strip(part, closed.size, footer, homeward, across);
            along(Vec2::new(0.0, 1.0)).or_larger(along(Vec2::new(1.0, 0.0)))
        };
        let two = match needed {
            Needed::First => folding(true),
            Needed::Chiefly { homeward } if is_cramped => folding(!homeward),
            _ => both,
        };
        let (from, to, share) = if count <= 1.0 {
            (Self { fitted: closed, ..one }, one, eased(count))
        } else {
            (one, two, eased(count - 1.0))
        };
        // The width in view changes evenly, so that the point being zoomed into stays in sight.
        let scale = 1.0 / ((1.0 - share) / from.fitted.scale + share / to.fitted.scale);
        Self {
            count,
            fitted: Camera {
                centre: from.fitted.centre.lerp(to.fitted.centre, share),
                scale,
                size: closed.size,
            },
            outline: Rect::from_center_size(
                from.outline.center().lerp(to.outline.center(), share),
                from.outline.size() * (1.0 - share) + to.outline.size() * share,
            ),
            shift: share * to.shift,
            folded: to.folded,
            heading: to.heading,
        }
    }

    /// Both sheets on a page just large enough for them.
    pub fn for_print(part: &Part<'_>) -> Self {
        const FOOTER: f64 = 30.0;
        let drawing = part.bounds.size() * (PRINTED_DISC / part.disc_radius);
        let edge = 2.0 * (MARGIN + 20.0) + GUTTER;
        let layer = Size::new((drawing.width + edge).max(420.0), drawing.height + edge + HEADING);
        let grid = if layer.width < 1.6 * layer.height { Vec2::new(2.0, 1.0) } else { Vec2::new(1.0, 2.0) };
        let page = Size::new(grid.x * layer.width + GUTTER, grid.y * layer.height + GUTTER + FOOTER);
        Self::in_grid(part, page.round(), FOOTER, grid)
    }

    fn or_larger(self, other: Self) -> Self {
        if other.fitted.scale > self.fitted.scale { other } else { self }
    }

    /// One sheet, and the other folded: the second lies `across` the screen from the first.
    fn with_strip(part: &Part<'_>, size: Size, footer: f64, homeward: bool, across: Vec2) -> Self {
        let taken = (FOLDED + GUTTER) * across;
        let open = Self::in_grid(part, size - taken.to_size(), footer, Vec2::new(1.0, 1.0));
        let (scale, layer) = (open.fitted.scale, open.outline.size());
        let towards = if homeward { flip(across) } else { -flip(across) };
        let (depth, strip) = if across.x > 0.0 {
            (layer.width, Size::new(FOLDED / scale, layer.height))
        } else {
            (layer.height, Size::new(layer.width, FOLDED / scale))
        };
        let middle = open.outline.center() + (depth / 2.0 + (GUTTER + FOLDED / 2.0) / scale) * towards;
        let centre = open.fitted.centre + taken.length() / 2.0 / scale * towards;
        let folded = Some(Folded { homeward, outline: Rect::from_center_size(middle, strip) });
        Self { fitted: Camera { centre, scale, size }, folded, ..open }
    }

    /// `grid` counts the columns and the rows.
    fn in_grid(part: &Part<'_>, size: Size, footer: f64, grid: Vec2) -> Self {
        let pitch = Size::new((size.width - GUTTER) / grid.x, (size.height - GUTTER - footer) / grid.y);
        let layer = Size::new(pitch.width - GUTTER, pitch.height - GUTTER);
        let heading = if size.area() < SMALL_WINDOW { LOW_HEADING } else { HEADING };
        let room = layer - Size::new(2.0 * MARGIN, 2.0 * MARGIN + heading);
        let scale = (room.width.max(20.0) / part.bounds.width())
            .min(room.height.max(20.0) / part.bounds.height())
            .min(LARGEST_DISC / part.disc_radius);
        let outline = Rect::from_center_size(
            part.bounds.center() + Vec2::new(0.0, heading / 2.0 / scale),
            layer / scale,
        );
        let shift = Vec2::new((grid.x - 1.0) * pitch.width, (1.0 - grid.y) * pitch.height) / scale;
        let centre = outline.center() + shift / 2.0 - Vec2::new(0.0, footer / 2.0 / scale);
        Self {
            count: grid.x * grid.y,
            fitted: Camera { centre, scale, size },
            outline,
            shift,
            folded: None,
            heading,
        }
    }

    /// From 0 to 1, as the count goes from `start` to `end`.
    pub fn phase(&self, start: f64, end: f64) -> f64 {
        eased((self.count - start) / (end - start))
    }
}

fn eased(share: f64) -> f64 {
    let share = share.clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}
