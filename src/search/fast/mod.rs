//! The fast search, which is used for answers and the chart. It finds exactly the same trip as `dijkstra.rs`.
//!
//! When turns take no time, every edge into a state takes the same time: that of the state's own road. States are
//! settled in order of time, so the first time found for a state is already its best, and no relaxation is needed. The
//! search also uses a bucket queue instead of a heap, and tests all the exits of a junction at once.
//!
//! When turns take time, the first time found may not be the best, so such a map uses the loop in `timed.rs`.

mod arrival;
mod batch;
mod calendar;
mod queue;
mod queued;
mod search;
mod settled;
mod states;
mod timed;

pub use search::Search;
pub(super) use search::Visitor;

#[cfg(test)]
mod tests {
    use super::Search;
    use crate::generate::{Kind, generate};
    use crate::reserve::{Change, ExitId, Limits, TurnKind};
    use crate::search::dijkstra::Dijkstra;

    #[test]
    fn the_fast_search_finds_the_same_trip_as_the_plain_search() {
        let (mut search, mut trips) = (Search::default(), 0);
        for seed in 0..1200 {
            let mut random = fastrand::Rng::with_seed(seed);
            let kind = random.choice([Kind::Grid, Kind::Random, Kind::Reserve]).unwrap();
            let mut reserve = generate(kind, random.u32(2..60), seed);
            reserve.set_limits(Limits { left: random.u8(80..=180), right: random.u8(80..=180) }).unwrap();
            // Using only a few different times causes many ties, both below and above the ring's size of 64 minutes.
            let times = random.choice([&[0, 1][..], &[32, 64, 96], &[0, 63, 64, 127, 1_000_000]]).unwrap();
            for exit in (0..reserve.exit_count() as u32).map(ExitId) {
                reserve.apply(&Change::Minutes(exit, *random.choice(times).unwrap())).unwrap();
                if random.u8(..20) == 0 {
                    let next = random.choice(reserve.exit_range(reserve.exit(exit).to)).unwrap();
                    reserve.apply(&Change::Ban { arrival: exit, exit: ExitId(next), banned: true }).ok();
                }
            }
            for kind in TurnKind::ALL.into_iter().filter(|_| seed % 2 == 1) {
                let minutes = *random.choice(&[0, 1, 2, 64, 100_000]).unwrap();
                reserve.apply(&Change::TurnTime(kind, minutes)).unwrap();
            }
            let mut plain = Dijkstra::new(&reserve, ());
            let expected = plain.finish().map(|path| (plain.minutes[path[path.len() - 1].index()], path));
            let found = search.best_trip(&reserve);
            let found = found.map(|trip| (trip.minutes, trip.legs.iter().map(|leg| leg.state).collect()));
            assert_eq!(found, expected, "seed {seed}");
            trips += usize::from(found.is_some());
        }
        assert!(trips > 600, "only {trips} maps had a trip");
    }
}
