//! The page model, which computes everything that the page shows. The page only sends requests and displays the
//! results.
//!
//! A [`PageModel`] holds the map's text and everything derived from it. The state of the view (the camera, the step and
//! the selection) stays in the page, which sends it with each request. So the same request always gets the same result
//! until the map is edited.

pub mod bounds;
pub mod editing;
mod explanation;
pub mod jobs;
mod layouts;
pub mod lesson;
pub mod link;
pub mod numbers;
pub mod opening;
pub mod overlay;
pub mod panels;
pub mod picture;
mod race;
pub mod report;
mod revision;
pub mod saving;
pub(crate) mod solved;
pub mod words;

use crate::format::Diagnostic;
use crate::reserve::Survey;
use kurbo::Point;
use layouts::Layouts;
use revision::next_revision;
use solved::{Solved, Start};
use std::rc::Rc;
use std::sync::Arc;

/// How to position the junctions of a new text.
#[derive(Clone, Copy)]
pub enum Placement<'a> {
    /// Keep the current positions, if the user fixed them and the text is an edit of the same map.
    Kept,
    /// Compute the positions automatically.
    Fresh,
    Given(&'a [[f64; 2]]),
}

/// A parsed survey and its original JSON, which is written out again when the map is saved.
struct ParsedSurvey {
    read: Arc<Survey>,
    json: String,
}

#[derive(Default)]
pub struct PageModel {
    /// The last valid text and its solution.
    solved: Option<Solved>,
    /// The current text and its error, if the text is not valid.
    broken: Option<(String, Diagnostic)>,
    layouts: Layouts,
    survey: Option<ParsedSurvey>,
    /// The map and its trip at the start of the latest gesture, such as a drag. The explanation of an edit compares the
    /// current map with this one.
    start: Option<Rc<Start>>,
    /// A number that changes whenever the map or its text changes.
    revision: u32,
}

impl PageModel {
    /// Sets the survey for the map that is loaded or restored next. That map must come with its positions.
    pub fn set_survey(&mut self, json: Option<String>) -> Result<(), String> {
        if json.as_ref() != self.survey.as_ref().map(|survey| &survey.json) {
            let keep =
                |json: String| Survey::from_json(&json).map(|read| ParsedSurvey { read: read.into(), json });
            self.survey = json.map(keep).transpose()?;
        }
        Ok(())
    }

    pub fn has_survey(&self) -> bool {
        self.survey.is_some()
    }

    /// Records the current map and trip, so that the edits that follow can be explained by comparison.
    pub fn begin_gesture(&mut self) {
        self.start = self.solved.as_ref().map(|solved| solved.as_start().into());
    }

    pub fn load(&mut self, text: String, placement: Placement<'_>) {
        if !matches!(placement, Placement::Kept) {
            self.start = None;
        }
        match placement {
            Placement::Kept => {}
            Placement::Fresh => self.layouts.replace(None, false),
            Placement::Given(positions) => self.layouts.replace(Some(positions.to_vec()), false),
        }
        self.read(text, None);
    }

    /// Restores a step of the undo history. Returns whether the drawing stays in place, in which case the camera can
    /// stay too.
    pub fn restore(&mut self, text: String, positions: Option<&[[f64; 2]]>) -> bool {
        self.layouts.replace(positions.map(<[_]>::to_vec), true);
        self.read(text, None);
        self.layouts.stays_in_place()
    }

    /// Reads and solves a new text. An edit on the map may supply the junctions' `positions`.
    fn read(&mut self, text: String, positions: Option<Vec<Point>>) {
        self.revision = next_revision();
        match bounds::read_within_bounds(&text) {
            Ok(mut reading) => {
                let before = self.solved.take();
                let (old, reserve) = (before.as_ref().map(Solved::reserve), &mut reading.reserve);
                // If a different map is typed or pasted over a real place, the survey no longer applies.
                if positions.is_none()
                    && !self.layouts.is_replaced()
                    && !old.is_some_and(|old| old.resembles(reserve))
                {
                    self.survey = None;
                }
                match (&self.survey, positions) {
                    (Some(survey), positions) => {
                        self.layouts.follow_survey(old, reserve, &survey.read, positions);
                    }
                    (None, Some(positions)) => self.layouts.pin_at(reserve, positions),
                    (None, None) => self.layouts.follow(old, reserve),
                }
                let solved = self.solved.insert(Solved::new(text, reading, self.revision, before.as_ref()));
                solved.start.clone_from(&self.start);
                self.broken = None;
            }
            Err(diagnostic) => self.broken = Some((text, diagnostic)),
        }
    }

    /// Returns the last valid text and its solution, which is all that a panel needs.
    pub fn solved(&self) -> Option<&Solved> {
        self.solved.as_ref()
    }

    /// Returns the solution of the current text, or `None` if that text is not valid.
    fn current(&self) -> Option<&Solved> {
        self.solved().filter(|_| self.broken.is_none())
    }

    pub fn text(&self) -> &str {
        let broken = self.broken.as_ref().map(|(text, _)| text);
        broken.or(self.solved().map(|solved| &solved.text)).map_or("", String::as_str)
    }

    /// Returns the positions that the user has fixed, or `None` if the layout is automatic.
    pub fn positions(&self) -> Option<Vec<[f64; 2]>> {
        self.layouts.positions()
    }

    /// Uses the positions that [`jobs::positions`] computed.
    pub fn accept_positions(&mut self, shape_revision: u32, positions: &[[f64; 2]]) {
        if let Some(solved) = &self.solved {
            self.layouts.accept(solved.reserve(), shape_revision, positions);
        }
    }

    /// Caches the result of [`jobs::positions`] for a text that may be opened later.
    pub fn remember_positions(&mut self, text: &str, positions: &[[f64; 2]]) -> Result<(), Diagnostic> {
        let positions = positions.iter().map(|&[x, y]| Point::new(x, y)).collect();
        self.layouts.remember(crate::format::read(text)?.reserve, positions);
        Ok(())
    }

    pub fn note_printed(&mut self, printed: &str) {
        if let Some(solved) = &mut self.solved {
            solved.note_printed(printed);
        }
    }

    /// Recomputes the rectangles that the camera fits, so that they include anything that edits have added.
    pub fn refit(&mut self) {
        if let Some(solved) = &self.solved {
            self.layouts.refit(solved.reserve());
        }
    }
}

#[cfg(test)]
mod tests;
