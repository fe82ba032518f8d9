//! Decides which nodes are junctions, and in which order they are numbered.

use crate::osm::extract::Extract;
use crate::osm::restrictions::RestrictionPath;
use crate::osm::segments::Segments;
use crate::reserve::Place;

/// Returns the nodes that are junctions, in the order in which they will be numbered.
///
/// A node that joins exactly two segments is only a bend, unless a restriction applies there or the open directions
/// change there.
pub fn junction_nodes(extract: &Extract, segments: &Segments, paths: &[RestrictionPath]) -> Vec<u32> {
    let mut is_via = vec![false; extract.nodes.len()];
    for path in paths {
        for step in path.via.iter().map(|driven_way| driven_way.last()).chain([path.from]) {
            is_via[segments.end(step) as usize] = true;
        }
    }
    let is_open = |step| segments.is_open(extract, step);
    let is_junction = |node: u32| match segments.leaving[node] {
        [] => false,
        [a, b] => {
            is_via[node as usize]
                || is_open(a) != is_open(b.reversed())
                || is_open(b) != is_open(a.reversed())
        }
        _ => true,
    };
    let is_junction: Vec<bool> = (0..extract.nodes.len() as u32).map(is_junction).collect();
    // The sort is stable, so ids decide the order only for junctions at exactly the same place.
    let mut nodes: Vec<u32> =
        extract.nodes.numbers.iter().copied().filter(|&node| is_junction[node as usize]).collect();
    nodes.sort_by_cached_key(|&node| morton_key(extract.place(node)));
    nodes
}

/// Interleaves the bits of latitude and longitude. Sorting by this key gives nearby junctions similar numbers, so the
/// search has fewer cache misses.
fn morton_key(place: Place) -> u64 {
    let [lat, lon] = <[i32; 2]>::from(place).map(|steps| u64::from(steps.abs_diff(i32::MIN)));
    spread(lat) << 1 | spread(lon)
}

/// Inserts a 0 above each of the low 32 bits, by moving the halves apart, then the quarters, and so on.
fn spread(bits: u64) -> u64 {
    [16, 8, 4, 2, 1].iter().fold(bits, |bits, width| (bits | bits << width) & (u64::MAX / ((1 << width) + 1)))
}
