//! The halo round what is pointed at, selected or being talked about.

use crate::scene::content::{Annotations, Target};
use crate::scene::paint::{Scene, add_polyline};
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
