//! The SVG painter, which writes scenes and frames as SVG text.

use super::frame::Frame;
use crate::format::xml_text;
use crate::scene::paint::{FONT, Mark, Scene};
use kurbo::{BezPath, PathEl, Point, Size};
use std::fmt::{self, Display, Formatter};

impl Frame {
    /// Returns a whole SVG document, with one item of `contents` in each picture area.
    pub fn svg(&self, contents: &[impl Display]) -> String {
        fmt::from_fn(|out| self.write_svg(out, contents)).to_string()
    }

    pub(super) fn write_svg(&self, out: &mut Formatter<'_>, contents: &[impl Display]) -> fmt::Result {
        let (Size { width, height }, Size { width: across, height: down }) =
            (self.size, self.stages[0].size());
        // The id includes the size. If several SVGs are inlined in one page, equal ids then mean equal clip paths.
        let clip = format!("stage-{across}-{down}");
        let area = format!("width=\"{across}\" height=\"{down}\"");
        write!(
            out,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             role=\"img\" font-family=\"{FONT}\" font-weight=\"600\" text-anchor=\"middle\" \
             stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>{}</title>\n\
             <clipPath id=\"{clip}\"><rect {area}/></clipPath>\n{}",
            xml_text(&self.title),
            self.scene,
        )?;
        for (stage, content) in self.stages.iter().zip(contents) {
            write!(
                out,
                "<g transform=\"translate({} {})\" clip-path=\"url(#{clip})\">\n<rect {area} fill=\"{}\"/>\n{content}</g>\n",
                stage.x0, stage.y0, self.palette.land,
            )?;
        }
        writeln!(out, "</svg>")
    }
}

/// A number that is written with at most two decimal places.
struct Rounded(f64);

impl Display for Rounded {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        // Adding zero turns -0 into 0.
        ((self.0 * 100.0).round() / 100.0 + 0.0).fmt(out)
    }
}

/// A path that is written as the value of an SVG `d` attribute.
pub struct PathData<'a>(pub &'a BezPath);

impl Display for PathData<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let mut command = |letter: char, points: &[Point]| -> fmt::Result {
            write!(out, "{letter}")?;
            for point in points {
                write!(out, "{},{} ", Rounded(point.x), Rounded(point.y))?;
            }
            Ok(())
        };
        for element in self.0 {
            match element {
                PathEl::MoveTo(to) => command('M', &[to]),
                PathEl::LineTo(to) => command('L', &[to]),
                PathEl::QuadTo(control, to) => command('Q', &[control, to]),
                PathEl::CurveTo(first, second, to) => command('C', &[first, second, to]),
                PathEl::ClosePath => command('Z', &[]),
            }?;
        }
        Ok(())
    }
}

/// Writes the marks as SVG elements, one per line.
impl Display for Scene {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        for mark in &self.marks {
            let color = mark.color();
            let opacity = if color.opacity < 1.0 {
                format!(" opacity=\"{}\"", Rounded(color.opacity.into()))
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
                        Rounded(*width)
                    )?;
                    if let Some([on, off]) = *dash {
                        write!(out, " stroke-dasharray=\"{} {}\"", Rounded(on), Rounded(off))?;
                    }
                    writeln!(out, "/>")?;
                }
                Mark::Name { at, degrees, text, size, halo, .. } => writeln!(
                    out,
                    "<text transform=\"translate({} {}) rotate({})\" y=\"{}\" font-size=\"{}\" fill=\"{color}\" \
                     stroke=\"{halo}\" stroke-width=\"{}\" paint-order=\"stroke\"{opacity}>{}</text>",
                    Rounded(at.x),
                    Rounded(at.y),
                    Rounded(*degrees),
                    Rounded(Mark::baseline(Point::ZERO, *size)),
                    Rounded(*size),
                    Rounded(Mark::HALO * size),
                    xml_text(text)
                )?,
                Mark::Text { at, text, size, .. } => {
                    let (x, y) = (Rounded(at.x), Rounded(Mark::baseline(*at, *size)));
                    writeln!(
                        out,
                        "<text x=\"{x}\" y=\"{y}\" font-size=\"{}\" fill=\"{color}\"{opacity}>{}</text>",
                        Rounded(*size),
                        xml_text(text)
                    )?;
                }
            }
        }
        Ok(())
    }
}
