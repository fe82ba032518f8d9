//! One page of a lesson, checked and ready to display.

use super::choosing::Choosing;
use super::file::{Page, says_press_play};
use super::input::{InputLine, roads};
use super::mentions::Mentions;
use super::puzzle::Puzzle;
use super::{LessonView, facts, markup, picture, turn_arithmetic};
use crate::page_model::overlay::Overlay;
use crate::page_model::solved::Solved;
use crate::page_model::words::Wording;
use crate::reserve::{ExitId, Reserve};
use serde::Serialize;

#[derive(Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LessonPage {
    pub title: String,
    /// The index of the page's map among the lesson's maps.
    pub map: usize,
    pub view: LessonView,
    pub text: Wording,
    /// What is shown beside the text, until the question is answered.
    pub shown: Shown,
    pub question: Option<Question>,
    /// The arithmetic of one turn. Like the conclusion, it is hidden until the page's question is answered.
    pub working: Wording,
    pub conclusion: Wording,
    /// An exercise in which the student chooses what a state holds.
    pub choosing: Option<Choosing>,
    pub puzzle: Option<Puzzle>,
    /// A program to show in place of the map.
    pub code: Option<String>,
    /// Cards to show in place of the map. Each has a heading and a line of text.
    pub cards: Vec<(String, String)>,
    /// Whether the page has a button that opens "Test my program".
    pub offers_test: bool,
    /// The page numbers that open this page in a link, so that old links survive when pages are added or removed.
    /// New links use the first number. If the list is empty, links use the page's position.
    pub links: Vec<usize>,
}

/// The picture and the input that are shown beside a page's text.
#[derive(Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Shown {
    pub overlay: Overlay,
    pub input: Vec<InputLine>,
    /// Whether the lesson has revealed the best trip. Until it has, the header hides the answer.
    pub reveals_answer: bool,
    /// Whether there is a trip that the student can play.
    pub plays: bool,
}

/// A multiple-choice question.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Question {
    pub choices: Vec<Choice>,
    /// The index of the right choice.
    pub right: usize,
    /// The explanation of the right choice.
    pub because: Wording,
    /// What is shown once the question is answered.
    pub shown: Shown,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Choice {
    pub text: String,
    /// The state that the choice names, if any: a road, and whether the bird box has been visited.
    pub state: Option<(ExitId, bool)>,
    /// Why the choice is wrong. This is empty for the right choice, and when the lesson gives no reason.
    pub why_not: Wording,
}

impl Shown {
    /// Shows `overlay`, and the input with the numbers that have been mentioned so far.
    pub(super) fn new(solved: &Solved, overlay: Overlay, mentions: &Mentions<'_>) -> Self {
        let reveals_answer = match overlay {
            Overlay::Trip { .. } | Overlay::Mistake { .. } => true,
            Overlay::Search { step, .. } => step == solved.trace().last_step(),
            _ => false,
        };
        let plays = matches!(overlay, Overlay::Trip { .. }) && !solved.legs().is_empty();
        Self { overlay, input: mentions.input_lines(), reveals_answer, plays }
    }
}

/// Returns the page's choices and the index of the right one.
fn checked_choices(solved: &Solved, page: &Page) -> Result<(Vec<Choice>, usize), String> {
    let answer = facts::value(solved, &page.answer)?;
    let is_right = |choice: &String| facts::agrees(choice, &answer);
    let right = (page.choices.iter().position(is_right))
        .ok_or_else(|| format!("the solver's answer, “{answer}”, is not among the choices"))?;
    if let Some(key) = page.why_not.keys().find(|&key| is_right(key) || !page.choices.contains(key)) {
        return Err(format!("“why_not” has “{key}”, which is not one of the wrong choices"));
    }
    let mut choices = Vec::new();
    for text in &page.choices {
        let why_not =
            markup::parse_without_highlights(solved, page.why_not.get(text).map_or("", String::as_str))?;
        choices.push(Choice { text: text.clone(), state: None, why_not });
    }
    Ok((choices, right))
}

/// Works out the turn in a page's `working` field, which is either three junctions or empty.
fn working(reserve: &Reserve, turn: &str, mentions: &mut Mentions<'_>) -> Result<Wording, String> {
    let junctions: Vec<&str> = turn.split_whitespace().collect();
    match roads(reserve, &junctions).as_deref() {
        _ if junctions.is_empty() => Ok(Wording::default()),
        Some(&[arrival, exit]) => Ok(turn_arithmetic::explain(reserve, arrival, exit, mentions)),
        _ => Err(format!("“{turn}” is not a turn on this map")),
    }
}

impl LessonPage {
    /// Checks a page of a lesson file against its map. `solved` is that map, and `map` is its index.
    pub(super) fn new(solved: &Solved, map: usize, page: &Page) -> Result<Self, String> {
        let show = |name: &str, mentions: &Mentions<'_>| -> Result<Shown, String> {
            let name = if page.puzzle.is_some() { "trip" } else { name };
            let overlay =
                picture::overlay(solved, name, mentions).ok_or_else(|| format!("cannot show “{name}”"))?;
            let mut shown = Shown::new(solved, overlay, mentions);
            shown.plays &= page.puzzle.is_none() && page.view == LessonView::Map;
            Ok(shown)
        };
        let exercises =
            [!page.choices.is_empty(), page.remember.is_some(), page.puzzle.is_some(), !page.code.is_empty()];
        if exercises.into_iter().filter(|&is_present| is_present).count() > 1 {
            return Err("a page can have at most one of “choices”, “remember”, “puzzle” and “code”".into());
        }
        let mut mentions = Mentions::new(solved.reserve(), page.input);
        let text = markup::parse(solved, &page.text, &mut mentions)?;
        // This is built before the explanation is parsed, so that its highlights do not reveal the answer.
        let shown_while_asking = show(&page.show, &mentions)?;
        let working = working(solved.reserve(), &page.working, &mut mentions)?;
        let because = markup::parse(solved, &page.because, &mut mentions)?;
        let conclusion = markup::parse(solved, &page.conclusion, &mut mentions)?;
        let (shown, question) = if page.choices.is_empty() {
            (show(&page.show, &mentions)?, None)
        } else {
            let (choices, right) = checked_choices(solved, page)?;
            (
                shown_while_asking,
                Some(Question { choices, right, because, shown: show(&page.reveal, &mentions)? }),
            )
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

    /// Keeps the map's answer visible if an earlier page revealed it, unless this page asks the student for it.
    /// Returns whether the answer has been revealed by the end of this page.
    pub(super) fn keep_answer_visible(&mut self, was_revealed: bool) -> bool {
        let asks_for_answer = self.question.as_ref().is_some_and(|question| question.shown.reveals_answer);
        self.shown.reveals_answer |= was_revealed && !asks_for_answer;
        if let Some(question) = &mut self.question {
            question.shown.reveals_answer |= was_revealed;
        }
        self.shown.reveals_answer || asks_for_answer
    }

    /// Returns whether the text says "Press Play" at a moment when there is no trip to play.
    pub(super) fn says_play_without_trip(&self, written: &Page) -> bool {
        let last = self.question.as_ref().map_or(&self.shown, |question| &question.shown);
        (says_press_play(&written.text) && !(self.shown.plays && last.plays))
            || ((says_press_play(&written.because) || says_press_play(&written.conclusion)) && !last.plays)
    }
}
