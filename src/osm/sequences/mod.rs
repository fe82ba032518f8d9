//! Expresses banned sequences of roads with ordinary banned turns, by making copies of roads.
//!
//! A state of the search knows only the last road driven, but a restriction can depend on several. So each lane can
//! have several *versions*: the lane itself, and copies that each mean "this lane, reached by those earlier lanes".
//!
//! The versions are the states of an Aho–Corasick automaton. They form a trie of the sequences, and suffix links handle
//! sequences that overlap.

mod bans;

use super::ImportError;
use super::direction::Lane;
use super::groups::Groups;
use super::restrictions::RestrictionPath;
use super::roads::Roads;
use crate::reserve::MAX_EXITS;
use bans::{Sequence, sequence};

/// A lane, together with the beginning of a banned sequence that ends with that lane.
pub(super) struct Version {
    pub lane: Lane,
    /// A bit mask of the lanes in [`Roads::after`] that are banned after this version.
    pub banned: u64,
    /// The version for the longest proper suffix of this version's sequence of lanes.
    suffix: Option<u32>,
    /// The first child in the trie. The other children follow in a linked list, through `sibling`.
    first_child: Option<u32>,
    sibling: Option<u32>,
}

pub(super) struct Sequences {
    /// The original lanes, each at the index of its `number`, followed by the copies.
    pub versions: Vec<Version>,
    /// For each lane, the indexes of its copies in `versions`.
    pub copies: Groups<u32>,
}

impl Sequences {
    pub fn new(roads: &Roads, paths: &[RestrictionPath]) -> Result<Self, ImportError> {
        let mut sequences: Vec<_> =
            paths.iter().map(|path| sequence(roads, path)).collect::<Result<_, _>>()?;
        sequences.sort_unstable();
        let lanes = 2 * roads.list.len();
        let mut trie = Trie {
            versions: Lane::all(roads.list.len()).map(Version::of).collect(),
            exits: (0..roads.junctions.len() as u32).map(|junction| roads.leaving[junction].len()).collect(),
        };
        for sequence in &sequences {
            trie.insert(roads, sequence)?;
        }
        let mut versions = trie.versions;
        link_suffixes(&mut versions, lanes as u32);
        let copies = versions.iter().zip(0..).skip(lanes).map(|(copy, index)| (copy.lane.number, index));
        Ok(Self { copies: Groups::new(lanes, copies), versions })
    }

    /// Returns the version of `lane` to take after `version`.
    pub fn next(&self, version: u32, lane: Lane) -> u32 {
        next(&self.versions, Some(version), lane)
    }
}

impl Version {
    fn of(lane: Lane) -> Self {
        Self { lane, banned: 0, suffix: None, first_child: None, sibling: None }
    }
}

fn child(versions: &[Version], parent: u32, lane: Lane) -> Option<u32> {
    std::iter::successors(versions[parent as usize].first_child, |&child| versions[child as usize].sibling)
        .find(|&child| versions[child as usize].lane == lane)
}

fn next(versions: &[Version], version: Option<u32>, lane: Lane) -> u32 {
    std::iter::successors(version, |&longer| versions[longer as usize].suffix)
        .find_map(|suffix| child(versions, suffix, lane))
        .unwrap_or(lane.number)
}

/// Sets each copy's suffix link, and adds the suffix's bans to the copy's own. The order is breadth first, so that all
/// shorter sequences are already linked.
fn link_suffixes(versions: &mut [Version], lanes: u32) {
    let mut queue: Vec<u32> = (0..lanes).collect();
    for position in 0..versions.len() {
        let Version { suffix: parents_suffix, first_child: mut child, .. } =
            versions[queue[position] as usize];
        while let Some(index) = child {
            let suffix = next(versions, parents_suffix, versions[index as usize].lane);
            let inherited = versions[suffix as usize].banned;
            let version = &mut versions[index as usize];
            (version.suffix, child) = (Some(suffix), version.sibling);
            version.banned |= inherited;
            queue.push(index);
        }
    }
}

struct Trie {
    versions: Vec<Version>,
    /// The number of exits of each junction, including copies.
    exits: Vec<usize>,
}

impl Trie {
    fn insert(&mut self, roads: &Roads, sequence: &Sequence) -> Result<(), ImportError> {
        let mut parent = None;
        for &(lane, banned) in sequence {
            let version = match parent {
                None => lane.number,
                Some(parent) => match child(&self.versions, parent, lane) {
                    Some(known) => known,
                    None => self.copy(roads, parent, lane)?,
                },
            };
            self.versions[version as usize].banned |= banned;
            parent = Some(version);
        }
        Ok(())
    }

    fn copy(&mut self, roads: &Roads, parent: u32, lane: Lane) -> Result<u32, ImportError> {
        for end in roads.list[lane.index()].ends.map(|end| end as usize) {
            self.exits[end] += 1;
            if self.exits[end] > MAX_EXITS as usize {
                return Err(ImportError::too_many_exits(roads.junctions[end].place));
            }
        }
        let copy = self.versions.len() as u32;
        let sibling = self.versions[parent as usize].first_child.replace(copy);
        self.versions.push(Version { sibling, ..Version::of(lane) });
        Ok(copy)
    }
}
