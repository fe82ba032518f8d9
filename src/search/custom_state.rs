//! Dijkstra's algorithm on states that a student defines. A state always holds the junction, and the student chooses
//! what else it remembers. Lessons use this to show what goes wrong when a state remembers too little.

use super::state::State;
use crate::reserve::{ExitId, JunctionId, Reserve};
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

/// The most roads in a row that [`Task::Straight`] allows in one direction.
const LONGEST_RUN: u8 = 3;

/// A problem to solve on the map. The limits and the signs apply in every task.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Task {
    /// Drive to the bird box and back.
    Trip,
    /// Drive to the bird box, never going straight on for more than three roads.
    Straight,
    /// Drive to the bird box, with a coupon that makes any one road take no time.
    Coupon,
}

/// Something that a state may hold besides its junction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Memory {
    /// The road just driven.
    Road,
    /// The road before the one just driven.
    RoadBefore,
    /// Whether the bird box has been visited.
    BirdBox,
    /// The number of roads driven in a row without turning.
    Run,
    /// Whether the coupon has been used.
    Coupon,
    /// The road on which the coupon was used.
    CouponRoad,
}

/// Everything that a state could remember about a drive. There is one field for each [`Memory`].
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Past {
    pub road: Option<ExitId>,
    road_before: Option<ExitId>,
    pub has_visited: bool,
    pub run: u8,
    pub has_spent: bool,
    coupon_road: Option<ExitId>,
}

/// The end of a drive that the search has settled.
#[derive(Clone, Copy)]
pub(crate) struct Arrival {
    pub past: Past,
    pub minutes: u64,
    /// The index of the previous arrival in [`CustomState::settled`], or `None` at the start.
    previous: Option<usize>,
}

impl Task {
    /// Returns the things that the student can choose to remember in this task.
    pub(crate) fn options(self) -> [Memory; 3] {
        match self {
            Self::Trip => [Memory::Road, Memory::BirdBox, Memory::RoadBefore],
            Self::Straight => [Memory::Road, Memory::RoadBefore, Memory::Run],
            Self::Coupon => [Memory::Road, Memory::Coupon, Memory::CouponRoad],
        }
    }

    /// Returns what a state must remember to solve this task correctly. For the coupon task, this assumes that every
    /// turn is allowed and takes no time.
    pub(crate) fn needed(self) -> &'static [Memory] {
        match self {
            Self::Trip => &[Memory::Road, Memory::BirdBox],
            Self::Straight => &[Memory::Road, Memory::Run],
            Self::Coupon => &[Memory::Coupon],
        }
    }

    fn is_done(self, reserve: &Reserve, past: Past) -> bool {
        match self {
            Self::Trip => past.has_visited && past.junction(reserve) == reserve.biostation(),
            Self::Straight | Self::Coupon => past.junction(reserve) == reserve.bird_box(),
        }
    }

    /// Returns every possible next move, as the history after the move and the time that the move takes.
    fn next_moves(self, reserve: &Reserve, past: Past) -> Vec<(Past, u64)> {
        let mut moves = Vec::new();
        for edge in past.road.map_or(State::START, |road| State::new(road, false)).edges(reserve) {
            let road = edge.to.exit();
            let next = Past { road: Some(road), road_before: past.road, ..past };
            match self {
                Self::Trip => {
                    let has_visited = past.has_visited || next.junction(reserve) == reserve.bird_box();
                    moves.push((Past { has_visited, ..next }, edge.minutes));
                }
                Self::Straight => {
                    let is_straight = past.road.is_some_and(|last| reserve.turn(last, road).degrees == 0);
                    let run = if is_straight { past.run + 1 } else { 1 };
                    moves.extend((run <= LONGEST_RUN).then_some((Past { run, ..next }, edge.minutes)));
                }
                Self::Coupon => {
                    let free = Past { has_spent: true, coupon_road: Some(road), ..next };
                    moves.extend(
                        [(next, edge.minutes)].into_iter().chain((!past.has_spent).then_some((free, 0))),
                    );
                }
            }
        }
        moves
    }
}

impl Past {
    pub fn junction(self, reserve: &Reserve) -> JunctionId {
        self.road.map_or(reserve.biostation(), |road| reserve.exit(road).to)
    }

    /// Returns the state for this history: its junction, and only the fields that `memory` names. Arrivals with the
    /// same state share one best time.
    fn state(self, reserve: &Reserve, memory: &[Memory]) -> (JunctionId, Self) {
        let mut kept = Self::default();
        for thing in memory {
            match thing {
                Memory::Road => kept.road = self.road,
                Memory::RoadBefore => kept.road_before = self.road_before,
                Memory::BirdBox => kept.has_visited = self.has_visited,
                Memory::Run => kept.run = self.run,
                Memory::Coupon => kept.has_spent = self.has_spent,
                Memory::CouponRoad => kept.coupon_road = self.coupon_road,
            }
        }
        (self.junction(reserve), kept)
    }
}

/// The result of a search that has settled every reachable state.
pub(crate) struct CustomState {
    /// The first arrival at each state, earliest first.
    pub settled: Vec<Arrival>,
    /// The path found from the start to the goal. Empty if the search found none.
    pub way: Vec<Arrival>,
    /// Whether the search treated two arrivals as one state although they differ in something that the task needs.
    pub has_confused: bool,
    /// The index in `settled` of each state's first arrival.
    index_of_state: BTreeMap<(JunctionId, Past), usize>,
}

impl CustomState {
    pub fn new(reserve: &Reserve, task: Task, memory: &[Memory]) -> Self {
        let (mut settled, mut index_of_state, mut has_confused) =
            (Vec::<Arrival>::new(), BTreeMap::new(), false);
        let needed_state = |past: Past| past.state(reserve, task.needed());
        let mut queue = BinaryHeap::from([Reverse((0, None, Past::default()))]);
        while let Some(Reverse((minutes, previous, past))) = queue.pop() {
            let holder = *index_of_state.entry(past.state(reserve, memory)).or_insert(settled.len());
            if let Some(earlier) = settled.get(holder) {
                has_confused |= needed_state(earlier.past) != needed_state(past);
                continue;
            }
            settled.push(Arrival { past, minutes, previous });
            if task.is_done(reserve, past) {
                continue;
            }
            for (next, added) in task.next_moves(reserve, past) {
                queue.push(Reverse((minutes + added, Some(holder), next)));
            }
        }
        let last = settled.iter().copied().find(|arrival| task.is_done(reserve, arrival.past));
        let mut way: Vec<_> =
            std::iter::successors(last, |arrival| Some(settled[arrival.previous?])).collect();
        way.reverse();
        Self { settled, way, has_confused, index_of_state }
    }

    pub fn answer(&self) -> Option<u64> {
        self.way.last().map(|arrival| arrival.minutes)
    }
}

/// A search on the student's states, and a search on the correct states to compare it with.
pub(crate) struct Experiment {
    pub chosen: CustomState,
    pub right: CustomState,
    /// The reason for a wrong answer: the first arrival on the best path that the student's search discards, and the
    /// arrival that it keeps for the same state.
    pub loss: Option<[Arrival; 2]>,
}

impl Experiment {
    pub fn new(reserve: &Reserve, task: Task, memory: &[Memory]) -> Self {
        let [chosen, right] = [memory, task.needed()].map(|memory| CustomState::new(reserve, task, memory));
        let needed_state = |arrival: Arrival| arrival.past.state(reserve, task.needed());
        let loss = right.way.iter().filter(|_| chosen.answer() != right.answer()).find_map(|&lost| {
            let holder = chosen.settled[*chosen.index_of_state.get(&lost.past.state(reserve, memory))?];
            (needed_state(holder) != needed_state(lost)).then_some([lost, holder])
        });
        Self { chosen, right, loss }
    }
}
