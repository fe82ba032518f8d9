//! The two ways to use the one search for something else: bend its rules, or watch it.

use super::state::{State, States};
use crate::reserve::{Exit, JunctionId, Limits};

/// How the tractor is driven. The right rules are plain [`Limits`]; the wrong methods bend them.
pub(crate) trait Rules {
    /// The limits to steer by at a junction. The turn rule lifts them at the biostation.
    fn limits_at(&self, junction: JunctionId) -> Limits;

    /// Those of the allowed turns from this arrival that are taken.
    #[inline]
    fn narrows(&self, _arrival: State, allowed: States) -> States {
        allowed
    }

    /// Whether the search is over once it settles this arrival at this junction.
    #[inline]
    fn ends_with(&self, arrival: State, at: JunctionId) -> bool {
        at == JunctionId::BIOSTATION && arrival.homeward()
    }

    /// Whether to drive on from this arrival.
    fn keeps(&mut self, _arrival: State) -> bool {
        true
    }

    /// Whether a road that is entered after so many minutes could still be part of a good enough trip.
    #[inline]
    fn admits(&self, _road: &Exit, _minutes: u64) -> bool {
        true
    }
}

impl Rules for Limits {
    #[inline]
    fn limits_at(&self, _junction: JunctionId) -> Limits {
        *self
    }
}

/// Watches a search. Watching with `()` costs nothing.
pub(crate) trait Observer {
    fn settled(&mut self, _arrival: State, _minutes: u64) {}
    /// The exits of the arrival just settled, or of the start: those allowed, and those of them never queued before.
    fn tried(&mut self, _allowed: States, _new: States) {}
}

impl Observer for () {}
