//! The turn rule, which decides whether a turn is allowed and, if it is not, gives the reason.

use super::packed_angles::PackedAngles;
use super::{Angle, ExitId, Junction, JunctionId, Limits, Reserve};
use std::fmt;

/// A change of heading at a junction, and whether it is allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Turn {
    /// The angle of the turn. Left turns are positive. A U-turn counts as a turn to the side with the larger limit.
    pub degrees: i16,
    /// The reason why the turn is not allowed, or `None` if it is allowed.
    pub refusal: Option<Refusal>,
}

/// Why a turn is not allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// The turn is sharper than `limit`, the limit on its side.
    TooSharp { limit: u8 },
    /// The turn is a U-turn, and neither limit is 180°.
    NoUTurn { wider_limit: u8 },
    /// A sign bans the turn.
    Banned,
    /// The road is one-way in the opposite direction.
    WrongWay,
    /// The road is closed in both directions.
    Closed,
}

impl Turn {
    pub fn is_allowed(self) -> bool {
        self.refusal.is_none()
    }

    /// Returns the same text as `Display`, but "U-turn" instead of "a U-turn".
    pub fn label(self) -> String {
        if self.degrees.abs() == 180 { "U-turn".into() } else { self.to_string() }
    }

    /// Returns how many degrees the turn exceeds its limit by. Returns 0 if the turn is allowed or a sign forbids
    /// it.
    pub fn degrees_over_limit(self) -> u8 {
        match self.refusal {
            Some(Refusal::TooSharp { limit } | Refusal::NoUTurn { wider_limit: limit }) => {
                self.degrees.unsigned_abs() as u8 - limit
            }
            _ => 0,
        }
    }
}

impl Refusal {
    /// Returns a word for the sign that forbids the turn, or `None` if the reason is a limit.
    pub fn sign(self) -> Option<&'static str> {
        match self {
            Self::TooSharp { .. } | Self::NoUTurn { .. } => None,
            Self::Banned => Some("banned"),
            Self::WrongWay => Some("one-way"),
            Self::Closed => Some("closed"),
        }
    }
}

impl fmt::Display for Turn {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.degrees {
            0 => formatter.write_str("straight on"),
            180 | -180 => formatter.write_str("a U-turn"),
            left @ 1.. => write!(formatter, "{left}° left"),
            right => write!(formatter, "{}° right", -right),
        }
    }
}

impl Limits {
    /// Returns whether a tractor with this heading can take an exit at this angle. O(1).
    ///
    /// ```
    /// use biotrip::{Angle, Limits};
    /// let limits = Limits { left: 90, right: 30 };
    /// assert!(limits.allows(Angle::new(0), Angle::new(90)));
    /// assert!(!limits.allows(Angle::new(0), Angle::new(-31)));
    /// ```
    #[inline]
    pub fn allows(self, heading: Angle, exit: Angle) -> bool {
        PackedAngles::new([exit].into_iter()).within(self, heading) != 0
    }

    pub(crate) fn allow_u_turns(self) -> bool {
        self.allows(Angle::new(0), Angle::new(180))
    }
}

impl Reserve {
    /// Returns whether the limits and the signs allow the turn from the road `arrival` into `exit`. `exit` must
    /// leave the junction where `arrival` ends. O(1).
    ///
    /// ```
    /// use biotrip::ExitId;
    /// let reserve = biotrip::read("2 2 180 180  1 2 10 0  1 1 15 180\nban 1 2 1")?.reserve;
    /// assert!(!reserve.allows(ExitId(0), ExitId(1)));
    /// # Ok::<(), biotrip::Diagnostic>(())
    /// ```
    ///
    /// # Panics
    /// Panics if the map has no exit `arrival`.
    pub fn allows(&self, arrival: ExitId, exit: ExitId) -> bool {
        self.permits(self.limits, Some(arrival), exit)
    }

    /// Like [`Self::allows`], but with the given limits. `arrival` is `None` at the start of the trip.
    pub(crate) fn permits(&self, limits: Limits, arrival: Option<ExitId>, exit: ExitId) -> bool {
        let Some(arrival) = arrival else { return !self.is_closed(exit) };
        let road = self.exit(arrival);
        let (first, allowed) = self.allowed_exits::<true>(limits, arrival, road.to, road.heading);
        allowed.unbounded_shr(exit.0.wrapping_sub(first.0)) & 1 == 1
    }

    /// Returns whether no limit applies at a junction. This is true at the biostation, and at a dead end if the map
    /// has `turn-at-dead-ends`.
    #[inline]
    pub(crate) fn steers_freely(&self, junction: JunctionId) -> bool {
        let exit_count = || self.junctions[junction.index()].exit_count;
        junction == self.biostation()
            || self.signs.as_ref().is_some_and(|signs| signs.lifts_limits(exit_count()))
    }

    /// Returns whether a limit of 180° or `turn-at-dead-ends` allows U-turns.
    pub(crate) fn allows_u_turns(&self) -> bool {
        self.limits.allow_u_turns() || self.signs.as_ref().is_some_and(|signs| signs.turn_at_dead_ends)
    }

    /// Returns the reason why `exit` may not be taken after `arrival`, or `None` if it may. `arrival` is `None` at
    /// the start of the trip.
    pub(crate) fn refusal(&self, arrival: Option<ExitId>, exit: ExitId) -> Option<Refusal> {
        arrival.map_or_else(|| self.closed_road_refusal(exit), |arrival| self.turn(arrival, exit).refusal)
    }

    /// Returns `WrongWay` or `Closed` if one-way signs forbid this exit.
    fn closed_road_refusal(&self, exit: ExitId) -> Option<Refusal> {
        self.is_closed(exit)
            .then(|| if self.is_closed(self.exit(exit).twin) { Refusal::Closed } else { Refusal::WrongWay })
    }

    /// Returns the turn from the road `arrival` into `exit`.
    pub(crate) fn turn(&self, arrival: ExitId, exit: ExitId) -> Turn {
        self.turn_with(self.limits, arrival, exit)
    }

    /// Like [`Self::turn`], but with the given limits instead of the map's.
    pub(crate) fn turn_with(&self, limits: Limits, arrival: ExitId, exit: ExitId) -> Turn {
        let road = self.exit(arrival);
        let steering = if self.steers_freely(road.to) { Limits::FREE } else { limits };
        let degrees = match road.heading.to(self.exit(exit).angle) {
            180 if steering.right > steering.left => -180,
            degrees => degrees,
        };
        let limit = if degrees > 0 { steering.left } else { steering.right };
        let reason = || match self.closed_road_refusal(exit) {
            Some(refusal) => refusal,
            None if self.is_banned(arrival, exit) => Refusal::Banned,
            None if degrees.abs() == 180 => Refusal::NoUTurn { wider_limit: limit },
            None => Refusal::TooSharp { limit },
        };
        Turn { degrees, refusal: (!self.permits(limits, Some(arrival), exit)).then(reason) }
    }

    /// Applies the turn rule to all the exits of a junction at once. Returns the junction's first exit, and a mask
    /// in which bit i is set if exit i is allowed. `arrival` must end at `junction` with this `heading`. Signs are
    /// ignored if `HAS_SIGNS` is false.
    #[expect(
        clippy::inline_always,
        reason = "the version with signs would not be inlined in the search's inner loop"
    )]
    #[inline(always)]
    pub(crate) fn allowed_exits<const HAS_SIGNS: bool>(
        &self,
        limits: Limits,
        arrival: ExitId,
        junction: JunctionId,
        heading: Angle,
    ) -> (ExitId, u64) {
        let Junction { angles, first_exit, exit_count } = self.junctions[junction.index()];
        let limits = if junction == self.biostation() { Limits::FREE } else { limits };
        let mut allowed = angles.within(limits, heading);
        if exit_count as usize > PackedAngles::CAPACITY {
            allowed = self.allowed_of_many_exits(limits, junction, heading);
        }
        if HAS_SIGNS && let Some(signs) = &self.signs {
            allowed |= u64::from(signs.lifts_limits(exit_count));
            allowed &= !signs.forbidden_exits(arrival, junction, exit_count);
        }
        (ExitId(first_exit), allowed)
    }

    /// Returns the mask of exits within the limits, for a junction with too many exits for [`PackedAngles`].
    #[cold]
    #[inline(never)]
    fn allowed_of_many_exits(&self, limits: Limits, junction: JunctionId, heading: Angle) -> u64 {
        let slots = self.exits_of(junction).enumerate();
        slots.map(|(slot, (_, exit))| u64::from(limits.allows(heading, exit.angle)) << slot).sum()
    }
}
