//! Finds the junctions that match the text in the "Go to" field, which is a street's name or a junction's number.

use crate::layout::BoxIndex;
use crate::reserve::{JunctionId, METRES_PER_MAP_UNIT, Reserve};
use kurbo::Rect;

/// The widest gap within one street, in map units. A roundabout, a town square or a central reservation can interrupt
/// a street, so roads with the same name that come this close count as one street.
const WIDEST_GAP: f64 = 250.0 / METRES_PER_MAP_UNIT;

/// Returns the street names that contain every typed word. Names with the exact phrase come first, then shorter names.
pub fn streets_like<'a>(reserve: &'a Reserve, typed: &str) -> Vec<&'a str> {
    const MAX_SUGGESTIONS: usize = 8;
    let typed = normalise(typed.trim());
    let names = reserve.streets().filter(|_| !typed.is_empty()).map(|streets| streets.survey.names());
    let mut found: Vec<_> = (names.unwrap_or_default().iter())
        .filter_map(|name| {
            let plain = normalise(name);
            let has_all = typed.split_whitespace().all(|word| plain.contains(word));
            has_all.then(|| (!plain.contains(&typed), plain.len(), name.as_str()))
        })
        .collect();
    found.sort_unstable();
    found.into_iter().take(MAX_SUGGESTIONS).map(|(.., name)| name).collect()
}

/// Returns the junction with the typed number, or one junction for each separate street with the typed name.
/// If nothing matches, the result is an error and never an empty list.
pub fn find_junctions(reserve: &Reserve, typed: &str) -> Result<Vec<JunctionId>, String> {
    let typed = typed.trim();
    match typed.parse().ok().map(JunctionId) {
        Some(junction) if reserve.has_junction(junction) => Ok(vec![junction]),
        Some(_) => Err(format!("the junctions are numbered from 1 to {}", reserve.junction_count())),
        None => (std::iter::once(typed).chain(streets_like(reserve, typed)))
            .map(|name| streets_named(reserve, name))
            .find(|streets| !streets.is_empty())
            .ok_or_else(|| "no street on this map has that in its name".into()),
    }
}

/// Returns one junction for each separate street with this name, since a city may have several. Each junction is the
/// nearest one of its street to the biostation, and the nearest street comes first.
fn streets_named(reserve: &Reserve, name: &str) -> Vec<JunctionId> {
    let Some(positions) = reserve.streets().map(|streets| &streets.positions) else { return Vec::new() };
    let along_street = |junction| {
        (reserve.exits_of(junction))
            .filter(|&(exit, _)| reserve.street(exit).is_some_and(|street| street.name == Some(name)))
            .map(|(_, exit)| exit.to)
    };
    let surroundings =
        |junction: JunctionId| Rect::from_center_size(positions[junction.index()], (WIDEST_GAP, WIDEST_GAP));
    let distance = |junction: &JunctionId| positions[junction.index()].distance_squared(positions[0]);
    let mut junctions: Vec<_> = reserve.junctions().filter(|&at| along_street(at).next().is_some()).collect();
    junctions.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
    let index = BoxIndex::new(junctions.iter().copied().map(surroundings));

    // A flood fill from each junction that has not been seen yet marks the rest of its street.
    let (mut streets, mut is_seen) = (Vec::new(), vec![false; reserve.junction_count()]);
    for &first in &junctions {
        if std::mem::replace(&mut is_seen[first.index()], true) {
            continue;
        }
        streets.push(first);
        let mut pending = vec![first];
        while let Some(junction) = pending.pop() {
            let nearby = index.touching(surroundings(junction)).map(|found| junctions[found]);
            for other in along_street(junction).chain(nearby) {
                if !std::mem::replace(&mut is_seen[other.index()], true) {
                    pending.push(other);
                }
            }
        }
    }
    streets
}

/// Converts a name to lower case and removes the commonest accents, which the user's keyboard may lack.
fn normalise(name: &str) -> String {
    let plain = |letter: char| match letter {
        'à'..='å' => 'a',
        'ç' => 'c',
        'è'..='ë' => 'e',
        'ì'..='ï' => 'i',
        'ñ' => 'n',
        'ò'..='ö' | 'ø' => 'o',
        'ù'..='ü' => 'u',
        other => other,
    };
    name.chars().flat_map(char::to_lowercase).map(plain).collect::<String>().replace('ß', "ss")
}
