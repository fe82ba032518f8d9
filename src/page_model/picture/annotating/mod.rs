//! Turns each overlay into the annotations that are drawn on the map.

mod custom_state;
mod labels;
mod race;
mod search;
mod trip;

use crate::layout::{Excerpt, Layout};
use crate::page_model::overlay::Overlay;
use crate::page_model::race::Race;
use crate::page_model::solved::Solved;
use crate::reserve::{ExitId, JunctionId};
use crate::scene::{Annotations, Callout, Lane, Progress, Shade, Shading, TimeBands, Tone, Wedge};
use crate::search::{Leg, State, legal_path};

impl Solved {
    /// Returns the part of the map that the "Trip only" view shows.
    pub fn excerpt(&self, overlay: &Overlay, selected: Option<JunctionId>) -> Excerpt {
        let reserve = self.reserve();
        let fallback = selected.unwrap_or(reserve.biostation());
        let round = |arrival: Option<ExitId>| {
            Excerpt::neighbourhood(reserve, Wedge { arrival, chosen: None }.junction(reserve))
        };
        match overlay {
            Overlay::Bare
            | Overlay::Mistake { .. }
            | Overlay::Trip { .. }
            | Overlay::Pointing { .. }
            | Overlay::CustomState { .. }
            | Overlay::Labels { .. } => self.trip_excerpt(selected),
            Overlay::Preview { .. } => Excerpt::of_trip(
                reserve,
                self.preview.as_ref().and_then(|preview| preview.1.as_ref()),
                fallback,
            ),
            Overlay::Search { step, .. } => round(self.trace().current(*step).map(State::exit)),
            Overlay::Arrival { exit, .. } => round(reserve.known_exit(*exit).ok()),
            Overlay::Drive { exits, .. } => {
                round(legal_path(reserve, exits).last().map(|state| state.exit()))
            }
        }
    }

    /// Returns the roads of a wrong method's trip, which the "Trip only" view adds to its excerpt.
    pub fn rival_roads(&self, overlay: &Overlay) -> Vec<ExitId> {
        let &Overlay::Mistake { mistake, .. } = overlay else { return Vec::new() };
        self.attempt(mistake).trip.iter().flat_map(|trip| &trip.legs).map(Leg::road).collect()
    }

    pub fn annotations(&self, overlay: &Overlay, layout: &Layout) -> Annotations {
        let reserve = self.reserve();
        let mut annotations = Annotations::empty(reserve.limits());
        match *overlay {
            Overlay::Trip { step } => self.annotate_trip(&mut annotations, layout, step),
            Overlay::Search { step, quiet } => self.annotate_search(&mut annotations, layout, step, quiet),
            Overlay::Arrival { exit, homeward, next } if reserve.has_exit(exit) => {
                let chosen = next.filter(|&next| reserve.has_exit(next));
                annotations.lanes.push(State::new(exit, homeward).into());
                annotations.lit.extend([exit].into_iter().chain(chosen));
                annotations.wait_at(reserve, layout, Wedge { arrival: Some(exit), chosen });
            }
            Overlay::Bare | Overlay::Arrival { .. } => {}
            Overlay::Labels { round } => self.annotate_best_times(&mut annotations, layout, round),
            Overlay::CustomState { task, ref memory } => {
                self.annotate_custom_state(&mut annotations, task, memory);
            }
            Overlay::Pointing { ref roads, ref junctions, ref angles, arrival } => {
                let exists = |exit: &ExitId| reserve.has_exit(*exit);
                annotations.lit.extend(roads.iter().copied().filter(exists));
                let rings = junctions.iter().filter(|&&junction| reserve.has_junction(junction));
                annotations.callouts.extend(rings.copied().map(Callout::Ring));
                annotations.callouts.extend(angles.iter().copied().filter(exists).map(Callout::Angle));
                if let Some(exit) = arrival.filter(exists) {
                    annotations.lanes.push(Lane::new(exit, Tone::Out));
                    annotations.wait_at(reserve, layout, Wedge { arrival, chosen: None });
                    annotations.hides_wedge = true;
                }
            }
            Overlay::Mistake { mistake, step, right } => {
                race::annotate(&mut annotations, reserve, layout, &Race::new(self, mistake), step, right);
            }
            Overlay::Preview { limits } => {
                annotations.limits = limits;
                if let Some((_, Some(trip))) = &self.preview {
                    annotations.add_trip(trip);
                }
            }
            Overlay::Drive { ref exits, driven, hint } => {
                let path = legal_path(reserve, exits);
                let (arrival, chosen) =
                    (path.last().map(|state| state.exit()), hint.filter(|&hint| reserve.has_exit(hint)));
                annotations.lanes.extend(path.into_iter().map(Lane::from));
                annotations.lit.extend(chosen);
                annotations.keyed = true;
                annotations.wait_at(reserve, layout, Wedge { arrival, chosen });
                if let Some(curve) =
                    arrival.filter(|_| driven < 1.0).and_then(|arrival| layout.curve(reserve, arrival))
                {
                    annotations.tractor = Some(curve.along(driven));
                }
            }
        }
        annotations
    }

    pub fn shading(&self, overlay: &Overlay) -> Option<Shading<'_>> {
        match *overlay {
            Overlay::Search { step, .. } if self.trace().traced(step).is_empty() => {
                let progress = Progress::at(self.trace(), step);
                let bands = TimeBands::new(self.trace(), self.reserve());
                Some(Box::new(move |state| {
                    let state = progress.representative_state(self.reserve(), state);
                    (progress.shade(state), Some(bands.of(state)))
                }))
            }
            Overlay::Trip { .. } => {
                let obstacle = self.obstacle()?;
                Some(Box::new(|state| {
                    if state.versions(self.reserve()).any(|state| obstacle.reached(self.reserve(), state)) {
                        (Shade::Settled, None)
                    } else {
                        (Shade::Unseen, None)
                    }
                }))
            }
            _ => None,
        }
    }
}
