//! Traces each road by following segments from one junction, through any bends, to the next junction.

use super::shaping::without_end_bends;
use crate::osm::direction::{Flow, Lane, Step};
use crate::osm::extract::Extract;
use crate::osm::segments::Segments;
use crate::reserve::{MAX_MINUTES, Place, Shape};

/// The junction index of a node that is not a junction.
const BEND: u32 = u32::MAX;
const SECONDS_PER_METRE_AT_1_KMH: f64 = 3.6;

pub struct Road {
    pub ends: [u32; 2],
    pub shape: Shape,
    /// The number of segments in the road. The shape does not show this, because its points may be removed or added.
    pub segments: u32,
    pub seconds: u32,
    pub flow: Flow,
    /// The way that makes up the longest part of the road, and gives the road its name and class.
    pub way: u32,
}

pub struct Tracer<'a> {
    extract: &'a Extract,
    segments: &'a Segments,
    /// For each node, its junction index or `BEND`.
    junctions: Vec<u32>,
    /// For each traced segment, the lane that contains it and runs in the direction of its way.
    pub lanes: Vec<Option<Lane>>,
}

impl<'a> Tracer<'a> {
    pub fn new(extract: &'a Extract, segments: &'a Segments, junction_nodes: &[u32]) -> Self {
        let mut junctions = vec![BEND; extract.nodes.len()];
        for (&node, junction) in junction_nodes.iter().zip(0..) {
            junctions[node as usize] = junction;
        }
        Self { extract, segments, junctions, lanes: vec![None; segments.list.len()] }
    }

    /// Traces all roads, ordered by the junction where they start and then by the place of their second node.
    pub fn roads(&mut self, junction_nodes: &[u32]) -> Vec<Road> {
        let (extract, segments) = (self.extract, self.segments);
        let (mut roads, mut places, mut distances) = (Vec::new(), Vec::new(), Vec::new());
        for &node in junction_nodes {
            let steps = segments.leaving[node].iter().copied();
            while let Some(step) = (steps.clone().filter(|step| self.lanes[step.index()].is_none()))
                .min_by_key(|&step| extract.place(segments.end(step)))
            {
                roads.push(self.road(step, Lane::along(roads.len()), &mut places, &mut distances));
            }
        }
        roads
    }

    /// Traces the road that starts with `first`. `places` and `distances` are buffers that are reused for every road.
    fn road(&mut self, first: Step, lane: Lane, places: &mut Vec<Place>, distances: &mut Vec<f64>) -> Road {
        let (extract, segments) = (self.extract, self.segments);
        let mut node = segments.start(first);
        places.clear();
        places.push(extract.place(node));
        distances.clear();
        distances.push(0.0);
        let (mut seconds, mut length, mut touches_roundabout) = (0.0, 0.0, false);
        // The current part and the longest part of the road, each as a way and the metres driven on it.
        let (mut part, mut longest) = ((0, 0.0), (0, 0.0));
        let mut next = Some(first);
        while let Some(step) = next {
            self.lanes[step.index()] = Some(if step.side() == 0 { lane } else { lane.reversed() });
            let way = segments.list[step.index()].way;
            let metres = extract.place(node).metres_to(extract.place(segments.end(step)));
            let driving = segments.driving(extract, step);
            seconds += metres * SECONDS_PER_METRE_AT_1_KMH / f64::from(driving.km_per_hour);
            length += metres;
            touches_roundabout |= driving.is_roundabout;
            part = (way, if part.0 == way { part.1 + metres } else { metres });
            if part.1 >= longest.1 {
                longest = part;
            }
            node = segments.end(step);
            places.push(extract.place(node));
            distances.push(length);
            next = self.through_bend(step);
        }
        let keeps_bends = touches_roundabout || node == segments.start(first);
        Road {
            ends: [segments.start(first), node].map(|end| self.junctions[end as usize]),
            shape: if keeps_bends { Shape(places.clone()) } else { without_end_bends(places, distances) },
            segments: places.len() as u32 - 1,
            seconds: (seconds.round() as u32).clamp(1, MAX_MINUTES),
            flow: Flow::of([first, first.reversed()].map(|step| segments.is_open(extract, step)))
                .expect("a way is open in some direction"),
            way: longest.0,
        }
    }

    /// Returns the step after `step`, or `None` if `step` ends at a junction.
    fn through_bend(&self, step: Step) -> Option<Step> {
        let node = self.segments.end(step);
        if self.junctions[node as usize] != BEND {
            return None;
        }
        self.segments.leaving[node].iter().copied().find(|&next| next != step.reversed())
    }

    /// Counts the rings of road that have no junction. After `roads`, these are the only segments not yet traced.
    pub fn rings(&self) -> usize {
        let segments = self.segments.list.iter().zip(&self.lanes);
        let mut is_left: Vec<bool> =
            segments.map(|(segment, lane)| segment.is_kept && lane.is_none()).collect();
        let mut rings = 0;
        for segment in 0..is_left.len() {
            rings += usize::from(is_left[segment]);
            let mut next = Some(Step::along(segment));
            while let Some(step) = next.filter(|step| is_left[step.index()]) {
                is_left[step.index()] = false;
                next = self.through_bend(step);
            }
        }
        rings
    }
}
