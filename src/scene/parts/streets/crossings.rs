//! Draws the junctions of a street map. Most have no number, because numbers would hide the streets.

use crate::reserve::JunctionId;
use crate::scene::content::{Annotations, Target};
use crate::scene::paint::{Scene, add_shape};
use crate::scene::view::{Label, Labels, Viewport};
use kurbo::{BezPath, Circle, Vec2};

/// Draws a dot on each junction, to show what can be selected, when the map is zoomed in enough to label turns.
pub fn dots(scene: &mut Scene, viewport: &Viewport<'_>) {
    let mut dots = BezPath::new();
    if viewport.labels_turns() {
        for (_, at) in viewport.visible_junctions() {
            add_shape(&mut dots, Circle::new(at, 0.2 * viewport.radius()));
        }
    }
    scene.fill(dots, viewport.palette.verge);
}

/// Numbers the selected junction. When the map is zoomed in, also numbers its neighbours and the hovered junction.
pub fn numbers(viewport: &Viewport<'_>, annotations: &Annotations, labels: &mut Labels) {
    let mut numbered: Vec<JunctionId> = annotations.selected.into_iter().collect();
    if viewport.labels_turns() {
        numbered.extend(
            annotations
                .selected
                .iter()
                .flat_map(|&at| viewport.reserve.exits_of(at))
                .map(|(_, exit)| exit.to),
        );
        if let Some(Target::Junction { junction }) = annotations.hovered {
            numbered.push(junction);
        }
    }
    for (junction, at) in numbered.into_iter().filter_map(|junction| Some((junction, viewport.at(junction)?)))
    {
        let (ink, paper) = (viewport.palette.ink, viewport.palette.paper);
        let label = Label::new(junction.to_string(), 11.0, ink, paper);
        labels.place_disc(label, (viewport.palette.faint_ink, 1.0), [(at, Vec2::ZERO)]);
    }
}
