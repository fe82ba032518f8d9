//! Dijkstra's algorithm on states of the student's choosing: the junction, and whatever else they have it remember.

use super::state::State;
use crate::reserve::{ExitId, JunctionId, Reserve};
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

/// The most roads in a row that [`Task::Straight`] allows in one direction.
const LONGEST_RUN: u8 = 3;

/// A problem on the map. Each obeys the limits and the signs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Task {
    /// To the bird box and back.
    Trip,
    /// To the bird box, never going straight on for more than three roads.
    Straight,
    /// To the bird box, with one road of the driver's choice taking no time.
    Coupon,
}

/// Something that a state may hold besides its junction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Memory {
    Road,
    RoadBefore,
    BirdBox,
    Run,
    Coupon,
    CouponRoad,
}

/// All that could be remembered of a drive.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Past {
    pub road: Option<ExitId>,
    road_before: Option<ExitId>,
    pub has_visited: bool,
    pub run: u8,
    pub has_spent: bool,
    coupon_road: Option<ExitId>,
}

#[derive(Clone, Copy)]
pub(crate) struct Arrival {
    pub past: Past,
    pub minutes: u64,
    /// Its place among the settled.
    previous: Option<usize>,
}

impl Task {
    /// What the student chooses from.
    pub(crate) fn options(self) -> [Memory; 3] {
        match self {
            Self::Trip => [Memory::Road, Memory::BirdBox, Memory::RoadBefore],
            Self::Straight => [Memory::Road, Memory::RoadBefore, Memory::Run],
            Self::Coupon => [Memory::Road, Memory::Coupon, Memory::CouponRoad],
        }
    }

    /// What decides the future. For the coupon, that assumes a map on which every turn is allowed and free.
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

    /// Each way to go on, with its minutes.
    fn onward(self, reserve: &Reserve, past: Past) -> Vec<(Past, u64)> {
        let mut ways = Vec::new();
        for edge in past.road.map_or(State::START, |road| State::new(road, false)).edges(reserve) {
            let road = edge.to.exit();
            let next = Past { road: Some(road), road_before: past.road, ..past };
            match self {
                Self::Trip => {
                    let has_visited = past.has_visited || next.junction(reserve) == reserve.bird_box();
                    ways.push((Past { has_visited, ..next }, edge.minutes));
                }
                Self::Straight => {
                    let is_straight = past.road.is_some_and(|last| reserve.turn(last, road).degrees == 0);
                    let run = if is_straight { past.run + 1 } else { 1 };
                    ways.extend((run <= LONGEST_RUN).then_some((Past { run, ..next }, edge.minutes)));
                }
                Self::Coupon => {
                    let free = Past { has_spent: true, coupon_road: Some(road), ..next };
                    ways.extend(
                        [(next, edge.minutes)].into_iter().chain((!past.has_spent).then_some((free, 0))),
                    );
                }
            }
        }
        ways
    }
}

impl Past {
    pub fn junction(self, reserve: &Reserve) -> JunctionId {
        self.road.map_or(reserve.biostation(), |road| reserve.exit(road).to)
    }

    /// Arrivals with the same state share one label.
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

/// A search that has settled every state that it can reach.
pub(crate) struct CustomState {
    /// Earliest first, one for each state.
    pub settled: Vec<Arrival>,
    /// The way that it found, from the start on. Empty if it found none.
    pub way: Vec<Arrival>,
    /// Whether it has made two arrivals with different futures share a label.
    pub has_confused: bool,
    labels: BTreeMap<(JunctionId, Past), usize>,
}

impl CustomState {
    pub fn new(reserve: &Reserve, task: Task, memory: &[Memory]) -> Self {
        let (mut settled, mut labels, mut has_confused) = (Vec::<Arrival>::new(), BTreeMap::new(), false);
        let future = |past: Past| past.state(reserve, task.needed());
        let mut queue = BinaryHeap::from([Reverse((0, None, Past::default()))]);
        while let Some(Reverse((minutes, previous, past))) = queue.pop() {
            let holder = *labels.entry(past.state(reserve, memory)).or_insert(settled.len());
            if let Some(earlier) = settled.get(holder) {
                has_confused |= future(earlier.past) != future(past);
                continue;
            }
            settled.push(Arrival { past, minutes, previous });
            if task.is_done(reserve, past) {
                continue;
            }
            for (next, added) in task.onward(reserve, past) {
                queue.push(Reverse((minutes + added, Some(holder), next)));
            }
        }
        let last = settled.iter().copied().find(|arrival| task.is_done(reserve, arrival.past));
        let mut way: Vec<_> =
            std::iter::successors(last, |arrival| Some(settled[arrival.previous?])).collect();
        way.reverse();
        Self { settled, way, has_confused, labels }
    }

    pub fn answer(&self) -> Option<u64> {
        self.way.last().map(|arrival| arrival.minutes)
    }
}

/// A choice of memory, set beside the right one.
pub(crate) struct Experiment {
    pub chosen: CustomState,
    pub right: CustomState,
    /// If the answer is wrong: the first arrival of the best way that is thrown away, and the one that has its label.
    pub loss: Option<[Arrival; 2]>,
}

impl Experiment {
    pub fn new(reserve: &Reserve, task: Task, memory: &[Memory]) -> Self {
        let [chosen, right] = [memory, task.needed()].map(|memory| CustomState::new(reserve, task, memory));
        let future = |arrival: Arrival| arrival.past.state(reserve, task.needed());
        let loss = right.way.iter().filter(|_| chosen.answer() != right.answer()).find_map(|&lost| {
            let holder = chosen.settled[*chosen.labels.get(&lost.past.state(reserve, memory))?];
            (future(holder) != future(lost)).then_some([lost, holder])
        });
        Self { chosen, right, loss }
    }
}
