//! From what is typed into Go to, a street's name or a junction's number, to the junctions that it may mean.

use crate::layout::BoxIndex;
use crate::reserve::{JunctionId, METRES_PER_MAP_UNIT, Reserve};
use kurbo::Rect;

/// In map units. Roads of one name that come this close are one street, which a roundabout, a square or a median
/// interrupts.
const WIDEST_GAP: f64 = 250.0 / METRES_PER_MAP_UNIT;

/// The streets whose names have these words in them, the closest match first.
pub fn streets_like<'a>(reserve: &'a Reserve, typed: &str) -> Vec<&'a str> {
    const MOST: usize = 8;
    let typed = folded(typed.trim());
    let names = reserve.streets().filter(|_| !typed.is_empty()).map(|streets| streets.survey.names());
    let mut found: Vec<_> = (names.unwrap_or_default().iter())
        .filter_map(|name| {
            let plain = folded(name);
            let has_all = typed.split_whitespace().all(|word| plain.contains(word));
            has_all.then(|| (!plain.contains(&typed), plain.len(), name.as_str()))
        })
        .collect();
    found.sort_unstable();
    found.into_iter().take(MOST).map(|(.., name)| name).collect()
}

/// The junction with this number, or one junction for each separate street with this name. The list is never empty.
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

/// A city may have several streets of one name. Returns the junction of each that is nearest to the biostation, with
/// the nearest street first.
fn streets_named(reserve: &Reserve, name: &str) -> Vec<JunctionId> {
    let Some(positions) = reserve.streets().map(|streets| &streets.positions) else { return Vec::new() };
    let along_street = |junction| {
        (reserve.exits_of(junction))
            .filter(|&(exit, _)| reserve.street(exit).is_some_and(|street| street.name == Some(name)))
            .map(|(_, exit)| exit.to)
    };
    let square =
        |junction: JunctionId| Rect::from_center_size(positions[junction.index()], (WIDEST_GAP, WIDEST_GAP));
    let distance = |junction: &JunctionId| positions[junction.index()].distance_squared(positions[0]);
    let mut junctions: Vec<_> = reserve.junctions().filter(|&at| along_street(at).next().is_some()).collect();
    junctions.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
    let index = BoxIndex::new(junctions.iter().copied().map(square));

    let (mut streets, mut is_seen) = (Vec::new(), vec![false; reserve.junction_count()]);
    for &first in &junctions {
        if std::mem::replace(&mut is_seen[first.index()], true) {
            continue;
        }
        streets.push(first);
        let mut pending = vec![first];
        while let Some(junction) = pending.pop() {
            let nearby = index.touching(square(junction)).map(|found| junctions[found]);
            let joined = along_street(junction).chain(nearby);
            pending.extend(joined.filter(|other| !std::mem::replace(&mut is_seen[other.index()], true)));
        }
    }
    streets
}

/// In lower case and without the commonest accents, which a visitor's keyboard may lack.
fn folded(name: &str) -> String {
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
