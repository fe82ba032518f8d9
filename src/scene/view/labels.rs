//! Labels that never overlap: each takes the first free place that it is offered, or is left out.

use crate::layout::BoxIndex;
use crate::scene::paint::{Color, Scene, arrowhead, polygon};
use kurbo::{Point, Rect, Size, Vec2};

/// Wider than a digit of any usual font, in ems, so that no painter has to measure text.
const DIGIT_WIDTH: f64 = 0.7;

pub struct Labels {
    taken: BoxIndex,
    window: Rect,
    scene: Scene,
}

pub struct Label {
    pub text: String,
    pub size: f64,
    pub ink: Color,
    pub paper: Color,
    /// The direction of a small arrow after the text.
    pub arrow: Option<Vec2>,
}

impl Label {
    fn extent(&self) -> Size {
        let ems: f64 =
            self.text.chars().map(|c| if " °iltfr·".contains(c) { 0.43 } else { DIGIT_WIDTH }).sum();
        Size::new(self.size * (ems + 0.7 + if self.arrow.is_some() { 0.75 } else { 0.0 }), self.size * 1.45)
    }
}

impl Labels {
    pub fn new(window: Size) -> Self {
        Self { taken: BoxIndex::default(), window: window.to_rect(), scene: Scene::default() }
    }

    pub fn is_clear(&self, area: Rect) -> bool {
        self.taken.touching(area).next().is_none()
    }

    pub fn keep_clear(&mut self, area: Rect) {
        self.taken.add(area);
    }

    /// Each place is a point that the label just touches, and the unit direction in which it lies from there.
    pub fn place(&mut self, label: Label, places: impl IntoIterator<Item = (Point, Vec2)>) {
        let extent = label.extent();
        let mut areas = places.into_iter().map(|(anchor, away)| {
            let clearance = (extent.width - extent.height) / 2.0 * away.x.abs() + extent.height / 2.0;
            Rect::from_center_size(anchor + clearance * away, extent)
        });
        let Some(area) = areas.find(|&area| self.window.contains_rect(area) && self.is_clear(area)) else {
            return;
        };
        self.taken.add(area);
        self.scene.fill(area.to_rounded_rect(extent.height / 2.0), label.paper);
        let mut middle = area.center();
        if let Some(direction) = label.arrow {
            let (tip, size) = (Point::new(area.x1 - 0.68 * label.size, middle.y), 0.4 * label.size);
            let notch = tip - 0.3 * size * direction;
            self.scene.fill(polygon(arrowhead(tip, direction, size).into_iter().chain([notch])), label.ink);
            middle.x -= 0.38 * label.size;
        }
        self.scene.text(middle, label.text, label.size, label.ink);
    }

    pub fn finish(self) -> Scene {
        self.scene
    }
}
