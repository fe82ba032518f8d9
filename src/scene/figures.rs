//! The upper layer, put together in order of height, with labels offered room in order of importance.

use super::camera::flip;
use super::labels::{Label, Labels};
use super::sheet::towards;
use super::{Lane, Scene, Sheet, Story, Target, handles, junctions, lanes, sprites, steering, stubs};
use crate::reserve::{Angle, ExitId, JunctionId};
use kurbo::{BezPath, Circle, Line, Rect};

/// The pixels between junctions from which the trip's roads, and all roads, show their minutes.
const TRIP_MINUTES_FROM: f64 = 52.0;
const ALL_MINUTES_FROM: f64 = 66.0;
const MOST_LABELLED_ROADS: usize = 4000;

impl Sheet<'_> {
    pub(super) fn tractor_size(&self) -> f64 {
        (2.5 * self.radius()).max(20.0)
    }
}

pub(crate) fn figures(sheet: &Sheet<'_>, story: &Story) -> Scene {
    let (mut scene, mut labels) = (Scene::default(), Labels::new(sheet.camera.size));
    steering::wedge(&mut scene, sheet, story);
    glow(&mut scene, sheet, story);
    lanes::draw(&mut scene, sheet, &story.lanes);
    if let Some((from, to)) = story.sketch.and_then(|(junction, to)| Some((sheet.at(junction)?, to))) {
        scene.dashed(Line::new(from, to), sheet.palette.ink, 3.0, Some([6.0, 7.0]));
    }
    stubs::ends(&mut scene, sheet, story, &mut labels);
    let standing = standing_at(sheet, story);
    // A junction that is being edited must stay visible.
    let edited = standing.is_some() && standing == story.selected;
    junctions::discs(&mut scene, sheet, &mut labels, standing.filter(|_| !edited));
    junctions::landmarks(&mut scene, sheet, &mut labels, (2.3 * sheet.radius()).max(26.0));
    for &exit in &story.blocked {
        if let Some(at) = sheet.at(sheet.reserve.origin(exit)) {
            let place = at
                + 0.68
                    * sheet.wedge_radius().min(0.6 * sheet.spacing())
                    * towards(sheet.reserve.exit(exit).angle);
            steering::verdict(&mut scene, sheet, place, false, &mut labels);
        }
    }
    handles::draw(&mut scene, sheet, story, &mut labels);
    steering::verdicts(&mut scene, sheet, story, &mut labels);
    if !edited {
        tractor(&mut scene, sheet, story, &mut labels, standing);
    }
    minutes(sheet, story, &mut labels);
    scene.append(labels.finish());
    scene
}

/// The trip and the landmarks alone, for the overview.
pub(crate) fn miniature(sheet: &Sheet<'_>, lanes: &[Lane]) -> Scene {
    let mut scene = Scene::default();
    lanes::draw(&mut scene, sheet, lanes);
    junctions::landmarks(&mut scene, sheet, &mut Labels::new(sheet.camera.size), 14.0);
    scene
}

/// The outline of what another camera sees.
pub(crate) fn viewfinder(sheet: &Sheet<'_>, seen: Rect) -> Scene {
    let outline = sheet.camera.transform().transform_rect_bbox(seen);
    let outline = outline
        .union(Rect::from_center_size(outline.center(), (7.0, 7.0)))
        .intersect(sheet.camera.size.to_rect().inset(-1.0));
    let mut scene = Scene::default();
    scene.outlined(outline.to_rounded_rect(2.0), sheet.palette.glow.faded(0.18), sheet.palette.ink, 1.5);
    scene
}

fn glow(scene: &mut Scene, sheet: &Sheet<'_>, story: &Story) {
    let color = sheet.palette.glow.faded(0.33);
    let mut lit = story.lit.clone();
    let mut ringed = vec![story.selected];
    match story.hovered {
        Some(Target::Junction { junction }) => {
            lit.extend(sheet.reserve.exits_of(junction).map(|(exit, _)| exit));
            ringed.push(Some(junction));
        }
        Some(Target::Exit { exit } | Target::Angle { exit }) => lit.push(exit),
        Some(Target::Edge { .. }) | None => {}
    }
    let mut path = BezPath::new();
    for exit in lit {
        if sheet.layout.has_road(sheet.reserve, exit) {
            sheet.add_road(&mut path, exit);
        } else if let Some(at) = sheet.at(sheet.reserve.origin(exit)) {
            super::mark::add_polyline(
                &mut path,
                [at, at + sheet.stub_length() * towards(sheet.reserve.exit(exit).angle)],
            );
        }
    }
    scene.stroke(path, color, sheet.road_width() + 6.0);
    for at in ringed.into_iter().filter_map(|junction| sheet.at(junction?)) {
        scene.fill(Circle::new(at, sheet.radius() + 6.0), sheet.palette.glow.faded(0.7));
    }
}

fn standing_at(sheet: &Sheet<'_>, story: &Story) -> Option<JunctionId> {
    let junction = story.steering?.junction(sheet.reserve);
    (sheet.layout.position(junction)?.distance(story.tractor?.0) < 1e-6).then_some(junction)
}

fn tractor(
    scene: &mut Scene,
    sheet: &Sheet<'_>,
    story: &Story,
    labels: &mut Labels,
    here: Option<JunctionId>,
) {
    let Some((position, facing)) = story.tractor else { return };
    let (at, size) = (sheet.camera.to_screen(position), sheet.tractor_size());
    scene.append(sprites::placed(sprites::tractor(), at, flip(facing), size));
    labels.keep_clear(Rect::from_center_size(at, (0.75 * size, 0.75 * size)));
    if let Some(junction) = here.filter(|_| sheet.labels_turns()) {
        let label = Label {
            text: junction.to_string(),
            size: (0.27 * size).max(10.0),
            ink: sheet.palette.paper,
            paper: sheet.palette.ink,
            arrow: None,
        };
        let sides = (0..24).map(|step| towards(Angle::of(facing).turned(90 + 105 * step)));
        labels.place(label, sides.map(|away| (at + 0.56 * size * away, away)));
    }
}

fn minutes(sheet: &Sheet<'_>, story: &Story, labels: &mut Labels) {
    if sheet.spacing() < TRIP_MINUTES_FROM {
        return;
    }
    let mut driven: Vec<ExitId> = story
        .lanes
        .iter()
        .map(|lane| sheet.reserve.road_of(lane.exit))
        .filter(|&road| sheet.shows(road))
        .collect();
    driven.sort_unstable();
    driven.dedup();
    let mut others = if sheet.spacing() >= ALL_MINUTES_FROM { sheet.visible_roads() } else { Vec::new() };
    // In a tangle a number could belong to any of the roads near it.
    let legible = others.len() <= if sheet.layout.is_tangle { 40 } else { MOST_LABELLED_ROADS };
    others.retain(|road| legible && driven.binary_search(road).is_err());
    driven.into_iter().chain(others).for_each(|road| labels.minutes(sheet, road));
}
