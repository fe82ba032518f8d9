//! Dijkstra's algorithm over states. The answer, the trace, the hints and the wrong methods all come from here.

use super::queue::Queue;
use super::{State, Trip};
use crate::reserve::{Angle, Exit, ExitId, JunctionId, Limits, Reserve};

/// How the tractor is driven. The right rules are plain [`Limits`]; the wrong methods bend them.
pub(crate) trait Rules {
    fn limits_at(&self, junction: JunctionId) -> Limits;

    /// Whether the search is over once it settles this arrival at this junction.
    #[inline]
    fn ends_with(&self, arrival: State, at: JunctionId) -> bool {
        at == JunctionId::BIOSTATION && arrival.homeward()
    }

    /// Whether to drive on from this arrival.
    fn keeps(&mut self, _arrival: State) -> bool {
        true
    }

    /// Whether a road that is entered after so many minutes could still be part of a good enough trip.
    #[inline]
    fn admits(&self, _road: &Exit, _minutes: u64) -> bool {
        true
    }
}

impl Rules for Limits {
    #[inline]
    fn limits_at(&self, _junction: JunctionId) -> Limits {
        *self
    }
}

/// Watches a search. Watching with `()` costs nothing.
pub(crate) trait Observer {
    fn settled(&mut self, _arrival: State, _minutes: u64) {}
    /// `first` is the state of the junction's first exit. The masks have a bit for each exit.
    fn tried(&mut self, _first: State, _allowed: u64, _new: u64) {}
}

impl Observer for () {}

/// The search's buffers, for solving many reserves without allocating each time.
///
/// ```
/// let mut search = biotrip::Search::default();
/// let mut reserve = biotrip::read("2 2 90 90  1 2 10 0  1 1 15 180")?.reserve;
/// assert!(search.best_trip(&reserve).is_none());
/// reserve.set_limits(biotrip::Limits { left: 180, right: 90 })?;
/// assert!(search.best_trip(&reserve).is_some());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Default)]
pub struct Search {
    queue: Queue<Arrival>,
    /// For each junction, before and after the bird box: a bit for each exit that has been queued.
    queued: Vec<[u64; 2]>,
    /// Every state taken from the queue, with the index here of the one before it.
    settled: Vec<(State, u32)>,
}

/// A queued state. It carries what settling it needs, which saves a trip to memory.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Arrival {
    state: State,
    previous: u32,
    at: JunctionId,
    heading: Angle,
}

impl Arrival {
    #[inline]
    fn new(state: State, road: &Exit, previous: u32) -> Self {
        Self { state, previous, at: road.to, heading: road.heading }
    }
}

/// The exits that one arrival is the first to be able to take: a bit for each, counted from `first`.
#[derive(Clone, Copy, Default)]
struct Departures {
    first: State,
    previous: u32,
    exits: u64,
}

/// Each state that these lead to, with its `previous`. All must have an exit. `flatten` is slower.
#[inline]
fn each_exit(departures: &[Departures]) -> impl Iterator<Item = (State, u32)> {
    let (mut rest, mut current) = (departures.iter(), Departures::default());
    std::iter::from_fn(move || {
        if current.exits == 0 {
            current = *rest.next()?;
        }
        let state = current.first.along(current.exits.trailing_zeros());
        current.exits &= current.exits - 1;
        Some((state, current.previous))
    })
}

const NO_PREVIOUS: u32 = u32::MAX;
/// Arrivals are settled, and then their exits queued, this many at a time, so that their waits for memory overlap.
const GROUP: usize = 64;

impl Search {
    /// The same as [`best_trip`](crate::best_trip).
    pub fn best_trip(&mut self, reserve: &Reserve) -> Option<Trip> {
        self.with_limits(reserve, reserve.limits())
    }

    pub(crate) fn with_limits(&mut self, reserve: &Reserve, limits: Limits) -> Option<Trip> {
        self.onward(reserve, State::START, limits)
    }

    /// The quickest way to finish a trip that has come as far as `start`.
    pub(crate) fn onward(&mut self, reserve: &Reserve, start: State, mut limits: Limits) -> Option<Trip> {
        self.run(reserve, start, &mut limits, &mut ())
    }

    pub(crate) fn run(
        &mut self,
        reserve: &Reserve,
        start: State,
        rules: &mut impl Rules,
        observer: &mut impl Observer,
    ) -> Option<Trip> {
        if reserve.bird_box() == JunctionId::BIOSTATION {
            return Some(Trip::default());
        }
        self.begin(reserve, start, observer);
        let mut departures = [Departures::default(); GROUP];
        // With the same length as the junctions, one bounds check serves both.
        let queued = &mut self.queued[..reserve.junction_count()];
        while let Some((minutes, group)) = self.queue.pop_earliest(GROUP) {
            let indices = self.settled.len() as u32..;
            self.settled.extend(group.iter().map(|arrival| (arrival.state, arrival.previous)));
            // A full group is the sign of a map too large for the cache.
            let is_full = group.len() == GROUP;
            if is_full {
                warm_cache(
                    group.iter().map(|&Arrival { at, .. }| {
                        reserve.exit_range(at).start ^ queued[at.index()][0] as u32
                    }),
                );
            }
            let mut count = 0;
            for (&Arrival { state, at, heading, .. }, index) in group.iter().zip(indices) {
                observer.settled(state, minutes);
                if rules.ends_with(state, at) {
                    return Some(Trip::new(reserve, &path_to(&self.settled, index), minutes, rules));
                }
                if at == JunctionId::BIOSTATION {
                    // Every turn is allowed here, and every exit was queued at the start.
                    observer.tried(State::new(ExitId(0), false), u64::MAX, 0);
                } else if rules.keeps(state) {
                    let homeward = state.homeward() | (at == reserve.bird_box());
                    let (first, allowed) = reserve.allowed_exits(rules.limits_at(at), at, heading);
                    // A state's minutes lie on its own road, so the first offer is the best: no relaxing.
                    let taken = &mut queued[at.index()][usize::from(homeward)];
                    let (first, new) = (State::new(first, homeward), allowed & !*taken);
                    *taken |= new;
                    observer.tried(first, allowed, new);
                    departures[count % GROUP] = Departures { first, previous: index, exits: new };
                    count += usize::from(new != 0);
                }
            }
            if is_full {
                warm_cache(departures[..count].iter().map(|&Departures { first, exits, .. }| {
                    let read = |slot: u32| reserve.exit(first.along(slot).exit()).minutes;
                    read(exits.trailing_zeros()) ^ read(exits.ilog2())
                }));
            }
            self.queue.extend(each_exit(&departures[..count]).filter_map(|(state, previous)| {
                let exit = reserve.exit(state.exit());
                rules.admits(exit, minutes).then(|| (exit.minutes, Arrival::new(state, exit, previous)))
            }));
        }
        None
    }

    fn begin(&mut self, reserve: &Reserve, start: State, observer: &mut impl Observer) {
        self.queue.clear();
        self.settled.clear();
        // Flat, this is one bulk instruction in wasm too.
        self.queued.as_flattened_mut().fill(0);
        self.queued.resize(reserve.junction_count(), [0; 2]);
        let mut enqueue = |state: State, minutes: u32| {
            let (from, exit) = (reserve.origin(state.exit()), reserve.exit(state.exit()));
            self.queued[from.index()][usize::from(state.homeward())] |= bit(reserve, state.exit());
            self.queue.push(minutes, Arrival::new(state, exit, NO_PREVIOUS));
        };
        if start == State::START {
            observer.tried(State::new(ExitId(0), false), u64::MAX, u64::MAX);
            reserve
                .exits_of(JunctionId::BIOSTATION)
                .for_each(|(id, exit)| enqueue(State::new(id, false), exit.minutes));
        } else {
            enqueue(start, 0);
        }
    }

    /// Whether the last search got to this state.
    pub(crate) fn reached(&self, reserve: &Reserve, state: State) -> bool {
        self.queued[reserve.origin(state.exit()).index()][usize::from(state.homeward())]
            & bit(reserve, state.exit())
            != 0
    }
}

/// Reads the words for nothing but to cache their neighbours. In so short a loop, dozens of reads wait at once.
#[inline(never)]
fn warm_cache(words: impl Iterator<Item = u32>) {
    std::hint::black_box(words.fold(0, |all, word| all ^ word));
}

fn bit(reserve: &Reserve, exit: ExitId) -> u64 {
    1 << (reserve.exit_number(exit) - 1)
}

fn path_to(settled: &[(State, u32)], last: u32) -> Vec<State> {
    let entry = |index: u32| settled.get(index as usize);
    let mut path: Vec<State> =
        std::iter::successors(entry(last), |later| entry(later.1)).map(|entry| entry.0).collect();
    path.reverse();
    path
}
