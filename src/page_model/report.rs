//! What the page is told after each change, and how places in the text and on the map correspond.

use super::panels::presets::{Presets, presets};
use super::{PageModel, words};
use crate::format::Sample;
use crate::reserve::{JunctionId, Limits, Reserve, Sign, TurnKind, Unit};
use serde::Serialize;
use std::ops::Range;

/// A map this many times longer than it is wide is only a line when fitted to a window.
const THIN_FROM: f64 = 14.0;
/// Text is measured in blocks of this many bytes, so that one accent does not slow the count of megabytes.
const BLOCK: usize = 4096;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Report {
    pub revision: u32,
    pub problem: Option<Problem>,
    /// Of the last valid text, and so stale while there is a problem.
    pub summary: Option<Summary>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Problem {
    pub message: String,
    pub fix: String,
    pub span: Span,
    pub samples: Vec<Sample>,
}

/// In UTF-16 code units, as JavaScript counts.
#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Span {
    pub from: usize,
    pub to: usize,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[expect(clippy::struct_excessive_bools, reason = "they are independent facts")]
pub struct Summary {
    pub kind: MapKind,
    pub junctions: usize,
    pub roads: usize,
    /// Junction 1, unless its pin is being dragged.
    pub biostation: JunctionId,
    pub bird_box: JunctionId,
    pub limits: Limits,
    /// The left, right and U-turn times, if the text gives any.
    pub turn_times: Option<[u32; 3]>,
    pub minutes: Option<u64>,
    /// The answer's figure and the word after it, such as "7" and "minutes".
    pub headline: Option<(String, Option<&'static str>)>,
    /// What the last edit did, and whether it has left the old trip on the map.
    pub explanation: Option<words::Wording>,
    pub has_ghost: bool,
    pub unit: Unit,
    /// Whether any line after the numbers changes where the tractor may drive.
    pub has_signs: bool,
    pub sign_kinds: Vec<SignKind>,
    pub presets: Presets,
    pub legs: usize,
    /// The number of legs before the bird box.
    pub legs_out: usize,
    pub set_aside: Vec<String>,
    pub beyond_contest: Vec<String>,
    pub expected: Option<Expectation>,
    /// What the user's own program printed, if the text says so and it is wrong.
    pub wrong_output: Option<String>,
    /// Whether a program that reads integers can read the text as it stands.
    pub is_bare: bool,
    pub map: MapState,
    pub pinned: bool,
    pub course_revision: u32,
    pub shape_revision: u32,
}

/// The page chooses by this what it offers.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum MapKind {
    Reserve,
    Streets,
}

/// A road sign that the legend explains.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum SignKind {
    OneWay,
    Closed,
    Ban,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Expectation {
    pub agrees: bool,
    pub sentence: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum MapState {
    Pending,
    Clear,
    Tangle,
    Thin,
}

impl Span {
    pub(super) fn new(text: &str, bytes: Range<usize>) -> Self {
        let from = units(&text.as_bytes()[..bytes.start]);
        Self { from, to: from + units(&text.as_bytes()[bytes]) }
    }

    /// Cut short at the end of the text.
    pub(super) fn bytes(&self, text: &str) -> Range<usize> {
        let offset = |mut wanted: usize| {
            let mut offset = 0;
            for stride in [BLOCK, 1] {
                for part in text.as_bytes()[offset..].chunks(stride) {
                    let Some(rest) = wanted.checked_sub(units(part)) else { break };
                    (offset, wanted) = (offset + part.len(), rest);
                }
            }
            offset
        };
        offset(self.from)..offset(self.to)
    }
}

/// The UTF-16 length of the characters that start within these bytes of UTF-8.
fn units(bytes: &[u8]) -> usize {
    let of_byte = |&byte: &u8| usize::from(byte & 0xC0 != 0x80) + usize::from(byte >= 0xF0);
    let of_block =
        |block: &[u8]| if block.is_ascii() { block.len() } else { block.iter().map(of_byte).sum() };
    bytes.chunks(BLOCK).map(of_block).sum()
}

/// The kinds that stand somewhere on the map.
fn sign_kinds(reserve: &Reserve) -> Vec<SignKind> {
    let kind_of = |sign| match sign {
        Sign::OneWay { from, to } => {
            let road = reserve.roads_named(from, to).find(|&road| !reserve.is_copy(road))?;
            Some(if reserve.is_closed(road) { SignKind::Closed } else { SignKind::OneWay })
        }
        Sign::Ban { via, .. } => (via.junction != reserve.biostation()).then_some(SignKind::Ban),
        Sign::TurnAtDeadEnds => None,
    };
    let mut is_posted = [false; 3];
    for kind in reserve.signs().iter().filter_map(|posted| kind_of(posted.sign)) {
        is_posted[kind as usize] = true;
    }
    let kinds = [SignKind::OneWay, SignKind::Closed, SignKind::Ban];
    kinds.into_iter().filter(|&kind| is_posted[kind as usize]).collect()
}

impl PageModel {
    pub fn report(&self) -> Report {
        let problem = self.broken.as_ref().map(|(text, diagnostic)| Problem {
            message: words::sentence(diagnostic),
            fix: words::sentence(&diagnostic.mend),
            span: Span::new(text, diagnostic.span.clone()),
            samples: diagnostic.samples.to_vec(),
        });
        Report { revision: self.revision, problem, summary: self.summary() }
    }

    fn summary(&self) -> Option<Summary> {
        let solved = self.solved.as_ref()?;
        let (reserve, legs, times) = (solved.reserve(), solved.legs(), solved.reserve().turn_times());
        let map =
            self.layouts.map().map_or(MapState::Pending, |map| match map.bounds.inflate(2.0, 2.0).size() {
                _ if map.layout.is_surveyed => MapState::Clear,
                _ if map.layout.is_tangle => MapState::Tangle,
                size if size.max_side() > THIN_FROM * size.min_side() => MapState::Thin,
                _ => MapState::Clear,
            });
        // A real place's text is the importer's, and is not meant for the contest.
        let (kind, set_aside, beyond_contest) = match reserve.streets() {
            Some(_) => (MapKind::Streets, &[][..], Vec::new()),
            None => {
                (MapKind::Reserve, &solved.reading.set_aside[..], solved.reading.beyond_contest(&solved.text))
            }
        };
        // Its roads are counted without their copies.
        let street_map = self.layouts.map().filter(|map| map.layout.is_surveyed);
        Some(Summary {
            kind,
            headline: solved.minutes().map(|minutes| reserve.duration(minutes).headline()),
            junctions: reserve.junction_count(),
            roads: street_map.map_or(reserve.exit_count() / 2, |map| map.layout.roads().len()),
            biostation: reserve.biostation(),
            bird_box: reserve.bird_box(),
            limits: reserve.limits(),
            turn_times: times.is_given().then(|| TurnKind::ALL.map(|kind| times.of_kind(kind))),
            minutes: solved.minutes(),
            explanation: solved.explanation().map(|explained| explained.sentence.clone()),
            has_ghost: solved.explanation().is_some_and(|explained| !explained.ghost.is_empty()),
            unit: reserve.unit(),
            has_signs: reserve.has_signs(),
            sign_kinds: sign_kinds(reserve),
            presets: presets(reserve),
            legs: legs.len(),
            legs_out: legs.partition_point(|leg| !leg.state.homeward()),
            set_aside: set_aside.iter().map(words::sentence).collect(),
            beyond_contest: beyond_contest.iter().map(words::sentence).collect(),
            expected: solved
                .reading
                .verdict(solved.minutes())
                .map(|(agrees, note)| Expectation { agrees, sentence: words::sentence(&note) }),
            wrong_output: solved
                .reading
                .printed
                .filter(|printed| printed.minutes != solved.minutes())
                .map(|printed| words::answer(printed.minutes)),
            is_bare: solved.text.bytes().all(|byte| byte.is_ascii_digit() || byte.is_ascii_whitespace()),
            map,
            pinned: self.layouts.is_pinned(),
            course_revision: solved.course_revision,
            shape_revision: self.layouts.shape_revision(),
        })
    }

    pub fn span_of(&self, junction: JunctionId) -> Option<Span> {
        let solved = self.current()?;
        solved.outline().junction(junction).map(|bytes| Span::new(&solved.text, bytes))
    }

    /// The first junction with a number on this line, counted from 1.
    pub fn junction_on_line(&self, line: usize) -> Option<JunctionId> {
        let solved = self.current()?;
        let mut lines = solved.text.split_inclusive('\n').map(str::len);
        let start: usize = lines.by_ref().take(line.checked_sub(1)?).sum();
        solved.outline().junction_within(start..start + lines.next()?)
    }
}
