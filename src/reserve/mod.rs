//! The map: junctions, roads, angles, signs, the turn rule, edits, and the survey of a real place.

mod angle;
mod builder;
mod duration;
mod edit;
mod fan;
mod limits;
mod pairing;
mod signing;
mod signs;
mod survey;
mod turn;
mod turn_times;

pub use angle::Angle;
pub(crate) use builder::{Builder, OneEnded};
pub(crate) use duration::Timed;
pub use duration::Unit;
pub(crate) use edit::Change;
pub use edit::EditError;
use fan::Fan;
pub use limits::{Limits, Side};
pub(crate) use signing::Closed;
use signs::Signs;
pub(crate) use signs::{MOST_SIGNS, Posted, Sign, Stop};
pub(crate) use survey::{
    Class, METRES_PER_MAP_UNIT, Projection, Shape, Streets, Survey, SurveyedRoad, plain_name,
};
pub use survey::{Place, PlaceError};
pub(crate) use turn::{Refusal, Turn};
pub(crate) use turn_times::MOST_TURN_MINUTES;
pub use turn_times::{TurnKind, TurnTimes};

use serde::{Deserialize, Serialize};
use std::fmt;
use std::ops::Range;

pub(crate) const MOST_JUNCTIONS: u32 = 5_000_000;
pub(crate) const MOST_EXITS: u32 = 64;
pub(crate) const MOST_MINUTES: u32 = 1_000_000;

/// A junction's number, counted from 1 as in the contest text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct JunctionId(pub u32);

impl JunctionId {
    /// Where every trip starts and ends.
    pub const BIOSTATION: Self = Self(1);

    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0 as usize - 1
    }

    pub(crate) fn at(index: usize) -> Self {
        Self(index as u32 + 1)
    }
}

impl fmt::Display for JunctionId {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

/// An exit's place among all the exits of its reserve, counted from 0 in the order listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ExitId(pub u32);

impl ExitId {
    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// One direction of a road.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exit {
    /// The junction at the far end.
    pub to: JunctionId,
    /// How long the drive takes in this direction.
    pub minutes: u32,
    /// The direction in which the road leaves.
    pub angle: Angle,
    /// The tractor's heading when it arrives at the far end.
    pub heading: Angle,
    /// The same road as the far end lists it.
    pub(crate) twin: ExitId,
}

/// A junction: its stretch of the reserve's exits, and their angles once more, packed for the turn rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Hub {
    first_exit: u32,
    exit_count: u32,
    fan: Fan,
}

impl Hub {
    #[inline]
    fn new(first_exit: u32, exits: &[Exit]) -> Self {
        Self {
            first_exit,
            exit_count: exits.len() as u32,
            fan: Fan::new(exits.iter().map(|exit| exit.angle)),
        }
    }

    #[inline]
    fn range(self) -> Range<usize> {
        self.first_exit as usize..(self.first_exit + self.exit_count) as usize
    }
}

/// A whole problem: the map, its signs, the bird box, the steering limits and the turn times. [`read`](crate::read) makes one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reserve {
    hubs: Vec<Hub>,
    exits: Vec<Exit>,
    /// Junction 1, as the text needs it to be, except while the page's user drags it. Renumbering a city at every
    /// move of the pointer would be too slow.
    biostation: JunctionId,
    bird_box: JunctionId,
    limits: Limits,
    turn_times: TurnTimes,
    unit: Unit,
    /// `None` for a map without any, which then pays nothing for them.
    signs: Option<Box<Signs>>,
    /// `None` unless it is a real place. No rule depends on it, and a change of roads or angles drops it.
    streets: Option<Streets>,
}

impl Reserve {
    /// How many junctions there are.
    pub fn junction_count(&self) -> usize {
        self.hubs.len()
    }

    #[inline]
    pub(crate) fn biostation(&self) -> JunctionId {
        self.biostation
    }

    /// The junction that the trip must visit.
    #[inline]
    pub fn bird_box(&self) -> JunctionId {
        self.bird_box
    }

    /// How far the tractor can steer.
    #[inline]
    pub fn limits(&self) -> Limits {
        self.limits
    }

    /// The exits of a junction, in the order listed. O(1).
    ///
    /// # Panics
    /// If the reserve has no such junction.
    #[inline]
    pub fn exits_of(&self, junction: JunctionId) -> impl ExactSizeIterator<Item = (ExitId, &Exit)> + Clone {
        let range = self.exit_range(junction);
        range.clone().map(ExitId).zip(&self.exits[range.start as usize..range.end as usize])
    }

    /// Looks an exit up. O(1).
    ///
    /// # Panics
    /// If the reserve has no such exit.
    #[inline]
    pub fn exit(&self, exit: ExitId) -> &Exit {
        &self.exits[exit.index()]
    }

    #[inline]
    pub(crate) fn exit_range(&self, junction: JunctionId) -> Range<u32> {
        let Hub { first_exit, exit_count, .. } = self.hubs[junction.index()];
        first_exit..first_exit + exit_count
    }

    pub(crate) fn exit_count(&self) -> usize {
        self.exits.len()
    }

    pub(crate) fn junctions(&self) -> impl Iterator<Item = JunctionId> + use<> {
        (0..self.junction_count()).map(JunctionId::at)
    }

    pub(crate) fn has_junction(&self, junction: JunctionId) -> bool {
        (1..=self.junction_count()).contains(&(junction.0 as usize))
    }

    pub(crate) fn has_exit(&self, exit: ExitId) -> bool {
        exit.index() < self.exits.len()
    }

    /// The junction that lists this exit.
    pub(crate) fn origin(&self, exit: ExitId) -> JunctionId {
        self.exit(self.exit(exit).twin).to
    }

    /// The exit's place along its junction's line, counted from 1.
    pub(crate) fn exit_number(&self, exit: ExitId) -> u32 {
        exit.0 - self.exit_range(self.origin(exit)).start + 1
    }

    /// A road goes by the earlier of its two exits.
    pub(crate) fn road_of(&self, exit: ExitId) -> ExitId {
        exit.min(self.exit(exit).twin)
    }

    pub(crate) fn roads(&self) -> impl Iterator<Item = ExitId> {
        (0..self.exits.len() as u32).map(ExitId).filter(|&exit| self.road_of(exit) == exit)
    }

    /// Each road with its two times exchanged, each sign turned round, and left and right turn times exchanged. With the
    /// limits swapped, its trips are ours driven backwards.
    pub(crate) fn reversed(&self) -> Self {
        let exits = self.exits.iter().map(|exit| Exit { minutes: self.exit(exit.twin).minutes, ..*exit });
        Self {
            hubs: self.hubs.clone(),
            exits: exits.collect(),
            turn_times: self.turn_times.swapped(),
            signs: self.reversed_signs(),
            streets: None,
            ..*self
        }
    }

    /// Whether the two have the same roads, whatever the minutes and angles.
    pub(crate) fn same_roads(&self, other: &Self) -> bool {
        self.hubs.iter().map(|hub| hub.exit_count).eq(other.hubs.iter().map(|hub| hub.exit_count))
            && self.exits.iter().zip(&other.exits).all(|(a, b)| a.to == b.to)
    }

    pub(crate) fn same_angles(&self, other: &Self) -> bool {
        self.same_roads(other) && self.exits.iter().zip(&other.exits).all(|(a, b)| a.angle == b.angle)
    }

    pub(crate) fn same_places(&self, other: &Self) -> bool {
        (self.biostation, self.bird_box) == (other.biostation, other.bird_box)
    }

    pub(crate) fn same_but_for_limits(&self, other: &Self) -> bool {
        self.same_places(other)
            && (self.turn_times, self.unit) == (other.turn_times, other.unit)
            && self.hubs == other.hubs
            && self.exits == other.exits
            && self.signs == other.signs
    }

    /// Whether `other` looks like an edit of this reserve rather than another one: half its exits are ours.
    pub(crate) fn resembles(&self, other: &Self) -> bool {
        let shared = self.junctions().zip(other.junctions()).map(|(junction, _)| {
            let ours = |exit: &Exit| {
                self.exits_of(junction).any(|(_, own)| (own.to, own.angle) == (exit.to, exit.angle))
            };
            other.exits_of(junction).filter(|(_, exit)| ours(exit)).count()
        });
        2 * shared.sum::<usize>() + 2 >= self.exit_count().max(other.exit_count())
    }
}
