//! Copies of roads, which remember that the tractor is partway through a banned sequence. The search drives on them
//! like any road, but people are shown only the original.

use crate::reserve::{Change, Closed, ExitId, JunctionId, Reserve};

impl Reserve {
    /// The exit that this one copies, or else itself.
    pub(crate) fn original(&self, exit: ExitId) -> ExitId {
        self.matched(exit).map_or(exit, |found| found.original)
    }

    pub(crate) fn is_copy(&self, exit: ExitId) -> bool {
        self.original(exit) != exit
    }

    pub(crate) fn has_copies(&self, exit: ExitId) -> bool {
        self.matched(exit).is_some_and(|found| found.has_copies)
    }

    /// A junction's exits, without the copies.
    pub(crate) fn originals(&self, junction: JunctionId) -> impl Iterator<Item = ExitId> + Clone {
        self.exits_of(junction).map(|(exit, _)| exit).filter(|&exit| !self.is_copy(exit))
    }

    /// Every listing of the same street in the same direction, the original first.
    pub(crate) fn listings(&self, exit: ExitId) -> impl Iterator<Item = ExitId> + Clone {
        let original = self.original(exit);
        self.exits_of(self.origin(exit))
            .map(|(other, _)| other)
            .filter(move |&other| self.original(other) == original)
    }

    /// The original, and those copies that are made to be driven in this direction.
    pub(crate) fn versions(&self, exit: ExitId) -> impl Iterator<Item = ExitId> + Clone {
        self.listings(exit).filter(|&other| {
            self.matched(other).is_none_or(|found| found.original == other || found.is_driven_copy)
        })
    }

    /// The version of an exit that the signs steer this arrival onto. If they ban them all, the original.
    pub(crate) fn as_taken(&self, arrival: Option<ExitId>, exit: ExitId) -> ExitId {
        let is_open = |&version: &ExitId| arrival.is_none_or(|arrival| !self.is_banned(arrival, version));
        self.versions(exit).find(is_open).unwrap_or(self.original(exit))
    }

    /// What a driver who came by `arrival`, or is at the start, has to choose from: each street once.
    pub(crate) fn choices(&self, arrival: Option<ExitId>) -> impl Iterator<Item = ExitId> + Clone {
        let junction = arrival.map_or(self.biostation(), |arrival| self.exit(arrival).to);
        self.originals(junction).map(move |exit| self.as_taken(arrival, exit))
    }

    /// A change to one road or turn, as the changes that make it hold for the copies too. The exits must exist.
    pub(crate) fn with_copies(&self, change: Change) -> Vec<Change> {
        match change {
            Change::Angle(exit, angle) => {
                self.listings(exit).map(|each| Change::Angle(each, angle)).collect()
            }
            Change::Minutes(exit, time) => {
                self.listings(exit).map(|each| Change::Minutes(each, time)).collect()
            }
            Change::RemoveRoads(exits) => {
                vec![Change::RemoveRoads(exits.into_iter().flat_map(|exit| self.listings(exit)).collect())]
            }
            Change::Directions { exit, closed } => {
                let [there, back] = closed.there_and_back();
                let stays_closed = |each| !self.versions(each).any(|version| version == each);
                let directions = |each| Change::Directions {
                    exit: each,
                    closed: Closed::new(
                        there || stays_closed(each),
                        back || stays_closed(self.exit(each).twin),
                    ),
                };
                self.listings(exit).map(directions).collect()
            }
            Change::Ban { arrival, exit, banned: true } => (self.versions(arrival))
                .flat_map(|arrival| {
                    self.versions(exit).map(move |exit| Change::Ban { arrival, exit, banned: true })
                })
                .collect(),
            Change::Ban { arrival, exit, banned: false } => (self.versions(arrival))
                .map(|arrival| Change::Ban {
                    arrival,
                    exit: self.as_taken(Some(arrival), exit),
                    banned: false,
                })
                .collect(),
            other => vec![other],
        }
    }
}
