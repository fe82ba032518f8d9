//! Draws the edges of the state graph and their labels. The edge that gave each state its best time is coloured, and
//! the trip's edges are bold.

use super::graph::StateGraph;
use super::placement::{beside, claim, text_extent};
use super::shapes::Shapes;
use crate::scene::content::{Progress, Shade, Target};
use crate::scene::paint::{Scene, arrowhead, polygon, polyline};
use crate::scene::parts::state_tag::{dash, layer_color};
use crate::scene::parts::wedge::{time_label, turn_label};
use crate::scene::view::{Label, Labels};
use crate::search::{Edge, State};
use kurbo::{BezPath, Line, ParamCurve, Point, Rect, Vec2};

/// The opacity of an edge that cannot be reached.
pub const UNREACHABLE_OPACITY: f32 = 0.3;
/// The largest error, in pixels, when a curve is converted to straight segments.
const ACCURACY: f64 = 0.1;
/// The smallest readable font size for an edge's time, in pixels.
const MIN_FONT_SIZE: f64 = 8.5;
/// The width of an edge of the trip, as a multiple of the normal width.
pub const BOLD: f64 = 2.6;

pub fn line_width(layer: &Shapes) -> f64 {
    (0.1 * layer.tag_height).max(1.0)
}

impl StateGraph<'_> {
    /// Returns each allowed turn in a layer, as the state that it leaves, its edge, and its curve across the disc.
    pub(super) fn turns(&self, layer: &Shapes) -> Vec<(State, Edge, BezPath)> {
        let states =
            layer.lanes.keys().flat_map(|&exit| [false, true].map(|homeward| State::new(exit, homeward)));
        let states = states.chain([State::START]);
        let edges = states.flat_map(|from| from.edges(self.part.reserve).map(move |edge| (from, edge)));
        edges
            .filter(|(_, edge)| edge.to.homeward() == layer.homeward)
            .filter_map(|(from, edge)| Some((from, edge, layer.turn(from, edge.to.exit())?)))
            .collect()
    }

    pub(super) fn is_reachable(&self, state: State) -> bool {
        state == State::START || self.whole.minutes(state).is_some()
    }

    /// Returns whether a state is a return to the biostation in layer 1. Its turns are usually hidden, because none
    /// can be useful: the start has the same exits at an earlier time.
    pub(super) fn is_early_return(&self, from: State) -> bool {
        let reserve = self.part.reserve;
        from != State::START
            && !from.leaves_homeward(reserve)
            && from.junction(reserve) == reserve.biostation()
    }

    fn shows_turns(&self, from: State) -> bool {
        !self.is_early_return(from)
            || self.shade(from) == Shade::Current
            || self.emphasis.pointed.as_ref().is_some_and(|pointed| pointed.0 == from)
            || self.emphasis.hovered == Some(Target::Junction { junction: self.part.reserve.biostation() })
    }

    /// Draws every lane and turn of a layer in grey, and then the coloured edges over them.
    pub(super) fn edges(&self, layer: &Shapes) -> Scene {
        let (palette, width) = (self.map.palette, line_width(layer));
        let grey =
            |state| palette.verge.faded(if self.is_reachable(state) { 1.0 } else { UNREACHABLE_OPACITY });
        let (mut lanes, mut scene) = (Scene::default(), Scene::default());
        for node in &layer.nodes {
            lanes.stroke(
                polyline(layer.lanes[&node.state.exit()].iter().map(|point| point.0)),
                grey(node.state),
                0.7 * width,
            );
        }
        for (from, Edge { to, .. }, turn) in
            self.turns(layer).into_iter().filter(|turn| self.shows_turns(turn.0))
        {
            scene.stroke(turn, grey(from), 0.7 * width);
            if self.emphasis.pointed.as_ref().is_some_and(|pointed| pointed.0 == from) {
                scene.stroke(layer.edge(from, to).unwrap_or_default(), palette.glow.faded(0.4), 5.0 * width);
            }
        }
        if let Some((state, beaten)) = self.emphasis.progress.and_then(|progress| progress.improved())
            && let Some(turn) =
                layer.turn(beaten.came_from, state.exit()).filter(|_| state.homeward() == layer.homeward)
        {
            scene.dashed(turn, palette.refused, 1.4 * width, dash(Shade::Queued, width));
        }
        let color = layer_color(palette, layer.homeward);
        for node in layer.nodes.iter().filter(|node| node.is_reachable) {
            let shade = self.shade(node.state);
            let place = self.emphasis.bold.iter().position(|&state| state == node.state);
            let width = if place.is_some() { BOLD * width } else { width };
            let came_by = self
                .emphasis
                .progress
                .filter(|_| shade != Shade::Unseen)
                .map(|progress| progress.trace.candidate(node.state, progress.step).came_from);
            let from =
                place.and_then(|place| self.emphasis.bold.get(place.checked_sub(1)?).copied()).or(came_by);
            if let Some(edge) = from.and_then(|from| layer.edge(from, node.state)) {
                // Erase the grey line under a dashed edge, so that it does not show between the dashes.
                scene.stroke(edge.clone(), palette.paper.faded(f32::from(shade == Shade::Queued)), width);
                scene.dashed(edge, color, width, dash(shade, width));
            }
            let lane = layer.lane_to(node);
            let (at, direction) = lane[2 * lane.len() / 5];
            // A short lane has room for only a small arrowhead.
            let length = lane[0].0.distance(lane[lane.len() - 1].0);
            let size = (0.3 * layer.tag_height + 0.7 * width)
                .min((0.3 * length).max(0.2 * layer.tag_height + 0.5 * width));
            scene.fill(
                polygon(arrowhead(at, direction, size)),
                if from.is_some() { color } else { palette.verge },
            );
        }
        let mut all = lanes.faded(self.layers.phase(0.0, 0.4));
        all.append(scene.faded(self.layers.phase(0.5, 0.95)));
        all
    }

    /// Writes the time of each reachable lane on its outer side.
    pub(super) fn weights(&self, layer: &Shapes, labels: &mut Labels) -> Scene {
        let mut scene = Scene::default();
        for lane in layer.lanes.values() {
            for &(at, _) in lane.iter().step_by(3) {
                labels.keep_clear(Rect::from_center_size(at, (1.0, 1.0)));
            }
        }
        let timed = || layer.nodes.iter().filter(|node| node.is_reachable);
        for node in timed() {
            let (lane, size) = (layer.lane_to(node), 0.5 * layer.tag_height);
            labels.keep_clear(Rect::from_center_size(lane[2 * lane.len() / 5].0, (size, size)));
        }
        for node in timed() {
            let lane = layer.lane_to(node);
            let text = format!("+{}", self.part.reserve.exit(node.state.exit()).minutes);
            let sizes = [0.82, 0.68, 0.55].map(|share| share * layer.tag_height);
            // Use the largest font that fits. Try near the lane before further away, and its middle before its ends.
            let placed = sizes.into_iter().filter(|&size| size >= MIN_FONT_SIZE).find_map(|size| {
                let extent = text_extent(&text, size);
                let places = [0.2, 0.4, 0.65].into_iter().flat_map(|aside| {
                    [8, 10, 6, 12, 4, 14, 2, 16].map(|twentieths| {
                        let (at, direction) = lane[twentieths * lane.len() / 20];
                        beside(
                            at + aside * layer.tag_height * direction.turn_90(),
                            direction.turn_90(),
                            extent,
                        )
                    })
                });
                Some((claim(labels, extent, places)?, size))
            });
            if let Some((at, size)) = placed {
                scene.text(at, text, size, self.map.palette.ink);
            }
        }
        scene
    }

    /// Writes the time of each turn that is not free. To avoid crowding during a search, only two kinds of turn are
    /// labelled: those that gave a state its best time, and those of the state that is pointed at.
    pub(super) fn turn_weights(&self, layer: &Shapes, labels: &mut Labels) -> Scene {
        let (mut scene, palette) = (Scene::default(), self.map.palette);
        if !self.part.reserve.turn_times().is_given() {
            return scene;
        }
        for (from, Edge { to, turn_minutes, .. }, turn) in self.turns(layer) {
            // A slower turn merges with the best turn into the same lane, so its time could be mistaken for the best
            // one's.
            let gave_best_time = |progress: Progress<'_>| {
                progress.shade(to) != Shade::Unseen
                    && progress.trace.candidate(to, progress.step).came_from == from
            };
            let is_pointed = self.emphasis.pointed.as_ref().is_some_and(|pointed| pointed.0 == from);
            // The turn that is being tried is skipped, because its verdict already shows its time.
            if turn_minutes == 0
                || !(is_pointed || self.emphasis.progress.is_none_or(gave_best_time))
                || !self.is_reachable(from)
                || self.emphasis.tried == Some((from, to))
            {
                continue;
            }
            let text = format!("+{turn_minutes}");
            let sizes = [0.6, 0.5, 0.42].map(|share| share * layer.tag_height);
            let placed = sizes.into_iter().filter(|&size| size >= MIN_FONT_SIZE).find_map(|size| {
                let places = [0.55, 0.7, 0.4, 0.85, 1.0].map(|share| along(&turn, share).0);
                Some((claim(labels, text_extent(&text, size), places)?, size))
            });
            if let Some((at, size)) = placed {
                let area = Rect::from_center_size(at, text_extent(&text, size)).inflate(1.0, 1.0);
                scene.fill(area.to_rounded_rect(size / 2.0), palette.wedge_edge);
                scene.text(at, text, size, palette.paper);
            }
        }
        scene
    }

    /// Labels each road with its street name, beyond its far end or else beside it.
    pub(super) fn street_names(&self, layer: &Shapes, labels: &mut Labels) {
        let (reserve, palette) = (self.part.reserve, self.map.palette);
        for &road in &self.part.excerpt.roads {
            let Some(name) = reserve.street(road).and_then(|street| street.name) else { continue };
            let lanes = [road, reserve.exit(road).twin].into_iter().filter_map(|exit| layer.lanes.get(&exit));
            let beside = lanes.flat_map(|lane| {
                [8.0, 30.0].map(|aside| {
                    let (at, direction) = lane[lane.len() / 2];
                    (at + aside * direction.turn_90(), direction.turn_90())
                })
            });
            let ends = [reserve.origin(road), reserve.exit(road).to]
                .into_iter()
                .filter(|&end| Some(end) != self.part.centre);
            let beyond = ends.filter_map(|end| layer.discs.get(&end)).flat_map(|disc| {
                [
                    (0.0, -1.0),
                    (0.0, 1.0),
                    (1.0, 0.0),
                    (-1.0, 0.0),
                    (0.7, -0.7),
                    (-0.7, -0.7),
                    (0.7, 0.7),
                    (-0.7, 0.7),
                ]
                .map(|away| (disc.center + (disc.radius + 2.0) * Vec2::from(away), Vec2::from(away)))
            });
            let size = (0.45 * layer.tag_height).max(10.0);
            let label = Label::new(name.into(), size, palette.faint_ink, palette.paper.faded(0.0));
            labels.place(label, beyond.chain(beside));
        }
    }

    /// Draws the turn that is being tried, with a label that gives its angle and says whether it is allowed.
    pub(super) fn verdict(&self, layer: &Shapes, labels: &mut Labels) -> Scene {
        let (mut scene, palette) = (Scene::default(), self.map.palette);
        let tried =
            self.emphasis.tried.filter(|&(from, to)| from != State::START && to.homeward() == layer.homeward);
        let Some((from, to, path)) =
            tried.and_then(|(from, to)| Some((from, to, layer.turn(from, to.exit())?)))
        else {
            return scene;
        };
        let turn = self.part.reserve.turn(from.exit(), to.exit());
        let (color, width) =
            (if turn.is_allowed() { palette.allowed } else { palette.refused }, line_width(layer));
        let lane = &layer.lanes[&to.exit()][..];
        let lane = &lane[..lane.len().div_ceil(3)];
        let beyond_tag = (4..=20).map(|twentieths| along(&path, f64::from(twentieths) / 20.0).0);
        let across = beyond_tag
            .filter(|&at| layer.node(from).is_none_or(|node| !node.area.inflate(3.0, 3.0).contains(at)));
        scene.stroke(polyline(across.chain(lane.iter().map(|point| point.0))), color, 1.6 * width);
        let mark = if turn.is_allowed() { "✓" } else { "✕" };
        let is_free = turn.is_allowed() && from.junction(self.part.reserve) == self.part.reserve.biostation();
        let text = format!(
            "{mark} {}{}",
            if is_free { "any turn here".into() } else { turn_label(Some(turn), turn.refusal) },
            time_label(self.part.reserve, from.arrival().filter(|_| turn.is_allowed()), to.exit())
        );
        let places = [0.2, 1.0, 2.0, 3.0, 4.0, 5.0].into_iter().map(|tags| tags * layer.tag_height).flat_map(
            |aside| {
                let beside = move |&(at, direction): &(Point, Vec2)| {
                    [direction.turn_90(), -direction.turn_90()].map(|away| (at + aside * away, away))
                };
                lane.iter().rev().step_by(3).flat_map(beside)
            },
        );
        labels.place(Label::new(text, (0.6 * layer.tag_height).max(11.0), palette.paper, color), places);
        scene
    }
}

/// Returns the point at the fraction `share` of the way along a path, and the unit direction there.
pub fn along(path: &BezPath, share: f64) -> (Point, Vec2) {
    let mut points = Vec::new();
    kurbo::flatten(path, ACCURACY, |element| points.extend(element.end_point()));
    let pieces =
        || points.windows(2).map(|pair| Line::new(pair[0], pair[1])).filter(|piece| piece.length() > 0.0);
    let mut remaining = share * pieces().map(Line::length).sum::<f64>();
    let mut pose = (points.first().copied().unwrap_or_default(), Vec2::new(1.0, 0.0));
    for piece in pieces() {
        pose = (piece.eval((remaining / piece.length()).min(1.0)), (piece.p1 - piece.p0).normalize());
        remaining -= piece.length();
        if remaining <= 0.0 {
            break;
        }
    }
    pose
}
