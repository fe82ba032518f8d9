//! Places labels so that they do not overlap. Each label takes the first free place in its list of candidates, and is
//! left out if none is free.
//!
//! The shape of a label shows what its number means. A junction's number is in a disc, a road's time is on a signpost
//! (a board on a short post), and a keyboard shortcut is on a key cap.

use crate::layout::BoxIndex;
use crate::scene::paint::{Color, Scene, TOLERANCE, add_polyline, arrowhead, polyline};
use kurbo::{Point, Rect, Shape, Size, Vec2};

/// An upper bound on the width of a digit in common fonts, in ems. Text is estimated so that no painter has to
/// measure it.
const DIGIT_WIDTH: f64 = 0.7;
/// The estimated width of a narrow character such as "i" or a space, in ems.
const NARROW_WIDTH: f64 = 0.43;
/// The total padding to the left and right of a label's text, in ems.
const PADDING: f64 = 0.7;
/// The height of a label, in ems.
const HEIGHT: f64 = 1.45;
/// The width of the arrow after a label's text, in ems.
const ARROW_WIDTH: f64 = 1.1;
/// The length of a signpost's post, in ems.
const POST_LENGTH: f64 = 0.55;

/// The labels that have been placed in a picture, and the areas that later labels must avoid.
pub struct Labels {
    /// The areas that no label may cover.
    taken: BoxIndex,
    /// The areas that roads cover. Only discs and signposts avoid these.
    road_areas: BoxIndex,
    window: Rect,
    scene: Scene,
}

pub struct Label {
    pub text: String,
    /// The font size in pixels.
    pub size: f64,
    /// The colour of the text.
    pub ink: Color,
    /// The colour behind the text.
    pub paper: Color,
    /// The direction of a small arrow after the text.
    pub arrow: Option<Vec2>,
}

/// The colour and width of an outline.
type Outline = (Color, f64);

/// Estimates the width of `text` at a font size. The estimate is generous, so that the text fits in common fonts.
pub fn text_width(text: &str, size: f64) -> f64 {
    size * text.chars().map(|c| if " °iltfr·".contains(c) { NARROW_WIDTH } else { DIGIT_WIDTH }).sum::<f64>()
}

impl Label {
    pub fn new(text: String, size: f64, ink: Color, paper: Color) -> Self {
        Self { text, size, ink, paper, arrow: None }
    }

    fn extent(&self) -> Size {
        let ems = text_width(&self.text, 1.0);
        let arrow = if self.arrow.is_some() { ARROW_WIDTH } else { 0.0 };
        Size::new(self.size * (ems + PADDING + arrow), self.size * HEIGHT)
    }

    /// Returns the board of a signpost whose post starts at `foot` and points in the direction `away`.
    pub fn board(&self, (foot, away): (Point, Vec2)) -> Rect {
        let extent = self.extent();
        // A horizontal or vertical post meets the middle of a side of the board. A diagonal post meets a corner.
        let shift = |lean: f64, side: f64| (2.5 * lean).clamp(-1.0, 1.0) * side / 2.0;
        let top = foot + POST_LENGTH * self.size * away;
        Rect::from_center_size(top + (shift(away.x, extent.width), shift(away.y, extent.height)), extent)
    }
}

/// Returns the bounds of a pill (a box with round ends) that touches `anchor` and lies in the direction `away` from
/// it.
fn pill(extent: Size, (anchor, away): (Point, Vec2)) -> Rect {
    let clearance = (extent.width - extent.height) / 2.0 * away.x.abs() + extent.height / 2.0;
    Rect::from_center_size(anchor + clearance * away, extent)
}

impl Labels {
    pub fn new(window: Size) -> Self {
        let (taken, road_areas, scene) = Default::default();
        Self { taken, road_areas, window: window.to_rect(), scene }
    }

    /// Returns whether no label or reserved area touches `area`.
    pub fn is_clear(&self, area: Rect) -> bool {
        self.taken.touching(area).next().is_none()
    }

    /// Reserves `area`, so that later labels avoid it.
    pub fn keep_clear(&mut self, area: Rect) {
        self.taken.add(area);
    }

    /// Records the areas that roads cover, so that later discs and signposts can avoid them.
    pub fn record_road_areas(&mut self, patches: impl Iterator<Item = Rect>) {
        self.road_areas = BoxIndex::new(patches);
    }

    pub fn is_off_road(&self, area: Rect) -> bool {
        self.road_areas.touching(area).next().is_none()
    }

    /// Draws a label at the first of `places` that is free. Each place is a point that the label touches, and the
    /// unit direction from that point to the label.
    pub fn place(&mut self, label: Label, places: impl IntoIterator<Item = (Point, Vec2)>) {
        let extent = label.extent();
        if let Some(area) = self.claim(places, |place| pill(extent, place)) {
            self.write_on_pill(area, label);
        }
    }

    /// Works like [`Self::place`], but uses the first place if none is free. This suits a label that the user asked
    /// to see.
    pub fn place_or_overlap(
        &mut self,
        label: Label,
        mut places: impl Iterator<Item = (Point, Vec2)> + Clone,
    ) {
        let area_at = |place| pill(label.extent(), place);
        if let Some(area) = self.claim(places.clone(), area_at).or_else(|| places.next().map(area_at)) {
            self.write_on_pill(area, label);
        }
    }

    fn write_on_pill(&mut self, area: Rect, label: Label) {
        self.scene.fill(area.to_rounded_rect(area.height() / 2.0), label.paper);
        self.write(area, label.ink, label);
    }

    /// Draws a key cap with the digit `key`, followed by a label. The label's text may be empty.
    pub fn place_with_key(
        &mut self,
        key: u32,
        label: Label,
        places: impl IntoIterator<Item = (Point, Vec2)>,
    ) {
        let side = 1.6 * label.size;
        let text_extent = if label.text.is_empty() { 0.0 } else { label.extent().width };
        let Some(area) = self.claim(places, |place| pill(Size::new(side + text_extent, side), place)) else {
            return;
        };
        let (cap, corner) = (area.with_size((side, side)), 0.16 * side);
        let face = Rect::new(cap.x0 + 1.3, cap.y0 + 1.3, cap.x1 - 1.3, cap.y1 - 3.6);
        self.scene.fill(area.to_rounded_rect(corner), label.paper);
        self.scene.fill(cap.to_rounded_rect(corner), label.ink);
        self.scene.fill(face.to_rounded_rect(corner - 1.0), label.paper.faded(1.0));
        self.scene.text(face.center(), key.to_string(), 0.92 * label.size, label.ink);
        if text_extent > 0.0 {
            self.write(Rect { x0: cap.x1, ..area }, label.ink, label);
        }
    }

    /// Draws a junction's number in a disc, which is widened if the number is long. The disc avoids roads, where it
    /// would look like a real junction.
    pub fn place_disc(
        &mut self,
        label: Label,
        border: Outline,
        places: impl IntoIterator<Item = (Point, Vec2)>,
    ) {
        let height = 1.75 * label.size;
        let extent = Size::new((label.extent().width - 0.35 * label.size).max(height), height);
        let off_road = |&place: &_| self.is_off_road(pill(extent, place).inset(-0.15 * height));
        let places: Vec<_> = places.into_iter().filter(off_road).collect();
        let Some(area) = self.claim(places, |place| pill(extent, place)) else { return };
        self.scene.outlined(area.to_rounded_rect(height / 2.0), label.paper, border.0, border.1);
        self.write(area, label.ink, label);
    }

    /// Draws a signpost whose post starts at `foot`, and returns whether there was room. If `away` is zero, the board
    /// has no post.
    pub fn place_signpost(&mut self, label: Label, border: Outline, (foot, away): (Point, Vec2)) -> bool {
        let Some(area) = self.claim([(foot, away)], |place| label.board(place)) else { return false };
        let mut outline = area.to_path(TOLERANCE);
        if away != Vec2::ZERO {
            add_polyline(&mut outline, [foot, foot + POST_LENGTH * label.size * away]);
        }
        self.scene.fill(area, label.paper);
        self.scene.stroke(outline, border.0, border.1);
        self.write(area, border.0, label);
        true
    }

    /// Reserves and returns the first area that is free and inside the window.
    fn claim(
        &mut self,
        places: impl IntoIterator<Item = (Point, Vec2)>,
        area_at: impl Fn((Point, Vec2)) -> Rect,
    ) -> Option<Rect> {
        let is_free = |&area: &Rect| self.window.contains_rect(area) && self.is_clear(area);
        let area = places.into_iter().map(area_at).find(is_free)?;
        self.taken.add(area);
        Some(area)
    }

    fn write(&mut self, area: Rect, arrow_color: Color, label: Label) {
        let mut middle = area.center();
        if let Some(direction) = label.arrow {
            let (at, reach) = (Point::new(area.x1 - 0.75 * label.size, middle.y), 0.42 * label.size);
            let mut arrow = polyline([at - reach * direction, at + reach * direction]);
            add_polyline(&mut arrow, arrowhead(at + 0.52 * reach * direction, direction, 0.6 * reach));
            self.scene.stroke(arrow, arrow_color, 0.13 * label.size);
            middle.x -= ARROW_WIDTH / 2.0 * label.size;
        }
        self.scene.text(middle, label.text, label.size, label.ink);
    }

    /// Removes and returns the labels drawn so far. Their areas stay reserved.
    pub fn finish(&mut self) -> Scene {
        std::mem::take(&mut self.scene)
    }
}
