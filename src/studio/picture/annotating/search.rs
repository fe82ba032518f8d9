//! A step of the search, on the map.

use crate::layout::Layout;
use crate::scene::{Annotations, Lane, Wedge};
use crate::search::{Event, State};
use crate::studio::solved::Solved;

impl Solved {
    pub(super) fn annotate_search(
        &self,
        annotations: &mut Annotations,
        layout: &Layout,
        step: usize,
        quiet: bool,
    ) {
        let (reserve, trace) = (self.reserve(), self.trace());
        let current = trace.current(step);
        let tried = match trace.event(step) {
            Event::Queued(next) | Event::Refused(next) | Event::AlreadyQueued(next) => {
                (!quiet).then(|| next.exit())
            }
            Event::TracedBack(_) | Event::Ended => {
                annotations.lanes.extend(trace.traced(step).iter().copied().map(Lane::from));
                return;
            }
            Event::Began | Event::Settled(_) => None,
        };
        annotations.lit.extend(current.map(State::exit));
        annotations.wait_at(reserve, layout, Wedge { arrival: current.map(State::exit), chosen: tried });
    }
}
