//! A round of plain Dijkstra on the map: one label on each junction, and the offers that lost to it.

use crate::layout::Layout;
use crate::scene::{Annotations, Callout, Lane, Standing, Tone, Wedge};
use crate::search::plain_rounds;
use crate::studio::solved::Solved;

impl Solved {
    pub(super) fn annotate_labels(&self, annotations: &mut Annotations, layout: &Layout, round: usize) {
        let reserve = self.reserve();
        let mut rounds = plain_rounds(reserve);
        rounds.truncate(round.saturating_add(1));
        let mut offers = vec![Vec::new(); reserve.junction_count()];
        for &offer in rounds.iter().flat_map(|round| &round.offers) {
            offers[reserve.exit(offer.road).to.index()].push(offer);
        }
        let mut settled = vec![None; reserve.junction_count()];
        for offer in rounds.iter().filter_map(|round| round.settled) {
            settled[reserve.exit(offer.road).to.index()] = Some(offer);
        }
        for junction in reserve.junctions() {
            let mut label =
                |minutes, standing| annotations.callouts.push(Callout::Label { junction, minutes, standing });
            if junction == reserve.biostation() {
                label(Some(0), Standing::Settled);
                continue;
            }
            let (offers, settled) = (&offers[junction.index()], settled[junction.index()]);
            let kept = settled.or(offers.iter().copied().min_by_key(|offer| offer.minutes));
            label(
                kept.map(|offer| offer.minutes),
                settled.map_or(Standing::Tentative, |_| Standing::Settled),
            );
            for offer in offers {
                if kept.is_some_and(|kept| kept.road == offer.road) {
                    annotations.lanes.push(Lane::new(offer.road, Tone::Out));
                } else {
                    label(Some(offer.minutes), Standing::ThrownAway);
                    annotations.lit.push(offer.road);
                }
            }
        }
        let arrival = rounds.last().and_then(|round| round.settled).map(|offer| offer.road);
        annotations.wait_at(reserve, layout, Wedge { arrival, chosen: None });
        // The run ends at the box, so no turn is tried there.
        annotations.unjudged = arrival.is_some_and(|road| reserve.exit(road).to == reserve.bird_box());
    }
}
