//! Checks a map against the contest's bounds, which are tighter than the bounds that Bio Trip accepts.

use super::{Diagnostic, Outline, Reading};
use crate::reserve::{Exit, JunctionId};
use std::cell::LazyCell;
use std::ops::RangeInclusive;

/// The number of junctions that the contest allows.
const JUNCTIONS: RangeInclusive<usize> = 2..=1000;
/// The number of exits that the contest allows at one junction.
const EXITS: RangeInclusive<usize> = 1..=5;
/// The time that the contest allows for a road.
const MINUTES: RangeInclusive<u32> = 1..=20;

impl Reading {
    /// Returns a note for each of the contest's bounds that the map breaks, at the first place where it does so.
    /// The list is empty for a valid contest input. O(n).
    ///
    /// `text` must be the text that this map was read from.
    pub fn beyond_contest(&self, text: &str) -> Vec<Diagnostic> {
        let reserve = &self.reserve;
        let outline = LazyCell::new(|| Outline::new(text, self.start));
        let mut found = Vec::new();
        let mut report = |span, fact: String, bound: &str| {
            found.push(Diagnostic::new(
                text,
                span,
                format!("{fact}; the contest allows {bound}"),
                format!("use {bound}"),
            ));
        };
        let header_span = |index| {
            super::lexer::Lexer::new(text, self.start.at)
                .nth(index)
                .map_or(0..0, |token| token.start..token.end)
        };

        if !JUNCTIONS.contains(&reserve.junction_count()) {
            report(
                header_span(0),
                format!("the number of junctions is {}", reserve.junction_count()),
                "2 to 1,000 junctions",
            );
        }
        if reserve.bird_box() == JunctionId::BIOSTATION {
            report(
                header_span(1),
                "the bird box is at the biostation".into(),
                "a bird box at junction 2 or later",
            );
        }
        for (index, side, limit) in [(2, "left", reserve.limits().left), (3, "right", reserve.limits().right)]
        {
            if limit == 0 {
                report(header_span(index), format!("the {side} limit is 0"), "limits of 1 to 180");
            }
        }
        if let Some(junction) =
            reserve.junctions().find(|&junction| !EXITS.contains(&reserve.exits_of(junction).len()))
        {
            let fact = format!("junction {junction} has {} exits", reserve.exits_of(junction).len());
            report(outline.junction(junction).unwrap_or_default(), fact, "1 to 5 exits");
        }

        let [mut bad_time, mut loop_road, mut parallel] = [None; 3];
        for junction in reserve.junctions() {
            let exits = reserve.exits_of(junction).map(|(_, exit)| exit);
            for (slot, &Exit { to, minutes, .. }) in exits.clone().enumerate() {
                let here = Some((junction, slot));
                if !MINUTES.contains(&minutes) {
                    bad_time = bad_time.or(here);
                }
                if to == junction {
                    loop_road = loop_road.or(here);
                } else if exits.clone().take(slot).any(|earlier| earlier.to == to) {
                    parallel = parallel.or(here);
                }
            }
        }
        for (place, fact, bound) in [
            (bad_time, "a time outside 1 to 20", "1 to 20 minutes"),
            (loop_road, "a loop road", "roads between different junctions"),
            (parallel, "a parallel road", "one road between two junctions"),
        ] {
            if let Some((junction, slot)) = place {
                report(outline.exit(text, junction, slot), format!("junction {junction} has {fact}"), bound);
            }
        }
        // A contest input has no lines after the last junction. Report the first such line of any kind.
        let sign = self.spans.signs.first().zip(reserve.signs().first().map(|first| first.sign.to_string()));
        let unit = self.spans.unit.as_ref().map(|span| (span, reserve.unit().to_string()));
        let turn_time = self.spans.turn_times.first();
        let turn_time = turn_time.and_then(|(kind, span)| Some((span, reserve.turn_times().line(*kind)?)));
        let lines = [sign, unit, turn_time].into_iter().flatten();
        if let Some((span, line)) = lines.min_by_key(|(span, _)| span.start) {
            report(span.clone(), format!("the map has the line “{line}”"), "numbers alone");
        }
        if let Some(token) = self.first_reduced_angle {
            report(token.span(), "an angle was reduced modulo 360".into(), "angles of 0 to 359");
        }
        found
    }
}
