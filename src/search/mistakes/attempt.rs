//! Runs a wrong method, which is the right search with one rule bent, and finds where it slips.

use super::catalogue::Mistake;
use crate::reserve::{ExitId, JunctionId, Limits, Reserve};
use crate::search::dijkstra::Search;
use crate::search::rules::Rules;
use crate::search::state::State;
use crate::search::trip::Trip;

/// The first place where a wrong method parts from the truth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slip {
    /// Its trip makes this illegal turn.
    IllegalTurn { arrival: ExitId, exit: ExitId },
    /// It refuses this legal turn of the best trip.
    RefusedTurn { arrival: ExitId, exit: ExitId },
    /// It drops this arrival of the best trip, having kept another at the same junction.
    ThrownAway { arrival: ExitId, exit: ExitId, kept: ExitId },
}

impl Slip {
    /// The arrival and the exit between which it happens.
    pub fn turn(self) -> (ExitId, ExitId) {
        let (Self::IllegalTurn { arrival, exit }
        | Self::RefusedTurn { arrival, exit }
        | Self::ThrownAway { arrival, exit, .. }) = self;
        (arrival, exit)
    }
}

pub(crate) struct Attempt {
    pub trip: Option<Trip>,
    pub slip: Option<Slip>,
}

struct BentRules<'a> {
    mistake: Mistake,
    reserve: &'a Reserve,
    /// The first arrival at each junction, before and after the bird box.
    labels: Vec<Option<State>>,
}

impl BentRules<'_> {
    /// The label that this arrival competes for, if the method makes it compete.
    fn label(&self, arrival: State) -> Option<usize> {
        let junction = self.reserve.exit(arrival.exit()).to;
        let competes = match self.mistake {
            Mistake::OneLabel => true,
            Mistake::FastestThere => junction == self.reserve.bird_box() && !arrival.homeward(),
            _ => false,
        };
        competes.then(|| 2 * junction.index() + usize::from(arrival.leaves_homeward(self.reserve)))
    }

    fn first_loss(&self, best: &Trip) -> Option<Slip> {
        best.legs.windows(2).find_map(|pair| {
            let (arrival, exit) = (pair[0].road(), pair[1].road());
            let kept = self.label(pair[0].state).and_then(|label| self.labels[label]);
            if let Some(kept) = kept.filter(|kept| !self.reserve.turn(kept.exit(), exit).is_allowed()) {
                return Some(Slip::ThrownAway { arrival, exit, kept: kept.exit() });
            }
            let allowed = self.reserve.turn_with(self.limits_at(pair[0].to), arrival, exit).is_allowed();
            (!allowed).then_some(Slip::RefusedTurn { arrival, exit })
        })
    }
}

impl Rules for BentRules<'_> {
    fn limits_at(&self, junction: JunctionId) -> Limits {
        let limits = self.reserve.limits();
        match self.mistake {
            Mistake::IgnoreLimits => Limits::FREE,
            Mistake::FreeTurnAtBox if junction == self.reserve.bird_box() => Limits::FREE,
            Mistake::SwapSides => limits.swapped(),
            _ => limits,
        }
    }

    fn keeps(&mut self, arrival: State) -> bool {
        self.label(arrival).is_none_or(|label| *self.labels[label].get_or_insert(arrival) == arrival)
    }
}

impl Mistake {
    pub(crate) fn attempt(self, reserve: &Reserve, best: Option<&Trip>) -> Attempt {
        let mut rules =
            BentRules { mistake: self, reserve, labels: vec![None; 2 * reserve.junction_count()] };
        let trip = Search::default().run(reserve, State::START, &mut rules, &mut ());
        let illegal = trip.iter().flat_map(|trip| trip.legs.windows(2)).find_map(|pair| {
            let (arrival, exit) = (pair[0].road(), pair[1].road());
            (!reserve.turn(arrival, exit).is_allowed()).then_some(Slip::IllegalTurn { arrival, exit })
        });
        let missed = best.filter(|best| trip.as_ref().is_none_or(|trip| trip.minutes > best.minutes));
        Attempt { slip: illegal.or_else(|| rules.first_loss(missed?)), trip }
    }
}
