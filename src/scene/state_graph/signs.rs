//! Draws road signs on the state graph, in the places of the edges that they remove.

use super::edges::along;
use super::graph::StateGraph;
use super::placement::{claim, directions};
use super::shapes::Shapes;
use crate::reserve::{ExitId, JunctionId};
use crate::scene::content::Target;
use crate::scene::paint::{Scene, road_signs, sprites};
use crate::scene::view::{Labels, towards};
use crate::search::State;
use kurbo::{BezPath, Circle, ParamCurveNearest, Point, Shape, Size, Vec2};

impl StateGraph<'_> {
    /// Returns each turn in a layer that a click can ban or allow, with its curve.
    fn bannable_turns(&self, layer: &Shapes) -> Vec<(Target, BezPath)> {
        let reserve = self.part.reserve;
        let states = layer
            .nodes
            .iter()
            .map(|node| node.state)
            .filter(|state| state.leaves_homeward(reserve) == layer.homeward);
        let turns = |from: State| {
            let turn = move |exit: ExitId| {
                Some((Target::turn(reserve, from.exit(), exit)?, layer.turn(from, exit)?))
            };
            reserve.exits_of(from.junction(reserve)).filter_map(move |(exit, _)| turn(exit))
        };
        states.flat_map(turns).collect()
    }

    /// Draws a sign on each closed lane and banned turn, and highlights the hovered turn.
    pub(super) fn signs(&self, layer: &Shapes, labels: &mut Labels) -> Scene {
        let (mut scene, reserve, palette) = (Scene::default(), self.part.reserve, self.map.palette);
        // A sign takes the first free point of its line, or else a free place near the line.
        let mut place_sign = |scene: &mut Scene, sign, line: &[Point], facing, size: f64| {
            let ring = |reach: f64| directions().map(move |away| line[0] + reach * size * away);
            let places = line.iter().copied().chain([0.5, 1.0, 1.5].into_iter().flat_map(ring));
            let at = claim(labels, Size::new(size, size), places).unwrap_or(line[0]);
            scene.append(sprites::placed(sign, at, facing, size));
        };
        for (_, lane) in layer.lanes.iter().filter(|&(&exit, _)| reserve.is_closed(exit)) {
            let line = [2, 3, 4, 5, 1].map(|tenths| lane[tenths * lane.len() / 10].0);
            place_sign(
                &mut scene,
                road_signs::no_entry(),
                &line,
                Vec2::new(1.0, 0.0),
                0.65 * layer.tag_height,
            );
        }
        for (target, path) in self.bannable_turns(layer) {
            if self.emphasis.hovered == Some(target) {
                scene.stroke(path.clone(), palette.glow.faded(0.5), 0.4 * layer.tag_height);
            }
            if let Target::Turn { arrival, exit, banned: true } = target {
                let sign = road_signs::no_turn(reserve.turn(arrival, exit).degrees);
                let line = [0.6, 0.7, 0.5, 0.8, 0.4, 0.9, 1.0].map(|share| along(&path, share).0);
                scene.dashed(path, palette.refused, 1.3, Some([2.0, 4.0]));
                place_sign(
                    &mut scene,
                    sign,
                    &line,
                    towards(reserve.exit(arrival).heading),
                    0.95 * layer.tag_height,
                );
            }
        }
        scene
    }

    /// Returns the turn at `pixel`, if a click can ban or allow it.
    pub(super) fn turn_at(&self, layer: &Shapes, pixel: Point, slack: f64) -> Option<Target> {
        let distance = |path: &BezPath| {
            path.segments()
                .map(|piece| piece.nearest(pixel, 0.1).distance_sq.sqrt())
                .fold(f64::INFINITY, f64::min)
        };
        // If only part of the map is shown, a click on an outer disc moves the view there, so it must not select a
        // turn.
        let is_elsewhere = |(&junction, disc): (&JunctionId, &Circle)| {
            self.part.centre.is_some_and(|centre| centre != junction) && disc.contains(pixel)
        };
        if layer.discs.iter().any(is_elsewhere) {
            return None;
        }
        let reach = |target| {
            slack
                + if matches!(target, Target::Turn { banned: true, .. }) {
                    0.3 * layer.tag_height
                } else {
                    1.0
                }
        };
        let turns = self.bannable_turns(layer).into_iter().map(|(target, path)| (target, distance(&path)));
        turns
            .filter(|&(target, distance)| distance <= reach(target))
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .map(|turn| turn.0)
    }
}
