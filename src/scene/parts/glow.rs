//! Highlights whatever is pointed at, selected or mentioned in the text, and draws an arrow through a hovered turn.

use crate::scene::content::{Annotations, Target};
use crate::scene::paint::{Scene, add_polyline, arrowhead, polygon, polyline};
use crate::scene::view::{Viewport, towards};
use kurbo::{BezPath, Circle};

pub fn draw(scene: &mut Scene, viewport: &Viewport<'_>, annotations: &Annotations) {
    let color = viewport.palette.glow.faded(0.33);
    let mut lit = annotations.lit.clone();
    let mut ringed = vec![annotations.selected];
    match annotations.hovered {
        Some(Target::Junction { junction }) => {
            lit.extend(viewport.reserve.exits_of(junction).map(|(exit, _)| exit));
            ringed.push(Some(junction));
        }
        Some(Target::Exit { exit } | Target::Angle { exit } | Target::State { exit, .. }) => lit.push(exit),
        Some(Target::Turn { arrival, exit, .. }) => lit.extend([arrival, exit]),
        Some(Target::Edge { .. } | Target::Landmark { .. }) | None => {}
    }
    let mut path = BezPath::new();
    for exit in lit {
        if viewport.layout.has_road(viewport.reserve, exit) {
            viewport.add_road(&mut path, exit);
        } else if let Some(at) = viewport.at(viewport.reserve.origin(exit)) {
            add_polyline(
                &mut path,
                [at, at + viewport.stub_length() * towards(viewport.reserve.exit(exit).angle)],
            );
        }
    }
    scene.stroke(path, color, viewport.road_width() + 6.0);
    for at in ringed.into_iter().filter_map(|junction| viewport.at(junction?)) {
        scene.fill(Circle::new(at, viewport.radius() + 6.0), viewport.palette.glow.faded(0.7));
    }
}

/// Draws an arrow through the hovered turn. The highlight alone would look the same for the opposite direction.
pub fn turn_arrow(scene: &mut Scene, viewport: &Viewport<'_>, annotations: &Annotations) {
    let Some(Target::Turn { arrival, exit, .. }) = annotations.hovered else { return };
    let (reserve, palette) = (viewport.reserve, viewport.palette);
    let Some(at) = viewport.at(reserve.origin(exit)) else { return };
    let (coming, going) = (towards(reserve.exit(arrival).heading), towards(reserve.exit(exit).angle));
    let (reach, width) = ((2.6 * viewport.radius()).max(26.0), (0.22 * viewport.radius()).max(3.0));
    // The arrow keeps to the right of the road, so that the two halves of a U-turn do not overlap.
    let [before, after] = [coming, going].map(|direction| at + 1.2 * width * direction.turn_90());
    let neck = after + reach * going;
    let shaft = polyline([before - reach * coming, before - width * coming, after + width * going, neck]);
    let head = polygon(arrowhead(neck, going, 2.4 * width));
    scene.stroke(shaft.clone(), palette.paper, width + 3.0);
    scene.stroke(head.clone(), palette.paper, 3.0);
    scene.stroke(shaft, palette.ink, width);
    scene.fill(head, palette.ink);
}
