//! Generates random maps. The same kind, size and seed give the same map on every platform.

mod plane;
mod random;

use crate::reserve::{Angle, Builder, JunctionId, Limits, MAX_JUNCTIONS, Reserve};
use crate::search::Search;
use fastrand::Rng;
use serde::Deserialize;

/// The most exits that the contest allows at one junction.
const MAX_EXITS: usize = 5;

/// A family of generated maps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Kind {
    /// An irregular planar map with some curved roads.
    Reserve,
    /// A square grid with a few roads missing.
    Grid,
    /// Roads between random pairs of junctions, as in the judges' large inputs.
    Random,
}

/// Generates a map that has a trip. With five or more junctions, the limits make the best trip longer than it would
/// be without them. O(junctions).
///
/// `junctions` is clamped to 1..=5,000,000. With 2 to 1,000 junctions, the map is a valid contest input.
///
/// ```
/// let reserve = biotrip::generate(biotrip::Kind::Grid, 100, 7);
/// assert!(biotrip::best_trip(&reserve).is_some());
/// ```
pub fn generate(kind: Kind, junctions: u32, seed: u64) -> Reserve {
    // How many maps are tried before one is accepted whose limits make no difference.
    const ATTEMPTS: u32 = 200;
    let count = junctions.clamp(1, MAX_JUNCTIONS);
    let mut rng = Rng::with_seed(seed);
    let mut search = Search::default();
    let mut attempt = 0;
    loop {
        attempt += 1;
        // Each kind has its own (left, right) limits to try, tightest first.
        let (roads, limit_choices): (Roads, &[(u8, u8)]) = match kind {
            Kind::Reserve => (plane::reserve(count, &mut rng), &[(75, 60), (90, 75), (110, 95), (135, 120)]),
            Kind::Grid => (plane::grid(count, &mut rng), &[(90, 45), (90, 90)]),
            Kind::Random => (random::roads(count, &mut rng), &[(45, 45), (90, 45), (135, 90)]),
        };
        // Put the bird box in the last quarter of the junctions. In a planar map, these are far from the
        // biostation.
        let mut reserve = roads.finish(JunctionId(count - rng.u32(0..=count / 4)));
        let unlimited_time = search.best_trip(&reserve).map(|trip| trip.minutes);
        let restrictive = limit_choices.iter().map(|&(left, right)| Limits { left, right }).find(|&limits| {
            unlimited_time.is_some()
                && search.with_limits(&reserve, limits).map(|trip| trip.minutes) > unlimited_time
        });
        if restrictive.is_some_and(|limits| reserve.set_limits(limits).is_ok()) {
            return reserve;
        }
        // The smallest maps have no cycle in which to turn round, so they keep limits of 180°.
        if attempt >= ATTEMPTS && unlimited_time.is_some() {
            return reserve;
        }
    }
}

/// An exit of a map that is being generated.
#[derive(Clone, Copy)]
struct DraftExit {
    to: u32,
    minutes: u8,
    angle: Angle,
}

/// The roads of a map that is being generated. Junctions are counted from 0 here.
struct Roads {
    /// The exits of each junction.
    junctions: Vec<[Option<DraftExit>; MAX_EXITS]>,
}

impl Roads {
    fn new(count: u32) -> Self {
        Self { junctions: vec![[None; MAX_EXITS]; count as usize] }
    }

    fn exit_count(&self, junction: u32) -> usize {
        self.junctions[junction as usize].iter().flatten().count()
    }

    /// Returns whether the contest allows a new road between two junctions: no loop, no parallel road and at most
    /// five exits at each end.
    fn can_join(&self, a: u32, b: u32) -> bool {
        let joined = self.junctions[a as usize].iter().flatten().any(|exit| exit.to == b);
        a != b && !joined && self.exit_count(a).max(self.exit_count(b)) < MAX_EXITS
    }

    /// Adds a road. Each array has one value for each end.
    fn join(&mut self, ends: [u32; 2], minutes: [u8; 2], angles: [Angle; 2]) {
        for side in 0..2 {
            let slot = self.exit_count(ends[side]);
            self.junctions[ends[side] as usize][slot] =
                Some(DraftExit { to: ends[1 - side], minutes: minutes[side], angle: angles[side] });
        }
    }

    /// Builds the map, with limits of 180°.
    fn finish(self, bird_box: JunctionId) -> Reserve {
        let mut builder = Builder::new(self.junctions.len(), MAX_EXITS * self.junctions.len());
        for exits in self.junctions {
            for exit in exits.into_iter().flatten() {
                builder.add_exit(JunctionId(exit.to + 1), exit.minutes.into(), exit.angle);
            }
            builder.end_junction();
        }
        builder.finish(bird_box, Limits::FREE).expect("`join` lists both ends")
    }
}
