//! One-way roads and banned turns: the signs as they are written, and what they forbid.

use super::{Exit, ExitId, JunctionId, Reserve};
use std::fmt;

pub(crate) const MOST_SIGNS: usize = 10_000_000;

/// A junction that follows another, by every road between them or by one listing, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stop {
    pub junction: JunctionId,
    pub listing: Option<u32>,
}

/// One of the lines that may follow the last junction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sign {
    OneWay { from: JunctionId, to: Stop },
    Ban { from: JunctionId, via: Stop, to: Stop },
    TurnAtDeadEnds,
}

/// A sign, and its place among those of the text that it was read from. An edit keeps the place of what it changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Posted {
    pub sign: Sign,
    pub place: Option<usize>,
}

/// Each mask has a bit for each exit of a junction, the first lowest.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Signs {
    posted: Vec<Posted>,
    /// For each junction, the exits that lead the wrong way down a one-way road.
    closed: Vec<u64>,
    /// For each road arrived by, the exits that it may not turn into.
    banned: Vec<u64>,
    /// For each road arrived by, the low byte of [`Self::barred`]. It is all that the search needs at most junctions,
    /// and small enough to stay in the processor's cache.
    barred_of_first_exits: Vec<u8>,
    pub turn_at_dead_ends: bool,
}

impl Signs {
    /// Whether a junction with so many exits is a dead end where the tractor may turn round.
    #[inline]
    pub fn lift_limits(&self, exit_count: u32) -> bool {
        self.turn_at_dead_ends && exit_count == 1
    }

    /// The exits that are closed or banned after `arrival`, which ends at `junction`.
    #[inline]
    pub fn barred(&self, arrival: ExitId, junction: JunctionId, exit_count: u32) -> u64 {
        if exit_count <= u8::BITS {
            return self.barred_of_first_exits[arrival.index()].into();
        }
        self.closed[junction.index()] | self.banned[arrival.index()]
    }

    fn summarised(mut self, reserve: &Reserve) -> Self {
        let barred = |(road, banned): (&Exit, &u64)| (self.closed[road.to.index()] | banned) as u8;
        self.barred_of_first_exits = reserve.exits.iter().zip(&self.banned).map(barred).collect();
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
    /// Whether a one-way sign forbids driving along this exit. O(1).
    ///
    /// ```
    /// let reserve = biotrip::read("2 2 90 90  1 2 10 0  1 1 15 180\noneway 1 2")?.reserve;
    /// assert!(!reserve.is_closed(biotrip::ExitId(0)) && reserve.is_closed(biotrip::ExitId(1)));
    /// # Ok::<(), biotrip::Diagnostic>(())
    /// ```
    ///
    /// # Panics
    /// If the reserve has signs, but no such exit.
    pub fn is_closed(&self, exit: ExitId) -> bool {
        self.signs.as_ref().is_some_and(|signs| signs.closed[self.origin(exit).index()] & self.bit(exit) != 0)
    }

    /// Whether a ban that has effect forbids this turn. Those at the biostation have none.
    pub(crate) fn is_banned(&self, arrival: ExitId, exit: ExitId) -> bool {
        self.signs.as_ref().is_some_and(|signs| signs.banned[arrival.index()] & self.bit(exit) != 0)
    }

    pub(crate) fn has_signs(&self) -> bool {
        self.signs.is_some()
    }

    pub(crate) fn signs(&self) -> &[Posted] {
        self.signs.as_ref().map_or(&[], |signs| &signs.posted)
    }

    /// The exits of `from` that a sign means by `to`.
    pub(crate) fn roads_named(&self, from: JunctionId, to: Stop) -> impl Iterator<Item = ExitId> + Clone {
        let listings = self.exits_of(from).filter(move |(_, exit)| exit.to == to.junction).zip(1..);
        listings
            .filter(move |&(_, nth)| to.listing.is_none_or(|listing| listing == nth))
            .map(|((exit, _), _)| exit)
    }

    /// Whether this sign forbids taking `exit`, after `arrival` or at the start.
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

    /// Replaces all the signs. Each must name junctions of this reserve. O(exits + signs).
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
                        self.roads_named(from, via).for_each(|arrival| banned[arrival.index()] |= exits);
                    }
                    _ => {}
                }
            }
            Signs { posted, closed, banned, barred_of_first_exits: Vec::new(), turn_at_dead_ends }
                .summarised(self)
                .into()
        });
    }

    /// The signs for driving everything backwards. Only what they forbid is kept, not their lines.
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
                barred_of_first_exits: Vec::new(),
                closed: self.junctions().map(closed).collect(),
                banned,
                ..**signs
            }
            .summarised(self)
            .into()
        })
    }

    fn bit(&self, exit: ExitId) -> u64 {
        1 << (self.exit_number(exit) - 1)
    }

    fn mask(&self, exits: impl Iterator<Item = ExitId>) -> u64 {
        exits.fold(0, |mask, exit| mask | self.bit(exit))
    }
}
