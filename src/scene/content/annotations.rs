//! Everything that is drawn over the map at one moment: trips, the tractor, its wedge, and what is pointed at.

use super::callout::Callout;
use super::target::Target;
use super::timeline::Moment;
use crate::layout::Layout;
use crate::reserve::{ExitId, JunctionId, Limits, Reserve};
use crate::search::{State, Stretch, Trip};
use kurbo::{Point, Vec2};
use serde::Deserialize;

/// The look of a coloured line: the way out, the way back, or the trip before an edit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tone {
    Out,
    Back,
    Ghost,
}

/// A coloured line along one direction of a road.
#[derive(Clone, Copy)]
pub(crate) struct Lane {
    pub exit: ExitId,
    pub tone: Tone,
    /// The share of it that is drawn in full. The rest lies ahead of the tractor, and is pale.
    pub driven: f64,
}

impl Lane {
    pub fn new(exit: ExitId, tone: Tone) -> Self {
        Self { exit, tone, driven: 1.0 }
    }
}

impl From<State> for Lane {
    fn from(state: State) -> Self {
        Self::new(state.exit(), if state.homeward() { Tone::Back } else { Tone::Out })
    }
}

/// Where the steering wedge stands: at the end of the road that the tractor came by.
#[derive(Clone, Copy)]
pub(crate) struct Wedge {
    /// The road that the tractor came by; `None` at the start, in the biostation.
    pub arrival: Option<ExitId>,
    /// The exit that it takes or is considering, whose label stands out.
    pub chosen: Option<ExitId>,
}

impl Wedge {
    pub fn junction(&self, reserve: &Reserve) -> JunctionId {
        self.arrival.map_or(reserve.biostation(), |arrival| reserve.exit(arrival).to)
    }

    /// The way that a tractor waiting here faces.
    pub fn facing(&self, reserve: &Reserve) -> Vec2 {
        let heading = self.arrival.map(|arrival| reserve.exit(arrival).heading);
        heading
            .or(self.chosen.map(|exit| reserve.exit(exit).angle))
            .map_or(Vec2::new(1.0, 0.0), crate::reserve::Angle::unit)
    }
}

/// What an edit has done to a turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Lost,
    Opened,
    Retimed,
}

/// The turn by which an edit has changed the answer or the trip. There is no arrival at the start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MarkedTurn {
    pub arrival: Option<ExitId>,
    pub exit: ExitId,
    pub fate: Fate,
}

/// The answer for each angle that an exit could have, from 0° round.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Ring {
    pub exit: ExitId,
    pub stretches: Vec<Stretch>,
}

/// A state that is drawn beside its junction, and not on a lane.
#[derive(Clone, Copy)]
pub(crate) struct Square {
    pub junction: JunctionId,
    pub minutes: u64,
    pub is_blue: bool,
}

pub(crate) struct Annotations {
    /// The limits that the wedge shows: the reserve's own, unless the chart is previewing others.
    pub limits: Limits,
    pub lanes: Vec<Lane>,
    /// The trip before an edit.
    pub ghost: Vec<Lane>,
    pub marked: Option<MarkedTurn>,
    pub ring: Option<Ring>,
    /// Where the tractor is on the map, and the way it faces.
    pub tractor: Option<(Point, Vec2)>,
    pub wedge: Option<Wedge>,
    /// Whether the wedge and its verdicts are held back, because a lesson is asking for them or the tractor is
    /// in mid-road.
    pub unjudged: bool,
    pub callouts: Vec<Callout>,
    pub squares: Vec<Square>,
    /// Whether the wedge's exits show their numbers, which someone who is driving can type.
    pub keyed: bool,
    /// Exits of other junctions than the wedge's that get a cross, because they block an impossible trip.
    pub blocked: Vec<ExitId>,
    /// An exit of the wedge that is allowed, but that a wrong method refuses.
    pub wrongly_refused: Option<ExitId>,
    /// Directed roads to light up.
    pub lit: Vec<ExitId>,
    pub hovered: Option<Target>,
    pub selected: Option<JunctionId>,
    /// A road being drawn, from a junction to a pixel.
    pub sketch: Option<(JunctionId, Point)>,
}

impl Annotations {
    pub fn empty(limits: Limits) -> Self {
        let (lanes, blocked, lit) = (Vec::new(), Vec::new(), Vec::new());
        Self {
            limits,
            lanes,
            ghost: Vec::new(),
            marked: None,
            ring: None,
            tractor: None,
            wedge: None,
            unjudged: false,
            callouts: Vec::new(),
            squares: Vec::new(),
            keyed: false,
            wrongly_refused: None,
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
    pub fn wait_at(&mut self, reserve: &Reserve, layout: &Layout, wedge: Wedge) {
        self.tractor =
            layout.position(wedge.junction(reserve)).map(|position| (position, wedge.facing(reserve)));
        self.wedge = Some(wedge);
    }

    /// Puts the tractor where it is at this moment of a trip, with the wedge at the nearer end of its road.
    pub fn drive(&mut self, reserve: &Reserve, layout: &Layout, trip: &Trip, moment: Moment) {
        let road = |leg: usize| trip.legs.get(leg).map(crate::search::Leg::road);
        let wedge = |leg: usize| Wedge { arrival: leg.checked_sub(1).and_then(road), chosen: road(leg) };
        self.wait_at(reserve, layout, wedge(moment.leg));
        let Some(leg) = trip.legs.get(moment.leg) else { return };
        self.tractor = layout.curve(reserve, leg.road()).map(|curve| {
            let (position, direction) = curve.along(moment.driven);
            let still_to_turn = f64::from(leg.turn.unwrap_or(0)).to_radians() * (1.0 - moment.turned);
            (position, Vec2::from_angle(direction.atan2() - still_to_turn))
        });
        let wait = |waited| Callout::Wait { junction: leg.from, minutes: leg.turn_minutes, waited };
        self.callouts.extend(moment.waited.map(wait));
        if moment.driven > 0.5 {
            self.wedge = Some(wedge(moment.leg + 1));
        }
        self.unjudged = (0.2..0.85).contains(&moment.driven);
    }

    /// Pales what lies ahead of a tractor that has set out, and marks its coming to the bird box.
    pub fn show_progress(&mut self, reserve: &Reserve, trip: &Trip, moment: Moment) {
        if moment.clock > 0.0 {
            for (lane, leg) in self.lanes.iter_mut().zip(0..).skip(moment.leg) {
                lane.driven = if leg == moment.leg { moment.driven } else { 0.0 };
            }
        }
        let legs_out = trip.legs.partition_point(|leg| !leg.state.homeward());
        if legs_out > 0 && moment.leg == legs_out && moment.driven < 0.5 {
            self.callouts.push(Callout::Visit { junction: reserve.bird_box(), spread: moment.turned });
        }
    }
}
