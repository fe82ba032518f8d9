//! Seeded maps. The same kind, size and seed give the same map on every platform.

mod plane;
mod random;

use crate::reserve::{Angle, Builder, JunctionId, Limits, MOST_JUNCTIONS, Reserve};
use crate::search::Search;
use fastrand::Rng;
use serde::Deserialize;

/// The contest's bound on the exits of a junction.
const MOST_EXITS: usize = 5;

/// A family of generated maps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Kind {
    /// Plane and irregular, with some winding roads.
    Reserve,
    /// Square blocks, with a few roads missing.
    Grid,
    /// Roads between any two junctions, as in the judges' large inputs.
    Random,
}

/// Makes a map that has a trip and, from five junctions up, one that the limits lengthen. O(junctions).
///
/// `junctions` is clamped to 1..=5,000,000. From 2 to 1,000 the map is a valid contest input.
///
/// ```
/// let reserve = biotrip::generate(biotrip::Kind::Grid, 100, 7);
/// assert!(biotrip::best_trip(&reserve).is_some());
/// ```
pub fn generate(kind: Kind, junctions: u32, seed: u64) -> Reserve {
    const ATTEMPTS: u32 = 200;
    let count = junctions.clamp(1, MOST_JUNCTIONS);
    let mut rng = Rng::with_seed(seed);
    let mut search = Search::default();
    let mut attempt = 0;
    loop {
        attempt += 1;
        let (roads, choices): (Roads, &[(u8, u8)]) = match kind {
            Kind::Reserve => (plane::reserve(count, &mut rng), &[(75, 60), (90, 75), (110, 95), (135, 120)]),
            Kind::Grid => (plane::grid(count, &mut rng), &[(90, 45), (90, 90)]),
            Kind::Random => (random::roads(count, &mut rng), &[(45, 45), (90, 45), (135, 90)]),
        };
        // Late numbers lie far from the biostation.
        let mut reserve = roads.finish(JunctionId(count - rng.u32(0..=count / 4)));
        let free = search.best_trip(&reserve).map(|trip| trip.minutes);
        let binding = choices.iter().map(|&(left, right)| Limits { left, right }).find(|&limits| {
            free.is_some() && search.with_limits(&reserve, limits).map(|trip| trip.minutes) > free
        });
        if binding.is_some_and(|limits| reserve.set_limits(limits).is_ok()) {
            return reserve;
        }
        // The smallest maps have no cycle to turn round in.
        if attempt >= ATTEMPTS && free.is_some() {
            return reserve;
        }
    }
}

#[derive(Clone, Copy)]
struct Listing {
    to: u32,
    minutes: u8,
    angle: Angle,
}

/// Roads being collected, between junctions counted from 0.
struct Roads {
    listings: Vec<[Option<Listing>; MOST_EXITS]>,
}

impl Roads {
    fn new(count: u32) -> Self {
        Self { listings: vec![[None; MOST_EXITS]; count as usize] }
    }

    fn exits(&self, junction: u32) -> usize {
        self.listings[junction as usize].iter().flatten().count()
    }

    fn can_join(&self, a: u32, b: u32) -> bool {
        let joined = self.listings[a as usize].iter().flatten().any(|listing| listing.to == b);
        a != b && !joined && self.exits(a).max(self.exits(b)) < MOST_EXITS
    }

    fn join(&mut self, ends: [u32; 2], minutes: [u8; 2], angles: [Angle; 2]) {
        for side in 0..2 {
            let slot = self.exits(ends[side]);
            self.listings[ends[side] as usize][slot] =
                Some(Listing { to: ends[1 - side], minutes: minutes[side], angle: angles[side] });
        }
    }

    fn finish(self, bird_box: JunctionId) -> Reserve {
        let mut builder = Builder::new(self.listings.len(), MOST_EXITS * self.listings.len());
        for listings in self.listings {
            for listing in listings.into_iter().flatten() {
                builder.add_exit(JunctionId(listing.to + 1), listing.minutes.into(), listing.angle);
            }
            builder.end_junction();
        }
        builder.finish(bird_box, Limits::FREE).expect("`join` lists both ends")
    }
}
