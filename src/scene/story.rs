//! What is happening on the map at one moment.

use super::{Moment, Target};
use crate::layout::Layout;
use crate::reserve::{ExitId, JunctionId, Limits, Reserve};
use crate::search::{State, Trip};
use kurbo::{Point, Vec2};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tone {
    Out,
    Back,
    Wrong,
}

#[derive(Clone, Copy)]
pub(crate) struct Lane {
    pub exit: ExitId,
    pub tone: Tone,
}

impl From<State> for Lane {
    fn from(state: State) -> Self {
        Self { exit: state.exit(), tone: if state.homeward() { Tone::Back } else { Tone::Out } }
    }
}

/// The tractor's choice at a junction.
#[derive(Clone, Copy)]
pub(crate) struct Steering {
    /// `None` at the start, in the biostation.
    pub arrival: Option<ExitId>,
    pub chosen: Option<ExitId>,
}

impl Steering {
    pub fn junction(&self, reserve: &Reserve) -> JunctionId {
        self.arrival.map_or(JunctionId::BIOSTATION, |arrival| reserve.exit(arrival).to)
    }

    /// The way that a tractor waiting here faces.
    pub fn facing(&self, reserve: &Reserve) -> Vec2 {
        let heading = self.arrival.map(|arrival| reserve.exit(arrival).heading);
        heading
            .or(self.chosen.map(|exit| reserve.exit(exit).angle))
            .map_or(Vec2::new(1.0, 0.0), crate::reserve::Angle::unit)
    }
}

pub(crate) struct Story {
    /// The reserve's own, unless others are being previewed.
    pub limits: Limits,
    pub lanes: Vec<Lane>,
    /// Where the tractor is on the map, and the way it faces.
    pub tractor: Option<(Point, Vec2)>,
    pub steering: Option<Steering>,
    /// Whether exits are labelled with the keys that pick them.
    pub keyed: bool,
    /// Exits to flag as refused, away from the wedge.
    pub blocked: Vec<ExitId>,
    /// Directed roads to light up.
    pub lit: Vec<ExitId>,
    pub hovered: Option<Target>,
    pub selected: Option<JunctionId>,
    /// A road being drawn, from a junction to a pixel.
    pub sketch: Option<(JunctionId, Point)>,
}

impl Story {
    pub fn empty(limits: Limits) -> Self {
        let (lanes, blocked, lit) = (Vec::new(), Vec::new(), Vec::new());
        Self {
            limits,
            lanes,
            tractor: None,
            steering: None,
            keyed: false,
            blocked,
            lit,
            hovered: None,
            selected: None,
            sketch: None,
        }
    }

    pub fn add_trip(&mut self, trip: &Trip) {
        self.lanes.extend(trip.legs.iter().map(|leg| Lane::from(leg.state)));
    }

    /// Puts the tractor at a junction, with its wedge.
    pub fn wait_at(&mut self, reserve: &Reserve, layout: &Layout, steering: Steering) {
        self.tractor =
            layout.position(steering.junction(reserve)).map(|position| (position, steering.facing(reserve)));
        self.steering = Some(steering);
    }

    /// Puts the tractor where it is at this moment of a trip, with the wedge at the nearer end of its road.
    pub fn drive(&mut self, reserve: &Reserve, layout: &Layout, trip: &Trip, moment: Moment) {
        let road = |leg: usize| trip.legs.get(leg).map(crate::search::Leg::road);
        let steering =
            |leg: usize| Steering { arrival: leg.checked_sub(1).and_then(road), chosen: road(leg) };
        self.wait_at(reserve, layout, steering(moment.leg));
        let Some(leg) = trip.legs.get(moment.leg) else { return };
        self.tractor = layout.curve(reserve, leg.road()).map(|curve| {
            let (position, direction) = curve.along(moment.driven);
            let still_to_turn = f64::from(leg.turn.unwrap_or(0)).to_radians() * (1.0 - moment.turned);
            (position, Vec2::from_angle(direction.atan2() - still_to_turn))
        });
        if moment.driven > 0.5 {
            self.steering = Some(steering(moment.leg + 1));
        }
    }
}
