//! Finds ways that were drawn twice.
//!
//! If both were kept, a dead end would have two roads. It would no longer count as a dead end, so the tractor could not
//! turn round there.

use crate::osm::direction::Flow;
use crate::osm::read::elements::Id;
use std::collections::BTreeSet;

/// The node lists of the ways seen so far, in one set for each `Flow`.
#[derive(Default)]
pub struct SeenWays<'a>([BTreeSet<&'a [Id]>; 3]);

impl<'a> SeenWays<'a> {
    /// Records a way. Returns `false` if an earlier way has the same nodes and the same open directions, even if it was
    /// drawn from the other end.
    pub fn is_new(&mut self, nodes: &'a [Id], flow: Flow) -> bool {
        let reversed: Vec<Id> = nodes.iter().rev().copied().collect();
        !self.0[flow.reversed() as usize].contains(&reversed[..]) && self.0[flow as usize].insert(nodes)
    }
}
