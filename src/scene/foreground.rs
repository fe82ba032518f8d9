//! The upper layer, put together in order of height, with labels offered room in order of importance.

use super::content::{Annotations, Progress};
use super::paint::Scene;
use super::parts::{
    callouts, glow, handles, junctions, lanes, minutes, shading, signs, streets, stubs, tractor, wedge,
};
use super::view::{Labels, Viewport, towards};
use kurbo::Line;

pub(crate) fn foreground(viewport: &Viewport<'_>, annotations: &Annotations) -> Scene {
    search_foreground(viewport, annotations, None)
}

/// With the minutes of the states that a search has seen.
pub(crate) fn search_foreground(
    viewport: &Viewport<'_>,
    annotations: &Annotations,
    progress: Option<&Progress<'_>>,
) -> Scene {
    let (mut scene, mut labels) = (Scene::default(), Labels::new(viewport.camera.size));
    if let Some(progress) = progress {
        shading::frontier(&mut scene, viewport, progress);
    }
    if !annotations.unjudged {
        wedge::sector(&mut scene, viewport, annotations);
    }
    glow::draw(&mut scene, viewport, annotations);
    lanes::draw(&mut scene, viewport, &annotations.lanes);
    if let Some((from, to)) = annotations.sketch.and_then(|(junction, to)| Some((viewport.at(junction)?, to)))
    {
        scene.dashed(Line::new(from, to), viewport.palette.ink, 3.0, Some([6.0, 7.0]));
    }
    signs::draw(&mut scene, viewport, &mut labels);
    callouts::lines(&mut scene, viewport, &annotations.callouts);
    stubs::ends(&mut scene, viewport, annotations, &mut labels);
    let standing = tractor::standing_at(viewport, annotations);
    // A junction that is being edited must stay visible.
    let edited = standing.is_some() && standing == annotations.selected;
    if viewport.layout.is_surveyed {
        streets::crossings::numbers(viewport, annotations, &mut labels);
    } else {
        junctions::discs(&mut scene, viewport, &mut labels, standing.filter(|_| !edited));
        junctions::landmarks(&mut scene, viewport, &mut labels, (2.3 * viewport.radius()).max(26.0));
    }
    for &exit in &annotations.blocked {
        if let Some(at) = viewport.at(viewport.reserve.origin(exit)) {
            let place = at
                + 0.68
                    * viewport.wedge_radius().min(0.6 * viewport.spacing())
                    * towards(viewport.reserve.exit(exit).angle);
            wedge::verdict(&mut scene, viewport, place, false, &mut labels);
        }
    }
    if !viewport.is_export && (!annotations.unjudged || annotations.selected.is_some()) {
        handles::draw(&mut scene, viewport, annotations, &mut labels);
    }
    if !annotations.unjudged {
        wedge::verdicts(&mut scene, viewport, annotations, &mut labels);
    }
    streets::pins::draw(&mut scene, viewport, annotations, &mut labels);
    if !edited {
        tractor::draw(&mut scene, viewport, annotations, &mut labels, standing);
    }

    if let Some(progress) = progress {
        shading::minutes(&mut scene, viewport, progress, &mut labels);
    }
    callouts::words(viewport, annotations, &mut labels);
    minutes::draw(viewport, annotations, &mut labels);
    scene.append(labels.finish());
    streets::footer::draw(&mut scene, viewport);
    scene
}
