//! One sheet in pixels: its discs, its lanes, and the place of each state.

use super::layers::Layers;
use super::part::Part;
use super::room::text_extent;
use crate::reserve::{ExitId, JunctionId};
use crate::scene::content::Progress;
use crate::scene::paint::polyline;
use crate::scene::parts::state_tag;
use crate::scene::view::{Camera, Labels, Viewport, flip};
use crate::search::State;
use kurbo::{BezPath, Circle, Point, Rect, Shape, Size, Vec2};
use std::collections::BTreeMap;

/// Points a few pixels apart, each with the unit direction of travel there.
pub type Lane = Vec<(Point, Vec2)>;

pub struct Node {
    pub state: State,
    pub area: Rect,
    /// With the glow that it may get.
    pub footprint: Rect,
    pub is_reachable: bool,
    /// The point of its lane that it sits on. That is the last, unless another state is in the way.
    on_lane: usize,
    rest_of_lane: Vec<Point>,
}

pub struct Shapes {
    /// Whether this is the second sheet.
    pub homeward: bool,
    pub outline: Rect,
    /// What the heading leaves of it.
    pub drawing: Rect,
    pub discs: BTreeMap<JunctionId, Circle>,
    biostation: JunctionId,
    pub tag_height: f64,
    pub lanes: BTreeMap<ExitId, Lane>,
    pub nodes: Vec<Node>,
    /// Whether a square that is on the sheet found no free place.
    is_crowded: bool,
}

impl Shapes {
    /// `whole` is a finished, exhaustive search.
    pub fn new(
        part: &Part<'_>,
        map: &Viewport<'_>,
        layers: &Layers,
        whole: &Progress<'_>,
        homeward: bool,
    ) -> Self {
        // The squares shrink until each has a place of its own.
        let with_squares = |share| Self::with_squares(part, map, layers, whole, homeward, share);
        let mut roomy = [1.0, 0.85, 0.7].into_iter().map(with_squares).filter(|shapes| !shapes.is_crowded);
        roomy.next().unwrap_or_else(|| with_squares(0.55))
    }

    fn with_squares(
        part: &Part<'_>,
        map: &Viewport<'_>,
        layers: &Layers,
        whole: &Progress<'_>,
        homeward: bool,
        share: f64,
    ) -> Self {
        let camera = Camera { centre: map.camera.centre - f64::from(homeward) * layers.shift, ..map.camera };
        let full_radius = part.disc_radius * camera.scale;
        let swollen = |disc: &Circle| {
            let radius = map.radius() + (disc.radius * camera.scale - map.radius()) * layers.phase(0.0, 0.55);
            Circle::new(camera.to_screen(disc.center), radius)
        };
        let mut discs = part.discs.clone();
        for disc in discs.values_mut() {
            *disc = swollen(disc);
        }
        let tag_height = share
            * (0.25 * full_radius + 14.0)
                .min((0.75 * full_radius).max(12.0))
                .min(1.1 * full_radius)
                .min(36.0);
        let offset = (0.5 * tag_height).min(0.22 * full_radius) * layers.phase(0.2, 0.7);
        let exits = part.excerpt.roads.iter().flat_map(|&road| [road, part.reserve.exit(road).twin]);
        // A copy's states stand on the lane of its original.
        let lanes = exits
            .flat_map(|exit| part.reserve.versions(exit))
            .filter_map(|exit| Some((exit, lane(part, camera, exit, offset, &discs)?)))
            .collect();
        let outline = camera.transform().transform_rect_bbox(layers.outline);
        let heading = layers.heading * if part.centre.is_some() { 1.42 } else { 1.0 };
        let mut shapes = Self {
            homeward,
            outline,
            drawing: Rect { y0: outline.y0 + heading, ..outline.inset(-2.0) },
            discs,
            biostation: part.reserve.biostation(),
            tag_height,
            lanes,
            nodes: Vec::new(),
            is_crowded: false,
        };
        shapes.place_nodes(whole);
        shapes
    }

    fn place_nodes(&mut self, whole: &Progress<'_>) {
        let mut own: Vec<State> = self.lanes.keys().map(|&exit| State::new(exit, self.homeward)).collect();
        // Those that will hold a number choose first.
        own.sort_by_key(|&state| whole.minutes(state).is_none());
        for state in own {
            self.place(state, whole.minutes(state));
        }
        self.nodes.sort_by_key(|node| node.state);
    }

    /// At the end of its lane, or else as near as is free: back along the lane, or aside with the lane bent to it.
    fn place(&mut self, state: State, minutes: Option<u64>) {
        let (height, lane) = (self.tag_height, &self.lanes[&state.exit()]);
        let margin = if minutes.is_some() { 0.1 * height + 0.5 } else { -0.2 * height };
        let footprint = |at| state_tag::area(at, height, minutes).inflate(margin, margin);
        let numbers = self.discs.iter().map(|(&junction, disc)| {
            Rect::from_center_size(
                disc.center,
                text_extent(&junction.to_string(), number_size(junction, disc)),
            )
        });
        let taken: Vec<Rect> =
            self.nodes.iter().map(|node| node.footprint).chain(self.start()).chain(numbers).collect();
        let spot = |(index, aside): (usize, f64)| lane[index].0 + aside * lane[index].1.turn_90();
        let is_free = |&place: &(usize, f64)| {
            let area = footprint(spot(place));
            self.drawing.contains_rect(area) && !taken.iter().any(|other| other.overlaps(area))
        };
        let last = lane.len() - 1;
        let nearest_free = || {
            let cost =
                |&(index, aside): &(usize, f64)| lane[index].0.distance(lane[last].0) + 1.5 * aside.abs();
            let asides = |index| (-16..=16).map(move |step| (index, 0.25 * height * f64::from(step)));
            let places = (lane.len() / 3..=last).rev().take(40).flat_map(asides);
            let mut places: Vec<_> = places.map(|place| (cost(&place), place)).collect();
            places.sort_by(|a, b| a.0.total_cmp(&b.0));
            places.into_iter().map(|place| place.1).find(is_free)
        };
        let free = Some((last, 0.0)).filter(is_free).or_else(nearest_free);
        self.is_crowded |= free.is_none() && self.outline.contains(lane[last].0);
        let (on_lane, aside) = free.unwrap_or((last, 0.0));
        let at = spot((on_lane, aside));
        let bend = at - lane[on_lane].0;
        let lane = self.lanes.entry(state.exit()).or_default();
        for (index, point) in lane.iter_mut().enumerate() {
            point.0 += ((index + 1) as f64 / (on_lane + 1) as f64).min(1.0).powi(2) * bend;
        }
        self.nodes.push(Node {
            state,
            area: state_tag::area(at, height, minutes),
            footprint: footprint(at),
            is_reachable: minutes.is_some(),
            on_lane,
            rest_of_lane: lane[on_lane..].iter().map(|point| point.0).collect(),
        });
    }

    /// For labels, with the squares taken, and all that is not the sheet's drawing.
    pub fn room(&self, window: Size) -> Labels {
        let (mut labels, inside) = (Labels::new(window), self.drawing);
        let outside = inside.inflate(1e4, 1e4);
        labels.keep_clear(Rect { x1: inside.x0, ..outside });
        labels.keep_clear(Rect { x0: inside.x1, ..outside });
        labels.keep_clear(Rect { y1: inside.y0, ..outside });
        labels.keep_clear(Rect { y0: inside.y1, ..outside });
        for area in self.nodes.iter().map(|node| node.footprint).chain(self.start()) {
            labels.keep_clear(area);
        }
        labels
    }

    /// The tag of the start, in the middle of the first sheet's biostation.
    pub fn start(&self) -> Option<Rect> {
        let disc = self.discs.get(&self.biostation).filter(|_| !self.homeward)?;
        Some(state_tag::area(disc.center, self.tag_height, Some(0)))
    }

    pub fn node(&self, state: State) -> Option<&Node> {
        self.nodes.iter().find(|node| node.state == state)
    }

    /// Where the turns of an arrival at the bird box begin on the second sheet: clear of its own lane's square there.
    pub fn landing(&self, arrival: State) -> Option<Point> {
        let &(rim, heading) = self.lanes.get(&arrival.exit())?.last()?;
        Some(rim + 1.25 * self.tag_height * heading)
    }

    /// From a state, or from the start, to the beginning of an exit's lane.
    pub fn turn(&self, from: State, exit: ExitId) -> Option<BezPath> {
        let (end, onward) = self.lanes.get(&exit)?[0];
        let mut path = if from == State::START {
            polyline([self.discs.get(&self.biostation)?.center])
        } else if from.homeward() != self.homeward {
            polyline([self.landing(from)?])
        } else {
            let rim = self.lanes.get(&from.exit())?.last()?.0;
            polyline(self.node(from).map_or(vec![rim], |node| node.rest_of_lane.clone()))
        };
        let start = path.current_position()?;
        let heading = if from == State::START { Vec2::ZERO } else { self.lanes[&from.exit()].last()?.1 };
        let handle = (0.38 * start.distance(end)).max(0.9 * self.tag_height);
        path.curve_to(start + handle * heading, end - handle * onward, end);
        Some(path)
    }

    /// A state's lane, as far as the state.
    pub fn lane_to(&self, node: &Node) -> &[(Point, Vec2)] {
        &self.lanes[&node.state.exit()][..=node.on_lane]
    }

    /// A turn and then a lane. The turn is left out if the state before is not in the picture.
    pub fn edge(&self, from: State, to: State) -> Option<BezPath> {
        let lane = self.lane_to(self.node(to)?);
        let mut path = self.turn(from, to.exit()).unwrap_or_else(|| polyline([lane[0].0]));
        for &(point, _) in &lane[1..] {
            path.line_to(point);
        }
        Some(path)
    }
}

/// The size of a junction's number. The squares leave room for it in the middle of the disc.
pub fn number_size(junction: JunctionId, disc: &Circle) -> f64 {
    (0.26 * disc.radius + 8.0).min(1.5 * disc.radius / junction.to_string().len() as f64).min(26.0)
}

/// The right-hand side of an exit's road, from the rim of one disc to the rim of the other.
fn lane(
    part: &Part<'_>,
    camera: Camera,
    exit: ExitId,
    offset: f64,
    discs: &BTreeMap<JunctionId, Circle>,
) -> Option<Lane> {
    let curve = part.layout.curve(part.reserve, exit)?;
    let (from, to) = (discs.get(&part.reserve.origin(exit))?, discs.get(&part.reserve.exit(exit).to)?);
    let beside =
        |(point, direction)| (camera.to_screen(point) + offset * flip(direction).turn_90(), flip(direction));
    let points: Lane = curve.samples(2.0 / camera.scale).map(beside).collect();
    // Where two discs overlap, the middle of the road is kept all the same.
    let most_cut = 2 * points.len() / 5;
    let first = points.iter().take(most_cut).take_while(|point| from.contains(point.0)).count();
    let cut = points.iter().rev().take(most_cut).take_while(|point| to.contains(point.0)).count();
    Some(points[first..points.len() - cut].to_vec())
}
