//! Everything that is drawn over the map at one moment: trips, the tractor, its wedge and highlights.

use super::callout::Callout;
use super::target::Target;
use super::timeline::Moment;
use crate::layout::Layout;
use crate::reserve::{ExitId, JunctionId, Limits, Reserve};
use crate::search::{State, Stretch, Trip};
use kurbo::{Point, Vec2};
use serde::Deserialize;
use std::ops::Range;

/// The part of a road, as fractions of its length, on which the tractor is too far from both ends to show a wedge.
const MID_ROAD: Range<f64> = 0.2..0.85;

/// The style of a coloured line: the way out, the way back, or (`Ghost`) the trip before an edit.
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
    /// The fraction of the road that the tractor has driven. The rest of the line is drawn pale.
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

/// The place of a wedge, which is drawn at the junction where the tractor has arrived.
#[derive(Clone, Copy)]
pub(crate) struct Wedge {
    /// The road by which the tractor arrived, or `None` at the start of the trip.
    pub arrival: Option<ExitId>,
    /// The exit that the tractor takes or is considering. The label of this exit is highlighted.
    pub chosen: Option<ExitId>,
}

impl Wedge {
    pub fn junction(&self, reserve: &Reserve) -> JunctionId {
        self.arrival.map_or(reserve.biostation(), |arrival| reserve.exit(arrival).to)
    }

    /// Returns the unit direction that a tractor faces while it waits here. At the start, it faces the chosen exit.
    pub fn facing(&self, reserve: &Reserve) -> Vec2 {
        let heading = self.arrival.map(|arrival| reserve.exit(arrival).heading);
        heading
            .or(self.chosen.map(|exit| reserve.exit(exit).angle))
            .map_or(Vec2::new(1.0, 0.0), crate::reserve::Angle::unit)
    }
}

/// The effect of an edit on a turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TurnChange {
    /// The turn is no longer allowed.
    Lost,
    /// The turn is now allowed.
    Opened,
    /// The turn now takes a different time.
    Retimed,
}

/// The turn that explains why an edit changed the answer or the trip. `arrival` is `None` at the start of the trip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MarkedTurn {
    pub arrival: Option<ExitId>,
    pub exit: ExitId,
    pub turn_change: TurnChange,
}

/// The answer for every angle that an exit could have, as ranges of angles in increasing order from 0°.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Ring {
    pub exit: ExitId,
    pub stretches: Vec<Stretch>,
}

/// A state that is drawn as a square beside its junction, because it need not belong to one road.
#[derive(Clone, Copy)]
pub(crate) struct Square {
    pub junction: JunctionId,
    pub minutes: u64,
    /// Whether the state has the colour of layer 2.
    pub is_blue: bool,
}

/// Everything that is drawn over the map in one frame.
pub(crate) struct Annotations {
    /// The limits that the wedge shows. They are the map's own, unless the chart is previewing other limits.
    pub limits: Limits,
    /// The coloured lines of the trip.
    pub lanes: Vec<Lane>,
    /// The trip before an edit.
    pub ghost: Vec<Lane>,
    pub marked: Option<MarkedTurn>,
    pub ring: Option<Ring>,
    /// The tractor's position on the map, and the unit direction that it faces.
    pub tractor: Option<(Point, Vec2)>,
    pub wedge: Option<Wedge>,
    /// Whether the wedge and its ticks and crosses are hidden. They are hidden while a lesson asks the student about
    /// them, and while the tractor is far from a junction.
    pub hides_wedge: bool,
    pub callouts: Vec<Callout>,
    pub squares: Vec<Square>,
    /// Whether each exit of the wedge shows the key that a user can press to drive along it.
    pub keyed: bool,
    /// The exits that are marked with a cross to show why no trip exists, apart from those at the wedge.
    pub blocked: Vec<ExitId>,
    /// An exit of the wedge that is allowed, but that a wrong method rejects.
    pub wrongly_rejected: Option<ExitId>,
    /// The lanes to highlight.
    pub lit: Vec<ExitId>,
    pub hovered: Option<Target>,
    pub selected: Option<JunctionId>,
    /// The road that the user is drawing, from a junction to the pointer's pixel.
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
            hides_wedge: false,
            callouts: Vec::new(),
            squares: Vec::new(),
            keyed: false,
            wrongly_rejected: None,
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
        self.hides_wedge = MID_ROAD.contains(&moment.driven);
    }

    /// Makes the part of the trip that is ahead of the tractor pale, once the clock has started. Also adds a callout
    /// when the tractor reaches the bird box.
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
