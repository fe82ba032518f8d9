//! Draws one round of plain Dijkstra: each junction's best time, and the candidates that were discarded.

use crate::layout::Layout;
use crate::page_model::solved::Solved;
use crate::scene::{Annotations, Callout, Lane, TimeStatus, Tone, Wedge};
use crate::search::plain_rounds;

impl Solved {
    pub(super) fn annotate_best_times(&self, annotations: &mut Annotations, layout: &Layout, round: usize) {
        let reserve = self.reserve();
        let mut rounds = plain_rounds(reserve);
        rounds.truncate(round.saturating_add(1));
        let mut candidates = vec![Vec::new(); reserve.junction_count()];
        for &candidate in rounds.iter().flat_map(|round| &round.candidates) {
            candidates[reserve.exit(candidate.road).to.index()].push(candidate);
        }
        let mut settled = vec![None; reserve.junction_count()];
        for candidate in rounds.iter().filter_map(|round| round.settled) {
            settled[reserve.exit(candidate.road).to.index()] = Some(candidate);
        }
        for junction in reserve.junctions() {
            let mut label = |minutes, time_status| {
                annotations.callouts.push(Callout::BestTime { junction, minutes, time_status });
            };
            if junction == reserve.biostation() {
                label(Some(0), TimeStatus::Settled);
                continue;
            }
            let (candidates, settled) = (&candidates[junction.index()], settled[junction.index()]);
            let kept = settled.or(candidates.iter().copied().min_by_key(|candidate| candidate.minutes));
            label(
                kept.map(|candidate| candidate.minutes),
                settled.map_or(TimeStatus::Tentative, |_| TimeStatus::Settled),
            );
            for candidate in candidates {
                if kept.is_some_and(|kept| kept.road == candidate.road) {
                    annotations.lanes.push(Lane::new(candidate.road, Tone::Out));
                } else {
                    label(Some(candidate.minutes), TimeStatus::ThrownAway);
                    annotations.lit.push(candidate.road);
                }
            }
        }
        let arrival = rounds.last().and_then(|round| round.settled).map(|candidate| candidate.road);
        annotations.wait_at(reserve, layout, Wedge { arrival, chosen: None });
        // This search ends at the bird box, so it tries no turns there.
        annotations.hides_wedge = arrival.is_some_and(|road| reserve.exit(road).to == reserve.bird_box());
    }
}
