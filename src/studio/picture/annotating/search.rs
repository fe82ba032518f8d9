//! A step of the search, on the map.

use crate::layout::Layout;
use crate::scene::{Annotations, Wedge};
use crate::search::{Event, State};
use crate::studio::solved::Solved;

impl Solved {
    pub(super) fn annotate_search(&self, annotations: &mut Annotations, layout: &Layout, step: usize) {
        let (reserve, trace) = (self.reserve(), self.trace());
        let current = trace.current(step);
        let tried = match trace.event(step) {
            Event::Queued(next) | Event::Refused(next) | Event::AlreadyQueued(next) => Some(next.exit()),
            Event::Ended => {
                self.trip.iter().for_each(|trip| annotations.add_trip(trip));
                return;
            }
            Event::Began | Event::Settled(_) => None,
        };
        annotations.lit.extend(current.map(State::exit).into_iter().chain(tried));
        annotations.wait_at(reserve, layout, Wedge { arrival: current.map(State::exit), chosen: tried });
    }
}
