//! Everything that the page shows, worked out in Rust. The page only asks and displays.
//!
//! A [`PageModel`] holds the text and what follows from it. What is merely being looked at (the camera, the step,
//! the selection) stays in the page and comes with each question, so between edits a question always gets the same answer.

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

/// Where the junctions of a new text go.
#[derive(Clone, Copy)]
pub enum Placement<'a> {
    /// Where they are, if the user put them there and the text is an edit of the same map.
    Kept,
    Fresh,
    Given(&'a [[f64; 2]]),
}

/// A survey, and the JSON that it came as, which saving writes out again.
struct KeptSurvey {
    read: Arc<Survey>,
    json: String,
}

#[derive(Default)]
pub struct PageModel {
    /// From the last text that was valid.
    solved: Option<Solved>,
    /// The current text, while it is not valid.
    broken: Option<(String, Diagnostic)>,
    layouts: Layouts,
    survey: Option<KeptSurvey>,
    /// How things stood as the latest gesture began. Its changes are explained against that.
    start: Option<Rc<Start>>,
    /// Changes whenever the map or its text does.
    revision: u32,
}

impl PageModel {
    /// Sets the survey of the work that is loaded or restored next, which must come with its positions.
    pub fn set_survey(&mut self, json: Option<String>) -> Result<(), String> {
        if json.as_ref() != self.survey.as_ref().map(|survey| &survey.json) {
            let keep =
                |json: String| Survey::from_json(&json).map(|read| KeptSurvey { read: read.into(), json });
            self.survey = json.map(keep).transpose()?;
        }
        Ok(())
    }

    pub fn has_survey(&self) -> bool {
        self.survey.is_some()
    }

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

    /// Goes to another step of the history. Returns whether the map stays where it was, so that a camera can too.
    pub fn restore(&mut self, text: String, positions: Option<&[[f64; 2]]>) -> bool {
        self.layouts.replace(positions.map(<[_]>::to_vec), true);
        self.read(text, None);
        self.layouts.is_steady()
    }

    /// Reads and solves a new text. An edit on the map may say where its junctions go.
    fn read(&mut self, text: String, positions: Option<Vec<Point>>) {
        self.revision = next_revision();
        match bounds::read_within_bounds(&text) {
            Ok(mut reading) => {
                let before = self.solved.take();
                let (old, reserve) = (before.as_ref().map(Solved::reserve), &mut reading.reserve);
                // Another map, typed or pasted over a real one, is not that place.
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

    /// The last valid text and what follows from it, which is all that a panel needs.
    pub fn solved(&self) -> Option<&Solved> {
        self.solved.as_ref()
    }

    /// The same, unless the text has since been broken.
    fn current(&self) -> Option<&Solved> {
        self.solved().filter(|_| self.broken.is_none())
    }

    pub fn text(&self) -> &str {
        let broken = self.broken.as_ref().map(|(text, _)| text);
        broken.or(self.solved().map(|solved| &solved.text)).map_or("", String::as_str)
    }

    /// The positions that belong to the user.
    pub fn positions(&self) -> Option<Vec<[f64; 2]>> {
        self.layouts.positions()
    }

    /// Takes the positions that [`jobs::positions`] found.
    pub fn accept_positions(&mut self, shape_revision: u32, positions: &[[f64; 2]]) {
        if let Some(solved) = &self.solved {
            self.layouts.accept(solved.reserve(), shape_revision, positions);
        }
    }

    /// Takes what [`jobs::positions`] found for a text that may be opened later.
    pub fn remember_positions(&mut self, text: &str, positions: &[[f64; 2]]) -> Result<(), Diagnostic> {
        let positions = positions.iter().map(|&[x, y]| Point::new(x, y)).collect();
        self.layouts.remember(crate::format::read(text)?.reserve, positions);
        Ok(())
    }

    pub fn note_printed(&mut self, printed: &str) {
        self.solved.iter_mut().for_each(|solved| solved.note_printed(printed));
    }

    /// Lets a fitted camera take in whatever edits have added.
    pub fn refit(&mut self) {
        if let Some(solved) = &self.solved {
            self.layouts.refit(solved.reserve());
        }
    }
}

#[cfg(test)]
mod tests;
