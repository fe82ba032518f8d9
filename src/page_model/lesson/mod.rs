//! Reads a lesson file, and refuses it unless the solver agrees with every claim in it.

pub mod choosing;
mod facts;
mod file;
mod input;
mod page;
mod practice;
mod prose;
pub mod puzzle;
mod settling;
mod showing;
mod working;

use super::bounds::read_within_bounds;
use super::solved::Solved;
use crate::format::Document;
use file::File;
use page::LessonPage;
use prose::Author;
use serde::{Deserialize, Serialize};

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

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Lesson {
    pub title: String,
    /// Each as contest text.
    pub maps: Vec<String>,
    pub chapters: Vec<Chapter>,
    pub pages: Vec<LessonPage>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Chapter {
    pub title: String,
    pub first_page: usize,
}

fn solve(text: String) -> Result<Solved, String> {
    let reading = read_within_bounds(&text).map_err(|error| error.to_string())?;
    Ok(Solved::new(text, reading, 0, None))
}

impl Lesson {
    /// Whether the text starts as a lesson file does, however the rest turns out.
    pub fn is_claimed_by(text: &str) -> bool {
        text.trim_start().strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with("\"lesson\""))
    }

    /// A lesson file for a link: a packed document that has the file as its text.
    pub fn packed(json: &str) -> String {
        Document::new(json).into_packed()
    }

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
        let mut map = (maps.len() == 1).then_some(0);
        for chapter in &file.chapters {
            chapters.push(Chapter { title: chapter.title.clone(), first_page: pages.len() });
            for (page, number) in chapter.pages.iter().zip(1..) {
                let placed = |error: String| match file.lesson {
                    1 => format!("page {number}: {error}"),
                    _ => format!("“{}”, page {number}: {error}", chapter.title),
                };
                if let Some(name) = &page.map {
                    map = file.maps.keys().position(|key| key == name);
                }
                let map = map.ok_or_else(|| placed("“map” must name one of the lesson's maps".into()))?;
                let checked = if page.run {
                    settling::run(&maps[map], map, &page.only)
                } else {
                    LessonPage::new(&maps[map], map, page, Author::Teacher).map(|page| vec![page])
                };
                let mut checked = checked.map_err(placed)?;
                checked[0].links.clone_from(&page.links);
                pages.extend(checked);
                if file.lesson > 1 && pages.last().is_some_and(|last| last.promises_play(page)) {
                    return Err(placed("it says “Press Play”, but shows no trip to play".into()));
                }
            }
        }
        let mut told = vec![false; maps.len()];
        for page in &mut pages {
            told[page.map] = page.keep_telling(told[page.map]);
        }
        Ok(Self {
            title: file.title,
            maps: maps.into_iter().map(|solved| solved.text).collect(),
            chapters,
            pages,
        })
    }
}
