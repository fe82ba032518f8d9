//! Lessons and practice questions. A lesson file opens only if the solver agrees with every claim in it.

pub mod choosing;
mod facts;
mod file;
mod input;
mod markup;
mod mentions;
mod page;
mod picture;
mod practice;
pub mod puzzle;
mod search_questions;
mod turn_arithmetic;

use super::bounds::read_within_bounds;
use super::solved::Solved;
use crate::format::Document;
use file::File;
use page::LessonPage;
use serde::{Deserialize, Serialize};

/// What a page draws: the map, layer 1 of the state graph, or the whole state graph.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum LessonView {
    #[default]
    Map,
    #[serde(rename = "first-sheet")]
    FirstLayer,
    States,
}

/// A lesson that has been checked and is ready to display.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Lesson {
    pub title: String,
    /// The input text of each map.
    pub maps: Vec<String>,
    pub chapters: Vec<Chapter>,
    pub pages: Vec<LessonPage>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Chapter {
    pub title: String,
    /// The index of the chapter's first page in [`Lesson::pages`].
    pub first_page: usize,
}

/// Reads a map's input text and solves it.
fn solve(text: String) -> Result<Solved, String> {
    let reading = read_within_bounds(&text).map_err(|error| error.to_string())?;
    Ok(Solved::new(text, reading, 0, None))
}

impl Lesson {
    /// Returns whether the text starts like a lesson file. The rest of it may still be invalid.
    pub fn is_claimed_by(text: &str) -> bool {
        text.trim_start().strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with("\"lesson\""))
    }

    /// Packs a lesson file for use in a link, as a document whose text is the file.
    pub fn packed(json: &str) -> String {
        Document::new(json).into_packed()
    }

    /// Reads a lesson file and checks every page. An error says which map or page is wrong.
    pub fn new(json: &str) -> Result<Self, String> {
        let file = File::new(json)?;
        if file.chapters.is_empty() || file.chapters.iter().any(|chapter| chapter.pages.is_empty()) {
            return Err("a lesson, and each of its chapters, needs at least one page".into());
        }
        let maps = file.maps.iter().map(|(name, lines)| {
            let named = if name.is_empty() { String::new() } else { format!(" “{name}”") };
            solve(lines.join("\n") + "\n").map_err(|error| format!("the lesson's map{named}, {error}"))
        });
        let maps = maps.collect::<Result<Vec<_>, _>>()?;
        let (mut chapters, mut pages) = (Vec::new(), Vec::new());
        // A page uses the previous page's map unless it names one. A lesson with one map need not name it.
        let mut map = (maps.len() == 1).then_some(0);
        for chapter in &file.chapters {
            chapters.push(Chapter { title: chapter.title.clone(), first_page: pages.len() });
            for (page, number) in chapter.pages.iter().zip(1..) {
                let with_page_number = |error: String| match file.lesson {
                    1 => format!("page {number}: {error}"),
                    _ => format!("“{}”, page {number}: {error}", chapter.title),
                };
                if let Some(name) = &page.map {
                    map = file.maps.keys().position(|key| key == name);
                }
                let map =
                    map.ok_or_else(|| with_page_number("“map” must name one of the lesson's maps".into()))?;
                let checked = if page.run {
                    search_questions::pages(&maps[map], map, &page.only)
                } else {
                    LessonPage::new(&maps[map], map, page).map(|page| vec![page])
                };
                let mut checked = checked.map_err(with_page_number)?;
                checked[0].links.clone_from(&page.links);
                pages.extend(checked);
                if file.lesson > 1 && pages.last().is_some_and(|last| last.says_play_without_trip(page)) {
                    return Err(with_page_number("it says “Press Play”, but shows no trip to play".into()));
                }
            }
        }
        let mut is_answer_revealed = vec![false; maps.len()];
        for page in &mut pages {
            is_answer_revealed[page.map] = page.keep_answer_visible(is_answer_revealed[page.map]);
        }
        Ok(Self {
            title: file.title,
            maps: maps.into_iter().map(|solved| solved.text).collect(),
            chapters,
            pages,
        })
    }
}
