//! One page, checked and ready to display.

use super::choosing::Choosing;
use super::file::{Page, says_play};
use super::input::{self, InputLine};
use super::prose::{Author, Phrase, Prose};
use super::puzzle::Puzzle;
use super::{LessonView, facts, showing, working};
use crate::page_model::overlay::Overlay;
use crate::page_model::solved::Solved;
use crate::reserve::ExitId;
use serde::Serialize;

#[derive(Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LessonPage {
    pub title: String,
    /// Which of the lesson's maps.
    pub map: usize,
    pub view: LessonView,
    pub text: Vec<Phrase>,
    pub shown: Shown,
    pub question: Option<Question>,
    /// A turn's arithmetic, line by line. Like the conclusion, it waits for the question, if there is one.
    pub working: Vec<Vec<Phrase>>,
    pub conclusion: Vec<Phrase>,
    pub choosing: Option<Choosing>,
    pub puzzle: Option<Puzzle>,
    /// A program, or headings with a line each. Either takes the map's place on the stage.
    pub code: Option<String>,
    pub cards: Vec<(String, String)>,
    /// Whether it leads on to Test my program.
    pub offers_test: bool,
    /// The page numbers of links that open it, if not just its own. New links have the first.
    pub links: Vec<usize>,
}

/// What goes with the words.
#[derive(Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Shown {
    pub overlay: Overlay,
    pub input: Vec<InputLine>,
    /// Whether the best trip has been given away, so that the answer need not hide.
    pub tells: bool,
    pub plays: bool,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Question {
    pub choices: Vec<Choice>,
    pub right: usize,
    pub because: Vec<Phrase>,
    pub shown: Shown,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Choice {
    pub text: String,
    /// The state that it names, as a road and whether that is after the bird box.
    pub state: Option<(ExitId, bool)>,
    pub why_not: Vec<Phrase>,
}

fn choices(solved: &Solved, page: &Page, answer: &str, author: Author) -> Result<Vec<Choice>, String> {
    if let Some(stray) = page.why_not.keys().find(|&text| text == answer || !page.choices.contains(text)) {
        return Err(format!("“why_not” has “{stray}”, which is not one of the wrong choices"));
    }
    let choice = |text: &String| {
        let why_not =
            Prose::new(solved, false).read(page.why_not.get(text).map_or("", String::as_str), author)?;
        Ok(Choice { text: text.clone(), state: None, why_not })
    };
    page.choices.iter().map(choice).collect()
}

impl LessonPage {
    pub(super) fn new(solved: &Solved, map: usize, page: &Page, author: Author) -> Result<Self, String> {
        let shown = |show: &str, prose: &Prose<'_>| -> Result<Shown, String> {
            let show = if page.puzzle.is_some() { "trip" } else { show };
            let overlay =
                showing::overlay(solved, show, prose).ok_or_else(|| format!("cannot show “{show}”"))?;
            let is_trip = matches!(overlay, Overlay::Trip { .. });
            Ok(Shown {
                tells: is_trip
                    || matches!(overlay, Overlay::Mistake { .. })
                    || matches!(overlay, Overlay::Search { step, .. } if step == solved.trace().last_step()),
                plays: is_trip
                    && page.puzzle.is_none()
                    && page.view == LessonView::Map
                    && !solved.legs().is_empty(),
                input: if page.input { input::lines(solved.reserve(), &prose.cited) } else { Vec::new() },
                overlay,
            })
        };
        let asks =
            [!page.choices.is_empty(), page.remember.is_some(), page.puzzle.is_some(), !page.code.is_empty()];
        if asks.into_iter().filter(|&asks| asks).count() > 1 {
            return Err("a page has at most one of “choices”, “remember”, “puzzle” and “code”".into());
        }
        let mut prose = Prose::new(solved, page.input);
        let text = prose.read(&page.text, author)?;
        let asking = shown(&page.show, &prose)?;
        let working = working::lines(solved.reserve(), &page.working)?;
        let working =
            working.iter().map(|line| prose.read(line, Author::Solver)).collect::<Result<_, _>>()?;
        let (because, conclusion) =
            (prose.read(&page.because, author)?, prose.read(&page.conclusion, author)?);
        let (shown, question) = if page.choices.is_empty() {
            (shown(&page.show, &prose)?, None)
        } else {
            let answer = facts::value(solved, &page.answer)?;
            let right = page
                .choices
                .iter()
                .position(|choice| *choice == answer)
                .ok_or_else(|| format!("the solver's answer, “{answer}”, is not among the choices"))?;
            let choices = choices(solved, page, &answer, author)?;
            (asking, Some(Question { choices, right, because, shown: shown(&page.reveal, &prose)? }))
        };
        Ok(Self {
            title: page.title.clone(),
            map,
            view: page.view,
            text,
            shown,
            question,
            working,
            conclusion,
            choosing: page.remember.map(|task| Choosing::new(solved.reserve(), task)).transpose()?,
            puzzle: page.puzzle.as_ref().map(|written| Puzzle::new(solved, written)).transpose()?,
            code: (!page.code.is_empty()).then(|| page.code.join("\n") + "\n"),
            cards: page.cards.clone(),
            offers_test: page.offers_test,
            links: Vec::new(),
        })
    }

    /// Keeps in sight an answer that an earlier page has `told`, unless this one asks for it.
    /// Returns whether it is told by the end of this page.
    pub(super) fn keep_telling(&mut self, told: bool) -> bool {
        let reveals = self.question.as_ref().is_some_and(|question| question.shown.tells);
        self.shown.tells |= told && !reveals;
        if let Some(question) = &mut self.question {
            question.shown.tells |= told;
        }
        self.shown.tells || reveals
    }

    /// Whether its words ask for Play at a moment when there is nothing to play.
    pub(super) fn promises_play(&self, written: &Page) -> bool {
        let last = self.question.as_ref().map_or(&self.shown, |question| &question.shown);
        (says_play(&written.text) && !(self.shown.plays && last.plays))
            || ((says_play(&written.because) || says_play(&written.conclusion)) && !last.plays)
    }
}
