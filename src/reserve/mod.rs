//! The map: its junctions, roads, angles and signs, the turn rule, edits, and the survey of a real place.

mod angle;
mod builder;
mod duration;
mod edit;
mod limits;
mod packed_angles;
mod pairing;
mod sign_edits;
mod signs;
mod survey;
mod turn;
mod turn_times;

pub use angle::Angle;
pub(crate) use builder::{Builder, UnpairedExit};
pub(crate) use duration::Timed;
pub use duration::Unit;
pub(crate) use edit::Change;
pub use edit::EditError;
pub use limits::{Limits, Side};
use packed_angles::PackedAngles;
pub(crate) use sign_edits::Closed;
use signs::Signs;
pub(crate) use signs::{MAX_SIGNS, Posted, Sign, Stop};
pub(crate) use survey::{
    Class, METRES_PER_MAP_UNIT, Projection, Shape, Streets, Survey, SurveyedRoad, safe_text,
};
pub use survey::{Place, PlaceError};
pub(crate) use turn::{Refusal, Turn};
pub(crate) use turn_times::MAX_TURN_MINUTES;
pub use turn_times::{TurnKind, TurnTimes};

use serde::{Deserialize, Serialize};
use std::fmt;
use std::ops::Range;

/// The most junctions in a map. With [`MAX_EXITS`] exits each, exit ids still fit in 32 bits.
pub(crate) const MAX_JUNCTIONS: u32 = 5_000_000;
/// The most exits at one junction. A set of a junction's exits is stored as the bits of a `u64`.
pub(crate) const MAX_EXITS: u32 = 64;
/// The longest time for one direction of a road.
pub(crate) const MAX_MINUTES: u32 = 1_000_000;

/// A junction's number, counted from 1 as in the contest text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct JunctionId(pub u32);

impl JunctionId {
    /// The junction where every trip starts and ends.
    pub const BIOSTATION: Self = Self(1);

    /// Returns the junction's index, counted from 0.
    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0 as usize - 1
    }

    /// Returns the junction with this index, counted from 0.
    pub(crate) fn at(index: usize) -> Self {
        Self(index as u32 + 1)
    }
}

impl fmt::Display for JunctionId {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

/// The index of an exit among all the exits of its map, counted from 0 in the order of the text.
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
    /// The opposite direction of the same road, which the junction at the far end lists.
    pub(crate) twin: ExitId,
}

/// A junction's range in the map's list of exits, and a packed copy of their angles for the turn rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Junction {
    first_exit: u32,
    exit_count: u32,
    angles: PackedAngles,
}

impl Junction {
    #[inline]
    fn new(first_exit: u32, exits: &[Exit]) -> Self {
        Self {
            first_exit,
            exit_count: exits.len() as u32,
            angles: PackedAngles::new(exits.iter().map(|exit| exit.angle)),
        }
    }

    #[inline]
    fn range(self) -> Range<usize> {
        self.first_exit as usize..(self.first_exit + self.exit_count) as usize
    }
}

/// A map: the junctions, roads and signs, the bird box, the limits and the turn times. [`read`](crate::read)
/// creates one from text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reserve {
    junctions: Vec<Junction>,
    /// The exits of all the junctions, in the order of the text.
    exits: Vec<Exit>,
    /// The start of the trip. This is junction 1, except while the user drags the biostation on the page.
    /// Renumbering a whole city at every move of the pointer would be too slow.
    biostation: JunctionId,
    bird_box: JunctionId,
    limits: Limits,
    turn_times: TurnTimes,
    unit: Unit,
    /// The signs, or `None` if there are none, so that such a map spends no time or memory on them.
    signs: Option<Box<Signs>>,
    /// The survey and positions of a real place. No rule depends on them. Adding or removing a road or a junction
    /// discards them, and so does changing an angle.
    streets: Option<Streets>,
}

impl Reserve {
    /// Returns the number of junctions.
    pub fn junction_count(&self) -> usize {
        self.junctions.len()
    }

    #[inline]
    pub(crate) fn biostation(&self) -> JunctionId {
        self.biostation
    }

    /// Returns the junction that the trip must visit.
    #[inline]
    pub fn bird_box(&self) -> JunctionId {
        self.bird_box
    }

    /// Returns how far the tractor can turn to each side.
    #[inline]
    pub fn limits(&self) -> Limits {
        self.limits
    }

    /// Returns the exits of a junction, in the order of the text. O(1).
    ///
    /// # Panics
    /// Panics if the map has no such junction.
    #[inline]
    pub fn exits_of(&self, junction: JunctionId) -> impl ExactSizeIterator<Item = (ExitId, &Exit)> + Clone {
        let range = self.exit_range(junction);
        range.clone().map(ExitId).zip(&self.exits[range.start as usize..range.end as usize])
    }

    /// Returns the exit with this id. O(1).
    ///
    /// # Panics
    /// Panics if the map has no such exit.
    #[inline]
    pub fn exit(&self, exit: ExitId) -> &Exit {
        &self.exits[exit.index()]
    }

    /// Returns the ids of a junction's exits, as a range.
    #[inline]
    pub(crate) fn exit_range(&self, junction: JunctionId) -> Range<u32> {
        let Junction { first_exit, exit_count, .. } = self.junctions[junction.index()];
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

    /// Returns the junction that an exit leaves from.
    pub(crate) fn origin(&self, exit: ExitId) -> JunctionId {
        self.exit(self.exit(exit).twin).to
    }

    /// Returns the position of an exit among the exits of its junction, counted from 1.
    pub(crate) fn exit_number(&self, exit: ExitId) -> u32 {
        exit.0 - self.exit_range(self.origin(exit)).start + 1
    }

    /// Returns the id of an exit's road. A road is identified by the lower of its two exit ids.
    pub(crate) fn road_of(&self, exit: ExitId) -> ExitId {
        exit.min(self.exit(exit).twin)
    }

    /// Returns each road once, as the lower of its two exit ids.
    pub(crate) fn roads(&self) -> impl Iterator<Item = ExitId> {
        (0..self.exits.len() as u32).map(ExitId).filter(|&exit| self.road_of(exit) == exit)
    }

    /// Returns the map for driving backwards. The two times of each road are swapped, each sign is reversed, and
    /// the left and right turn times are swapped. If the caller also swaps the limits, the trips of the result are
    /// this map's trips in reverse.
    pub(crate) fn reversed(&self) -> Self {
        let exits = self.exits.iter().map(|exit| Exit { minutes: self.exit(exit.twin).minutes, ..*exit });
        Self {
            junctions: self.junctions.clone(),
            exits: exits.collect(),
            turn_times: self.turn_times.swapped(),
            signs: self.reversed_signs(),
            streets: None,
            ..*self
        }
    }

    /// Returns whether two maps have the same roads, ignoring times and angles.
    pub(crate) fn same_roads(&self, other: &Self) -> bool {
        self.junctions
            .iter()
            .map(|junction| junction.exit_count)
            .eq(other.junctions.iter().map(|junction| junction.exit_count))
            && self.exits.iter().zip(&other.exits).all(|(a, b)| a.to == b.to)
    }

    /// Returns whether two maps have the same roads and angles, ignoring times.
    pub(crate) fn same_angles(&self, other: &Self) -> bool {
        self.same_roads(other) && self.exits.iter().zip(&other.exits).all(|(a, b)| a.angle == b.angle)
    }

    /// Returns whether two maps have the same biostation and bird box.
    pub(crate) fn same_places(&self, other: &Self) -> bool {
        (self.biostation, self.bird_box) == (other.biostation, other.bird_box)
    }

    /// Returns whether two maps are equal, ignoring their limits and surveys.
    pub(crate) fn same_except_for_limits(&self, other: &Self) -> bool {
        self.same_places(other)
            && (self.turn_times, self.unit) == (other.turn_times, other.unit)
            && self.junctions == other.junctions
            && self.exits == other.exits
            && self.signs == other.signs
    }

    /// Returns whether `other` looks like an edited version of this map: about half of the exits or more are the
    /// same.
    pub(crate) fn resembles(&self, other: &Self) -> bool {
        let shared = self.junctions().zip(other.junctions()).map(|(junction, _)| {
            let is_in_self = |exit: &Exit| {
                self.exits_of(junction).any(|(_, own)| (own.to, own.angle) == (exit.to, exit.angle))
            };
            other.exits_of(junction).filter(|(_, exit)| is_in_self(exit)).count()
        });
        2 * shared.sum::<usize>() + 2 >= self.exit_count().max(other.exit_count())
    }
}
