//! The state graph, drawn as the map opened up on two sheets: before the bird box and after it.
//!
//! A junction swells into a disc and a road parts into two lanes. A state is a tag where its lane meets the disc,
//! and an arc is a turn across the disc and then the next lane.

mod crossing;
mod edges;
mod graph;
mod landmarks;
mod layers;
mod nodes;
mod paper;
mod part;
mod room;
mod shapes;
mod signs;
mod tractor;

pub(crate) use graph::{Emphasis, StateGraph};
pub(crate) use layers::{Layers, Needed};
pub(crate) use part::Part;
