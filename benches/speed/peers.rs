//! The same search, as a careful user of each library would write it. A state is `2 × exit + homeward`.

use biotrip::{ExitId, JunctionId, Reserve};
use petgraph::csr::Csr;

/// The states that follow one, each with its minutes. `start` stands for the biostation before the first leg.
fn successors(reserve: &Reserve, state: u32, start: u32) -> impl Iterator<Item = (u32, u64)> {
    let road = (state != start).then(|| reserve.exit(ExitId(state / 2)));
    let junction = road.map_or(JunctionId::BIOSTATION, |road| road.to);
    let homeward = u32::from(road.is_some() && (state % 2 == 1 || junction == reserve.bird_box()));
    let heading = road.filter(|_| junction != JunctionId::BIOSTATION).map(|road| road.heading);
    let (left, right) = (i32::from(reserve.limits().left), i32::from(reserve.limits().right));
    let allowed = reserve.exits_of(junction).filter(move |(_, exit)| {
        heading.is_none_or(|heading| {
            let turn = i32::from(exit.angle.degrees()) - i32::from(heading.degrees());
            let turn = if turn < 0 { turn + 360 } else { turn };
            (turn <= left) || (360 - turn <= right)
        })
    });
    allowed.map(move |(id, exit)| (2 * id.0 + homeward, u64::from(exit.minutes)))
}

fn is_home(reserve: &Reserve, state: u32, start: u32) -> bool {
    state != start && state % 2 == 1 && reserve.exit(ExitId(state / 2)).to == JunctionId::BIOSTATION
}

/// On implicit states, over the reserve's own arrays, with no allocation for a state's successors.
pub fn with_pathfinding(reserve: &Reserve) -> Option<u64> {
    const START: u32 = u32::MAX;
    let found = pathfinding::prelude::dijkstra(
        &START,
        |&state| successors(reserve, state, START),
        |&state| is_home(reserve, state, START),
    );
    found.map(|(_, minutes)| minutes)
}

/// Builds the state graph in petgraph's most compact form, then searches it until the goal.
pub fn with_petgraph(reserve: &Reserve) -> Option<u64> {
    let junctions = (1..=reserve.junction_count() as u32).map(JunctionId);
    let start = 2 * junctions.map(|junction| reserve.exits_of(junction).len() as u32).sum::<u32>();
    let goal = start + 1;
    let mut arcs = Vec::new();
    for state in 0..=start {
        if is_home(reserve, state, start) {
            arcs.push((state, goal, 0));
        } else {
            arcs.extend(successors(reserve, state, start).map(|(next, minutes)| (state, next, minutes)));
        }
    }
    arcs.push((goal, goal, 0));
    let graph: Csr<(), u64> = Csr::from_sorted_edges(&arcs).expect("the arcs are made in order");
    petgraph::algo::dijkstra(&graph, start, Some(goal), |arc| *petgraph::visit::EdgeRef::weight(&arc))
        .get(&goal)
        .copied()
}
