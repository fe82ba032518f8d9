//! Scenes, and the four kinds of mark that a painter must be able to draw. Coordinates are pixels, and y points down.

use super::paths::TOLERANCE;
use kurbo::{BezPath, Point, Shape, TranslateScale};
use serde::Serialize;
use std::fmt;

pub const FONT: &str = "Inter, system-ui, sans-serif";

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Color {
    pub rgb: u32,
    pub opacity: f32,
}

impl Color {
    pub const fn new(rgb: u32) -> Self {
        Self { rgb, opacity: 1.0 }
    }

    /// Blends this colour with `other`. A `share` of 0 gives this colour, and 1 gives `other`.
    pub(crate) fn towards(self, other: Self, share: f64) -> Self {
        let channel = |shift: u32| {
            let [from, to] = [self, other].map(|color| f64::from(color.rgb >> shift & 0xff));
            ((from + share * (to - from)).round() as u32) << shift
        };
        Self { rgb: channel(16) | channel(8) | channel(0), ..self }
    }

    /// Returns this colour with the given opacity.
    pub fn faded(self, opacity: f32) -> Self {
        Self { opacity, ..self }
    }
}

/// Writes the colour as `#rrggbb`, without its opacity.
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
    /// A line with round caps and joins. `dash` holds the lengths of a dash and of a gap.
    Stroke {
        path: BezPath,
        color: Color,
        width: f64,
        dash: Option<[f64; 2]>,
    },
    /// Semi-bold text, centred on `at`.
    Text {
        at: Point,
        text: String,
        size: f64,
        color: Color,
    },
    /// Text that is centred on `at` and rotated clockwise by `degrees`. An outline in the colour `halo` separates the
    /// text from its background.
    Name {
        at: Point,
        degrees: f64,
        text: String,
        size: f64,
        color: Color,
        halo: Color,
    },
}

/// A list of marks in painting order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub marks: Vec<Mark>,
}

impl Scene {
    pub fn fill(&mut self, shape: impl Shape, color: Color) {
        let path = shape.into_path(TOLERANCE);
        if !path.is_empty() {
            self.marks.push(Mark::Fill { path, color });
        }
    }

    pub fn stroke(&mut self, shape: impl Shape, color: Color, width: f64) {
        self.dashed(shape, color, width, None);
    }

    pub fn dashed(&mut self, shape: impl Shape, color: Color, width: f64, dash: Option<[f64; 2]>) {
        let path = shape.into_path(TOLERANCE);
        if !path.is_empty() {
            self.marks.push(Mark::Stroke { path, color, width, dash });
        }
    }

    pub fn outlined(&mut self, shape: impl Shape, inside: Color, outline: Color, width: f64) {
        let path = shape.into_path(TOLERANCE);
        self.fill(path.clone(), inside);
        self.stroke(path, outline, width);
    }

    pub fn text(&mut self, at: Point, text: String, size: f64, color: Color) {
        self.marks.push(Mark::Text { at, text, size, color });
    }

    /// Multiplies the opacity of every mark by `opacity`.
    pub(crate) fn faded(mut self, opacity: f64) -> Self {
        for mark in &mut self.marks {
            let (Mark::Fill { color, .. }
            | Mark::Stroke { color, .. }
            | Mark::Text { color, .. }
            | Mark::Name { color, .. }) = mark;
            color.opacity *= opacity as f32;
        }
        self.marks.retain(|_| opacity > 0.0);
        self
    }

    /// Scales and moves every mark.
    pub(crate) fn moved(mut self, by: TranslateScale) -> Self {
        for mark in &mut self.marks {
            match mark {
                Mark::Fill { path, .. } => path.apply_affine(by.into()),
                Mark::Stroke { path, width, dash, .. } => {
                    path.apply_affine(by.into());
                    (*width, *dash) =
                        (*width * by.scale, dash.map(|dash| dash.map(|length| length * by.scale)));
                }
                Mark::Text { at, size, .. } | Mark::Name { at, size, .. } => {
                    (*at, *size) = (by * *at, *size * by.scale);
                }
            }
        }
        self
    }

    pub(crate) fn append(&mut self, mut above: Self) {
        self.marks.append(&mut above.marks);
    }
}

impl Mark {
    /// The width of a name's halo, in ems.
    pub const HALO: f64 = 0.26;

    pub fn color(&self) -> Color {
        let (Self::Fill { color, .. }
        | Self::Stroke { color, .. }
        | Self::Text { color, .. }
        | Self::Name { color, .. }) = self;
        *color
    }

    /// Returns the y of the baseline that centres digits on `at`. Renderers disagree about the "middle" baseline, so
    /// the painters do not use it.
    pub fn baseline(at: Point, size: f64) -> f64 {
        /// Half the height of a digit, in ems.
        const HALF_DIGIT_HEIGHT: f64 = 0.36;
        at.y + HALF_DIGIT_HEIGHT * size
    }
}
