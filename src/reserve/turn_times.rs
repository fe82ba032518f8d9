//! Turn times: the time that a turn adds to a trip.

use super::{Angle, EditError, ExitId, JunctionId, Reserve};
use serde::{Deserialize, Serialize};

pub(crate) const MAX_TURN_MINUTES: u32 = 100_000;

/// The times that turns take, in the map's unit. Each field comes from one line of the text, and is `None` if the
/// text does not have that line.
///
/// A turn of d° takes T × d / 90, rounded to the nearest whole number with halves rounded up, where T is the time for
/// its side. A U-turn has its own time. Turns at the biostation take no time.
///
/// ```
/// let mut reserve = biotrip::read("2 2 90 180  1 2 10 0  1 1 15 180")?.reserve;
/// let mut times = reserve.turn_times();
/// times.u_turn = Some(4);
/// reserve.set_turn_times(times)?;
/// assert_eq!(biotrip::best_trip(&reserve).map(|trip| trip.minutes), Some(29));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct TurnTimes {
    /// The time of a left turn of 90°. The default is 0.
    pub left: Option<u32>,
    /// The time of a right turn of 90°. The default is 0.
    pub right: Option<u32>,
    /// The time of a turn of 180°. The default is twice the larger of the other two times.
    pub u_turn: Option<u32>,
}

/// One of the three fields of [`TurnTimes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum TurnKind {
    Left,
    Right,
    UTurn,
}

impl TurnKind {
    pub(crate) const ALL: [Self; 3] = [Self::Left, Self::Right, Self::UTurn];

    /// Returns the keyword that starts the line for this turn time.
    pub(crate) const fn word(self) -> &'static str {
        match self {
            Self::Left => "left-turn",
            Self::Right => "right-turn",
            Self::UTurn => "u-turn",
        }
    }

    /// Returns the kind that has this keyword.
    pub(crate) fn named(word: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.word() == word)
    }
}

impl TurnTimes {
    /// Returns whether any of the three times is set.
    #[inline]
    pub fn is_given(self) -> bool {
        self != Self::default()
    }

    /// Returns the time of a turn of this many degrees. Left turns are positive.
    #[inline]
    pub(crate) fn of_turn(self, degrees: i16) -> u32 {
        let (left, right) = (self.left.unwrap_or(0), self.right.unwrap_or(0));
        match u32::from(degrees.unsigned_abs()) {
            180 => self.u_turn.unwrap_or(2 * left.max(right)),
            size => (if degrees > 0 { left } else { right } * size + 45) / 90,
        }
    }

    /// Returns the time for a kind of turn, or its default if it is not set.
    pub(crate) fn of_kind(self, kind: TurnKind) -> u32 {
        self.of_turn([90, -90, 180][kind as usize])
    }

    /// Returns the time for a kind of turn only if it is set.
    pub(crate) fn given(self, kind: TurnKind) -> Option<u32> {
        [self.left, self.right, self.u_turn][kind as usize]
    }

    /// Returns the line of text that sets a time, such as `left-turn 3`, or `None` if the time is not set.
    pub(crate) fn line(self, kind: TurnKind) -> Option<String> {
        Some(format!("{} {}", kind.word(), self.given(kind)?))
    }

    pub(crate) fn with(self, kind: TurnKind, given: Option<u32>) -> Self {
        match kind {
            TurnKind::Left => Self { left: given, ..self },
            TurnKind::Right => Self { right: given, ..self },
            TurnKind::UTurn => Self { u_turn: given, ..self },
        }
    }

    /// Returns these times with one changed. A time that equals its default is left unset, so that it needs no line
    /// in the text.
    pub(super) fn edited(self, kind: TurnKind, minutes: u32) -> Self {
        self.with(kind, (minutes != self.with(kind, None).of_kind(kind)).then_some(minutes))
    }

    pub(super) fn swapped(self) -> Self {
        Self { left: self.right, right: self.left, ..self }
    }
}

impl Reserve {
    /// Returns the times that turns take.
    #[inline]
    pub fn turn_times(&self) -> TurnTimes {
        self.turn_times
    }

    /// Changes the times that turns take. O(1).
    ///
    /// # Errors
    /// Fails if a time is above 100,000.
    pub fn set_turn_times(&mut self, times: TurnTimes) -> Result<(), EditError> {
        if TurnKind::ALL.iter().any(|&kind| times.given(kind) > Some(MAX_TURN_MINUTES)) {
            return Err(EditError::TurnTooSlow);
        }
        self.turn_times = times;
        Ok(())
    }

    /// Returns the time of the turn from the road `arrival` into `exit`, whether or not the turn is allowed.
    /// Returns 0 if there is no arrival, as at the start of the trip.
    #[inline]
    pub(crate) fn turn_minutes(&self, arrival: impl Into<Option<ExitId>>, exit: ExitId) -> u32 {
        let Some(arrival) = arrival.into() else { return 0 };
        let road = self.exit(arrival);
        self.turn_minutes_at(road.to, road.heading, self.exit(exit).angle)
    }

    /// Like [`Self::turn_minutes`], for a caller that already has the junction, the heading and the exit's angle.
    #[inline]
    pub(crate) fn turn_minutes_at(&self, junction: JunctionId, heading: Angle, exit: Angle) -> u32 {
        if junction == self.biostation() { 0 } else { self.turn_times.of_turn(heading.to(exit)) }
    }
}
