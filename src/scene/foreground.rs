//! The foreground of a picture: the trip, the wedge, and everything else that can change from frame to frame.
#![allow(clippy::enum_glob_use, reason = "every part is matched")]

use super::content::{Annotations, Progress, Wedge};
use super::paint::Scene;
use super::parts::diagram::{junctions, minutes, stubs};
use super::parts::streets::{crossings, footer, pins};
use super::parts::{callouts, glow, handles, lanes, marked_turn, shading, signs, squares, tractor, wedge};
use super::view::{ForegroundPart, ForegroundPart::*, Labels, Viewport};
use std::cell::LazyCell;

/// Returns the foreground. If `progress` is given, the foreground includes the best times that the search has found.
pub(crate) fn foreground(
    viewport: &Viewport<'_>,
    annotations: &Annotations,
    progress: Option<&Progress<'_>>,
) -> Scene {
    draw(viewport, annotations, progress, viewport.style.foreground)
}

/// Draws a wedge with its ticks, crosses and labels, and nothing else.
pub(super) fn wedge_alone(viewport: &Viewport<'_>, wedge: Wedge) -> Scene {
    let annotations = Annotations { wedge: Some(wedge), ..Annotations::empty(viewport.reserve.limits()) };
    let mut parts = vec![Sector, Verdicts, WedgeDestinations, TurnLabels, PlacedLabels];
    parts.retain(|&part| viewport.style.draws(part));
    draw(viewport, &annotations, None, &parts)
}

fn draw(
    viewport: &Viewport<'_>,
    annotations: &Annotations,
    progress: Option<&Progress<'_>>,
    parts: &[ForegroundPart],
) -> Scene {
    let (mut drawn, labels) = (Scene::default(), &mut Labels::new(viewport.camera.size));
    let tractor_junction = tractor::junction_under(viewport, annotations);
    // The tractor is hidden while its junction is being edited, so that the junction stays visible.
    let is_edited = tractor_junction.is_some() && tractor_junction == annotations.selected;
    let signposts = LazyCell::new(|| minutes::Signposts::wanted(viewport, annotations));
    for part in parts {
        let scene = &mut drawn;
        match part {
            Frontier if let Some(progress) = progress => shading::frontier(scene, viewport, progress),
            StateTags if let Some(progress) = progress => shading::minutes(scene, viewport, progress, labels),
            Squares => squares::draw(scene, viewport, &annotations.squares, labels),
            Lanes => lanes::draw(scene, viewport, &[&annotations.lanes[..], &annotations.ghost].concat()),
            MarkedTurn if let Some(marked) = annotations.marked => {
                marked_turn::draw(scene, viewport, marked, labels);
            }
            Frontier | StateTags | MarkedTurn => {}
            Tractor if is_edited => {}
            Tractor => tractor::draw(scene, viewport, annotations, labels, tractor_junction),
            Glow => glow::draw(scene, viewport, annotations),
            Sketch => handles::sketch(scene, viewport, annotations),
            Handles if viewport.is_export || (annotations.hides_wedge && annotations.selected.is_none()) => {}
            Handles => handles::draw(scene, viewport, annotations, labels),
            CalloutLines => callouts::lines(scene, viewport, &annotations.callouts),
            CalloutWords => callouts::words(viewport, annotations, labels),
            Sector | Verdicts | WedgeDestinations | TurnLabels if annotations.hides_wedge => {}
            Sector => wedge::sector(scene, viewport, annotations),
            Verdicts => wedge::verdicts(scene, viewport, annotations, labels),
            TurnLabels => wedge::turn_labels(viewport, annotations, labels),
            Blocked => wedge::blocked(scene, viewport, &annotations.blocked, labels),
            OneWays => signs::one_ways(scene, viewport, labels),
            TurnArrow => glow::turn_arrow(scene, viewport, annotations),
            Bans => signs::no_turns(scene, viewport, labels),
            Junctions => junctions::discs(scene, viewport, labels, tractor_junction.filter(|_| !is_edited)),
            Landmarks => junctions::landmarks(scene, viewport, labels, viewport.landmark_size()),
            StubEnds => stubs::ends(scene, viewport, annotations, labels),
            WedgeDestinations => stubs::wedge_destinations(viewport, annotations, labels),
            Destinations => stubs::destinations(viewport, annotations, labels),
            // The roads' times are hidden while the ring is shown, because they could be confused with the ring's
            // times.
            DrivenMinutes | OtherMinutes if annotations.ring.is_some() => {}
            DrivenMinutes => signposts.place_driven(viewport, labels),
            OtherMinutes => signposts.place_others(viewport, labels),
            CrossingNumbers => crossings::numbers(viewport, annotations, labels),
            Pins => pins::draw(scene, viewport, annotations, labels),
            Credit => footer::credit(scene, viewport),
            ScaleBar => footer::scale_bar(scene, viewport),
            PlacedLabels => scene.append(labels.finish()),
        }
    }
    drawn
}
