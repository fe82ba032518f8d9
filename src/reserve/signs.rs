//! One-way roads and banned turns: the signs as the text gives them, and tables of the exits that they forbid.

use super::{Exit, ExitId, JunctionId, Reserve};
use std::fmt;

pub(crate) const MAX_SIGNS: usize = 10_000_000;

/// A junction in a sign, other than the first, and the roads that lead to it from the previous junction. It is
/// written `B` for all the roads to junction B, or `B/k` for the k-th of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stop {
    pub junction: JunctionId,
    /// The k of `B/k`, counted from 1, or `None` for all the roads.
    pub listing: Option<u32>,
}

/// A traffic rule, written on a line after the last junction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sign {
    OneWay { from: JunctionId, to: Stop },
    Ban { from: JunctionId, via: Stop, to: Stop },
    TurnAtDeadEnds,
}

/// A sign on a map, and where it came from in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Posted {
    pub sign: Sign,
    /// The index of the sign among the signs of the text, or `None` if an edit added it. An edited sign keeps its
    /// index, so that it is rewritten on the same line.
    pub place: Option<usize>,
}

/// The signs of a map, and bit masks of the exits that they forbid. Bit i of a mask stands for exit i of a
/// junction.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Signs {
    posted: Vec<Posted>,
    /// For each junction, the exits that lead the wrong way down a one-way road.
    closed: Vec<u64>,
    /// For each arrival road, the exits that are banned after it.
    banned: Vec<u64>,
    /// For each arrival road, the low byte of [`Self::forbidden_exits`]. The search needs only this byte at a
    /// junction with up to eight exits, and the table is small enough to stay in the processor's cache.
    forbidden_low_byte: Vec<u8>,
    pub turn_at_dead_ends: bool,
}

impl Signs {
    /// Returns whether a junction with this many exits is a dead end where the tractor may turn round.
    #[inline]
    pub fn lifts_limits(&self, exit_count: u32) -> bool {
        self.turn_at_dead_ends && exit_count == 1
    }

    /// Returns a mask of the exits that are closed or banned after `arrival`, which ends at `junction`.
    #[inline]
    pub fn forbidden_exits(&self, arrival: ExitId, junction: JunctionId, exit_count: u32) -> u64 {
        if exit_count <= u8::BITS {
            return self.forbidden_low_byte[arrival.index()].into();
        }
        self.closed[junction.index()] | self.banned[arrival.index()]
    }

    /// Fills in `forbidden_low_byte` from the other two tables.
    fn with_low_bytes(mut self, reserve: &Reserve) -> Self {
        let forbidden_exits = |(road, banned): (&Exit, &u64)| (self.closed[road.to.index()] | banned) as u8;
        self.forbidden_low_byte = reserve.exits.iter().zip(&self.banned).map(forbidden_exits).collect();
        self
    }
}

impl fmt::Display for Stop {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.junction.fmt(out)?;
        self.listing.map_or(Ok(()), |listing| write!(out, "/{listing}"))
    }
}

impl fmt::Display for Sign {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OneWay { from, to } => write!(out, "oneway {from} {to}"),
            Self::Ban { from, via, to } => write!(out, "ban {from} {via} {to}"),
            Self::TurnAtDeadEnds => out.write_str("turn-at-dead-ends"),
        }
    }
}

impl Reserve {
    /// Returns whether a one-way sign forbids driving along this exit. O(1).
    ///
    /// ```
    /// let reserve = biotrip::read("2 2 90 90  1 2 10 0  1 1 15 180\noneway 1 2")?.reserve;
    /// assert!(!reserve.is_closed(biotrip::ExitId(0)) && reserve.is_closed(biotrip::ExitId(1)));
    /// # Ok::<(), biotrip::Diagnostic>(())
    /// ```
    ///
    /// # Panics
    /// Panics if the map has signs but has no such exit.
    pub fn is_closed(&self, exit: ExitId) -> bool {
        self.signs.as_ref().is_some_and(|signs| signs.closed[self.origin(exit).index()] & self.bit(exit) != 0)
    }

    /// Returns whether a ban forbids this turn. Bans at the biostation have no effect.
    pub(crate) fn is_banned(&self, arrival: ExitId, exit: ExitId) -> bool {
        self.signs.as_ref().is_some_and(|signs| signs.banned[arrival.index()] & self.bit(exit) != 0)
    }

    pub(crate) fn has_signs(&self) -> bool {
        self.signs.is_some()
    }

    pub(crate) fn signs(&self) -> &[Posted] {
        self.signs.as_ref().map_or(&[], |signs| &signs.posted)
    }

    /// Returns the exits of `from` that the stop `to` refers to.
    pub(crate) fn roads_named(&self, from: JunctionId, to: Stop) -> impl Iterator<Item = ExitId> + Clone {
        let listings = self.exits_of(from).filter(move |(_, exit)| exit.to == to.junction).zip(1..);
        listings
            .filter(move |&(_, nth)| to.listing.is_none_or(|listing| listing == nth))
            .map(|((exit, _), _)| exit)
    }

    /// Returns whether this sign forbids taking `exit` after `arrival`. `arrival` is `None` at the start of the
    /// trip.
    pub(crate) fn forbids(&self, sign: Sign, arrival: Option<ExitId>, exit: ExitId) -> bool {
        match sign {
            Sign::OneWay { from, to } => self.roads_named(from, to).any(|road| road == self.exit(exit).twin),
            Sign::Ban { from, via, to } => {
                via.junction != self.biostation()
                    && self.roads_named(from, via).any(|road| Some(road) == arrival)
                    && self.roads_named(via.junction, to).any(|road| road == exit)
            }
            Sign::TurnAtDeadEnds => false,
        }
    }

    /// Replaces all the signs and rebuilds their tables. Each sign must name junctions of this map. O(exits +
    /// signs).
    pub(crate) fn post(&mut self, posted: Vec<Posted>) {
        self.signs = (!posted.is_empty()).then(|| {
            let turn_at_dead_ends = posted.iter().any(|posted| posted.sign == Sign::TurnAtDeadEnds);
            let (mut closed, mut banned) = (vec![0; self.junction_count()], vec![0; self.exit_count()]);
            for &Posted { sign, .. } in &posted {
                match sign {
                    Sign::OneWay { from, to } => {
                        closed[to.junction.index()] |=
                            self.mask(self.roads_named(from, to).map(|road| self.exit(road).twin));
                    }
                    Sign::Ban { from, via, to } if via.junction != self.biostation() => {
                        let exits = self.mask(self.roads_named(via.junction, to));
                        for arrival in self.roads_named(from, via) {
                            banned[arrival.index()] |= exits;
                        }
                    }
                    _ => {}
                }
            }
            Signs { posted, closed, banned, forbidden_low_byte: Vec::new(), turn_at_dead_ends }
                .with_low_bytes(self)
                .into()
        });
    }

    /// Returns the signs for [`Self::reversed`]. The result has the tables of forbidden exits, but no list of
    /// signs.
    pub(super) fn reversed_signs(&self) -> Option<Box<Signs>> {
        let twin = |exit| self.exit(exit).twin;
        let exits = |junction| self.exits_of(junction).map(|(exit, _)| exit);
        let closed = |junction| self.mask(exits(junction).filter(|&exit| self.is_closed(twin(exit))));
        let banned = |arrival| {
            self.mask(exits(self.exit(arrival).to).filter(|&exit| self.is_banned(twin(exit), twin(arrival))))
        };
        self.signs.as_ref().map(|signs| {
            let banned = (0..self.exit_count() as u32).map(ExitId).map(banned).collect();
            Signs {
                posted: Vec::new(),
                forbidden_low_byte: Vec::new(),
                closed: self.junctions().map(closed).collect(),
                banned,
                ..**signs
            }
            .with_low_bytes(self)
            .into()
        })
    }

    /// Returns the bit that stands for an exit in its junction's masks.
    fn bit(&self, exit: ExitId) -> u64 {
        1 << (self.exit_number(exit) - 1)
    }

    fn mask(&self, exits: impl Iterator<Item = ExitId>) -> u64 {
        exits.fold(0, |mask, exit| mask | self.bit(exit))
    }
}
