//! Plain Dijkstra on its way to the bird box: the one search, keeping one label for each junction.

use super::dijkstra::Search;
use super::rules::{Observer, Rules};
use super::state::{State, States};
use crate::reserve::{ExitId, JunctionId, Limits, Reserve};

/// A time for the junction at the end of a road.
#[derive(Clone, Copy)]
pub(crate) struct Offer {
    pub road: ExitId,
    pub minutes: u64,
}

/// One junction settled, and what it offers its neighbours.
pub(crate) struct Round {
    /// `None` at the biostation.
    pub settled: Option<Offer>,
    pub offers: Vec<Offer>,
}

struct OneLabel<'a> {
    reserve: &'a Reserve,
    labelled: Vec<bool>,
}

impl Rules for OneLabel<'_> {
    fn limits_at(&self, _junction: JunctionId) -> Limits {
        self.reserve.limits()
    }

    fn ends_with(&self, _arrival: State, at: JunctionId) -> bool {
        at == self.reserve.bird_box()
    }

    fn keeps(&mut self, arrival: State) -> bool {
        let at = self.reserve.exit(arrival.exit()).to;
        at != JunctionId::BIOSTATION && !std::mem::replace(&mut self.labelled[at.index()], true)
    }
}

struct Recorder<'a> {
    reserve: &'a Reserve,
    latest: Option<Offer>,
    rounds: Vec<Round>,
}

impl Observer for Recorder<'_> {
    fn settled(&mut self, arrival: State, minutes: u64) {
        self.latest = Some(Offer { road: arrival.exit(), minutes });
    }

    fn tried(&mut self, allowed: States, _new: States) {
        let (at, now) = self
            .latest
            .map_or((JunctionId::BIOSTATION, 0), |offer| (self.reserve.exit(offer.road).to, offer.minutes));
        let offers = self.reserve.exits_of(at).zip(0..).filter(|&(_, slot)| allowed.has(slot));
        let offers = offers.map(|((road, exit), _)| Offer { road, minutes: now + u64::from(exit.minutes) });
        self.rounds.push(Round { settled: self.latest, offers: offers.collect() });
    }
}

/// The biostation's round first and, if the search gets there, the bird box's last.
pub(crate) fn plain_rounds(reserve: &Reserve) -> Vec<Round> {
    let mut rules = OneLabel { reserve, labelled: vec![false; reserve.junction_count()] };
    let mut recorder = Recorder { reserve, latest: None, rounds: Vec::new() };
    if Search::default().run(reserve, State::START, &mut rules, &mut recorder).is_some() {
        recorder.rounds.push(Round { settled: recorder.latest, offers: Vec::new() });
    }
    recorder.rounds
}
