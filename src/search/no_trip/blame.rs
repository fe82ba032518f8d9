//! Finds the signs that make a trip impossible.

use crate::reserve::{Change, Limits, Reserve, Sign};
use crate::search::{Leg, Search, Trip};

/// The most signs that are tested one by one to see whether they can stay. Each test costs a search.
const MAX_SIGNS_TESTED: usize = 12;

/// Returns a set of signs whose removal allows a trip at these limits, as indices into [`Reserve::signs`]. The result
/// is empty if removing signs does not help.
pub(crate) fn signs_in_the_way(reserve: &Reserve, limits: Limits) -> Vec<usize> {
    if reserve.signs().is_empty() {
        return Vec::new();
    }
    let mut search = Search::default();
    let mut trip_without = |indices: &[usize]| {
        let mut changed = reserve.clone();
        changed.apply(&Change::RemoveSigns(indices.to_vec())).ok()?;
        search.with_limits(&changed, limits)
    };
    let removable = || {
        (0..reserve.signs().len())
            .filter(|&index| matches!(reserve.signs()[index].sign, Sign::OneWay { .. } | Sign::Ban { .. }))
    };
    // A real map has thousands of signs. Try the last one first, because the user has probably just added it.
    if let Some(last) =
        removable().next_back().filter(|&last| reserve.streets().is_some() && trip_without(&[last]).is_some())
    {
        return vec![last];
    }
    let Some(trip) = trip_without(&removable().collect::<Vec<_>>()) else { return Vec::new() };
    let forbidden = forbidden_legs(reserve, &trip);
    let is_disobeyed = |&index: &usize| {
        forbidden.iter().any(|&(arrival, leg)| {
            reserve.forbids(reserve.signs()[index].sign, arrival.map(Leg::road), leg.road())
        })
    };
    // Start with every sign that this trip disobeys, and then put back those that some other trip can obey.
    let mut blamed: Vec<usize> = removable().filter(is_disobeyed).collect();
    for index in blamed.clone().into_iter().take(MAX_SIGNS_TESTED) {
        let others: Vec<usize> = blamed.iter().copied().filter(|&other| other != index).collect();
        if trip_without(&others).is_some() {
            blamed = others;
        }
    }
    blamed
}

/// Returns the legs that a sign forbids, each as (previous leg, forbidden leg).
fn forbidden_legs<'a>(reserve: &Reserve, trip: &'a Trip) -> Vec<(Option<&'a Leg>, &'a Leg)> {
    let turns = [None].into_iter().chain(trip.legs.iter().map(Some)).zip(&trip.legs);
    turns
        .filter(|(arrival, leg)| {
            reserve.is_closed(leg.road())
                || arrival.is_some_and(|arrival| reserve.is_banned(arrival.road(), leg.road()))
        })
        .collect()
}
