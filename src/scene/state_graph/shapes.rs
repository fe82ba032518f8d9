//! Computes the geometry of one layer in pixels: its discs, its lanes and the place of each state.

use super::layers::Layers;
use super::part::Part;
use super::placement::text_extent;
use crate::reserve::{ExitId, JunctionId};
use crate::scene::content::Progress;
use crate::scene::paint::polyline;
use crate::scene::parts::state_tag;
use crate::scene::view::{Camera, Labels, Viewport, flip};
use crate::search::State;
use kurbo::{BezPath, Circle, Point, Rect, Shape, Size, Vec2};
use std::collections::BTreeMap;

/// The scales to try for the states' tags, largest first.
const TAG_SCALES: [f64; 3] = [1.0, 0.85, 0.7];
/// The scale that is used if the tags overlap at every one of [`TAG_SCALES`].
const MIN_TAG_SCALE: f64 = 0.55;
/// The factor by which a heading grows when it has a second line.
const SUBTITLE_FACTOR: f64 = 1.42;
/// The most steps by which a tag may move to each side of its lane. A step is a quarter of the tag's height.
const SIDEWAYS_STEPS: i32 = 16;
/// The number of points, from the end of a lane, at which its tag may be placed.
const BACKWARD_STEPS: usize = 40;
/// The cost of moving a tag sideways, relative to moving it back. Moving sideways is worse because it bends the lane.
const SIDEWAYS_COST: f64 = 1.5;
/// A distance in pixels that reaches beyond any window.
const FAR: f64 = 1e4;

/// A lane as points a few pixels apart, each with the unit direction of travel there.
pub type Lane = Vec<(Point, Vec2)>;

pub struct Node {
    pub state: State,
    /// The bounds of the state's tag.
    pub area: Rect,
    /// The area that other tags and labels must avoid. For a reachable state, this includes room for a highlight.
    pub footprint: Rect,
    pub is_reachable: bool,
    /// The index of the lane's point where the tag is. This is the last point, unless something else is in the way.
    on_lane: usize,
    /// The points of the lane from the tag to the disc.
    rest_of_lane: Vec<Point>,
}

pub struct Shapes {
    /// Whether this is layer 2.
    pub homeward: bool,
    pub outline: Rect,
    /// The area of the layer below its heading.
    pub drawing: Rect,
    pub discs: BTreeMap<JunctionId, Circle>,
    biostation: JunctionId,
    pub tag_height: f64,
    pub lanes: BTreeMap<ExitId, Lane>,
    pub nodes: Vec<Node>,
    /// Whether any tag in the layer failed to find a free place.
    is_crowded: bool,
}

impl Shapes {
    /// Computes the shapes of one layer. `whole` is a finished search of the whole graph.
    pub fn new(
        part: &Part<'_>,
        map: &Viewport<'_>,
        layers: &Layers,
        whole: &Progress<'_>,
        homeward: bool,
    ) -> Self {
        // Shrink the tags until each has a free place.
        let with_tag_scale = |tag_scale| Self::with_tag_scale(part, map, layers, whole, homeward, tag_scale);
        let mut roomy = TAG_SCALES.into_iter().map(with_tag_scale).filter(|shapes| !shapes.is_crowded);
        roomy.next().unwrap_or_else(|| with_tag_scale(MIN_TAG_SCALE))
    }

    fn with_tag_scale(
        part: &Part<'_>,
        map: &Viewport<'_>,
        layers: &Layers,
        whole: &Progress<'_>,
        homeward: bool,
        tag_scale: f64,
    ) -> Self {
        let camera = Camera { centre: map.camera.centre - f64::from(homeward) * layers.shift, ..map.camera };
        let full_radius = part.disc_radius * camera.scale;
        let grown = |disc: &Circle| {
            let radius = map.radius() + (disc.radius * camera.scale - map.radius()) * layers.phase(0.0, 0.55);
            Circle::new(camera.to_screen(disc.center), radius)
        };
        let mut discs = part.discs.clone();
        for disc in discs.values_mut() {
            *disc = grown(disc);
        }
        let tag_height = tag_scale
            * (0.25 * full_radius + 14.0)
                .min((0.75 * full_radius).max(12.0))
                .min(1.1 * full_radius)
                .min(36.0);
        let offset = (0.5 * tag_height).min(0.22 * full_radius) * layers.phase(0.2, 0.7);
        let exits = part.excerpt.roads.iter().flat_map(|&road| [road, part.reserve.exit(road).twin]);
        // The states of a road's copies are drawn along the original road.
        let lanes = exits
            .flat_map(|exit| part.reserve.versions(exit))
            .filter_map(|exit| Some((exit, lane(part, camera, exit, offset, &discs)?)))
            .collect();
        let outline = camera.transform().transform_rect_bbox(layers.outline);
        let heading = layers.heading * if part.centre.is_some() { SUBTITLE_FACTOR } else { 1.0 };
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
        let mut states: Vec<State> = self.lanes.keys().map(|&exit| State::new(exit, self.homeward)).collect();
        // Place the reachable states first, because their tags will show times.
        states.sort_by_key(|&state| whole.minutes(state).is_none());
        for state in states {
            self.place(state, whole.minutes(state));
        }
        self.nodes.sort_by_key(|node| node.state);
    }

    /// Places a state's tag at the end of its lane, or else at the nearest free place. The tag can move back along
    /// the lane, or sideways, in which case the lane is bent to meet it.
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
            let cost = |&(index, aside): &(usize, f64)| {
                lane[index].0.distance(lane[last].0) + SIDEWAYS_COST * aside.abs()
            };
            let asides = |index| {
                (-SIDEWAYS_STEPS..=SIDEWAYS_STEPS).map(move |step| (index, 0.25 * height * f64::from(step)))
            };
            let places = (lane.len() / 3..=last).rev().take(BACKWARD_STEPS).flat_map(asides);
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

    /// Returns a label placer in which the tags, and everything outside the layer's drawing, are already reserved.
    pub fn room(&self, window: Size) -> Labels {
        let (mut labels, inside) = (Labels::new(window), self.drawing);
        let outside = inside.inflate(FAR, FAR);
        labels.keep_clear(Rect { x1: inside.x0, ..outside });
        labels.keep_clear(Rect { x0: inside.x1, ..outside });
        labels.keep_clear(Rect { y1: inside.y0, ..outside });
        labels.keep_clear(Rect { y0: inside.y1, ..outside });
        for area in self.nodes.iter().map(|node| node.footprint).chain(self.start()) {
            labels.keep_clear(area);
        }
        labels
    }

    /// Returns the bounds of the start's tag, which is in the middle of the biostation in layer 1.
    pub fn start(&self) -> Option<Rect> {
        let disc = self.discs.get(&self.biostation).filter(|_| !self.homeward)?;
        Some(state_tag::area(disc.center, self.tag_height, Some(0)))
    }

    pub fn node(&self, state: State) -> Option<&Node> {
        self.nodes.iter().find(|node| node.state == state)
    }

    /// Returns the point in layer 2 where the turns of an `arrival` at the bird box begin. The point is inside the
    /// disc, so that it avoids the tag of the same lane in layer 2.
    pub fn landing(&self, arrival: State) -> Option<Point> {
        let &(rim, heading) = self.lanes.get(&arrival.exit())?.last()?;
        Some(rim + 1.25 * self.tag_height * heading)
    }

    /// Returns the curve of a turn, from a state (or the start) to the beginning of an exit's lane.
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

    /// Returns the points of a state's lane, up to its tag.
    pub fn lane_to(&self, node: &Node) -> &[(Point, Vec2)] {
        &self.lanes[&node.state.exit()][..=node.on_lane]
    }

    /// Returns the path of an edge: a turn and then a lane. The turn is left out if `from` is not in the picture.
    pub fn edge(&self, from: State, to: State) -> Option<BezPath> {
        let lane = self.lane_to(self.node(to)?);
        let mut path = self.turn(from, to.exit()).unwrap_or_else(|| polyline([lane[0].0]));
        for &(point, _) in &lane[1..] {
            path.line_to(point);
        }
        Some(path)
    }
}

/// Returns the font size of a junction's number. The tags leave room for the number in the middle of the disc.
pub fn number_size(junction: JunctionId, disc: &Circle) -> f64 {
    (0.26 * disc.radius + 8.0).min(1.5 * disc.radius / junction.to_string().len() as f64).min(26.0)
}

/// Returns the lane on the right of an exit's road, from the border of one disc to the border of the other.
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
    // Keep at least the middle fifth of the road, even if the two discs overlap.
    let max_cut = 2 * points.len() / 5;
    let first = points.iter().take(max_cut).take_while(|point| from.contains(point.0)).count();
    let cut = points.iter().rev().take(max_cut).take_while(|point| to.contains(point.0)).count();
    Some(points[first..points.len() - cut].to_vec())
}
