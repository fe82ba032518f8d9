//! The turn rule: whether a turn is allowed, and why not. Every other part of the program asks here.

use super::fan::Fan;
use super::{Angle, ExitId, Hub, JunctionId, Limits, Reserve};
use std::fmt;

/// A change of heading at a junction, and the verdict on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Turn {
    /// Left is positive. A U-turn counts as a turn to the side that steers further.
    pub degrees: i16,
    pub refusal: Option<Refusal>,
}

/// Why a turn is not allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// It is sharper than `limit`, the limit on its side.
    TooSharp {
        limit: u8,
    },
    /// It is a U-turn, and neither limit is 180°.
    NoUTurn {
        wider_limit: u8,
    },
    Banned,
    /// The road is one-way, the other way.
    WrongWay,
    /// The road is closed in both directions.
    Closed,
}

impl Turn {
    pub fn is_allowed(self) -> bool {
        self.refusal.is_none()
    }

    /// As it displays, but with no article.
    pub fn label(self) -> String {
        if self.degrees.abs() == 180 { "U-turn".into() } else { self.to_string() }
    }

    /// The degrees by which a limit would have to widen to allow it; none if a sign is the reason.
    pub fn shortfall(self) -> u8 {
        match self.refusal {
            Some(Refusal::TooSharp { limit } | Refusal::NoUTurn { wider_limit: limit }) => {
                self.degrees.unsigned_abs() as u8 - limit
            }
            _ => 0,
        }
    }
}

impl Refusal {
    /// A word for the sign that is the reason, if one is.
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
    /// Whether a tractor with this heading can take an exit at this angle. O(1).
    ///
    /// ```
    /// use biotrip::{Angle, Limits};
    /// let limits = Limits { left: 90, right: 30 };
    /// assert!(limits.allows(Angle::new(0), Angle::new(90)));
    /// assert!(!limits.allows(Angle::new(0), Angle::new(-31)));
    /// ```
    #[inline]
    pub fn allows(self, heading: Angle, exit: Angle) -> bool {
        Fan::new([exit].into_iter()).within(self, heading) != 0
    }

    pub(crate) fn allow_u_turns(self) -> bool {
        self.allows(Angle::new(0), Angle::new(180))
    }
}

impl Reserve {
    /// Whether the limits and the signs let a tractor that came by `arrival` take `exit`, which must leave the
    /// junction where that road ends. O(1).
    ///
    /// ```
    /// use biotrip::ExitId;
    /// let reserve = biotrip::read("2 2 180 180  1 2 10 0  1 1 15 180\nban 1 2 1")?.reserve;
    /// assert!(!reserve.allows(ExitId(0), ExitId(1)));
    /// # Ok::<(), biotrip::Diagnostic>(())
    /// ```
    ///
    /// # Panics
    /// If the reserve has no such exits.
    pub fn allows(&self, arrival: ExitId, exit: ExitId) -> bool {
        self.permits(self.limits, Some(arrival), exit)
    }

    /// The same with any limits, and with no arrival at the start. The verdict is that of [`Self::allowed_exits`].
    pub(crate) fn permits(&self, limits: Limits, arrival: Option<ExitId>, exit: ExitId) -> bool {
        let Some(arrival) = arrival else { return !self.is_closed(exit) };
        let road = self.exit(arrival);
        let (first, allowed) = self.allowed_exits::<true>(limits, arrival, road.to, road.heading);
        allowed.unbounded_shr(exit.0.wrapping_sub(first.0)) & 1 == 1
    }

    /// Whether the limits are lifted at a junction: at the biostation, and at a dead end if a sign says so.
    #[inline]
    pub(crate) fn steers_freely(&self, junction: JunctionId) -> bool {
        let exit_count = || self.hubs[junction.index()].exit_count;
        junction == self.biostation()
            || self.signs.as_ref().is_some_and(|signs| signs.lift_limits(exit_count()))
    }

    /// Whether a limit or the sign for dead ends lets the tractor turn round.
    pub(crate) fn allows_u_turns(&self) -> bool {
        self.limits.allow_u_turns() || self.signs.as_ref().is_some_and(|signs| signs.turn_at_dead_ends)
    }

    /// Why `exit` may not be taken after `arrival` or, with none, at the start.
    pub(crate) fn refusal(&self, arrival: Option<ExitId>, exit: ExitId) -> Option<Refusal> {
        arrival.map_or_else(|| self.closure(exit), |arrival| self.turn(arrival, exit).refusal)
    }

    fn closure(&self, exit: ExitId) -> Option<Refusal> {
        self.is_closed(exit)
            .then(|| if self.is_closed(self.exit(exit).twin) { Refusal::Closed } else { Refusal::WrongWay })
    }

    /// The turn from the road `arrival` into `exit`.
    pub(crate) fn turn(&self, arrival: ExitId, exit: ExitId) -> Turn {
        self.turn_with(self.limits, arrival, exit)
    }

    /// The same, for a tractor with other limits than the reserve's.
    pub(crate) fn turn_with(&self, limits: Limits, arrival: ExitId, exit: ExitId) -> Turn {
        let road = self.exit(arrival);
        let steering = if self.steers_freely(road.to) { Limits::FREE } else { limits };
        let degrees = match road.heading.to(self.exit(exit).angle) {
            180 if steering.right > steering.left => -180,
            degrees => degrees,
        };
        let limit = if degrees > 0 { steering.left } else { steering.right };
        let reason = || match self.closure(exit) {
            Some(closure) => closure,
            None if self.is_banned(arrival, exit) => Refusal::Banned,
            None if degrees.abs() == 180 => Refusal::NoUTurn { wider_limit: limit },
            None => Refusal::TooSharp { limit },
        };
        Turn { degrees, refusal: (!self.permits(limits, Some(arrival), exit)).then(reason) }
    }

    /// The verdicts on all of a junction's exits at once: its first exit, and a bit for each
    /// that is allowed after `arrival`, which ends at this junction with this heading.
    #[expect(clippy::inline_always, reason = "with signs it would be called, in the search's innermost loop")]
    #[inline(always)]
    pub(crate) fn allowed_exits<const HAS_SIGNS: bool>(
        &self,
        limits: Limits,
        arrival: ExitId,
        junction: JunctionId,
        heading: Angle,
    ) -> (ExitId, u64) {
        let Hub { fan, first_exit, exit_count } = self.hubs[junction.index()];
        let limits = if junction == self.biostation() { Limits::FREE } else { limits };
        let mut allowed = fan.within(limits, heading);
        if exit_count as usize > Fan::LANES {
            allowed = self.allowed_of_many_exits(limits, junction, heading);
        }
        if HAS_SIGNS && let Some(signs) = &self.signs {
            allowed |= u64::from(signs.lift_limits(exit_count));
            allowed &= !signs.barred(arrival, junction, exit_count);
        }
        (ExitId(first_exit), allowed)
    }

    #[cold]
    #[inline(never)]
    fn allowed_of_many_exits(&self, limits: Limits, junction: JunctionId, heading: Angle) -> u64 {
        let slots = self.exits_of(junction).enumerate();
        slots.map(|(slot, (_, exit))| u64::from(limits.allows(heading, exit.angle)) << slot).sum()
    }
}
