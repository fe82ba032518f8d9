//! The same search, as a careful user of each library would write it. A state is `2 × exit + homeward`.

use biotrip::{ExitId, JunctionId, Limits, Reserve};
use petgraph::csr::Csr;

/// What a map says besides its limits. The search is compiled separately for each kind, so a map without signs pays nothing for them.
pub trait Signs {
    /// Whether the tractor may turn at dead ends. In these benchmarks that is so exactly for real maps.
    const IS_REAL: bool;

    /// Returns one bit for each exit that is closed or banned after this road, or at the start.
    fn barred(&self, arrival: Option<ExitId>) -> u32;

    /// Returns the time of a turn, given in degrees counter-clockwise from 0 to 359.
    fn turn_time(&self, _degrees: u32) -> u32 {
        0
    }
}

/// Signs together with a table of turn times, so that each turn needs one look-up.
pub struct Timed<S> {
    signs: S,
    times: [u32; 360],
}

impl<S> Timed<S> {
    pub fn new(signs: S, left: u32, right: u32) -> Self {
        let time = |degrees: usize| match degrees as u32 {
            180 => 2 * left.max(right),
            degrees @ ..180 => (left * degrees + 45) / 90,
            degrees => (right * (360 - degrees) + 45) / 90,
        };
        Self { signs, times: std::array::from_fn(time) }
    }
}

impl<S: Signs> Signs for Timed<S> {
    const IS_REAL: bool = S::IS_REAL;

    fn barred(&self, arrival: Option<ExitId>) -> u32 {
        self.signs.barred(arrival)
    }

    fn turn_time(&self, degrees: u32) -> u32 {
        self.times[degrees as usize]
    }
}

pub struct NoSigns;

impl Signs for NoSigns {
    const IS_REAL: bool = false;

    fn barred(&self, _: Option<ExitId>) -> u32 {
        0
    }
}

/// A real map's signs, as a table with one look-up for each state. Like our own tables, it is built before timing starts.
pub struct StreetSigns {
    at_start: u32,
    after: Vec<u32>,
}

impl StreetSigns {
    pub fn new(reserve: &Reserve) -> Self {
        let mut reserve = reserve.clone();
        reserve.set_limits(Limits { left: 180, right: 180 }).unwrap();
        let mask = |junction, is_barred: &dyn Fn(ExitId) -> bool| {
            let barred = reserve.exits_of(junction).zip(0..).filter(|&((exit, _), _)| is_barred(exit));
            barred.map(|(_, slot)| 1_u32.checked_shl(slot).expect("at most 32 exits")).sum()
        };
        let roads = (1..=reserve.junction_count() as u32).flat_map(|at| reserve.exits_of(JunctionId(at)));
        Self {
            at_start: mask(JunctionId::BIOSTATION, &|exit| reserve.is_closed(exit)),
            after: roads.map(|(id, road)| mask(road.to, &|exit| !reserve.allows(id, exit))).collect(),
        }
    }
}

impl Signs for StreetSigns {
    const IS_REAL: bool = true;

    fn barred(&self, arrival: Option<ExitId>) -> u32 {
        arrival.map_or(self.at_start, |arrival| self.after[arrival.0 as usize])
    }
}

/// Returns the successors of a state, each with its time. `start` stands for the biostation before the first leg.
fn successors<S: Signs>(
    reserve: &Reserve,
    signs: &S,
    state: u32,
    start: u32,
) -> impl Iterator<Item = (u32, u64)> {
    let road = (state != start).then(|| reserve.exit(ExitId(state / 2)));
    let junction = road.map_or(JunctionId::BIOSTATION, |road| road.to);
    let homeward = u32::from(road.is_some() && (state % 2 == 1 || junction == reserve.bird_box()));
    let exits = reserve.exits_of(junction);
    let is_free = junction == JunctionId::BIOSTATION || S::IS_REAL && exits.len() == 1;
    let mut barred = signs.barred(road.map(|_| ExitId(state / 2)));
    let heading = road.filter(|_| !is_free).map(|road| road.heading);
    let (left, right) = (i32::from(reserve.limits().left), i32::from(reserve.limits().right));
    let allowed = exits.filter(move |(_, exit)| {
        let is_open = !S::IS_REAL || barred & 1 == 0;
        barred >>= 1;
        is_open
            && heading.is_none_or(|heading| {
                let turn = i32::from(exit.angle.degrees()) - i32::from(heading.degrees());
                let turn = if turn < 0 { turn + 360 } else { turn };
                (turn <= left) || (360 - turn <= right)
            })
    });
    let timed = road.filter(|_| junction != JunctionId::BIOSTATION);
    allowed.map(move |(id, exit)| {
        let turn = timed.map(|road| (360 + exit.angle.degrees() - road.heading.degrees()) % 360);
        (2 * id.0 + homeward, u64::from(turn.map_or(0, |turn| signs.turn_time(turn.into())) + exit.minutes))
    })
}

fn is_home(reserve: &Reserve, state: u32, start: u32) -> bool {
    state != start && state % 2 == 1 && reserve.exit(ExitId(state / 2)).to == JunctionId::BIOSTATION
}

/// Searches with `pathfinding`, on implicit states over the map's own arrays. Listing successors allocates nothing.
pub fn with_pathfinding(reserve: &Reserve, signs: &impl Signs) -> Option<u64> {
    const START: u32 = u32::MAX;
    let found = pathfinding::prelude::dijkstra(
        &START,
        |&state| successors(reserve, signs, state, START),
        |&state| is_home(reserve, state, START),
    );
    found.map(|(_, minutes)| minutes)
}

/// Builds the state graph in petgraph's most compact form, then searches it until the goal.
pub fn with_petgraph(reserve: &Reserve, signs: &impl Signs) -> Option<u64> {
    let junctions = (1..=reserve.junction_count() as u32).map(JunctionId);
    let start = 2 * junctions.map(|junction| reserve.exits_of(junction).len() as u32).sum::<u32>();
    let goal = start + 1;
    let mut edges = Vec::new();
    for state in 0..=start {
        if is_home(reserve, state, start) {
            edges.push((state, goal, 0));
        } else {
            edges.extend(
                successors(reserve, signs, state, start).map(|(next, minutes)| (state, next, minutes)),
            );
        }
    }
    edges.push((goal, goal, 0));
    let graph: Csr<(), u64> = Csr::from_sorted_edges(&edges).expect("the edges are made in order");
    petgraph::algo::dijkstra(&graph, start, Some(goal), |edge| *petgraph::visit::EdgeRef::weight(&edge))
        .get(&goal)
        .copied()
}
