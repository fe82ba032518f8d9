//! Maps at the contest's upper bounds. They catch arrays that are too short, integer overflow, deep recursion and slow
//! programs.

use super::sketch::{End, MAX_JUNCTIONS, MAX_MINUTES, Sketch};
use crate::generate::{Kind, generate};
use crate::reserve::{Angle, ExitId, Limits, Reserve};
use fastrand::Rng;
use std::collections::BTreeSet;

pub struct Extreme {
    pub name: &'static str,
    pub purpose: &'static str,
    pub sketch: Sketch,
}

pub fn extremes() -> [Extreme; 5] {
    let generated = |kind| Sketch::of(&generate(kind, MAX_JUNCTIONS as u32, 1));
    let free = Limits::FREE;
    [
        ("largest-plane", "1,000 junctions on a plane, with unequal limits.", generated(Kind::Reserve)),
        (
            "largest-free",
            "1,000 junctions joined at random, with every turn allowed.",
            Sketch { limits: free, ..generated(Kind::Random) },
        ),
        ("longest-chain", "A line of 1,000 junctions, driven there and back: 39,960 minutes.", chain(free)),
        (
            "largest-impossible",
            "The same line with no room to turn round, so there is no trip.",
            chain(Limits { left: 179, right: 179 }),
        ),
        (
            "longest-trip",
            "Most roads are driven both ways before the bird box and again after it: 180,360 minutes.",
            longest_trip(),
        ),
    ]
    .map(|(name, purpose, sketch)| Extreme { name, purpose, sketch })
}

/// Returns a road end with the longest time that the contest allows.
fn slow_end(junction: usize, degrees: i64) -> End {
    End { junction, minutes: MAX_MINUTES, angle: Angle::new(degrees) }
}

/// Returns a straight line of junctions with the bird box at the far end.
fn chain(limits: Limits) -> Sketch {
    let roads = (1..MAX_JUNCTIONS).map(|junction| [slow_end(junction - 1, 0), slow_end(junction, 180)]);
    Sketch { junctions: MAX_JUNCTIONS, bird_box: MAX_JUNCTIONS - 1, limits, roads: roads.collect() }
}

/// Builds a map whose best trip is extremely long.
///
/// With five exits 72° apart and a left limit of 36°, each arrival has exactly one allowed exit. So the roads form
/// closed tours, and for some random choices of angles one tour includes nearly all of them. The trip joins that tour
/// just after the bird box and can leave it only just before the box, so it drives the tour twice.
fn longest_trip() -> Sketch {
    const SHUFFLES: u64 = 30;
    let (fork, bird_box, merge) = (1, 2, 3);
    let tours = (0..SHUFFLES).filter_map(|seed| {
        let reserve = five_way_ring(&mut Rng::with_seed(seed), merge + 1).reserve();
        let tour = tour_of_first_road(&reserve);
        // The bird box replaces a road that the tour drives in only one direction. Replacing a road that is driven in
        // both directions would cut the tour short.
        let one_way = tour.iter().copied().find(|&road| !tour.contains(&reserve.exit(road).twin))?;
        Some((tour.len(), one_way, reserve))
    });
    let (_, road, reserve) = tours.max_by_key(|tour| tour.0).expect("some tour drives a road one way only");
    let mut sketch = Sketch::of(&reserve);
    let [from, to] = [road, reserve.exit(road).twin].map(|exit| End::of(&reserve, exit));
    sketch.roads.retain(|road| !road.contains(&from));
    sketch.roads.extend([
        [from, slow_end(fork, 180)],
        [slow_end(fork, 10), slow_end(bird_box, 180)],
        [slow_end(bird_box, 30), slow_end(merge, 170)],
        [slow_end(merge, 0), to],
        [slow_end(0, 0), slow_end(merge, 150)],
        [slow_end(fork, 30), slow_end(0, 180)],
    ]);
    Sketch { bird_box, ..sketch }
}

/// Arranges the junctions from `first` onwards in a ring, and joins each to five others at randomly assigned angles.
fn five_way_ring(rng: &mut Rng, first: usize) -> Sketch {
    let count = MAX_JUNCTIONS - first;
    let mut angles = vec![vec![0, 72, 144, 216, 288]; count];
    let mut end = |place: usize| {
        let left = &mut angles[place % count];
        slow_end(first + place % count, left.swap_remove(rng.u32(..left.len() as u32) as usize))
    };
    // Join each junction to its two neighbours, to the two junctions 97 places away, and to the opposite one.
    let pairs = [(1, count), (97, count), (count / 2, count / 2)]
        .into_iter()
        .flat_map(|(stride, roads)| (0..roads).map(move |place| [place, place + stride]));
    Sketch {
        junctions: MAX_JUNCTIONS,
        bird_box: first,
        limits: Limits { left: 36, right: 1 },
        roads: pairs.map(|pair| pair.map(&mut end)).collect(),
    }
}

/// Returns the roads of the closed tour that starts with the map's first exit.
fn tour_of_first_road(reserve: &Reserve) -> BTreeSet<ExitId> {
    let next = |&road: &ExitId| {
        let mut exits = reserve.exits_of(reserve.exit(road).to).map(|(exit, _)| exit);
        exits.find(|&exit| reserve.turn(road, exit).is_allowed() && exit != ExitId(0))
    };
    std::iter::successors(Some(ExitId(0)), next).collect()
}
