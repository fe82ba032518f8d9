//! The jobs that can take seconds. They need only the text, so the page runs them on another thread.

use crate::format::{Diagnostic, read};
use crate::reserve::Limits;
use crate::search::{Chart, smallest_widening};

pub fn positions(text: &str, progress: &mut dyn FnMut(f64)) -> Result<Vec<[f64; 2]>, Diagnostic> {
    Ok(crate::layout::positions(&read(text)?.reserve, progress)
        .iter()
        .map(|point| [point.x, point.y])
        .collect())
}

/// A row for each left limit; infinity where the trip is impossible.
pub fn chart(text: &str) -> Result<Vec<f64>, Diagnostic> {
    let chart = Chart::new(&read(text)?.reserve);
    let pairs =
        (1..=Limits::WIDEST).flat_map(|left| (1..=Limits::WIDEST).map(move |right| Limits { left, right }));
    Ok(pairs.map(|limits| chart.minutes(limits).map_or(f64::INFINITY, |minutes| minutes as f64)).collect())
}

pub fn widening(text: &str) -> Result<Option<Limits>, Diagnostic> {
    Ok(smallest_widening(&read(text)?.reserve))
}
