//! How long turns take.

use super::{Angle, EditError, ExitId, JunctionId, Reserve};
use serde::{Deserialize, Serialize};

pub(crate) const MOST_TURN_MINUTES: u32 = 100_000;

/// The time that turns take, in the reserve's unit. Each field is a line of the text, and `None` if that is absent.
///
/// A turn of d° takes (T × d + 45) div 90, where T is its side's time. At the biostation none takes any.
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
    /// Of a left turn of 90°; 0 if absent.
    pub left: Option<u32>,
    /// Of a right turn of 90°; 0 if absent.
    pub right: Option<u32>,
    /// Of a turn of 180°; twice the larger of the other two if absent.
    pub u_turn: Option<u32>,
}

/// Which of the three times.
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

    /// The word that starts its line.
    pub(crate) const fn word(self) -> &'static str {
        match self {
            Self::Left => "left-turn",
            Self::Right => "right-turn",
            Self::UTurn => "u-turn",
        }
    }

    pub(crate) fn named(word: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.word() == word)
    }
}

impl TurnTimes {
    /// Whether the text has any of the three lines.
    #[inline]
    pub fn is_given(self) -> bool {
        self != Self::default()
    }

    /// Left is positive.
    #[inline]
    pub(crate) fn of_turn(self, degrees: i16) -> u32 {
        let (left, right) = (self.left.unwrap_or(0), self.right.unwrap_or(0));
        match u32::from(degrees.unsigned_abs()) {
            180 => self.u_turn.unwrap_or(2 * left.max(right)),
            size => (if degrees > 0 { left } else { right } * size + 45) / 90,
        }
    }

    /// The time that holds, whether or not its line is there.
    pub(crate) fn of_kind(self, kind: TurnKind) -> u32 {
        self.of_turn([90, -90, 180][kind as usize])
    }

    pub(crate) fn given(self, kind: TurnKind) -> Option<u32> {
        [self.left, self.right, self.u_turn][kind as usize]
    }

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

    /// With no line for a time that holds without one.
    pub(super) fn edited(self, kind: TurnKind, minutes: u32) -> Self {
        self.with(kind, (minutes != self.with(kind, None).of_kind(kind)).then_some(minutes))
    }

    pub(super) fn swapped(self) -> Self {
        Self { left: self.right, right: self.left, ..self }
    }
}

impl Reserve {
    /// How long turns take.
    #[inline]
    pub fn turn_times(&self) -> TurnTimes {
        self.turn_times
    }

    /// Changes how long turns take. O(1).
    ///
    /// # Errors
    /// If a time is above 100,000.
    pub fn set_turn_times(&mut self, times: TurnTimes) -> Result<(), EditError> {
        if TurnKind::ALL.iter().any(|&kind| times.given(kind) > Some(MOST_TURN_MINUTES)) {
            return Err(EditError::TurnTooSlow);
        }
        self.turn_times = times;
        Ok(())
    }

    /// Of the turn from the road `arrival` into `exit`, whether or not it is allowed. With no arrival there is no turn.
    #[inline]
    pub(crate) fn turn_minutes(&self, arrival: impl Into<Option<ExitId>>, exit: ExitId) -> u32 {
        let Some(arrival) = arrival.into() else { return 0 };
        let road = self.exit(arrival);
        self.turn_minutes_at(road.to, road.heading, self.exit(exit).angle)
    }

    /// The same, for a caller that has looked the two roads up.
    #[inline]
    pub(crate) fn turn_minutes_at(&self, junction: JunctionId, heading: Angle, exit: Angle) -> u32 {
        if junction == self.biostation() { 0 } else { self.turn_times.of_turn(heading.to(exit)) }
    }
}
