//! A simple implementation of the rules that shares no code with the library, and random maps to compare them on.

use biotrip::Trip;
use proptest::prelude::*;
use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
use std::fmt;
use std::str::FromStr;

/// One direction of a road: the junction that it leaves, and the index (slot) of its exit there.
type Road = (usize, usize);
pub type State = (usize, usize, bool);

#[derive(Clone, Copy)]
pub struct Listing {
    pub to: usize,
    pub minutes: u64,
    pub angle: i64,
}

/// A map whose junctions are numbered from 0.
#[derive(Clone)]
pub struct Map {
    pub bird_box: usize,
    pub left: i64,
    pub right: i64,
    pub lines: Vec<Vec<Listing>>,
    /// The sign and turn-time lines, kept as text and searched again for every turn.
    pub signs: Vec<String>,
}

/// Prints contest text, so that a failing test shows a map that can be pasted into the page.
impl fmt::Debug for Map {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {} {} {}", self.lines.len(), self.bird_box + 1, self.left, self.right)?;
        for line in &self.lines {
            write!(out, "\n{}", line.len())?;
            line.iter()
                .try_for_each(|exit| write!(out, " {} {} {}", exit.to + 1, exit.minutes, exit.angle))?;
        }
        self.signs.iter().try_for_each(|sign| write!(out, "\n{sign}"))
    }
}

impl FromStr for Map {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let signs =
            text.lines().filter(|line| line.starts_with(char::is_alphabetic)).map(String::from).collect();
        let mut numbers = text.split_whitespace().map(|word| word.parse::<i64>().unwrap());
        let mut next = || numbers.next().unwrap();
        let (count, bird_box, left, right) = (next(), next() as usize - 1, next(), next());
        let mut line = || {
            (0..next())
                .map(|_| Listing { to: next() as usize - 1, minutes: next() as u64, angle: next() })
                .collect()
        };
        Ok(Self { bird_box, left, right, lines: (0..count).map(|_| line()).collect(), signs })
    }
}

impl Map {
    pub fn reserve(&self) -> biotrip::Reserve {
        crate::reserve(&format!("{self:?}"))
    }

    /// Counts the earlier exits on the same line that lead to the same junction.
    fn rank(&self, (from, slot): Road) -> usize {
        self.lines[from][..slot].iter().filter(|exit| exit.to == self.lines[from][slot].to).count()
    }

    /// Returns the opposite direction of a road.
    fn far_end(&self, (from, slot): Road) -> Road {
        let (to, rank) = (self.lines[from][slot].to, self.rank((from, slot)));
        let mut slots = (0..self.lines[to].len()).filter(|&slot| self.lines[to][slot].to == from);
        (to, slots.nth(if from == to { rank ^ 1 } else { rank }).unwrap())
    }

    /// Returns the angle that the far end lists for a road.
    pub fn far_angle(&self, from: usize, slot: usize) -> i64 {
        let (to, slot) = self.far_end((from, slot));
        self.lines[to][slot].angle
    }

    /// Returns the two ways in which a sign can name a road's destination, such as `3` and `3/1`.
    fn names(&self, road: Road) -> [String; 2] {
        let to = self.lines[road.0][road.1].to + 1;
        [to.to_string(), format!("{to}/{}", self.rank(road) + 1)]
    }

    fn has_sign(&self, wanted: &str) -> bool {
        self.signs.iter().any(|sign| sign.eq_ignore_ascii_case(wanted))
    }

    fn allows(&self, arrival: Option<Road>, exit: Road) -> bool {
        let (junction, against) = (exit.0, self.far_end(exit));
        if !self.signs.is_empty()
            && self.names(against).iter().any(|to| self.has_sign(&format!("oneway {} {to}", against.0 + 1)))
        {
            return false;
        }
        let Some(arrival) = arrival.filter(|_| junction != 0) else { return true };
        let bans = |via: &String| {
            self.names(exit).iter().any(|to| self.has_sign(&format!("ban {} {via} {to}", arrival.0 + 1)))
        };
        let turn = self.lines[junction][exit.1].angle - self.far_angle(arrival.0, arrival.1) - 180;
        let steers = turn.rem_euclid(360) <= self.left
            || (-turn).rem_euclid(360) <= self.right
            || (self.lines[junction].len() == 1 && self.has_sign("turn-at-dead-ends"));
        steers && (self.signs.is_empty() || !self.names(arrival).iter().any(bans))
    }

    fn given_time(&self, word: &str) -> Option<u64> {
        self.signs.iter().find_map(|line| line.strip_prefix(word)?.trim().parse().ok())
    }

    fn turn_time(&self, arrival: Option<Road>, exit: Road) -> u64 {
        let Some(arrival) = arrival.filter(|_| exit.0 != 0) else { return 0 };
        let [left, right] = ["left-turn", "right-turn"].map(|word| self.given_time(word).unwrap_or(0));
        let turn = self.lines[exit.0][exit.1].angle - self.far_angle(arrival.0, arrival.1) - 180;
        match turn.rem_euclid(360) as u64 {
            180 => self.given_time("u-turn").unwrap_or(2 * left.max(right)),
            turn @ ..180 => (left * turn + 45) / 90,
            turn => (right * (360 - turn) + 45) / 90,
        }
    }

    /// Returns every state: a junction, the slot of an exit there, and whether the bird box came before that exit.
    pub fn states(&self) -> Vec<State> {
        let exits = self
            .lines
            .iter()
            .enumerate()
            .flat_map(|(from, line)| (0..line.len()).map(move |slot| (from, slot)));
        exits.flat_map(|(from, slot)| [(from, slot, false), (from, slot, true)]).collect()
    }

    /// Returns every edge of the state graph with its time. The start state is `None`.
    pub fn edges(&self) -> BTreeSet<(Option<State>, State, u64)> {
        let mut edges = BTreeSet::new();
        for next @ (junction, slot, visited) in self.states() {
            let exit = self.lines[junction][slot];
            let leads_here = |&(from, slot, was_visited): &State| {
                self.lines[from][slot].to == junction
                    && !(was_visited && junction == 0)
                    && visited == (was_visited || junction == self.bird_box)
                    && self.allows(Some((from, slot)), (junction, next.1))
            };
            let start = (junction == 0 && !visited && self.allows(None, (0, slot))).then_some(None);
            edges.extend(self.states().into_iter().filter(leads_here).map(Some).chain(start).map(|from| {
                let turning = self.turn_time(from.map(|from| (from.0, from.1)), (junction, slot));
                (from, next, turning + exit.minutes)
            }));
        }
        edges
    }

    /// Returns the best time of every reachable state, using the Bellman-Ford algorithm.
    pub fn best_times(&self) -> BTreeMap<State, u64> {
        let (edges, mut best_times) = (self.edges(), BTreeMap::new());
        for _ in self.states() {
            for &(from, to, minutes) in &edges {
                if let Some(before) = from.map_or(Some(0), |from| best_times.get(&from).copied()) {
                    best_times
                        .insert(to, (before + minutes).min(best_times.get(&to).copied().unwrap_or(u64::MAX)));
                }
            }
        }
        best_times
    }

    /// Returns the answer by trying every drive. A drive is dropped only if its state was already reached as early.
    pub fn brute_force(&self) -> Option<u64> {
        let mut earliest = HashMap::new();
        let mut drives = VecDeque::from([(0, None, self.bird_box == 0, 0)]);
        while let Some((junction, arrival, visited, minutes)) = drives.pop_front() {
            if earliest.get(&(junction, arrival, visited)).is_some_and(|&known| known <= minutes) {
                continue;
            }
            earliest.insert((junction, arrival, visited), minutes);
            for (slot, exit) in self.lines[junction].iter().enumerate() {
                if self.allows(arrival, (junction, slot)) {
                    drives.push_back((
                        exit.to,
                        Some((junction, slot)),
                        visited || exit.to == self.bird_box,
                        minutes + self.turn_time(arrival, (junction, slot)) + exit.minutes,
                    ));
                }
            }
        }
        earliest
            .into_iter()
            .filter(|&((junction, _, visited), _)| junction == 0 && visited)
            .map(|(_, minutes)| minutes)
            .min()
    }
}

/// Drives a trip using only the oracle's rules, and asserts that each of its fields is right.
pub fn replay(map: &Map, trip: &Trip) {
    let (mut junction, mut heading, mut visited, mut total) = (0, None, map.bird_box == 0, 0);
    let mut arrival = None;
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
        let road = (junction, leg.exit as usize - 1);
        assert_eq!(u64::from(leg.turn_minutes), map.turn_time(arrival, road));
        total += map.turn_time(arrival, road);
        assert!(map.allows(arrival.replace(road), road), "illegal turn in {leg:?}");
        assert!(
            junction == 0
                || map.lines[junction].len() == 1
                || (-map.right..=map.left).contains(&turn.unwrap())
        );
        heading = Some(map.far_angle(junction, leg.exit as usize - 1) + 180);
        (junction, visited, total) = (exit.to, visited || exit.to == map.bird_box, total + exit.minutes);
    }
    assert_eq!((junction, visited, total), (0, true, trip.minutes));
}

/// Generates maps with loops, parallel roads, unequal limits and times, and many turns that equal a limit exactly.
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
                Map { bird_box, left, right, lines, signs: Vec::new() }
            },
        )
    })
}

/// Generates maps with signs. Half of them also have turn times.
pub fn signed_maps() -> impl Strategy<Value = Map> {
    let time = || prop::option::of(prop_oneof![6 => 0..12_u32, 2 => 50..200_u32, 1 => Just(100_000)]);
    (maps_with_signs(), prop::option::of([time(), time(), time()])).prop_map(|(mut map, times)| {
        for (word, time) in ["left-turn", "right-turn", "u-turn"].into_iter().zip(times.unwrap_or_default()) {
            if let Some(time) = time {
                map.signs.insert(time as usize % (map.signs.len() + 1), format!("{word} {time}"));
            }
        }
        map
    })
}

/// Generates maps with signs of every kind, on random roads and turns.
fn maps_with_signs() -> impl Strategy<Value = Map> {
    let choice = (0..7_u8, any::<[u16; 2]>(), any::<[bool; 3]>());
    (maps(), prop::collection::vec(choice, 0..7)).prop_map(|(mut map, choices)| {
        let roads: Vec<Road> =
            map.states().into_iter().step_by(2).map(|(from, slot, _)| (from, slot)).collect();
        for (kind, [first, second], spelling) in choices.into_iter().filter(|_| !roads.is_empty()) {
            let road = roads[usize::from(first) % roads.len()];
            let via = map.lines[road.0][road.1].to;
            let onward = (via, usize::from(second) % map.lines[via].len());
            let (via, to) =
                (&map.names(road)[usize::from(spelling[0])], &map.names(onward)[usize::from(spelling[1])]);
            let sign = match kind {
                0 => "turn-at-dead-ends".into(),
                1 | 2 => format!("oneway {} {via}", road.0 + 1),
                _ => format!("ban {} {via} {to}", road.0 + 1),
            };
            map.signs.push(if spelling[2] { sign } else { sign.to_uppercase() });
        }
        map
    })
}
