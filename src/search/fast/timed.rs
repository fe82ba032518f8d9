//! The fast search's main loop for maps where turns take time, so the first time found for a state may not be its best.
//!
//! Every new time for an unsettled state is queued. The best one leaves the queue first, and the later ones are
//! ignored.

use super::arrival::Arrival;
use super::search::{Search, Visitor};
use crate::reserve::{Limits, Reserve};
use crate::search::state::State;
use crate::search::trip::Trip;

impl Search {
    pub(super) fn settle_timed(
        &mut self,
        reserve: &Reserve,
        limits: Limits,
        visitor: &mut impl Visitor,
    ) -> Option<Trip> {
        let Self { queue, settled, is_settled, .. } = self;
        is_settled.clear();
        is_settled.resize(State::count(reserve), false);
        while let Some((minutes, &[arrival])) = queue.pop_earliest(1) {
            if std::mem::replace(&mut is_settled[arrival.state.index()], true) {
                continue;
            }
            let (_, entry) = settled.add(&[arrival]).next()?;
            if visitor.ends_with(arrival.state, arrival.is_home(reserve), minutes) {
                return Some(Trip { minutes, ..Trip::along(reserve, &settled.path_to(entry), limits) });
            }
            let mut allowed = arrival.allowed_exits::<true>(reserve, limits);
            let onward = std::iter::from_fn(|| (allowed.bits != 0).then(|| allowed.pop()));
            queue.extend(onward.filter(|state| !is_settled[state.index()]).filter_map(|state| {
                let road = reserve.exit(state.exit());
                let turn = reserve.turn_minutes_at(arrival.at, arrival.heading, road.angle);
                let candidate = (turn + road.minutes, Arrival::new(state, road, entry));
                visitor.admits(road, minutes + u64::from(turn)).then_some(candidate)
            }));
        }
        None
    }
}
