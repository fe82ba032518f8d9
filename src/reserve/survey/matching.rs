//! Finds each road of a reserve in the survey.

use super::Survey;
use crate::reserve::{Angle, ExitId, Reserve};
use kurbo::Point;
use std::collections::HashMap;

/// A position to four decimals, which is how a document saves it.
pub(super) type Spot = (i64, i64);

pub(super) fn spot(point: Point) -> Spot {
    [point.x, point.y].map(|number| (number * 1e4).round() as i64).into()
}

/// Both directions of every surveyed road.
pub(super) struct Register {
    /// Sorted by their ends.
    entries: Vec<Entry>,
    /// The first entry that starts at each spot.
    firsts: HashMap<Spot, usize>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Entry {
    ends: [Spot; 2],
    road: u32,
    is_reversed: bool,
    angles: [Angle; 2],
}

/// What an exit is in the survey.
#[derive(Clone, Copy)]
#[expect(clippy::struct_excessive_bools, reason = "they are independent facts")]
pub(super) struct Match {
    pub road: u32,
    pub is_reversed: bool,
    /// False once an angle has been edited. The name and the class stay.
    pub keeps_shape: bool,
    pub has_copies: bool,
    /// The exit itself, unless it is a copy.
    pub original: ExitId,
    /// Whether it is the direction that a copy is made to be driven in.
    pub is_driven_copy: bool,
}

impl Register {
    fn new(survey: &Survey) -> Self {
        let projection = survey.projection();
        let mut entries = Vec::with_capacity(2 * survey.roads.len());
        for (surveyed, road) in survey.roads.iter().zip(0..) {
            let [from, to] = surveyed.shape.ends().map(|end| spot(projection.point(end)));
            let [out, back] = surveyed.shape.angles();
            entries.push(Entry { ends: [from, to], road, is_reversed: false, angles: [out, back] });
            entries.push(Entry { ends: [to, from], road, is_reversed: true, angles: [back, out] });
        }
        entries.sort_unstable();
        let mut firsts: Vec<_> = entries.iter().map(|entry| entry.ends[0]).zip(0..).collect();
        firsts.dedup_by_key(|(start, _)| *start);
        Self { entries, firsts: firsts.into_iter().collect() }
    }

    fn between(&self, ends: [Spot; 2]) -> impl Iterator<Item = &Entry> {
        let onward = self.firsts.get(&ends[0]).map_or(&[][..], |&first| &self.entries[first..]);
        // No junction has more exits, so a longer run is damage, and not worth walking.
        let from_start = onward.iter().take(128).take_while(move |entry| entry.ends[0] == ends[0]);
        from_start.filter(move |entry| entry.ends == ends)
    }
}

/// For each exit. O(roads).
pub(super) fn matches(reserve: &Reserve, survey: &Survey, positions: &[Point]) -> Vec<Option<Match>> {
    let register = survey.register.get_or_init(|| Register::new(survey));
    let mut matches = vec![None; reserve.exit_count()];
    // For each surveyed road: the exit that runs along it, and how many roads of the text it stands for so far.
    let mut claims: Vec<(Option<ExitId>, u16)> = vec![(None, 0); survey.roads.len()];
    // Roads at their surveyed angles choose first, so that an edited one cannot take its neighbour's entry.
    for keeps_shape in [true, false] {
        for id in reserve.roads() {
            if matches[id.index()].is_some() {
                continue;
            }
            let exit = reserve.exit(id);
            let ends = [reserve.origin(id), exit.to].map(|end| spot(positions[end.index()]));
            let copies = |entry: &Entry| survey.roads[entry.road as usize].copies.map(u16::from);
            let Some(entry) = register.between(ends).find(|entry| {
                claims[entry.road as usize].1 <= copies(entry).iter().sum()
                    && (!keeps_shape || entry.angles == [exit.angle, exit.heading.opposite()])
            }) else {
                continue;
            };
            let [along, against] = if entry.is_reversed { [exit.twin, id] } else { [id, exit.twin] };
            let (first, earlier) = &mut claims[entry.road as usize];
            let first = *first.get_or_insert(along);
            let runs_against = *earlier > copies(entry)[0];
            for (exit, original, is_reversed) in
                [(along, first, false), (against, reserve.exit(first).twin, true)]
            {
                let is_driven_copy = *earlier > 0 && is_reversed == runs_against;
                matches[exit.index()] = Some(Match {
                    road: entry.road,
                    is_reversed,
                    keeps_shape,
                    has_copies: copies(entry) != [0; 2],
                    original,
                    is_driven_copy,
                });
            }
            *earlier += 1;
        }
    }
    matches
}
