//! Draws the state graph as two copies of the map: layer 1 (before the bird box) and layer 2 (after it).
//!
//! Each junction becomes a large disc, and each road becomes two lanes. A state is drawn as a square tag where its
//! lane meets a disc. An edge is drawn as a turn across the disc, followed by the next lane.
//!
//! The map changes into the graph in an animation, which [`Layers::count`] controls. As in `parts`, the numbers
//! inside drawing calls are line widths, opacities and proportions, which affect only how the graph looks.

mod crossing;
mod edges;
mod graph;
mod landmarks;
mod layers;
mod nodes;
mod paper;
mod part;
mod placement;
mod shapes;
mod signs;
mod tractor;

pub(crate) use graph::{Emphasis, StateGraph};
pub(crate) use layers::{Layers, NeededLayers};
pub(crate) use part::Part;
