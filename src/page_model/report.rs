//! The report that the page receives after each change, and conversions between places in the text and junctions.

use super::panels::presets::{Presets, presets};
use super::{PageModel, words};
use crate::format::Sample;
use crate::reserve::{JunctionId, Limits, Reserve, Sign, TurnKind, Unit};
use serde::Serialize;
use std::ops::Range;

/// The ratio of length to width above which a map looks like a line when it is fitted to a window.
const THIN_ASPECT_RATIO: f64 = 14.0;
/// The size in bytes of the blocks in which text is measured. ASCII blocks are measured quickly, so one accented letter
/// slows down only its own block.
const BLOCK_BYTES: usize = 4096;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Report {
    pub revision: u32,
    pub problem: Option<Problem>,
    /// The summary of the last valid text. It is out of date while there is a problem.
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

/// A range of the text, measured in UTF-16 code units as in JavaScript.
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
    /// The biostation. It is junction 1, except while its pin is being dragged.
    pub biostation: JunctionId,
    pub bird_box: JunctionId,
    pub limits: Limits,
    /// The times of a left turn, a right turn and a U-turn, if the text gives any.
    pub turn_times: Option<[u32; 3]>,
    pub minutes: Option<u64>,
    /// The answer's number and its unit, such as "7" and "minutes".
    pub headline: Option<(String, Option<&'static str>)>,
    /// A sentence that explains how the last edit changed the trip.
    pub explanation: Option<words::Wording>,
    /// Whether the roads of the previous trip are still drawn on the map.
    pub has_ghost: bool,
    pub unit: Unit,
    /// Whether any line after the map's numbers changes where the tractor may drive.
    pub has_signs: bool,
    pub sign_kinds: Vec<SignKind>,
    pub presets: Presets,
    pub legs: usize,
    /// The number of legs before the bird box.
    pub legs_out: usize,
    /// Notes about the parts of the text that were ignored.
    pub set_aside: Vec<String>,
    /// Notes about the ways in which the map breaks the contest's rules.
    pub beyond_contest: Vec<String>,
    pub expected: Option<Expectation>,
    /// The output of the user's own program, if the text includes it and it is wrong.
    pub wrong_output: Option<String>,
    /// Whether the text holds only digits and white space, so that a contest program can read it unchanged.
    pub is_bare: bool,
    pub map: MapState,
    pub pinned: bool,
    /// A number that changes whenever anything other than the limits changes.
    pub course_revision: u32,
    pub shape_revision: u32,
}

/// The kind of map, which decides the controls that the page offers.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum MapKind {
    Reserve,
    Streets,
}

/// A kind of road sign, for the legend to explain.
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
        let from = utf16_len(&text.as_bytes()[..bytes.start]);
        Self { from, to: from + utf16_len(&text.as_bytes()[bytes]) }
    }

    /// Converts this span to byte offsets in `text`. Offsets past the end are moved to the end.
    pub(super) fn bytes(&self, text: &str) -> Range<usize> {
        let offset = |mut wanted: usize| {
            let mut offset = 0;
            for stride in [BLOCK_BYTES, 1] {
                for part in text.as_bytes()[offset..].chunks(stride) {
                    let Some(rest) = wanted.checked_sub(utf16_len(part)) else { break };
                    (offset, wanted) = (offset + part.len(), rest);
                }
            }
            offset
        };
        offset(self.from)..offset(self.to)
    }
}

/// Returns the UTF-16 length of the characters that start within these UTF-8 bytes.
fn utf16_len(bytes: &[u8]) -> usize {
    // Every byte except a continuation byte starts a character. A four-byte character takes two UTF-16 units.
    let of_byte = |&byte: &u8| usize::from(byte & 0xC0 != 0x80) + usize::from(byte >= 0xF0);
    let of_block =
        |block: &[u8]| if block.is_ascii() { block.len() } else { block.iter().map(of_byte).sum() };
    bytes.chunks(BLOCK_BYTES).map(of_block).sum()
}

/// Returns the kinds of sign that appear on the map.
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
                size if size.max_side() > THIN_ASPECT_RATIO * size.min_side() => MapState::Thin,
                _ => MapState::Clear,
            });
        // The importer writes a real place's text, which is not meant for the contest, so it gets no notes.
        let (kind, set_aside, beyond_contest) = match reserve.streets() {
            Some(_) => (MapKind::Streets, &[][..], Vec::new()),
            None => {
                (MapKind::Reserve, &solved.reading.set_aside[..], solved.reading.beyond_contest(&solved.text))
            }
        };
        // A street map's layout omits the copies of roads, so it gives the number of roads that people see.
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

    /// Returns the first junction that has a number on `line`. Lines are counted from 1.
    pub fn junction_on_line(&self, line: usize) -> Option<JunctionId> {
        let solved = self.current()?;
        let mut lines = solved.text.split_inclusive('\n').map(str::len);
        let start: usize = lines.by_ref().take(line.checked_sub(1)?).sum();
        solved.outline().junction_within(start..start + lines.next()?)
    }
}
