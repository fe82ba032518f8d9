//! Numbers the nodes in the order in which the ways pass through them.
//!
//! OpenStreetMap assigns ids as nodes are created, so sorting by id would scatter a street's nodes across memory.
//! Numbering them along the ways keeps neighbours together, which makes the later stages faster.

use crate::osm::read::elements::Id;
use crate::reserve::Place;

/// The number that stands for a node that is missing from the file.
pub const MISSING: u32 = u32::MAX;

#[derive(Default)]
pub struct Nodes {
    ids: Ids,
    /// The number of each node, in order of id.
    pub numbers: Vec<u32>,
    /// The place of each node, indexed by its number.
    pub places: Vec<Place>,
}

impl Nodes {
    /// Numbers the `found` nodes in the order in which `way_nodes` mentions them. Nodes on no way come last.
    ///
    /// Also returns `way_nodes` with each id replaced by its number, or by `MISSING`.
    pub fn new(mut found: Vec<(Id, Place)>, way_nodes: Vec<Id>) -> (Self, Vec<u32>) {
        found.sort_unstable();
        found.dedup_by_key(|node| node.0);
        let ids = Ids::new(found.iter().map(|node| node.0).collect());
        let mut way_nodes = ids.positions(way_nodes);
        let (mut numbers, mut places) = (vec![MISSING; found.len()], Vec::with_capacity(found.len()));
        let mut number = |position: usize| {
            if numbers[position] == MISSING {
                numbers[position] = places.len() as u32;
                places.push(found[position].1);
            }
            numbers[position]
        };
        for node in way_nodes.iter_mut().filter(|node| **node != MISSING) {
            *node = number(*node as usize);
        }
        for position in 0..found.len() {
            number(position);
        }
        (Self { ids, numbers, places }, way_nodes)
    }

    pub fn len(&self) -> usize {
        self.places.len()
    }

    pub fn number(&self, id: Id) -> Option<u32> {
        self.ids.position(id).map(|position| self.numbers[position])
    }
}

/// Sorted ids, divided into buckets by value so that a lookup needs only a short binary search.
#[derive(Default)]
struct Ids {
    sorted: Vec<Id>,
    /// An id's bucket is its distance from the first id, shifted right by this many bits.
    bucket_bits: u32,
    /// The position in `sorted` where each bucket starts, followed by the end of the last bucket.
    starts: Vec<u32>,
}

impl Ids {
    fn new(sorted: Vec<Id>) -> Self {
        let span = sorted.first().zip(sorted.last()).map_or(0, |(first, last)| last.abs_diff(*first));
        // Aim for one or two ids in each bucket, if the ids are evenly spread.
        let bucket_bits = (span / (sorted.len() as u64 / 2 + 1)).max(1).ilog2();
        let mut starts = Vec::with_capacity((span >> bucket_bits) as usize + 2);
        for (id, position) in sorted.iter().zip(0..) {
            starts.resize((id.abs_diff(sorted[0]) >> bucket_bits) as usize + 1, position);
        }
        starts.push(sorted.len() as u32);
        Self { sorted, bucket_bits, starts }
    }

    fn position(&self, id: Id) -> Option<usize> {
        let bucket = usize::try_from(id.abs_diff(*self.sorted.first()?) >> self.bucket_bits).ok()?;
        let [start, end] = self.starts.get(bucket..)?.first_chunk()?.map(|position| position as usize);
        Some(start + self.sorted[start..end].binary_search(&id).ok()?)
    }

    fn positions(&self, ids: Vec<Id>) -> Vec<u32> {
        let mut next = 0;
        let position = |id| {
            // A way's nodes often have consecutive ids, so try the next position before searching.
            let position = if self.sorted.get(next) == Some(&id) { next } else { self.position(id)? };
            next = position + 1;
            Some(position as u32)
        };
        ids.into_iter().map(position).map(|position| position.unwrap_or(MISSING)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::{Id, Ids};

    #[test]
    fn ids_are_found_however_they_are_spread() {
        let pool = [Id::MIN, -70, -1, 0, 1, 2, 3, 64, 1 << 40, Id::MAX];
        for subset in 0..1 << pool.len() {
            let chosen = pool.iter().zip(0..).filter(|(_, bit)| subset >> bit & 1 == 1);
            let ids = Ids::new(chosen.map(|(&id, _)| id).collect());
            for id in pool {
                assert_eq!(ids.position(id), ids.sorted.iter().position(|&other| other == id));
            }
        }
    }
}
