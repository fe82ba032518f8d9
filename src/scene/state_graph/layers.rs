//! Computes where the two layers are, at each moment of the animation from the map to the state graph.

use super::part::Part;
use crate::scene::view::{Camera, flip};
use kurbo::{Rect, Size, Vec2};

/// The gap between and around the layers, in pixels.
const GUTTER: f64 = 8.0;
/// The gap between a layer's border and its drawing, in pixels.
const MARGIN: f64 = 13.0;
/// The thickness of a folded layer, in pixels.
const FOLDED_THICKNESS: f64 = 26.0;
/// The area, in square pixels, below which a window counts as small, as on a phone.
const SMALL_WINDOW_AREA: f64 = 250_000.0;
/// The disc radius, in pixels, that a small window must reach to show both layers. Otherwise one layer is folded.
const MIN_DISC_FOR_BOTH_LAYERS: f64 = 30.0;
/// The height of a layer's heading, in pixels.
const HEADING_HEIGHT: f64 = 34.0;
/// The height of a layer's heading in a small window, in pixels.
const SMALL_HEADING_HEIGHT: f64 = 22.0;
/// The largest radius of a disc in the fitted view, in pixels.
const MAX_DISC_RADIUS: f64 = 84.0;
/// The radius of the largest disc in an export, in pixels.
const EXPORT_DISC_RADIUS: f64 = 58.0;
/// The fewest pixels to fit a drawing into, so that the scale is positive even if the margins fill the window.
const MIN_ROOM: f64 = 20.0;

/// The layers that a picture needs to show.
#[derive(Clone, Copy)]
pub(crate) enum NeededLayers {
    Both,
    /// Only layer 1, because nothing has reached layer 2.
    First,
    /// Both layers if there is room. Otherwise only one: layer 2 if `homeward`, or else layer 1.
    Preferring {
        homeward: bool,
    },
}

/// A layer that is folded into a narrow strip. The other layer then has the map's own coordinates.
#[derive(Clone, Copy)]
pub(crate) struct Folded {
    pub homeward: bool,
    pub outline: Rect,
}

/// The arrangement of the layers. Distances are in map units, and layer 1 has the map's own coordinates.
#[derive(Clone, Copy)]
pub(crate) struct Layers {
    /// The progress of the animation: 0 shows the ordinary map, 1 shows layer 1 alone, and 2 shows both layers.
    /// Fractions are the frames in between.
    pub count: f64,
    /// The camera that fits the layers in the window.
    pub fitted: Camera,
    /// The border of layer 1.
    pub outline: Rect,
    /// The offset from layer 1 to layer 2.
    pub shift: Vec2,
    pub folded: Option<Folded>,
    /// The height of a layer's heading, in pixels.
    pub heading: f64,
}

impl Layers {
    /// Arranges the layers. `map_camera` fits the ordinary map. The bottom `footer` pixels of its window are left
    /// free.
    pub fn new(part: &Part<'_>, count: f64, map_camera: Camera, footer: f64, needed: NeededLayers) -> Self {
        let arrange = |columns, rows| Self::in_grid(part, map_camera.size, footer, Vec2::new(columns, rows));
        let (one, beside, above) = (arrange(1.0, 1.0), arrange(2.0, 1.0), arrange(1.0, 2.0));
        let both = beside.or_larger(above);
        let is_cramped = map_camera.size.area() < SMALL_WINDOW_AREA
            && both.fitted.scale * part.disc_radius < MIN_DISC_FOR_BOTH_LAYERS;
        let folding = |homeward| {
            let along = |across| Self::with_strip(part, map_camera.size, footer, homeward, across);
            along(Vec2::new(0.0, 1.0)).or_larger(along(Vec2::new(1.0, 0.0)))
        };
        let two = match needed {
            NeededLayers::First => folding(true),
            NeededLayers::Preferring { homeward } if is_cramped => folding(!homeward),
            _ => both,
        };
        let (from, to, share) = if count <= 1.0 {
            (Self { fitted: map_camera, ..one }, one, smoothstep(count))
        } else {
            (one, two, smoothstep(count - 1.0))
        };
        // Interpolate the visible width, not the scale, so that the point being zoomed into stays in view.
        let scale = 1.0 / ((1.0 - share) / from.fitted.scale + share / to.fitted.scale);
        Self {
            count,
            fitted: Camera {
                centre: from.fitted.centre.lerp(to.fitted.centre, share),
                scale,
                size: map_camera.size,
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

    /// Arranges both layers on a page that is just large enough for them.
    pub fn for_print(part: &Part<'_>) -> Self {
        /// The height that is left free for the data credit, in pixels.
        const FOOTER: f64 = 30.0;
        /// The extra margin around the drawing, in pixels, which holds the landmarks.
        const EXTRA_MARGIN: f64 = 20.0;
        /// The smallest width of a layer, in pixels, which leaves room for its title.
        const MIN_WIDTH: f64 = 420.0;
        /// The ratio of width to height from which the layers are stacked instead of side by side.
        const STACKING_RATIO: f64 = 1.6;
        let drawing = part.bounds.size() * (EXPORT_DISC_RADIUS / part.disc_radius);
        let edge = 2.0 * (MARGIN + EXTRA_MARGIN) + GUTTER;
        let layer = Size::new((drawing.width + edge).max(MIN_WIDTH), drawing.height + edge + HEADING_HEIGHT);
        let grid = if layer.width < STACKING_RATIO * layer.height {
            Vec2::new(2.0, 1.0)
        } else {
            Vec2::new(1.0, 2.0)
        };
        let page = Size::new(grid.x * layer.width + GUTTER, grid.y * layer.height + GUTTER + FOOTER);
        Self::in_grid(part, page.round(), FOOTER, grid)
    }

    /// Returns whichever arrangement draws the graph larger.
    fn or_larger(self, other: Self) -> Self {
        if other.fitted.scale > self.fitted.scale { other } else { self }
    }

    /// Arranges one open layer and one folded layer. `homeward` says whether layer 2 is the folded one. `across` is
    /// the direction from layer 1 to layer 2 on the screen.
    fn with_strip(part: &Part<'_>, size: Size, footer: f64, homeward: bool, across: Vec2) -> Self {
        let taken = (FOLDED_THICKNESS + GUTTER) * across;
        let open = Self::in_grid(part, size - taken.to_size(), footer, Vec2::new(1.0, 1.0));
        let (scale, layer) = (open.fitted.scale, open.outline.size());
        let towards = if homeward { flip(across) } else { -flip(across) };
        let (depth, strip) = if across.x > 0.0 {
            (layer.width, Size::new(FOLDED_THICKNESS / scale, layer.height))
        } else {
            (layer.height, Size::new(layer.width, FOLDED_THICKNESS / scale))
        };
        let middle =
            open.outline.center() + (depth / 2.0 + (GUTTER + FOLDED_THICKNESS / 2.0) / scale) * towards;
        let centre = open.fitted.centre + taken.length() / 2.0 / scale * towards;
        let folded = Some(Folded { homeward, outline: Rect::from_center_size(middle, strip) });
        Self { fitted: Camera { centre, scale, size }, folded, ..open }
    }

    /// Arranges the layers in a grid of `grid.x` columns and `grid.y` rows.
    fn in_grid(part: &Part<'_>, size: Size, footer: f64, grid: Vec2) -> Self {
        let pitch = Size::new((size.width - GUTTER) / grid.x, (size.height - GUTTER - footer) / grid.y);
        let layer = Size::new(pitch.width - GUTTER, pitch.height - GUTTER);
        let heading = if size.area() < SMALL_WINDOW_AREA { SMALL_HEADING_HEIGHT } else { HEADING_HEIGHT };
        let room = layer - Size::new(2.0 * MARGIN, 2.0 * MARGIN + heading);
        let scale = (room.width.max(MIN_ROOM) / part.bounds.width())
            .min(room.height.max(MIN_ROOM) / part.bounds.height())
            .min(MAX_DISC_RADIUS / part.disc_radius);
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

    /// Returns the progress of one part of the animation. It rises smoothly from 0 to 1 as [`Self::count`] goes from
    /// `start` to `end`.
    pub fn phase(&self, start: f64, end: f64) -> f64 {
        smoothstep((self.count - start) / (end - start))
    }
}

fn smoothstep(share: f64) -> f64 {
    let share = share.clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}
