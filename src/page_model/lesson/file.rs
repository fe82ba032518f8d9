//! The JSON format of a lesson file, in each of its versions. `docs/teaching.md` describes the fields.

use super::{LessonView, puzzle};
use crate::search::Task;
use serde::Deserialize;
use std::collections::BTreeMap;

const NEWEST_VERSION: u32 = 3;

/// The version alone. It is read first, because it decides how to read the rest of the file.
#[derive(Deserialize)]
struct Version {
    lesson: u32,
}

/// A file of version 1, which has one map and no chapters.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct FirstVersion {
    lesson: u32,
    title: String,
    map: Vec<String>,
    pages: Vec<Page>,
}

/// A lesson file whose claims have not been checked yet.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct File {
    /// The version of the format.
    pub lesson: u32,
    pub title: String,
    /// The lines of each map's input, by the map's name.
    pub maps: BTreeMap<String, Vec<String>>,
    pub chapters: Vec<Chapter>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Chapter {
    pub title: String,
    pub pages: Vec<Page>,
}

/// A page as the teacher wrote it. Every field is optional.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Page {
    pub title: String,
    pub map: Option<String>,
    pub view: LessonView,
    pub text: String,
    pub show: String,
    pub input: bool,
    pub choices: Vec<String>,
    pub answer: String,
    pub because: String,
    pub reveal: String,
    pub working: String,
    pub conclusion: String,
    pub run: bool,
    pub only: Vec<usize>,
    pub why_not: BTreeMap<String, String>,
    pub remember: Option<Task>,
    pub puzzle: Option<puzzle::WrittenPuzzle>,
    pub code: Vec<String>,
    pub cards: Vec<(String, String)>,
    pub offers_test: bool,
    pub links: Vec<usize>,
}

/// Returns whether the text tells the student to press Play.
pub fn says_press_play(text: &str) -> bool {
    text.to_lowercase().contains("press play")
}

impl File {
    pub fn new(json: &str) -> Result<Self, String> {
        let invalid = |error| format!("this is not a lesson file: {error}");
        match serde_json::from_str::<Version>(json).map_err(invalid)?.lesson {
            1 => serde_json::from_str(json).map(Self::upgraded).map_err(invalid),
            // Version 3 only adds fields.
            2..=NEWEST_VERSION => serde_json::from_str(json).map_err(invalid),
            other => Err(format!(
                "this lesson has format {other}, but this version of Bio Trip reads only formats 1 to {NEWEST_VERSION}"
            )),
        }
    }

    /// Converts a file of version 1 to a lesson with one chapter.
    fn upgraded(FirstVersion { lesson, title, map, mut pages }: FirstVersion) -> Self {
        for page in &mut pages {
            // In version 1, a page could say "Press Play" without asking to show the trip.
            for (text, show) in [(&page.text, &mut page.show), (&page.because, &mut page.reveal)] {
                if says_press_play(text) {
                    *show = "trip".into();
                }
            }
        }
        let maps = [(String::new(), map)].into();
        Self { lesson, title: title.clone(), maps, chapters: vec![Chapter { title, pages }] }
    }
}
