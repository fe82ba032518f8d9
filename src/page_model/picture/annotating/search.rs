//! Draws one step of the search on the map.

use crate::layout::Layout;
use crate::page_model::solved::Solved;
use crate::scene::{Annotations, Lane, Wedge};
use crate::search::{Event, State};

impl Solved {
    /// If `quiet` is set, the turn that the step tries is not shown.
    pub(super) fn annotate_search(
        &self,
        annotations: &mut Annotations,
        layout: &Layout,
        step: usize,
        quiet: bool,
    ) {
        let (reserve, trace) = (self.reserve(), self.trace());
        let current = trace.current(step);
        if let Event::TracedBack(_) | Event::Ended = trace.event(step) {
            return annotations.lanes.extend(trace.traced(step).iter().copied().map(Lane::from));
        }
        let tried = trace.event(step).tried().filter(|_| !quiet).map(State::exit);
        annotations.lit.extend(current.map(State::exit));
        annotations.wait_at(reserve, layout, Wedge { arrival: current.map(State::exit), chosen: tried });
    }
}
