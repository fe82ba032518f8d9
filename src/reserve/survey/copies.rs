//! Maps between a road and its copies.
//!
//! A banned turn involves only two roads, but a real restriction can ban a longer sequence. The importer handles this
//! by listing a road again as a *copy*, which the tractor drives when it is partway through such a sequence. The search
//! treats a copy like any other road, but people see only the original.

use crate::reserve::{Change, Closed, ExitId, JunctionId, Reserve};

impl Reserve {
    /// Returns the original of `exit` if it is a copy, and otherwise `exit` itself.
    pub(crate) fn original(&self, exit: ExitId) -> ExitId {
        self.matched(exit).map_or(exit, |found| found.original)
    }

    pub(crate) fn is_copy(&self, exit: ExitId) -> bool {
        self.original(exit) != exit
    }

    pub(crate) fn has_copies(&self, exit: ExitId) -> bool {
        self.matched(exit).is_some_and(|found| found.has_copies)
    }

    /// Returns a junction's exits, without the copies.
    pub(crate) fn originals(&self, junction: JunctionId) -> impl Iterator<Item = ExitId> + Clone {
        self.exits_of(junction).map(|(exit, _)| exit).filter(|&exit| !self.is_copy(exit))
    }

    /// Returns the original of `exit`, followed by all its copies.
    pub(crate) fn listings(&self, exit: ExitId) -> impl Iterator<Item = ExitId> + Clone {
        let original = self.original(exit);
        self.exits_of(self.origin(exit))
            .map(|(other, _)| other)
            .filter(move |&other| self.original(other) == original)
    }

    /// Returns the original of `exit`, and the copies that are meant to be driven in the direction of `exit`.
    ///
    /// Each copy is listed at both of its ends, like any road, but only one of its two directions is used.
    pub(crate) fn versions(&self, exit: ExitId) -> impl Iterator<Item = ExitId> + Clone {
        self.listings(exit).filter(|&other| {
            self.matched(other).is_none_or(|found| found.original == other || found.is_driven_copy)
        })
    }

    /// Returns the version of `exit` that is not banned after `arrival`, or the original if all are banned.
    pub(crate) fn version_taken(&self, arrival: Option<ExitId>, exit: ExitId) -> ExitId {
        let is_open = |&version: &ExitId| arrival.is_none_or(|arrival| !self.is_banned(arrival, version));
        self.versions(exit).find(is_open).unwrap_or(self.original(exit))
    }

    /// Returns one exit for each road that a driver sees after `arrival`, or at the biostation if that is `None`.
    pub(crate) fn choices(&self, arrival: Option<ExitId>) -> impl Iterator<Item = ExitId> + Clone {
        let junction = arrival.map_or(self.biostation(), |arrival| self.exit(arrival).to);
        self.originals(junction).map(move |exit| self.version_taken(arrival, exit))
    }

    /// Expands a change to one road or turn into the changes that also apply it to the copies.
    ///
    /// The exits that `change` refers to must exist.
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
                // The unused direction of a copy must never be opened.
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
                    exit: self.version_taken(Some(arrival), exit),
                    banned: false,
                })
                .collect(),
            other => vec![other],
        }
    }
}
