//! Computations that can take seconds. Each needs only a text or a file, so the page can run it in a web worker.

use super::bounds::read_within_bounds;
use crate::format::{Diagnostic, read};
use crate::layout::Layout;
use crate::osm::{ImportBounds, ImportError, ImportOptions, Imported, import_within};
use crate::reserve::{ExitId, Limits, Side};
use crate::scene::{self, Palette};
use crate::search::{Chart, Stretch, along_limit, best_trip, round_angle, smallest_widening};

pub fn positions(text: &str, progress: &mut dyn FnMut(f64)) -> Result<Vec<[f64; 2]>, Diagnostic> {
    Ok(crate::layout::positions(&read(text)?.reserve, progress)
        .iter()
        .map(|point| [point.x, point.y])
        .collect())
}

/// Returns the answer for every pair of limits, with one row for each left limit. A cell is infinite if there is no
/// trip. On a large map, `draft` is called first with closer and closer lower and upper bounds on the cells.
pub fn chart(text: &str, draft: &mut dyn FnMut(&[f64], &[f64])) -> Result<Vec<f64>, Diagnostic> {
    let numbers = |cells: &[u64]| -> Vec<f64> {
        cells
            .iter()
            .map(|&minutes| if minutes == u64::MAX { f64::INFINITY } else { minutes as f64 })
            .collect()
    };
    let chart = Chart::with_drafts(&read(text)?.reserve, &mut |bounds| {
        draft(&numbers(&bounds.at_least), &numbers(&bounds.at_most));
    });
    Ok(numbers(&chart.cells))
}

/// Returns the ranges of the left limit, and then of the right limit, over which the answer stays the same.
pub fn limit_stretches(text: &str) -> Result<[Vec<Stretch>; 2], Diagnostic> {
    let reserve = read(text)?.reserve;
    Ok([Side::Left, Side::Right].map(|side| along_limit(&reserve, side)))
}

/// Returns the ranges of one exit's angle over which the answer stays the same. `listings` is the exit and its copies.
pub fn angle_stretches(text: &str, listings: &[ExitId]) -> Result<Vec<Stretch>, Diagnostic> {
    Ok(round_angle(&read(text)?.reserve, listings))
}

pub fn widening(text: &str) -> Result<Option<Limits>, Diagnostic> {
    Ok(smallest_widening(&read(text)?.reserve))
}

/// Draws a small SVG picture of a saved map. Returns `None` if its text is not a valid map.
pub fn thumbnail(text: &str, positions: Option<&[[f64; 2]]>, dark: bool) -> Option<String> {
    let reserve = read_within_bounds(text).ok()?.reserve;
    let layout = Layout::of_map(&reserve, positions);
    Some(scene::thumbnail(&reserve, &layout, best_trip(&reserve).as_ref(), Palette::new(dark)))
}

pub fn import(bytes: &[u8], progress: &mut dyn FnMut(f64)) -> Result<Imported, ImportError> {
    let options = ImportOptions { short_trip: true, ..ImportOptions::default() };
    import_within(bytes, &options, &ImportBounds::PAGE, progress)
}
