//! The jobs that can take seconds. They need only a text or a file, so the page runs them on another thread.

use crate::format::{Diagnostic, read};
use crate::osm::{ImportBounds, ImportError, ImportOptions, Imported, import_within};
use crate::reserve::{ExitId, Limits, Side};
use crate::search::{Chart, Stretch, along_limit, round_angle, smallest_widening};

pub fn positions(text: &str, progress: &mut dyn FnMut(f64)) -> Result<Vec<[f64; 2]>, Diagnostic> {
    Ok(crate::layout::positions(&read(text)?.reserve, progress)
        .iter()
        .map(|point| [point.x, point.y])
        .collect())
}

/// A row for each left limit; infinity where the trip is impossible. On a large map, `draft` is first given lower
/// and upper bounds of the same form, ever closer.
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

pub fn limit_stretches(text: &str) -> Result<[Vec<Stretch>; 2], Diagnostic> {
    let reserve = read(text)?.reserve;
    Ok([Side::Left, Side::Right].map(|side| along_limit(&reserve, side)))
}

pub fn angle_stretches(text: &str, listings: &[ExitId]) -> Result<Vec<Stretch>, Diagnostic> {
    Ok(round_angle(&read(text)?.reserve, listings))
}

pub fn widening(text: &str) -> Result<Option<Limits>, Diagnostic> {
    Ok(smallest_widening(&read(text)?.reserve))
}

pub fn import(bytes: &[u8], progress: &mut dyn FnMut(f64)) -> Result<Imported, ImportError> {
    let options = ImportOptions { short_trip: true, ..ImportOptions::default() };
    import_within(bytes, &options, &ImportBounds::PAGE, progress)
}
