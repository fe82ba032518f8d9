//! Tests that the state graph and the table of states agree with the oracle.

use crate::oracle::{Map, State, signed_maps};
use crate::seeded;
use biotrip::{StateDrawing, StateTable};
use proptest::prelude::*;
use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};

/// Generates maps whose bird box is not at the biostation, because otherwise there is no search to show.
fn searched_maps() -> impl Strategy<Value = Map> {
    signed_maps().prop_filter("the bird box is at the biostation", |map| map.bird_box != 0)
}

proptest! {
    #![proptest_config(seeded(240))]

    #[test]
    fn the_drawn_states_edges_and_times_agree_with_the_oracle(map in searched_maps()) {
        let graph: Value = serde_json::from_str(&StateDrawing::new(&map.reserve(), None).json()).unwrap();
        let index = |number: &Value| number.as_u64().unwrap() as usize - 1;
        let state = |node: &Value| -> State { (index(&node["from"]), index(&node["exit"]), node["after_box"] == true) };
        let end = |place: &Value| place.as_u64().map(|place| state(&graph["states"][place as usize]));
        let (nodes, edges) = (graph["states"].as_array().unwrap(), graph["arcs"].as_array().unwrap());

        let mut states: Vec<State> = nodes.iter().map(state).collect();
        states.sort_unstable();
        prop_assert_eq!(states, map.states());
        let edges = edges.iter().map(|edge| (end(&edge["from"]), end(&edge["to"]).unwrap(), edge["minutes"].as_u64().unwrap()));
        prop_assert_eq!(edges.collect::<BTreeSet<_>>(), map.edges());
        let best_times = nodes.iter().filter_map(|node| Some((state(node), node["minutes"].as_u64()?)));
        prop_assert_eq!(best_times.collect::<BTreeMap<_, _>>(), map.best_times());
    }

    #[test]
    fn the_table_agrees_with_the_oracle(map in searched_maps()) {
        let (reserve, best_times, edges) = (map.reserve(), map.best_times(), map.edges());
        let whole = StateTable::exhaustive(&reserve).to_string();
        prop_assert_eq!(whole.lines().count(), 1 + best_times.len());
        for row in whole.lines().skip(1).chain(StateTable::new(&reserve).to_string().lines().skip(1)) {
            let cells: Vec<&str> = row.split(',').collect();
            let index = |cell: usize| cells[cell].parse::<usize>().ok().map(|number| number - 1);
            let (state, minutes) = ((index(0).unwrap(), index(1).unwrap(), cells[3] == "after"), cells[4].parse::<u64>().unwrap());
            // A queued state may still be improved.
            prop_assert!(best_times[&state] == minutes || cells[5] == "queued" && best_times[&state] < minutes);
            let explains = |&(from, to, added): &(Option<State>, State, u64)| {
                let before = from.map_or(Some(&0), |from| best_times.get(&from));
                to == state && from.map(|from| (from.0, from.1)) == index(6).zip(index(7)) && before == Some(&(minutes - added.min(minutes)))
            };
            prop_assert!(edges.iter().any(explains), "{}", row);
        }
    }
}
