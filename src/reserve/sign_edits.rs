//! Adds and removes signs, and updates them when roads or junctions change.

use super::signs::{Posted, Sign, Stop};
use super::{ExitId, Reserve};
use serde::{Deserialize, Serialize};

/// Which directions of a road are closed. `There` is the direction of a given exit, and `Back` is the opposite
/// direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Closed {
    Neither,
    There,
    Back,
    Both,
}

impl Closed {
    pub fn new(there: bool, back: bool) -> Self {
        match (there, back) {
            (false, false) => Self::Neither,
            (true, false) => Self::There,
            (false, true) => Self::Back,
            (true, true) => Self::Both,
        }
    }

    /// Returns whether each direction is closed, as `[there, back]`.
    pub fn there_and_back(self) -> [bool; 2] {
        [Self::There, Self::Back].map(|one| self == one || self == Self::Both)
    }
}

impl Reserve {
    /// Opens or closes each direction of a road. Signs that are already correct are not changed.
    pub(super) fn set_closed(&mut self, directions: [(ExitId, bool); 2]) {
        let opened = |road| directions.contains(&(self.exit(road).twin, false));
        let mut posted = self.map_signs(|sign| match sign {
            Sign::OneWay { from, to } => {
                one_way_signs(self, to, self.roads_named(from, to).filter(|&road| !opened(road)).collect())
            }
            _ => vec![sign],
        });
        for (exit, _) in directions.into_iter().filter(|&(exit, closed)| closed && !self.is_closed(exit)) {
            let road = self.exit(exit).twin;
            // When a one-way road is reversed, the new sign replaces the old one on the same line of the text.
            let reversed = self.signs().iter().find(|old| self.forbids(old.sign, None, road));
            let place = reversed
                .and_then(|old| old.place)
                .filter(|&place| posted.iter().all(|new| new.place != Some(place)));
            posted.push(Posted {
                sign: Sign::OneWay { from: self.origin(road), to: self.stop_for(road) },
                place,
            });
        }
        self.post(posted);
    }

    /// Bans or allows one turn. If a ban covers several parallel roads, allowing one of its turns splits the ban
    /// into signs for the other turns.
    pub(super) fn set_banned(&mut self, arrival: ExitId, exit: ExitId, banned: bool) {
        let mut posted = self.map_signs(|sign| match sign {
            Sign::Ban { from, via, to } if !banned && self.forbids(sign, Some(arrival), exit) => {
                let (arrivals, exits) = (self.roads_named(from, via), self.roads_named(via.junction, to));
                let others = ban_signs(
                    self,
                    (via, arrivals.filter(|&other| other != arrival).collect()),
                    (to, exits.clone().collect()),
                );
                [
                    others,
                    ban_signs(
                        self,
                        (via, vec![arrival]),
                        (to, exits.filter(|&other| other != exit).collect()),
                    ),
                ]
                .concat()
            }
            _ => vec![sign],
        });
        if banned && !self.is_banned(arrival, exit) {
            let sign = Sign::Ban {
                from: self.origin(arrival),
                via: self.stop_for(arrival),
                to: self.stop_for(exit),
            };
            posted.push(Posted { sign, place: None });
        }
        self.post(posted);
    }

    /// Returns this map's signs, rewritten for the edited map `new`. `new_id` returns the id of an exit in `new`,
    /// or `None` if the exit was removed.
    pub(super) fn carried_signs(&self, new: &Self, new_id: impl Fn(ExitId) -> Option<ExitId>) -> Vec<Posted> {
        let carried = |from, to| (to, self.roads_named(from, to).filter_map(&new_id).collect::<Vec<_>>());
        self.map_signs(|sign| match sign {
            Sign::OneWay { from, to } => one_way_signs(new, to, carried(from, to).1),
            Sign::Ban { from, via, to } => ban_signs(new, carried(from, via), carried(via.junction, to)),
            Sign::TurnAtDeadEnds => vec![sign],
        })
    }

    /// Returns the signs with each one replaced by zero or more signs. The first replacement keeps the original's
    /// line in the text.
    fn map_signs(&self, replace: impl Fn(Sign) -> Vec<Sign>) -> Vec<Posted> {
        let replacements = |old: &Posted| {
            let places = [old.place].into_iter().chain(std::iter::repeat(None));
            replace(old.sign).into_iter().zip(places).map(|(sign, place)| Posted { sign, place })
        };
        self.signs().iter().flat_map(replacements).collect()
    }

    /// Returns the shortest way for a sign to name only this road: `B`, or `B/k` if there are parallel roads.
    pub(crate) fn stop_for(&self, road: ExitId) -> Stop {
        stops_naming(self, Stop { junction: self.exit(road).to, listing: None }, &[road])[0]
    }
}

/// Returns stops that name exactly these roads, which must join the same two junctions. The result is a plain `B`
/// if `old_stop` was plain and these are all the roads to B. Otherwise it is one `B/k` for each road.
fn stops_naming(reserve: &Reserve, old_stop: Stop, roads: &[ExitId]) -> Vec<Stop> {
    let Some(&first) = roads.first() else { return Vec::new() };
    let plain = Stop { junction: reserve.exit(first).to, listing: None };
    let all = reserve.roads_named(reserve.origin(first), plain);
    if old_stop.listing.is_none() && all.clone().count() == roads.len() {
        return vec![plain];
    }
    all.zip(1..)
        .filter(|(road, _)| roads.contains(road))
        .map(|(_, nth)| Stop { listing: Some(nth), ..plain })
        .collect()
}

/// Returns the signs that make these parallel roads one-way.
fn one_way_signs(reserve: &Reserve, old_stop: Stop, roads: Vec<ExitId>) -> Vec<Sign> {
    stops_naming(reserve, old_stop, &roads)
        .into_iter()
        .map(move |to| Sign::OneWay { from: reserve.origin(roads[0]), to })
        .collect()
}

/// Returns the signs that ban every turn from one of `arrivals` into one of `exits`.
fn ban_signs(
    reserve: &Reserve,
    (via, arrivals): (Stop, Vec<ExitId>),
    (to, exits): (Stop, Vec<ExitId>),
) -> Vec<Sign> {
    let (vias, onward) = (stops_naming(reserve, via, &arrivals), stops_naming(reserve, to, &exits));
    let pairs = vias.iter().flat_map(|&via| onward.iter().map(move |&to| (via, to)));
    pairs.map(|(via, to)| Sign::Ban { from: reserve.origin(arrivals[0]), via, to }).collect()
}
