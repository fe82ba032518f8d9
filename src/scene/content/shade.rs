//! How far a search has got.

use crate::search::State;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Shade {
    Queued,
    Reached,
}

/// Says how to shade each state; `None` leaves it bare.
pub(crate) type Shading<'a> = Box<dyn Fn(State) -> Option<Shade> + 'a>;
