//! The SVG painter.

use crate::scene::paint::{FONT, Mark, Palette, Scene};
use kurbo::{BezPath, PathEl, Point, Size};
use std::fmt::{self, Display, Formatter};

/// A whole SVG document: the land, then `content`.
pub(crate) fn svg(size: Size, palette: &Palette, title: &str, content: impl Display) -> String {
    let (width, height) = (size.width.round(), size.height.round());
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         role=\"img\" font-family=\"{FONT}\" font-weight=\"600\" text-anchor=\"middle\" \
         stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>{}</title>\n\
         <rect width=\"100%\" height=\"100%\" fill=\"{}\"/>\n{content}</svg>\n",
        escaped(title),
        palette.land,
    )
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// To a hundredth of a pixel.
struct Short(f64);

impl Display for Short {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        ((self.0 * 100.0).round() / 100.0 + 0.0).fmt(out)
    }
}

pub struct PathData<'a>(pub &'a BezPath);

impl Display for PathData<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let mut command = |letter: char, points: &[Point]| {
            write!(out, "{letter}")?;
            points.iter().try_for_each(|point| write!(out, "{},{} ", Short(point.x), Short(point.y)))
        };
        self.0.iter().try_for_each(|element| match element {
            PathEl::MoveTo(to) => command('M', &[to]),
            PathEl::LineTo(to) => command('L', &[to]),
            PathEl::QuadTo(control, to) => command('Q', &[control, to]),
            PathEl::CurveTo(first, second, to) => command('C', &[first, second, to]),
            PathEl::ClosePath => command('Z', &[]),
        })
    }
}

/// The marks as SVG elements, one to a line.
impl Display for Scene {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        for mark in &self.marks {
            let color = mark.color();
            let opacity = if color.opacity < 1.0 {
                format!(" opacity=\"{}\"", Short(color.opacity.into()))
            } else {
                String::new()
            };
            match mark {
                Mark::Fill { path, .. } => {
                    writeln!(out, "<path d=\"{}\" fill=\"{color}\"{opacity}/>", PathData(path))?;
                }
                Mark::Stroke { path, width, dash, .. } => {
                    write!(
                        out,
                        "<path d=\"{}\" fill=\"none\" stroke=\"{color}\" stroke-width=\"{}\"{opacity}",
                        PathData(path),
                        Short(*width)
                    )?;
                    if let Some([on, off]) = *dash {
                        write!(out, " stroke-dasharray=\"{} {}\"", Short(on), Short(off))?;
                    }
                    writeln!(out, "/>")?;
                }
                Mark::Text { at, text, size, .. } => {
                    let (x, y) = (Short(at.x), Short(Mark::baseline(*at, *size)));
                    writeln!(
                        out,
                        "<text x=\"{x}\" y=\"{y}\" font-size=\"{}\" fill=\"{color}\"{opacity}>{}</text>",
                        Short(*size),
                        escaped(text)
                    )?;
                }
            }
        }
        Ok(())
    }
}
