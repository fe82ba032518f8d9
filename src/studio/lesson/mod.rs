//! Reads a lesson file, and refuses it unless the solver agrees with every claim in it.

mod facts;

use super::bounds::read_within_bounds;
use super::overlay::Overlay;
use crate::reserve::{JunctionId, Reserve};
use serde::{Deserialize, Serialize};

const VERSION: u32 = 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    lesson: u32,
    title: String,
    map: Vec<String>,
    pages: Vec<FilePage>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct FilePage {
    text: String,
    show: String,
    choices: Vec<String>,
    answer: String,
    because: String,
    reveal: String,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Lesson {
    pub title: String,
    pub text: String,
    pub pages: Vec<LessonPage>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LessonPage {
    pub text: String,
    pub overlay: Overlay,
    pub question: Option<Question>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Question {
    pub choices: Vec<String>,
    pub right: usize,
    pub because: String,
    pub overlay: Overlay,
}

impl Lesson {
    /// Whether the text starts as a lesson file does, however the rest turns out.
    pub fn is_claimed_by(text: &str) -> bool {
        text.trim_start().strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with("\"lesson\""))
    }

    pub fn new(json: &str) -> Result<Self, String> {
        let file: File =
            serde_json::from_str(json).map_err(|error| format!("this is not a lesson file: {error}"))?;
        if file.lesson != VERSION || file.pages.is_empty() {
            return Err(format!("a lesson needs \"lesson\": {VERSION} and at least one page"));
        }
        let text = file.map.join("\n") + "\n";
        let reserve =
            read_within_bounds(&text).map_err(|error| format!("the lesson's map, {error}"))?.reserve;
        let pages =
            file.pages.into_iter().zip(1..).map(|(page, number)| {
                checked(&reserve, page).map_err(|error| format!("page {number}: {error}"))
            });
        Ok(Self { title: file.title, text, pages: pages.collect::<Result<_, _>>()? })
    }
}

fn checked(reserve: &Reserve, page: FilePage) -> Result<LessonPage, String> {
    let overlay = |show: &str| facts::overlay(reserve, show).ok_or_else(|| format!("cannot show “{show}”"));
    let question = if page.choices.is_empty() {
        None
    } else {
        let answer = value(reserve, &page.answer)?;
        let right = page
            .choices
            .iter()
            .position(|choice| *choice == answer)
            .ok_or_else(|| format!("the solver's answer, “{answer}”, is not among the choices"))?;
        Some(Question {
            choices: page.choices,
            right,
            because: prose(reserve, &page.because)?,
            overlay: overlay(&page.reveal)?,
        })
    };
    Ok(LessonPage { text: prose(reserve, &page.text)?, overlay: overlay(&page.show)?, question })
}

fn value(reserve: &Reserve, fact: &str) -> Result<String, String> {
    facts::value(reserve, fact).ok_or_else(|| format!("“{fact}” is not a fact about this map"))
}

/// Checks each `[claim|fact]` and leaves the claim.
fn prose(reserve: &Reserve, marked: &str) -> Result<String, String> {
    let mut pieces = marked.split('[');
    let mut result = plain(reserve, pieces.next().unwrap_or_default())?;
    for piece in pieces {
        let parts = piece.split_once(']').and_then(|(inside, after)| Some((inside.split_once('|')?, after)));
        let ((claim, fact), after) = parts.ok_or("write a claim as [claim|fact]")?;
        let truth = value(reserve, fact)?;
        if claim != truth {
            return Err(format!("“{fact}” is “{truth}”, not “{claim}”"));
        }
        result = result + claim + &plain(reserve, after)?;
    }
    Ok(result)
}

/// Outside a claim, the only numbers allowed are junctions, written `#3`.
fn plain(reserve: &Reserve, text: &str) -> Result<String, String> {
    for word in text.split(|c: char| c != '#' && !c.is_ascii_digit()).filter(|word| !word.is_empty()) {
        let junction = word.strip_prefix('#').and_then(|number| number.parse().ok());
        if !junction.is_some_and(|number| reserve.has_junction(JunctionId(number))) {
            return Err(format!(
                "“{word}” is neither a junction, written like #2, nor a claim, written like [7|minutes]"
            ));
        }
    }
    Ok(text.replace('#', ""))
}
