//! Finds the junctions, and joins the segments between them into roads.
//!
//! Junctions and roads are ordered by position, not by id, so that the same area gives the same map text in every file
//! format.

mod junctions;
mod shaping;
mod tracer;

use super::direction::{Flow, Lane, Step};
use super::error::OVERPASS_ADVICE;
use super::extract::Extract;
use super::groups::Groups;
use super::restrictions::RestrictionPath;
use super::segments::Segments;
use super::tally::{Reason, Tally};
use super::{ImportBounds, ImportError};
use crate::reserve::Place;
use junctions::junction_nodes;
use shaping::AnglePoint;
use tracer::{Road, Tracer};

pub(super) struct Junction {
    pub place: Place,
    /// Whether a way continues from the junction to a node that is missing from the extract.
    pub is_beside_gap: bool,
}

pub(super) struct Roads {
    pub junctions: Vec<Junction>,
    pub list: Vec<Road>,
    /// For each junction, the lanes that start there, including closed ones.
    pub leaving: Groups<Lane>,
    /// For each segment, the lane that contains it and runs in the direction of its way.
    lanes: Vec<Option<Lane>>,
}

impl Roads {
    pub fn new(
        extract: &Extract,
        segments: &Segments,
        paths: &[RestrictionPath],
        bounds: &ImportBounds,
        tally: &mut Tally,
    ) -> Result<Self, ImportError> {
        let nodes = junction_nodes(extract, segments, paths);
        if nodes.is_empty() {
            return Err(no_roads(extract));
        }
        if nodes.len() > bounds.junctions as usize {
            return Err(ImportError::too_many_junctions(nodes.len(), bounds));
        }
        let mut tracer = Tracer::new(extract, segments, &nodes);
        let list = tracer.roads(&nodes);
        tally.roads = list.len();
        tally.one_way_roads = list.iter().filter(|road| road.flow != Flow::BothWays).count();
        for _ in 0..tracer.rings() {
            tally.leave_out(Reason::Ring);
        }

        let junction = |&node: &u32| Junction {
            place: extract.place(node),
            is_beside_gap: segments.is_beside_gap[node as usize],
        };
        let lanes = Lane::all(list.len());
        let leaving =
            Groups::new(nodes.len(), lanes.map(|lane| (list[lane.index()].ends[lane.side()], lane)));
        let mut roads =
            Self { junctions: nodes.iter().map(junction).collect(), list, leaving, lanes: tracer.lanes };
        roads.straighten_roundabouts(extract, segments, &nodes);
        Ok(roads)
    }

    /// Adjusts the shapes of roundabouts so that staying on one counts as going straight on. Otherwise a roundabout
    /// that was drawn with few nodes would have sharp turns.
    fn straighten_roundabouts(&mut self, extract: &Extract, segments: &Segments, junction_nodes: &[u32]) {
        let mut angle_points = Vec::new();
        for &node in junction_nodes {
            let steps =
                segments.leaving[node].iter().filter(|&&step| segments.driving(extract, step).is_roundabout);
            let lanes: Vec<Lane> = steps.map(|&step| self.lane_of(step)).collect();
            if let [one, other] = lanes[..] {
                angle_points.extend(AnglePoint::straightening(
                    [one, other].map(|lane| (lane, &self.list[lane.index()].shape)),
                ));
            }
        }
        // Insert the points only after all are computed. On a road of one segment, a point inserted at one end would
        // change the angle at the other end.
        for point in angle_points {
            point.insert_into(&mut self.list[point.lane.index()].shape);
        }
    }

    pub fn lane_of(&self, step: Step) -> Lane {
        let lane = self.lanes[step.index()].expect("a restriction's steps lead to or from a junction");
        if step.side() == 0 { lane } else { lane.reversed() }
    }

    pub fn start(&self, lane: Lane) -> u32 {
        self.list[lane.index()].ends[lane.side()]
    }

    pub fn end(&self, lane: Lane) -> u32 {
        self.start(lane.reversed())
    }

    pub fn is_open(&self, lane: Lane) -> bool {
        self.list[lane.index()].flow.allows(lane)
    }

    /// Returns the lanes that start where `lane` ends.
    pub fn after(&self, lane: Lane) -> &[Lane] {
        &self.leaving[self.end(lane)]
    }
}

fn no_roads(extract: &Extract) -> ImportError {
    if extract.is_cropped {
        ImportError::new(
            "no road that a tractor may drive lies within the circle",
            "check that its centre is LAT,LON in that order, or make it larger",
        )
    } else if extract.nodes.places.is_empty() && !extract.ways.is_empty() {
        ImportError::new(
            "this file has ways, but not the nodes that say where they run",
            format!("export it with its nodes; {OVERPASS_ADVICE}"),
        )
    } else {
        ImportError::new(
            "this file has no roads with a junction that a tractor may drive",
            "export an area with streets or farm tracks",
        )
    }
}
