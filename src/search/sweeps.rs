//! Computes how the answer changes as one number changes: a limit, or a road's angle.

use super::Search;
use crate::reserve::{Angle, Change, ExitId, Limits, Reserve, Side};
use serde::{Deserialize, Serialize};

/// A range of degrees with the same answer. It starts at `from` and ends where the next stretch starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Stretch {
    pub from: u16,
    pub minutes: Option<u64>,
}

/// Returns the answer for every value of one side's limit, from 0° to 180°.
///
/// A best trip stays best as the limit narrows, until one of its turns is no longer allowed. So one search is enough
/// for each different trip.
pub(crate) fn along_limit(reserve: &Reserve, side: Side) -> Vec<Stretch> {
    let (mut search, mut stretches) = (Search::default(), Vec::new());
    let mut limit = Some(Limits::WIDEST);
    while let Some(widest) = limit {
        let limits = reserve.limits().with(side, widest);
        let trip = search.with_limits(reserve, limits);
        let allows_trip = |&narrower: &u8| {
            let mut turns = trip.iter().flat_map(|trip| trip.legs.windows(2));
            turns.all(|pair| {
                reserve.permits(limits.with(side, narrower), Some(pair[0].road()), pair[1].road())
            })
        };
        let from = (0..=widest).collect::<Vec<_>>().partition_point(|narrower| !allows_trip(narrower)) as u8;
        stretches.push(Stretch { from: from.into(), minutes: trip.map(|trip| trip.minutes) });
        limit = from.checked_sub(1);
    }
    stretches.reverse();
    stretches.dedup_by_key(|stretch| stretch.minutes);
    stretches
}

/// Returns the answer for every angle of one exit, from 0° to 359°. `listings` holds the exit and its copies.
///
/// A new search is needed only at angles where a turn becomes allowed, stops being allowed or changes its time.
pub(crate) fn round_angle(reserve: &Reserve, listings: &[ExitId]) -> Vec<Stretch> {
    let (mut reserve, mut search) = (reserve.clone(), Search::default());
    let (mut stretches, mut last_turn_times) = (Vec::new(), None);
    for from in 0..360 {
        for &exit in listings {
            let turned = reserve.apply(&Change::Angle(exit, Angle::new(from.into())));
            turned.expect("the exit belongs to this map");
        }
        let turn_times = Some(turn_times(&reserve, listings));
        if turn_times != last_turn_times {
            stretches.push(Stretch { from, minutes: search.best_trip(&reserve).map(|trip| trip.minutes) });
        }
        last_turn_times = turn_times;
    }
    stretches.dedup_by_key(|stretch| stretch.minutes);
    stretches
}

/// Returns the time of every turn that depends on the angle of `exits`: turns into them, and turns after arriving along
/// the same roads. A turn that is not allowed gives `None`.
fn turn_times(reserve: &Reserve, exits: &[ExitId]) -> Vec<Option<u32>> {
    let turns = exits.iter().flat_map(|&exit| {
        let others = reserve.exits_of(reserve.origin(exit));
        others.flat_map(move |(other, road)| [(road.twin, exit), (reserve.exit(exit).twin, other)])
    });
    turns
        .map(|(arrival, exit)| reserve.allows(arrival, exit).then(|| reserve.turn_minutes(arrival, exit)))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::{Angle, Change, ExitId, Limits, Side, Stretch, along_limit, round_angle};
    use crate::generate::{Kind, generate};
    use crate::reserve::TurnKind;
    use crate::search::best_trip;

    #[test]
    fn sweeps_match_a_full_search_at_every_degree() {
        let at = |stretches: &[Stretch], degrees| {
            stretches.iter().rfind(|each| each.from <= degrees).unwrap().minutes
        };
        let mut changes = 0;
        for seed in 0..40 {
            let mut random = fastrand::Rng::with_seed(seed);
            let mut reserve = generate(Kind::Random, random.u32(2..12), seed);
            let mut limit = || random.u8(50..=200).min(180);
            reserve.set_limits(Limits { left: limit(), right: limit() }).unwrap();
            for kind in TurnKind::ALL.into_iter().filter(|_| seed % 2 == 1) {
                reserve.apply(&Change::TurnTime(kind, random.u32(..9))).unwrap();
            }
            for side in [Side::Left, Side::Right] {
                let (stretches, mut narrowed) = (along_limit(&reserve, side), reserve.clone());
                for limit in 0..=180 {
                    narrowed.set_limits(reserve.limits().with(side, limit)).unwrap();
                    assert_eq!(
                        at(&stretches, limit.into()),
                        best_trip(&narrowed).map(|trip| trip.minutes),
                        "seed {seed}"
                    );
                }
            }
            let exit = ExitId(random.u32(..reserve.exit_count() as u32));
            let stretches = round_angle(&reserve, &[exit]);
            changes += stretches.len() - 1;
            for degrees in 0..360 {
                reserve.apply(&Change::Angle(exit, Angle::new(degrees.into()))).unwrap();
                assert_eq!(
                    at(&stretches, degrees),
                    best_trip(&reserve).map(|trip| trip.minutes),
                    "seed {seed}"
                );
            }
        }
        assert!(changes > 10, "the angles changed only {changes} answers");
    }
}
