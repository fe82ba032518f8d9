//! A typical contestant's solution, with parts that can be replaced to make mistakes. It shares no code with the
//! library.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};

#[derive(Clone, Copy)]
pub struct Exit {
    pub to: usize,
    pub minutes: i64,
    pub angle: i64,
}

pub struct Map {
    pub bird_box: usize,
    pub left: i64,
    pub right: i64,
    /// The exits of each junction. Junctions are numbered from 1, so the first list is empty.
    pub exits: Vec<Vec<Exit>>,
}

impl Map {
    pub fn read(text: &str) -> Self {
        let mut numbers = text.split_whitespace().map(|word| word.parse::<i64>().expect("a number"));
        let mut next = || numbers.next().expect("another number");
        let (junctions, bird_box, left, right) = (next(), next() as usize, next(), next());
        let mut exits = vec![Vec::new()];
        for _ in 0..junctions {
            let count = next();
            exits.push(
                (0..count).map(|_| Exit { to: next() as usize, minutes: next(), angle: next() }).collect(),
            );
        }
        Self { bird_box, left, right, exits }
    }

    pub fn junctions(&self) -> usize {
        self.exits.len() - 1
    }

    pub fn exit(&self, from: usize, to: usize) -> Exit {
        *self.exits[from].iter().find(|exit| exit.to == to).expect("a road is listed at both ends")
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Arrival {
    pub from: usize,
    pub at: usize,
    pub seen_box: bool,
    pub minutes: i64,
    pub roads: i64,
}

impl Arrival {
    pub const START: Self = Self { from: 0, at: 1, seen_box: false, minutes: 0, roads: 0 };
}

/// A turn onto an exit, at any junction except the biostation.
pub struct Turn<'a> {
    pub map: &'a Map,
    pub from: usize,
    pub at: usize,
    /// The exit's index on its junction's line, counting from 0.
    pub place: usize,
    pub exit: Exit,
}

impl Turn<'_> {
    /// Returns the angle that this junction lists for the road just driven.
    pub fn behind(&self) -> i64 {
        self.map.exit(self.at, self.from).angle
    }

    pub fn heading(&self) -> i64 {
        (self.behind() + 180) % 360
    }

    pub fn leftward(&self) -> i64 {
        (self.exit.angle - self.heading() + 360) % 360
    }

    pub fn rightward(&self) -> i64 {
        (self.heading() - self.exit.angle + 360) % 360
    }

    pub fn within(&self, left: i64, right: i64) -> bool {
        self.leftward() <= left || self.rightward() <= right
    }

    pub fn legal_facing(&self, heading: i64) -> bool {
        (self.exit.angle - heading).rem_euclid(360) <= self.map.left
            || (heading - self.exit.angle).rem_euclid(360) <= self.map.right
    }

    pub fn legal(&self) -> bool {
        self.legal_facing(self.heading())
    }
}

/// Which of two arrivals of equal priority leaves the queue first.
#[derive(Clone, Copy, Debug)]
pub enum Ties {
    Oldest,
    Newest,
    LowJunction,
    HighJunction,
}

#[derive(Clone, Copy)]
pub struct Solver {
    pub allows: fn(&Turn) -> bool,
    pub allows_at_biostation: fn(&Map, usize) -> bool,
    /// Returns the key under which an arrival is stored in the visited set.
    pub visited_key: fn(Arrival) -> (usize, usize, bool),
    pub priority: fn(Arrival) -> i64,
    pub ties: Ties,
    /// Whether an arrival that is in the visited set can still end the search.
    pub goal_before_visited: bool,
}

pub const RIGHT: Solver = Solver {
    allows: |turn| turn.legal(),
    allows_at_biostation: |_, _| true,
    visited_key: |arrival| (arrival.from, arrival.at, arrival.seen_box),
    priority: |arrival| arrival.minutes,
    ties: Ties::Oldest,
    goal_before_visited: true,
};

impl Solver {
    pub fn search(&self, map: &Map, start: Arrival, is_goal: fn(Arrival) -> bool) -> Option<Arrival> {
        let mut visited = HashSet::new();
        let mut queue = BinaryHeap::from([Reverse((0, 0, start))]);
        let mut pushed = 0;
        while let Some(Reverse((_, _, here))) = queue.pop() {
            let is_new = visited.insert((self.visited_key)(here));
            if is_goal(here) && (is_new || self.goal_before_visited) {
                return Some(here);
            }
            if !is_new {
                continue;
            }
            for (place, &exit) in map.exits[here.at].iter().enumerate() {
                let allowed = match here.at {
                    1 => (self.allows_at_biostation)(map, place),
                    at => (self.allows)(&Turn { map, from: here.from, at, place, exit }),
                };
                if !allowed {
                    continue;
                }
                let next = Arrival {
                    from: here.at,
                    at: exit.to,
                    seen_box: here.seen_box || exit.to == map.bird_box,
                    minutes: here.minutes + exit.minutes,
                    roads: here.roads + 1,
                };
                pushed += 1;
                let tie = match self.ties {
                    Ties::Oldest => pushed,
                    Ties::Newest => -pushed,
                    Ties::LowJunction => next.at as i64,
                    Ties::HighJunction => -(next.at as i64),
                };
                queue.push(Reverse(((self.priority)(next), tie, next)));
            }
        }
        None
    }

    pub fn reach_box(&self, map: &Map) -> Option<Arrival> {
        self.search(map, Arrival::START, |arrival| arrival.seen_box)
    }

    pub fn home_from(&self, map: &Map, start: Arrival) -> Option<i64> {
        self.search(map, start, |arrival| arrival.seen_box && arrival.at == 1).map(|home| home.minutes)
    }

    pub fn solve(&self, text: &str) -> Option<i64> {
        self.home_from(&Map::read(text), Arrival::START)
    }

    pub fn run(&self, text: &str) -> String {
        print(self.solve(text))
    }
}

pub fn print(minutes: Option<i64>) -> String {
    minutes.map_or("impossible\n".into(), |minutes| format!("{minutes}\n"))
}
