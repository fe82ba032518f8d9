//! Matches each road of a map to the same road in the survey, by the positions of its ends and by its angles.

use super::Survey;
use crate::reserve::{Angle, ExitId, Reserve};
use kurbo::Point;
use std::collections::HashMap;

/// The most entries that are examined at one position. No valid junction has this many exits, so the limit only stops a
/// damaged survey from making the matching slow.
const MAX_ENTRIES_AT_POSITION: usize = 128;

/// A position rounded to four decimal places, which is the precision of a saved document.
pub(super) type PositionKey = (i64, i64);

pub(super) fn position_key(point: Point) -> PositionKey {
    [point.x, point.y].map(|number| (number * 1e4).round() as i64).into()
}

/// An index that finds surveyed roads by the positions of their ends.
pub(super) struct RoadIndex {
    /// Both directions of every surveyed road, sorted by their ends.
    entries: Vec<Entry>,
    /// For each position, the index of the first entry that starts there.
    first_entries: HashMap<PositionKey, usize>,
}

/// One direction of a surveyed road.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Entry {
    ends: [PositionKey; 2],
    road: u32,
    is_reversed: bool,
    angles: [Angle; 2],
}

/// The surveyed road that an exit belongs to, and how the two are related.
#[derive(Clone, Copy)]
#[expect(clippy::struct_excessive_bools, reason = "they are independent facts")]
pub(super) struct Match {
    /// An index into `Survey::roads`.
    pub road: u32,
    /// Whether the exit runs from the last point of the road's shape to the first.
    pub is_reversed: bool,
    /// Whether the road still has its surveyed angles. If not, it loses its shape but keeps its name and class.
    pub keeps_shape: bool,
    pub has_copies: bool,
    /// The exit that this exit is a copy of, or the exit itself if it is not a copy.
    pub original: ExitId,
    /// Whether the exit belongs to a copy and points in that copy's driving direction.
    pub is_driven_copy: bool,
}

impl RoadIndex {
    fn new(survey: &Survey) -> Self {
        let projection = survey.projection();
        let mut entries = Vec::with_capacity(2 * survey.roads.len());
        for (surveyed, road) in survey.roads.iter().zip(0..) {
            let [from, to] = surveyed.shape.ends().map(|end| position_key(projection.point(end)));
            let [out, back] = surveyed.shape.angles();
            entries.push(Entry { ends: [from, to], road, is_reversed: false, angles: [out, back] });
            entries.push(Entry { ends: [to, from], road, is_reversed: true, angles: [back, out] });
        }
        entries.sort_unstable();
        let mut first_entries: Vec<_> = entries.iter().map(|entry| entry.ends[0]).zip(0..).collect();
        first_entries.dedup_by_key(|(start, _)| *start);
        Self { entries, first_entries: first_entries.into_iter().collect() }
    }

    /// Returns the entries that run from the first position to the second.
    fn between(&self, ends: [PositionKey; 2]) -> impl Iterator<Item = &Entry> {
        let onward = self.first_entries.get(&ends[0]).map_or(&[][..], |&first| &self.entries[first..]);
        let from_start =
            onward.iter().take(MAX_ENTRIES_AT_POSITION).take_while(move |entry| entry.ends[0] == ends[0]);
        from_start.filter(move |entry| entry.ends == ends)
    }
}

/// Returns each exit's match, or `None` for an exit whose road is not in the survey. Takes O(roads) time.
pub(super) fn matches(reserve: &Reserve, survey: &Survey, positions: &[Point]) -> Vec<Option<Match>> {
    let road_index = survey.road_index.get_or_init(|| RoadIndex::new(survey));
    let mut matches = vec![None; reserve.exit_count()];
    // For each surveyed road: the exit that runs from its shape's first point to its last,
    // and how many of the map's roads have matched it so
    // far. The first road to match is the original, and later ones are its copies.
    let mut claims: Vec<(Option<ExitId>, u16)> = vec![(None, 0); survey.roads.len()];
    // Match the roads that still have their surveyed angles first, so that an edited road cannot take the entry of
    // another road between the same junctions.
    for keeps_shape in [true, false] {
        for id in reserve.roads() {
            if matches[id.index()].is_some() {
                continue;
            }
            let exit = reserve.exit(id);
            let ends = [reserve.origin(id), exit.to].map(|end| position_key(positions[end.index()]));
            let copies = |entry: &Entry| survey.roads[entry.road as usize].copies.map(u16::from);
            let Some(entry) = road_index.between(ends).find(|entry| {
                claims[entry.road as usize].1 <= copies(entry).iter().sum()
                    && (!keeps_shape || entry.angles == [exit.angle, exit.heading.opposite()])
            }) else {
                continue;
            };
            let [along, against] = if entry.is_reversed { [exit.twin, id] } else { [id, exit.twin] };
            let (first, matched_before) = &mut claims[entry.road as usize];
            let first = *first.get_or_insert(along);
            let runs_against = *matched_before > copies(entry)[0];
            for (exit, original, is_reversed) in
                [(along, first, false), (against, reserve.exit(first).twin, true)]
            {
                let is_driven_copy = *matched_before > 0 && is_reversed == runs_against;
                matches[exit.index()] = Some(Match {
                    road: entry.road,
                    is_reversed,
                    keeps_shape,
                    has_copies: copies(entry) != [0; 2],
                    original,
                    is_driven_copy,
                });
            }
            *matched_before += 1;
        }
    }
    matches
}
