//! A lesson as its author writes it, in any version.

use super::{LessonView, puzzle};
use crate::search::Task;
use serde::Deserialize;
use std::collections::BTreeMap;

const NEWEST: u32 = 3;

#[derive(Deserialize)]
struct Stamp {
    lesson: u32,
}

/// One map and no chapters.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct FirstVersion {
    lesson: u32,
    title: String,
    map: Vec<String>,
    pages: Vec<Page>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct File {
    pub lesson: u32,
    pub title: String,
    pub maps: BTreeMap<String, Vec<String>>,
    pub chapters: Vec<Chapter>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Chapter {
    pub title: String,
    pub pages: Vec<Page>,
}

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
    pub puzzle: Option<puzzle::Written>,
    pub code: Vec<String>,
    pub cards: Vec<(String, String)>,
    pub offers_test: bool,
    pub links: Vec<usize>,
}

pub fn says_play(prose: &str) -> bool {
    prose.to_lowercase().contains("press play")
}

impl File {
    pub fn new(json: &str) -> Result<Self, String> {
        let damaged = |error| format!("this is not a lesson file: {error}");
        match serde_json::from_str::<Stamp>(json).map_err(damaged)?.lesson {
            1 => serde_json::from_str(json).map(Self::upgraded).map_err(damaged),
            // Version 3 only adds fields.
            2..=NEWEST => serde_json::from_str(json).map_err(damaged),
            other => Err(format!("this lesson has format {other}, and this Bio Trip reads 1 to {NEWEST}")),
        }
    }

    fn upgraded(FirstVersion { lesson, title, map, mut pages }: FirstVersion) -> Self {
        for page in &mut pages {
            // Version 1 let a page ask for Play without showing the trip.
            for (prose, show) in [(&page.text, &mut page.show), (&page.because, &mut page.reveal)] {
                if says_play(prose) {
                    *show = "trip".into();
                }
            }
        }
        let maps = [(String::new(), map)].into();
        Self { lesson, title: title.clone(), maps, chapters: vec![Chapter { title, pages }] }
    }
}
