//! The search's bookkeeping. What makes it fast is kept here, so that `dijkstra.rs` reads like the textbook.

mod arrival;
mod batch;
mod later;
mod queue;
mod queued;
mod settled;

pub(super) use arrival::Arrival;
pub(super) use batch::{BATCH, Departures, prefetch_junctions};
pub(super) use queue::Queue;
pub(super) use queued::Queued;
pub(super) use settled::Settled;
