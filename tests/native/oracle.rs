//! A second, plain statement of the rules that shares no code with the library, and random maps to try it on.

use biotrip::Trip;
use proptest::prelude::*;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fmt;
use std::str::FromStr;

pub type State = (usize, usize, bool);

#[derive(Clone, Copy)]
pub struct Listing {
    pub to: usize,
    pub minutes: u64,
    pub angle: i64,
}

/// Junctions count from 0 here.
#[derive(Clone)]
pub struct Map {
    pub bird_box: usize,
    pub left: i64,
    pub right: i64,
    pub lines: Vec<Vec<Listing>>,
}

/// As contest text, so that a failing test prints a map that can be pasted into the page.
impl fmt::Debug for Map {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {} {} {}", self.lines.len(), self.bird_box + 1, self.left, self.right)?;
        for line in &self.lines {
            write!(out, "\n{}", line.len())?;
            line.iter()
                .try_for_each(|exit| write!(out, " {} {} {}", exit.to + 1, exit.minutes, exit.angle))?;
        }
        Ok(())
    }
}

impl FromStr for Map {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let mut numbers = text.split_whitespace().map(|word| word.parse::<i64>().unwrap());
        let mut next = || numbers.next().unwrap();
        let (count, bird_box, left, right) = (next(), next() as usize - 1, next(), next());
        let mut line = || {
            (0..next())
                .map(|_| Listing { to: next() as usize - 1, minutes: next() as u64, angle: next() })
                .collect()
        };
        Ok(Self { bird_box, left, right, lines: (0..count).map(|_| line()).collect() })
    }
}

impl Map {
    pub fn reserve(&self) -> biotrip::Reserve {
        crate::reserve(&format!("{self:?}"))
    }

    /// The angle that the far end lists for a road.
    pub fn far_angle(&self, from: usize, slot: usize) -> i64 {
        let to = self.lines[from][slot].to;
        let rank = self.lines[from][..slot].iter().filter(|exit| exit.to == to).count();
        self.lines[to]
            .iter()
            .filter(|exit| exit.to == from)
            .nth(if from == to { rank ^ 1 } else { rank })
            .unwrap()
            .angle
    }

    fn allows(&self, junction: usize, heading: i64, angle: i64) -> bool {
        junction == 0
            || (angle - heading).rem_euclid(360) <= self.left
            || (heading - angle).rem_euclid(360) <= self.right
    }

    /// Each state is a junction, the slot of an exit there, and whether the bird box came before that exit.
    pub fn states(&self) -> Vec<State> {
        let exits = self
            .lines
            .iter()
            .enumerate()
            .flat_map(|(from, line)| (0..line.len()).map(move |slot| (from, slot)));
        exits.flat_map(|(from, slot)| [(from, slot, false), (from, slot, true)]).collect()
    }

    /// Each arc with its minutes. The start is `None`.
    pub fn arcs(&self) -> BTreeSet<(Option<State>, State, u64)> {
        let mut arcs = BTreeSet::new();
        for next @ (junction, slot, visited) in self.states() {
            let exit = self.lines[junction][slot];
            let leads_here = |&(from, slot, was_visited): &State| {
                self.lines[from][slot].to == junction
                    && !(was_visited && junction == 0)
                    && visited == (was_visited || junction == self.bird_box)
                    && self.allows(junction, self.far_angle(from, slot) + 180, exit.angle)
            };
            let start = (junction == 0 && !visited).then_some(None);
            arcs.extend(
                self.states()
                    .into_iter()
                    .filter(leads_here)
                    .map(Some)
                    .chain(start)
                    .map(|from| (from, next, exit.minutes)),
            );
        }
        arcs
    }

    /// The minutes of every state that can be reached, by Bellman and Ford's method.
    pub fn labels(&self) -> BTreeMap<State, u64> {
        let (arcs, mut labels) = (self.arcs(), BTreeMap::new());
        for _ in self.states() {
            for &(from, to, minutes) in &arcs {
                if let Some(before) = from.map_or(Some(0), |from| labels.get(&from).copied()) {
                    labels.insert(to, (before + minutes).min(labels.get(&to).copied().unwrap_or(u64::MAX)));
                }
            }
        }
        labels
    }

    /// Tries every drive, giving one up only when the same place and heading has been reached as early.
    pub fn brute_force(&self) -> Option<u64> {
        let mut earliest = HashMap::new();
        let mut drives = vec![(0, 0, self.bird_box == 0, 0)];
        while let Some((junction, heading, visited, minutes)) = drives.pop() {
            if earliest.get(&(junction, heading, visited)).is_some_and(|&known| known <= minutes) {
                continue;
            }
            earliest.insert((junction, heading, visited), minutes);
            for (slot, exit) in self.lines[junction]
                .iter()
                .enumerate()
                .filter(|(_, exit)| self.allows(junction, heading, exit.angle))
            {
                drives.push((
                    exit.to,
                    self.far_angle(junction, slot) + 180,
                    visited || exit.to == self.bird_box,
                    minutes + exit.minutes,
                ));
            }
        }
        earliest
            .into_iter()
            .filter(|&((junction, _, visited), _)| junction == 0 && visited)
            .map(|(_, minutes)| minutes)
            .min()
    }
}

/// Drives a trip by the text alone, checking everything that it states.
pub fn replay(map: &Map, trip: &Trip) {
    let (mut junction, mut heading, mut visited, mut total) = (0, None, map.bird_box == 0, 0);
    for leg in &trip.legs {
        let exit = map.lines[junction][leg.exit as usize - 1];
        assert_eq!(
            (leg.from.0 as usize, leg.to.0 as usize, u64::from(leg.minutes)),
            (junction + 1, exit.to + 1, exit.minutes)
        );
        let turn = leg.turn.map(i64::from);
        assert_eq!(
            turn.map(|turn| turn.rem_euclid(360)),
            heading.map(|heading: i64| (exit.angle - heading).rem_euclid(360))
        );
        assert!(junction == 0 || (-map.right..=map.left).contains(&turn.unwrap()), "illegal turn in {leg:?}");
        heading = Some(map.far_angle(junction, leg.exit as usize - 1) + 180);
        (junction, visited, total) = (exit.to, visited || exit.to == map.bird_box, total + exit.minutes);
    }
    assert_eq!((junction, visited, total), (0, true, trip.minutes));
}

/// With loops, parallel roads, unequal limits and times, and many turns that fall exactly on a limit.
pub fn maps() -> impl Strategy<Value = Map> {
    let angle = || prop_oneof![(0..8_i64).prop_map(|eighth| 45 * eighth), -400..800_i64];
    let limit = || prop_oneof![(0..=4_i64).prop_map(|quarter| 45 * quarter), 0..=180_i64];
    let minutes = || prop_oneof![6 => 0..6_u64, 1 => 60..70_u64, 1 => Just(1_000_000)];
    (1..=7_usize).prop_flat_map(move |count| {
        let end = move || (0..count, minutes(), angle());
        (0..count, limit(), limit(), prop::collection::vec((end(), end()), 0..=12)).prop_map(
            move |(bird_box, left, right, roads)| {
                let mut lines = vec![Vec::new(); count];
                for (a, b) in roads {
                    lines[a.0].push(Listing { to: b.0, minutes: a.1, angle: a.2 });
                    lines[b.0].push(Listing { to: a.0, minutes: b.1, angle: b.2 });
                }
                Map { bird_box, left, right, lines }
            },
        )
    })
}
