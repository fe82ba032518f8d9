//! Which signs keep an impossible trip from being made.

use crate::reserve::{Change, Limits, Reserve, Sign};
use crate::search::{Leg, Search, Trip};

/// With more signs in the way, finding out which of them can stay would take too many searches.
const MOST_RECONSIDERED: usize = 12;

/// Signs whose taking down makes a trip at these limits, by their places in [`Reserve::signs`]. None if that
/// would not help.
pub(crate) fn signs_in_the_way(reserve: &Reserve, limits: Limits) -> Vec<usize> {
    if reserve.signs().is_empty() {
        return Vec::new();
    }
    let mut search = Search::default();
    let mut trip_without = |places: &[usize]| {
        let mut changed = reserve.clone();
        changed.apply(&Change::TakeDown(places.to_vec())).ok()?;
        search.with_limits(&changed, limits)
    };
    let places = || {
        (0..reserve.signs().len())
            .filter(|&place| matches!(reserve.signs()[place].sign, Sign::OneWay { .. } | Sign::Ban { .. }))
    };
    // A real place has thousands of signs, and the last is the one that its user has just put up.
    if let Some(last) =
        places().next_back().filter(|&last| reserve.streets().is_some() && trip_without(&[last]).is_some())
    {
        return vec![last];
    }
    let Some(trip) = trip_without(&places().collect::<Vec<_>>()) else { return Vec::new() };
    let broken = broken_turns(reserve, &trip);
    let is_broken = |&place: &usize| {
        broken.iter().any(|&(arrival, leg)| {
            reserve.forbids(reserve.signs()[place].sign, arrival.map(Leg::road), leg.road())
        })
    };
    let mut blamed: Vec<usize> = places().filter(is_broken).collect();
    for place in blamed.clone().into_iter().take(MOST_RECONSIDERED) {
        let others: Vec<usize> = blamed.iter().copied().filter(|&other| other != place).collect();
        if trip_without(&others).is_some() {
            blamed = others;
        }
    }
    blamed
}

/// The legs that a sign forbids, each with the leg before.
fn broken_turns<'a>(reserve: &Reserve, trip: &'a Trip) -> Vec<(Option<&'a Leg>, &'a Leg)> {
    let turns = [None].into_iter().chain(trip.legs.iter().map(Some)).zip(&trip.legs);
    turns
        .filter(|(arrival, leg)| {
            reserve.is_closed(leg.road())
                || arrival.is_some_and(|arrival| reserve.is_banned(arrival.road(), leg.road()))
        })
        .collect()
}
