//! The three things that a painter must be able to draw. Coordinates are pixels, with y down.

use kurbo::{BezPath, Point, Shape};
use serde::Serialize;
use std::fmt;

pub const FONT: &str = "Inter, system-ui, sans-serif";

/// How far, in pixels, a circle may stray when it becomes a path.
const TOLERANCE: f64 = 0.1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Color {
    pub rgb: u32,
    pub opacity: f32,
}

impl Color {
    pub(super) const fn new(rgb: u32) -> Self {
        Self { rgb, opacity: 1.0 }
    }

    pub(super) fn faded(self, opacity: f32) -> Self {
        Self { opacity, ..self }
    }
}

/// `#rrggbb`, without the opacity.
impl fmt::Display for Color {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "#{:06x}", self.rgb)
    }
}

impl Serialize for Color {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Fill {
        path: BezPath,
        color: Color,
    },
    /// With round caps and joins.
    Stroke {
        path: BezPath,
        color: Color,
        width: f64,
        dash: Option<[f64; 2]>,
    },
    /// Semi-bold, centred on `at`.
    Text {
        at: Point,
        text: String,
        size: f64,
        color: Color,
    },
}

/// Marks, from the bottom up.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub marks: Vec<Mark>,
}

impl Scene {
    pub(super) fn fill(&mut self, shape: impl Shape, color: Color) {
        let path = shape.into_path(TOLERANCE);
        if !path.is_empty() {
            self.marks.push(Mark::Fill { path, color });
        }
    }

    pub(super) fn stroke(&mut self, shape: impl Shape, color: Color, width: f64) {
        self.dashed(shape, color, width, None);
    }

    pub(super) fn dashed(&mut self, shape: impl Shape, color: Color, width: f64, dash: Option<[f64; 2]>) {
        let path = shape.into_path(TOLERANCE);
        if !path.is_empty() {
            self.marks.push(Mark::Stroke { path, color, width, dash });
        }
    }

    pub(super) fn outlined(&mut self, shape: impl Shape, inside: Color, outline: Color, width: f64) {
        let path = shape.into_path(TOLERANCE);
        self.fill(path.clone(), inside);
        self.stroke(path, outline, width);
    }

    pub(super) fn text(&mut self, at: Point, text: String, size: f64, color: Color) {
        self.marks.push(Mark::Text { at, text, size, color });
    }

    pub(crate) fn append(&mut self, mut above: Self) {
        self.marks.append(&mut above.marks);
    }
}

pub(super) fn add_shape(path: &mut BezPath, shape: impl Shape) {
    path.extend(shape.path_elements(TOLERANCE));
}

pub(super) fn add_polyline(path: &mut BezPath, points: impl IntoIterator<Item = Point>) {
    for (index, point) in points.into_iter().enumerate() {
        if index == 0 { path.move_to(point) } else { path.line_to(point) }
    }
}

pub(super) fn polyline(points: impl IntoIterator<Item = Point>) -> BezPath {
    let mut path = BezPath::new();
    add_polyline(&mut path, points);
    path
}

pub(super) fn polygon(points: impl IntoIterator<Item = Point>) -> BezPath {
    let mut path = polyline(points);
    path.close_path();
    path
}

impl Mark {
    pub fn color(&self) -> Color {
        let (Self::Fill { color, .. } | Self::Stroke { color, .. } | Self::Text { color, .. }) = self;
        *color
    }

    /// Where the baseline must be for digits to look centred on `at`. Renderers disagree about "middle".
    pub fn baseline(at: Point, size: f64) -> f64 {
        at.y + 0.36 * size
    }
}
